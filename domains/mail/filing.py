"""The commands that move, copy and mark messages, and make folders."""

import difflib
import functools
from collections.abc import Callable, Mapping, Sequence

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Output
from multipar.domains.mail.conditions import STATUSES
from multipar.domains.mail.folder_tree import ARCHIVE, INBOX, JUNK, TRASH
from multipar.domains.mail.history import History
from multipar.domains.mail.selection import Selection, Selector
from multipar.domains.mail.store import Letter, Store
from multipar.domains.mail.summaries import counted, named, summaries


@attrs.define
class Filing:
    """Each public method carries out the frame of its name. A new folder calls `changed`."""

    store: Store
    selector: Selector
    history: History
    changed: Callable[[], None]

    def make_folder(self, parse: Parse) -> Output:
        """Make an empty folder."""
        if known := self.store.tree.named(name := parse.cases["folder"]):
            raise CommandError(f"There is already a folder {known}.")
        said = self.history.record(f"Made the folder {name}.", lambda: self.store.ensure(name))
        self.changed()
        return said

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

    def mark(self, parse: Parse) -> Output:
        """Set or clear a flag."""
        return self._with_messages(parse, lambda found: self._mark(found, parse.cases["status"]))

    def _with_messages(self, parse: Parse, proceed: Callable[[Selection], Output]) -> Output:
        return self.selector.settle(parse, self.selector.select(parse), proceed)

    def _mark(self, found: Selection, status: str) -> Output:
        def act() -> str:
            said = f"Marked {named(found.letters)} as {status}."
            return self.history.record(
                said, lambda: self.store.mark(found.letters, *STATUSES[status])
            )

        if not found.doubts:
            return act()
        question = f"Mark {counted(found.letters)} as {status}?"
        return Confirm(question, act, [*found.doubts, *summaries(found.letters)], guess=True)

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
            return self._file(f"Restored {named(letters)} to {targets}.", moves, self.store.move)

        if len(letters) == 1 and not found.doubts:
            return act()
        preview = [*found.doubts, *summaries(letters)]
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
            said = f"{'Copied' if copying else 'Moved'} {named(letters)} to {name}."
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
        return Confirm(question, act, [*doubts, *summaries(letters)], guess=bool(doubts))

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
