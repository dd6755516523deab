"""One command on its way through the back end, and the files that it is about."""

import os
from collections.abc import Iterator
from functools import cached_property

import attrs

from multipar.dialogue import CommandError
from multipar.domains.journal import Journal
from multipar.domains.os import commands, listing
from multipar.domains.os.conditions import Fields
from multipar.domains.os.paths import Typed
from multipar.domains.os.searching import everything_in, found, predicate
from multipar.domains.os.selection import Search
from multipar.domains.os.workspace import Entry, Workspace


@attrs.frozen(slots=False)
class Job:
    """A frame and its cases, in a workspace. A `dry_run` changes nothing."""

    workspace: Workspace
    journal: Journal
    frame: str
    cases: Fields
    dry_run: bool = False
    pronoun: str | None = None
    """The word for the files, if it is one such as "it", which cannot be several."""
    problems: list[str] = attrs.field(factory=list, init=False)
    """What could not be read, or was left out."""

    @cached_property
    def chosen(self) -> list[Typed] | Search:
        """The paths that were named, or else the search."""
        chosen = commands.chosen(self.frame, self.cases)
        if isinstance(chosen, Search) and "in" in self.cases.get("files", {}):
            return attrs.evolve(chosen, starts=tuple(map(self._entered, chosen.starts)))
        return chosen

    def _entered(self, start: Typed) -> Typed:
        """Add a slash to a start that is a link, which `find` would otherwise not enter."""
        is_link = not start.is_glob and os.path.islink(self.workspace.place(start).path)
        return start._replace(text=os.path.join(start.text, "")) if is_link else start

    @property
    def is_search(self) -> bool:
        """Whether the files were described, and not named."""
        return isinstance(self.chosen, Search)

    def files(self, follow: bool = False) -> list[Entry]:
        """The files, each once. With `follow`, a link that was named stands for its target."""
        if isinstance(self.chosen, Search):
            entries = list(found(self.workspace, self.chosen, self.problems))
            if self.chosen.order:
                entries, count = listing.ordered(entries, self.chosen.order), self.chosen.count
                entries = entries[count:] if self.chosen.keeps_rest else entries[:count]
        else:
            entries = [e for path in self.chosen for e in self._named(path, follow)]
        return list({entry.path: entry for entry in entries}.values())

    def regular_files(self, recursive: bool = False) -> list[Entry]:
        """The files that can be read. A pipe or a device might never end."""
        entries = self.files(follow=True)
        if recursive and not self.is_search:
            entries = [inner for entry in entries for inner in everything_in(entry)]
        readable = [e for e in entries if os.path.isfile(e.path) and not os.path.islink(e.path)]
        if entries and not readable and not (self.is_search or recursive):
            raise CommandError(f"{entries[0].shown} is not a regular file.")
        return readable

    def unmet_exceptions(self) -> Iterator[tuple[str, list[Entry]]]:
        """Each excepted name that no file has, with the files that were looked at."""
        if not isinstance(self.chosen, Search) or not self.chosen.spared:
            return
        starts = (entry for path in self.chosen.starts for entry in self.workspace.existing(path))
        entries = [entry for start in starts for entry in everything_in(start)]
        for name, test in self.chosen.spared:
            holds = predicate(self.workspace, test)
            if not any(holds(entry, os.lstat(entry.path)) for entry in entries):
                yield name, entries

    def _named(self, path: Typed, follow: bool) -> list[Entry]:
        entries = self.workspace.existing(path, follow)
        kind = self.cases.get("files", {}).get("type")
        fitting = [entry for entry in entries if _is_of_kind(entry, kind)]
        if not fitting:
            raise CommandError(f"{path.text} is not a {kind}.")
        return fitting


def _is_of_kind(entry: Entry, kind: str | None) -> bool:
    if kind == "link":
        return os.path.islink(entry.path)
    return kind is None or (
        os.path.isdir(entry.path) if kind == "directory" else not entry.is_directory
    )


def counted(count: int, noun: str = "file") -> str:
    """A number with its noun, such as "2 files"."""
    return f"{count:,} {noun}{'s' * (count != 1)}"
