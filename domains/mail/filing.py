"""The commands that look at messages, and that file and mark them."""

import difflib
import functools
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Output
from multipar.domains.mail import files
from multipar.domains.mail.conditions import STATUSES, has_words
from multipar.domains.mail.drafts import in_full
from multipar.domains.mail.folders import SEEN
from multipar.domains.mail.history import History
from multipar.domains.mail.selection import Selection, Selector, counted, is_one_place, summary
from multipar.domains.mail.store import Letter, Store
from multipar.domains.mail.tree import ARCHIVE, INBOX, JUNK, TRASH
from multipar.text import fold

_LONGEST_PREVIEW = 20
_MOST_READ_AT_ONCE = 10


@attrs.define
class Filing:
    """Each public method carries out the frame of its name. `changed` hears of a new folder."""

    store: Store
    selector: Selector
    history: History
    changed: Callable[[], None]

    def list(self, parse: Parse) -> Output:
        """List messages. One that is picked by its place is shown whole."""
        found = self.selector.select(parse)
        if not found.letters:
            return [*found.doubts, f"No messages{found.where} match."]
        if is_one_place(cases := parse.cases["message"]):
            return self._shown(found)
        if "places" in cases:  # They keep their numbers, and the listing stays.
            numbered = zip(cases["places"], found.letters, strict=True)
            return [*found.doubts, *(f"{n if n > 0 else '':>2}  {summary(x)}" for n, x in numbered)]
        return [*found.doubts, *self.selector.listing(parse, found.letters)]

    def list_folders(self, parse: Parse) -> Iterator[str]:
        """List the folders, each with its numbers of messages."""
        names = self.store.tree.paths()
        for name in sorted(names, key=lambda name: (name != INBOX, fold(name))):
            flags = self.store.flags(name)
            unread = sum(SEEN not in each for each in flags)
            line = f"{name:{max(map(len, names))}}  {len(flags):>6,}"
            yield f"{line}  ({unread:,} unread)" if unread else line

    def make_folder(self, parse: Parse) -> Output:
        """Make an empty folder."""
        if known := self.store.tree.named(name := parse.cases["folder"]):
            raise CommandError(f"There is already a folder {known}.")
        said = self.history.record(f"Made the folder {name}.", lambda: self.store.ensure(name))
        self.changed()
        return said

    def count(self, parse: Parse) -> Output:
        """Count messages."""
        found = self.selector.select(parse)
        return [*found.doubts, f"{counted(found.letters)}{found.where}."]

    def read(self, parse: Parse) -> Output:
        """Show messages whole, and mark them as read."""
        found = self.selector.select(parse)
        if len(found.letters) > _MOST_READ_AT_ONCE:
            found = found._replace(is_several=False)
        return self.selector.settle(parse, found, self._shown)

    def delete(self, parse: Parse) -> Output:
        """Move messages to the trash. Nothing is ever removed for good."""
        return self._with_messages(parse, lambda found: self._transfer(found, TRASH))

    def restore(self, parse: Parse) -> Output:
        """Move messages out of the trash: to where they were, or else to the inbox."""
        return self._with_messages(
            parse, functools.partial(self._restore, parse.cases.get("folder"))
        )

    def move(self, parse: Parse) -> Output:
        """Move messages to a folder."""
        name = parse.cases["folder"]
        return self._with_messages(parse, lambda found: self._transfer(found, name))

    def save(self, parse: Parse) -> Output:
        """Copy messages to a folder, by default the archive."""
        name = parse.cases.get("folder", ARCHIVE)
        return self._with_messages(parse, lambda found: self._transfer(found, name, copying=True))

    def save_attachments(self, parse: Parse) -> Output:
        """Write attachments to new files, in the current directory unless another is named."""
        directory = files.expanded(parse.cases.get("directory", "."))
        if not directory.is_dir():
            raise CommandError(f"There is no directory {directory.absolute()}.")
        found = self.selector.select(parse)
        if with_files := [letter for letter in found.letters if letter.has_attachments]:
            found = found._replace(letters=with_files)
        save = functools.partial(self._save_files, directory.absolute(), parse.cases)
        return self.selector.settle(parse, found, save)

    def mark(self, parse: Parse) -> Output:
        """Set or clear a flag."""
        return self._with_messages(parse, lambda found: self._mark(found, parse.cases["status"]))

    def _with_messages(self, parse: Parse, proceed: Callable[[Selection], Output]) -> Output:
        return self.selector.settle(parse, self.selector.select(parse), proceed)

    def _mark(self, found: Selection, status: str) -> Output:
        def act() -> str:
            said = f"Marked {_named(found.letters)} as {status}."
            return self.history.record(
                said, lambda: self.store.mark(found.letters, *STATUSES[status])
            )

        if not found.doubts:
            return act()
        question = f"Mark {counted(found.letters)} as {status}?"
        return Confirm(question, act, [*found.doubts, *_preview(found.letters)], guess=True)

    def _restore(self, folder: str | None, found: Selection) -> Output:
        letters = [letter for letter in found.letters if letter.folder in (TRASH, JUNK, ARCHIVE)]
        if not letters:
            raise CommandError(
                f"Nothing was done: that is in {found.letters[0].folder}, not {TRASH}."
            )
        if folder:
            return self._transfer(found._replace(letters=letters), folder)
        homes = self.store.tree.paths().keys() - {TRASH, JUNK}
        moves: dict[str, list[Letter]] = {}
        for letter in letters:
            moves.setdefault(letter.origin if letter.origin in homes else INBOX, []).append(letter)
        targets = " and ".join(moves)

        def act() -> str:
            return self._file(f"Restored {_named(letters)} to {targets}.", moves, self.store.move)

        if len(letters) == 1 and not found.doubts:
            return act()
        preview = [*found.doubts, *_preview(letters)]
        return Confirm(
            f"Restore {counted(letters)} to {targets}?", act, preview, bool(found.doubts)
        )

    def _transfer(self, found: Selection, folder: str, copying: bool = False) -> Output:
        tree = self.store.tree
        name = tree.named(folder) or folder
        letters = [letter for letter in found.letters if letter.folder != name]
        if not letters:
            rule = " Mail is never removed for good." * (name == TRASH)
            raise CommandError(f"Nothing was done: that is already in {name}.{rule}")
        is_new = name not in tree.paths() and not tree.is_standard(name)
        doubts = [*found.doubts, *(self._doubts_about_new(name) if is_new else ())]

        def act() -> str:
            said = f"{'Copied' if copying else 'Moved'} {_named(letters)} to {name}."
            said = self._file(
                said, {name: letters}, self.store.copy if copying else self.store.move
            )
            if is_new:
                self.changed()
            return said

        if len(letters) == 1 and name != TRASH and not (is_new or doubts):
            return act()
        target = f"a new folder, {name}" if is_new else name
        question = f"{'Copy' if copying else 'Move'} {counted(letters)} to {target}?"
        return Confirm(question, act, [*doubts, *_preview(letters)], guess=bool(doubts))

    def _file(
        self,
        said: str,
        moves: Mapping[str, Sequence[Letter]],
        transfer: Callable[[Sequence[Letter], str], None],
    ) -> str:
        def act() -> None:
            for name, letters in moves.items():
                transfer(letters, name)

        return self.history.record(said, act)

    def _doubts_about_new(self, name: str) -> Sequence[str]:
        self.store.tree.check_name(name)
        near = difflib.get_close_matches(name, [*self.store.tree.paths(), ARCHIVE, TRASH], 1, 0.75)
        return [f"There is no folder {name}, but there is {other}." for other in near]

    def _save_files(self, directory: Path, cases: Mapping[str, Any], found: Selection) -> Output:
        name, place = cases.get("name"), cases.get("part")
        contents = self.store.contents(found.letters).values()
        parts = [part for content in contents for part in content.attachments]
        if name:
            exact = [part for part in parts if fold(part.name) == fold(name)]
            parts = exact or [x for x in parts if has_words(x.name, name.removesuffix("s").split())]
        if place:
            parts = parts[place - (place > 0) :][: abs(place) <= len(parts)]
        if not parts:
            raise CommandError(
                f"There is no attachment {name or place or 'to save'} in {_named(found.letters)}."
            )
        number = f"{len(parts)} file{'s' * (len(parts) != 1)}"

        def act() -> Iterator[str]:
            paths = []

            def write() -> None:
                for part in parts:
                    paths.append(files.save(part, directory))
                    self.history.wrote(paths[-1], None)

            yield self.history.record(f"Saved {number} in {directory}.", write)
            yield from (f"    {path.name}" for path in paths)

        if len(found.letters) == 1 and not found.doubts:
            return act()
        preview = [*found.doubts, *_preview(found.letters)]
        return Confirm(f"Save {number} in {directory}?", act, preview, bool(found.doubts))

    def _shown(self, found: Selection) -> Iterator[str]:
        yield from found.doubts
        contents = self.store.contents(found.letters)
        for number, letter in enumerate(found.letters):
            yield from ["", "-" * 40] if number else ()
            yield from in_full(letter.headers, contents[letter], letter.headers.bcc)
        unread = [letter for letter in found.letters if SEEN not in letter.flags]
        try:
            said = f"Marked {_named(unread)} as read." if unread else ""
            self.history.record(said, lambda: self.store.mark(unread, SEEN, True))
        except (CommandError, OSError) as error:
            yield f"(Not marked as read: {error})"


def _named(letters: Sequence[Letter]) -> str:
    subject = letters[0].headers.subject
    return f'"{subject}"' if len(letters) == 1 and subject else counted(letters)


def _preview(letters: Sequence[Letter]) -> Iterator[str]:
    if len(letters) > _LONGEST_PREVIEW:
        yield f"The latest {_LONGEST_PREVIEW} of {len(letters):,}:"
    yield from (f"    {summary(letter)}" for letter in letters[-_LONGEST_PREVIEW:])
