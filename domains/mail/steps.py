"""What the journal has to know about the steps of a change to mail, or to a file beside it."""

import base64
import contextlib
import functools
import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import attrs

from multipar import CommandError
from multipar.domains import disk
from multipar.domains.journal import Reversal, Work
from multipar.domains.mail.folder_tree import DRAFTS
from multipar.domains.mail.folders import Folder, Stored
from multipar.domains.mail.store import Letter, Store

Step: TypeAlias = Mapping[str, Any]
SENT_MAIL: Step = {"did": "send"}


class ObstacleError(CommandError):
    """Something that a change touched has changed since."""

    def __init__(self, reason: str) -> None:
        super().__init__(f"This cannot be undone, as {reason}.")


def write_file(store: Store, path: Path, data: bytes, is_new: bool = False) -> None:
    """Take the step that gives a file its contents."""
    path = path.resolve()
    before = None if is_new or not path.exists() else path.read_bytes()
    same = len(before) if before and data.startswith(before) else 0
    rest = None if before is None else base64.b64encode(before[same:]).decode()
    step = {"did": "write", "path": str(path), "digest": _digest(data), "same": same, "rest": rest}
    with store.step(step, scratch=(scratch := disk.scratch_name())):
        disk.write(path, data, path.with_name(scratch), is_new=before is None)


@attrs.frozen
class Steps:
    """The steps of the changes to one `store`."""

    store: Store

    def tidy(self, plan: Sequence[Step]) -> None:
        """A step is planned when the one before it is done, so only the last can be half done."""
        for step in plan[-1:]:
            paths = self.store.tree.paths()
            if step["did"] == "write":
                Path(step["path"]).with_name(step["clues"]["scratch"]).unlink(missing_ok=True)
            elif step["did"] == "create":
                self.store.tree.tidy(step["folder"])
            elif step["folder"] in paths:
                self._tidy_folders(step, paths[step["folder"]], paths.get(step.get("origin", "")))

    def in_effect(self, steps: Sequence[Step]) -> list[Any]:
        """The steps that are taken, each with only the messages that it has reached."""
        bare = ({key: value for key, value in step.items() if key != "clues"} for step in steps)
        return list(filter(None, map(self._taken_part, bare)))

    def extent(self, steps: Sequence[Step]) -> str:
        """The number of messages, or failing that of files."""
        messages = sum(len(step.get("keys", ())) for step in steps)
        files = sum(step["did"] == "write" for step in steps)
        count, noun = (messages, "message") if messages else (files, "file")
        return f"{count:,} {noun}{'s' * (count != 1)}" if count else "only the new folder"

    def reversal(self, steps: Sequence[Step]) -> Reversal:
        """What takes steps back. Raises if something that they touched has changed since."""
        actions = [self._reverse(step) for step in reversed(steps)]

        def run(work: Work) -> list[str]:
            with self.store.planning_in(work):
                return [note for action in actions if (note := action())]

        return Reversal((), run)

    def _tidy_folders(self, step: Step, target: Path, origin: Path | None) -> None:
        """Opening a folder for writing clears away a stale lock and a half-written copy of it."""
        store, clues = self.store, step["clues"]
        is_move = step["did"] == "move"
        with store.opened(origin, is_move) if origin else contextlib.nullcontext() as source:
            with store.opened(target, writing=True) as folder:
                if "end" in clues:
                    folder.tidy(step["keys"], clues["end"], _messages(step, source))
            if source and is_move:
                with store.opened(target, writing=True) as folder:
                    here, there = folder.flags(), source.flags()
                    for key, old in zip(step["keys"], clues["vacated"], strict=True):
                        if key not in here or old not in there:
                            continue
                        # Only the keys of an mbox tell what a message holds.
                        is_mbox = not (origin and origin.is_dir() and target.is_dir())
                        if is_mbox or folder.get(key).data == source.get(old).data:
                            folder.remove(key)

    def _taken_part(self, step: Step) -> Step | None:
        if step["did"] == "send":
            return step
        if step["did"] == "write":
            return step if _written(step) is not None else None
        if not (path := self.store.tree.paths().get(step["folder"])):
            return None
        if step["did"] == "create":
            return step
        with self.store.opened(path) as folder:
            flags = folder.flags()
        is_mark = step["did"] == "mark"
        places = [
            place
            for place, key in enumerate(step["keys"])
            if key in flags and (not is_mark or (step["flag"] in flags[key]) == step["is_set"])
        ]
        lists = {x: [step[x][place] for place in places] for x in ("keys", "old_keys") if x in step}
        return {**step, **lists} if places else None

    def _reverse(self, step: Step) -> Callable[[], str | None]:
        store, did = self.store, step["did"]
        if did == "write":
            return self._reverse_writing(step)
        if did == "create":
            return functools.partial(self._remove_folder, step["folder"])
        letters = self._letters(step["folder"], step["keys"])
        if did == "mark":
            return functools.partial(store.mark, letters, step["flag"], not step["is_set"])
        if did == "add":
            return functools.partial(self._to_drafts, letters)
        if did == "copy":
            self._letters(step["origin"], step["old_keys"])  # The copy may be the only one left.
            return functools.partial(store.remove, letters)
        if step["origin"] not in store.tree.paths():
            raise ObstacleError(f"the folder {step['origin']} is gone")
        return functools.partial(store.move, letters, step["origin"])

    def _letters(self, name: str, keys: list[str]) -> list[Letter]:
        present = {letter.key: letter for letter in self.store.letters([name])}
        if not present.keys() >= set(keys):
            raise ObstacleError(f"a message in {name} has since been changed or removed")
        return [present[key] for key in keys]

    def _remove_folder(self, name: str) -> str | None:
        tree = self.store.tree
        with self.store.step({"did": "create", "folder": name}):
            stays = name in tree.paths() and not tree.remove_if_empty(name)
        if stays and not tree.is_standard(name):
            return f"The folder {name} stays, as there is something else in it."
        return None

    def _to_drafts(self, letters: list[Letter]) -> str:
        self.store.move(letters, DRAFTS)
        return f"It is now in {DRAFTS}."

    def _reverse_writing(self, step: Step) -> Callable[[], None]:
        path = Path(step["path"])
        if (data := _written(step)) is None:
            raise ObstacleError(f"{path} has since been changed or removed")
        if step["rest"] is not None:
            before = data[: step["same"]] + base64.b64decode(step["rest"])
            return functools.partial(write_file, self.store, path, before)

        def remove() -> None:
            with self.store.step(step, scratch=disk.scratch_name()):
                path.unlink()

        return remove


def _messages(step: Step, source: Folder | None) -> Iterator[Stored]:
    """What a step was to add, as far as that is still to be had."""
    if whole := step["clues"].get("message"):
        yield Stored(base64.b64decode(whole[0]), frozenset(whole[1]), whole[2])
    elif source and source.flags().keys() >= {*step["old_keys"], *step["clues"]["vacated"]}:
        yield from map(source.get, step["old_keys"])


def _written(step: Step) -> bytes | None:
    """The contents of a step's file, if they are what the step wrote."""
    path = Path(step["path"])
    return data if path.is_file() and _digest(data := path.read_bytes()) == step["digest"] else None


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
