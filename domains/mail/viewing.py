"""The commands that list and show messages, and save their attachments."""

import functools
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Output
from multipar.domains.mail import files
from multipar.domains.mail.conditions import has_words
from multipar.domains.mail.drafts import in_full
from multipar.domains.mail.folder_tree import INBOX
from multipar.domains.mail.folders import SEEN
from multipar.domains.mail.history import History
from multipar.domains.mail.selection import Selection, Selector, is_one_place
from multipar.domains.mail.store import Store
from multipar.domains.mail.summaries import counted, named, summaries, summary
from multipar.text import fold

_MOST_READ_AT_ONCE = 10


@attrs.define
class Viewing:
    """Each public method carries out the frame of its name."""

    store: Store
    selector: Selector
    history: History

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
                f"There is no attachment {name or place or 'to save'} in {named(found.letters)}."
            )
        number = f"{len(parts)} file{'s' * (len(parts) != 1)}"

        def act() -> Iterator[str]:
            paths = []

            def write() -> None:
                for part in parts:
                    paths.append(files.place_for(part, directory))
                    self.history.write(paths[-1], part.data, is_new=True)

            yield self.history.record(f"Saved {number} in {directory}.", write)
            yield from (f"    {path.name}" for path in paths)

        if len(found.letters) == 1 and not found.doubts:
            return act()
        preview = [*found.doubts, *summaries(found.letters)]
        return Confirm(f"Save {number} in {directory}?", act, preview, bool(found.doubts))

    def _shown(self, found: Selection) -> Iterator[str]:
        yield from found.doubts
        contents = self.store.contents(found.letters)
        for number, letter in enumerate(found.letters):
            yield from ["", "-" * 40] if number else ()
            yield from in_full(letter.headers, contents[letter], letter.headers.bcc)
        unread = [letter for letter in found.letters if SEEN not in letter.flags]
        try:
            said = f"Marked {named(unread)} as read." if unread else ""
            self.history.record(said, lambda: self.store.mark(unread, SEEN, True))
        except (CommandError, OSError) as error:
            yield f"(Not marked as read: {error})"
