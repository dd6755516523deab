"""Recording each change in the journal, and "undo"."""

import base64
import functools
import hashlib
import os
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Output
from multipar.domains.journal import Change, Journal, damaged
from multipar.domains.mail.folder_tree import DRAFTS
from multipar.domains.mail.store import Letter, Store
from multipar.formats.source import replace


@attrs.define
class History:
    """The changes to a mailbox and to files. `changed` is called when one has been taken back."""

    store: Store
    journal: Journal
    changed: Callable[[], None]
    _mine: set[Path] = attrs.field(factory=set)
    """The changes of this run, which the user still has in mind."""

    def record(self, summary: str, action: Callable[[], object]) -> str:
        """Make a change, and give what to say. If it fails, the part that was done is recorded."""
        self.store.steps.clear()
        try:
            action()
        except BaseException:
            self._keep(f"In part: {summary}")
            raise
        return summary + self._keep(summary)

    def wrote(self, path: Path, before: bytes | None) -> None:
        """Note, within a change, that a file was made or added to."""
        after = path.read_bytes()
        same = len(before) if before and after.startswith(before) else 0
        rest = None if before is None else base64.b64encode(before[same:]).decode()
        step = {"did": "write", "path": str(path.resolve()), "digest": _digest(after)}
        self.store.steps.append({**step, "same": same, "rest": rest})

    def sent(self, summary: str) -> None:
        """Note that mail has left, so that "undo" does not reach past it unawares."""
        self.store.steps[:] = [{"did": "send"}]
        self._keep(summary)

    def undo(self, parse: Parse) -> Output:
        """Take back the last change, after asking if it is from an earlier run."""
        if (change := self.journal.last()) is None:
            raise CommandError("There is nothing to undo.")
        if change.steps == [{"did": "send"}]:
            self.journal.forget(change)
            raise CommandError(
                f"{change.summary} That cannot be undone. Another undo takes the change before it."
            )
        act = functools.partial(self._undo, change)
        return act() if change.path in self._mine else Confirm("Undo that?", act, [change.summary])

    def _keep(self, summary: str) -> str:
        try:
            if self.store.steps:
                self._mine.add(self.journal.record(summary, self.store.steps[:]).path)
        except OSError as error:
            return f" It cannot be undone: {error.filename}: {error.strerror}."
        return ""

    def _undo(self, change: Change) -> Output:
        try:
            actions = [self._reverse(step) for step in change.steps]
        except (KeyError, TypeError, ValueError):
            raise damaged(change.path) from None
        except CommandError as error:
            forget = functools.partial(self.journal.forget, change)
            reason = f"This cannot be undone, as {error}: {change.summary}"
            return Confirm(
                "Forget it, so that undo reaches earlier changes?", forget, [reason], True
            )
        return self._run(change, actions)

    def _run(self, change: Change, actions: list[Callable[[], object]]) -> Iterator[str]:
        notes = []
        while actions:
            notes.append(actions.pop()())
            self.journal.rewrite(change._replace(steps=change.steps[: len(actions)]))
        self.journal.forget(change)
        self.changed()
        yield f"Undone: {change.summary}"
        yield from (note for note in notes if isinstance(note, str))

    def _reverse(self, step: Mapping[str, Any]) -> Callable[[], object]:
        """What takes a step back. Raises if something that it touched has changed since."""
        store, did = self.store, step["did"]
        if did == "write":
            return _reverse_writing(step)
        if did == "create":
            return functools.partial(self._remove_folder, step["folder"])
        letters = self._letters(step["folder"], step["keys"])
        if did == "mark":
            flag, is_set = step["flag"], step["is_set"]
            return lambda: store.mark(letters, flag, not is_set)
        if did == "add":
            return functools.partial(self._to_drafts, letters)
        if did == "copy":
            self._letters(step["origin"], step["old_keys"])  # The copy may be the only one left.
            return lambda: store.remove(letters)
        if step["origin"] not in store.tree.paths():
            raise CommandError(f"the folder {step['origin']} is gone")
        return lambda: store.move(letters, step["origin"])

    def _letters(self, name: str, keys: list[str]) -> list[Letter]:
        present = {letter.key: letter for letter in self.store.letters([name])}
        if not present.keys() >= set(keys):
            raise CommandError(f"a message in {name} has since been changed or removed")
        return [present[key] for key in keys]

    def _remove_folder(self, name: str) -> str | None:
        tree = self.store.tree
        if name in tree.paths() and not tree.remove_if_empty(name) and not tree.is_standard(name):
            return f"The folder {name} stays, as there is something else in it."
        return None

    def _to_drafts(self, letters: list[Letter]) -> str:
        self.store.move(letters, DRAFTS)
        return f"It is now in {DRAFTS}."


def _reverse_writing(step: Mapping[str, Any]) -> Callable[[], object]:
    path = Path(step["path"])
    if not path.is_file() or _digest(data := path.read_bytes()) != step["digest"]:
        raise CommandError(f"{path} has since been changed or removed")
    if step["rest"] is None:
        return functools.partial(os.remove, path)
    return functools.partial(replace, path, data[: step["same"]] + base64.b64decode(step["rest"]))


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
