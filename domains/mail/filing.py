"""The commands that look at messages, and that file and mark them."""

import difflib
from collections.abc import Callable, Iterator, Sequence

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Output
from multipar.domains.mail.conditions import STATUSES
from multipar.domains.mail.drafts import in_full
from multipar.domains.mail.folders import SEEN
from multipar.domains.mail.selection import Selection, Selector, counted, summary
from multipar.domains.mail.store import ARCHIVE, TRASH, Letter, Store

_LONGEST_PREVIEW = 20
_MOST_READ_AT_ONCE = 10


@attrs.define
class Filing:
    """Each public method carries out the frame of its name. `changed` hears of a new folder."""

    store: Store
    selector: Selector
    changed: Callable[[], None]

    def list(self, parse: Parse) -> Output:
        """List messages. One that is picked by its place is shown whole."""
        found = self.selector.select(parse)
        if not found.letters:
            return [*found.doubts, f"No messages{found.where} match."]
        if len(found.letters) == 1 and "position" in parse.cases["message"]:
            return self._shown(found)
        return [*found.doubts, *self.selector.listing(parse, found.letters)]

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
            self.store.mark(found.letters, *STATUSES[status])
            return f"Marked {_named(found.letters)} as {status}."

        if not found.doubts:
            return act()
        question = f"Mark {counted(found.letters)} as {status}?"
        return Confirm(question, act, [*found.doubts, *_preview(found.letters)], guess=True)

    def _transfer(self, found: Selection, folder: str, copying: bool = False) -> Output:
        name = self.store.named(folder) or folder
        letters = [letter for letter in found.letters if letter.folder != name]
        if not letters:
            raise CommandError(f"Nothing was done: that is already in {name}.")
        is_new = name not in self.store.paths() and not self.store.is_standard(name)
        doubts = [*found.doubts, *(self._doubts_about_new(name) if is_new else ())]

        def act() -> str:
            (self.store.copy if copying else self.store.move)(letters, name)
            if is_new:
                self.changed()
            return f"{'Copied' if copying else 'Moved'} {_named(letters)} to {name}."

        if len(letters) == 1 and name != TRASH and not (is_new or doubts):
            return act()
        target = f"a new folder, {name}" if is_new else name
        question = f"{'Copy' if copying else 'Move'} {counted(letters)} to {target}?"
        return Confirm(question, act, [*doubts, *_preview(letters)], guess=bool(doubts))

    def _doubts_about_new(self, name: str) -> Sequence[str]:
        self.store.check_name(name)
        near = difflib.get_close_matches(name, [*self.store.paths(), ARCHIVE, TRASH], 1, 0.75)
        return [f"There is no folder {name}, but there is {other}." for other in near]

    def _shown(self, found: Selection) -> Iterator[str]:
        yield from found.doubts
        for number, letter in enumerate(found.letters):
            yield from ["", "-" * 40] if number else ()
            yield from in_full(letter.headers, self.store.content(letter))
        try:
            self.store.mark([x for x in found.letters if SEEN not in x.flags], SEEN, True)
        except (CommandError, OSError) as error:
            yield f"(Not marked as read: {error})"


def _named(letters: Sequence[Letter]) -> str:
    subject = letters[0].headers.subject
    return f'"{subject}"' if len(letters) == 1 and subject else counted(letters)


def _preview(letters: Sequence[Letter]) -> Iterator[str]:
    if len(letters) > _LONGEST_PREVIEW:
        yield f"The latest {_LONGEST_PREVIEW} of {len(letters):,}:"
    yield from (f"    {summary(letter)}" for letter in letters[-_LONGEST_PREVIEW:])
