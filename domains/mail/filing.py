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
    """Each public method carries out the frame of its name. `changed` is called after a new folder."""

    store: Store
    selector: Selector
    changed: Callable[[], None]

    def list(self, parse: Parse) -> Iterator[str]:
        """List messages. One that is picked by its place is shown whole."""
        found = self.selector.select(parse)
        yield from found.doubts
        if not found.letters:
            yield f"No messages{found.where} match."
        elif len(found.letters) == 1 and "position" in parse.cases["message"]:
            yield from self._shown(found.letters)
        else:
            yield from self.selector.listing(parse, found.letters)

    def count(self, parse: Parse) -> Output:
        """Count messages."""
        found = self.selector.select(parse)
        return [*found.doubts, f"{counted(found.letters)}{found.where}."]

    def read(self, parse: Parse) -> Iterator[str]:
        """Show messages whole, and mark them as read."""
        found = self.selector.select(parse)
        if is_unclear(found) or len(found.letters) > _MOST_READ_AT_ONCE:
            yield from ask_which(self.selector, parse, found)
        yield from found.doubts
        yield from self._shown(found.letters)

    def delete(self, parse: Parse) -> Output:
        """Move messages to the trash. Nothing is ever removed for good."""
        return self._transfer(parse, TRASH, "Move", "Moved", self.store.move)

    def move(self, parse: Parse) -> Output:
        """Move messages to a folder."""
        return self._transfer(parse, parse.cases["folder"], "Move", "Moved", self.store.move)

    def save(self, parse: Parse) -> Output:
        """Copy messages to a folder, by default the archive."""
        name = parse.cases.get("folder", ARCHIVE)
        return self._transfer(parse, name, "Copy", "Copied", self.store.copy)

    def mark(self, parse: Parse) -> Output:
        """Set or clear a flag."""
        found, status = self.selector.select(parse), parse.cases["status"]
        if is_unclear(found):
            return ask_which(self.selector, parse, found)

        def act() -> str:
            self.store.mark(found.letters, *STATUSES[status])
            return f"Marked {_named(found.letters)} as {status}."

        if not found.doubts:
            return act()
        question = f"Mark {counted(found.letters)} as {status}?"
        return Confirm(question, act, [*found.doubts, *_preview(found.letters)], guess=True)

    def _transfer(
        self,
        parse: Parse,
        said: str,
        verb: str,
        done: str,
        transfer: Callable[[Sequence[Letter], str], None],
    ) -> Output:
        found, name = self.selector.select(parse), self.store.named(said) or said
        if is_unclear(found):
            return ask_which(self.selector, parse, found)
        letters = [letter for letter in found.letters if letter.folder != name]
        if not letters:
            raise CommandError(f"Nothing was done: that is already in {name}.")
        is_new = name not in self.store.paths() and not self.store.is_standard(name)
        doubts = [*found.doubts, *(self._doubts_about_new(name) if is_new else ())]

        def act() -> str:
            transfer(letters, name)
            if is_new:
                self.changed()
            return f"{done} {_named(letters)} to {name}."

        if len(letters) == 1 and name != TRASH and not (is_new or doubts):
            return act()
        question = f"{verb} {counted(letters)} to {'a new folder, ' * is_new}{name}?"
        return Confirm(question, act, [*doubts, *_preview(letters)], guess=bool(doubts))

    def _doubts_about_new(self, name: str) -> Sequence[str]:
        self.store.check_name(name)
        near = difflib.get_close_matches(name, [*self.store.paths(), ARCHIVE, TRASH], 1, 0.75)
        return [f"There is no folder {name}, but there is {other}." for other in near]

    def _shown(self, letters: Sequence[Letter]) -> Iterator[str]:
        for number, letter in enumerate(letters):
            yield from ["", "-" * 40] if number else ()
            yield from in_full(letter.headers, self.store.content(letter))
        try:
            self.store.mark([letter for letter in letters if SEEN not in letter.flags], SEEN, True)
        except OSError as error:
            yield f"(Not marked as read: {error.strerror}.)"


def is_unclear(found: Selection) -> bool:
    """Whether a command has no message to work on, or has several where it speaks of one."""
    return not found.letters or (len(found.letters) > 1 and not found.is_several)


def ask_which(selector: Selector, parse: Parse, found: Selection) -> Iterator[str]:
    """List the candidates, and fail. An answer such as "the second" then repeats the command."""
    if not found.letters:
        raise CommandError(f"No messages{found.where} match.")
    yield from found.doubts
    yield from selector.listing(parse, found.letters)
    raise CommandError(f'{counted(found.letters)} match. Say it again with "the first", or so.')


def _named(letters: Sequence[Letter]) -> str:
    subject = letters[0].headers.subject
    return f'"{subject}"' if len(letters) == 1 and subject else counted(letters)


def _preview(letters: Sequence[Letter]) -> Iterator[str]:
    if len(letters) > _LONGEST_PREVIEW:
        yield f"The latest {_LONGEST_PREVIEW} of {len(letters):,}:"
    yield from (f"    {summary(letter)}" for letter in letters[-_LONGEST_PREVIEW:])
