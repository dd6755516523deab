"""The part of the file system that the shell may see, and the place in it where the shell is."""

import contextlib
import glob
import itertools
import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import attrs

from multipar.dialogue import CommandError
from multipar.domains.os.existing import Directory
from multipar.domains.os.paths import Typed

_MOST_NEARBY = 10_000


class Entry(NamedTuple):
    """A file: how it is shown, and its absolute path, in which only the last name may be a link."""

    shown: str
    path: str

    @property
    def name(self) -> str:
        """Its name within its directory."""
        return os.path.basename(self.path)

    @property
    def is_directory(self) -> bool:
        """Whether it is a directory itself, and not a link to one."""
        return os.path.isdir(self.path) and not os.path.islink(self.path)

    @property
    def exists(self) -> bool:
        """Whether it is there. A broken link is."""
        return os.path.lexists(self.path)

    def child(self, name: str) -> "Entry":
        """An entry of this directory."""
        return Entry(os.path.join(self.shown, name), os.path.join(self.path, name))

    def children(self) -> list["Entry"]:
        """The entries of this directory, by name."""
        return [self.child(name) for name in sorted(os.listdir(self.path))]

    def holds(self, path: str) -> bool:
        """Whether a path is this entry's, or lies inside it."""
        return path == self.path or path.startswith(os.path.join(self.path, ""))


class Misspelled(CommandError):
    """A name that is not there, while a similar one is."""

    def __init__(self, typed: str, meant: str) -> None:
        super().__init__(f'There is no "{typed}".')
        self.typed = typed
        self.meant = meant


def similar(name: str, names: Iterable[str]) -> str | None:
    """The name that `name` is most likely a slip for."""
    from rapidfuzz.distance import OSA

    most = 1 if len(name) < 6 else 2
    distances = (
        (min(OSA.distance(name.lower(), n.lower()) for n in (other, other.split(".")[0])), other)
        for other in names
        if other != name
    )
    distance, nearest = min(distances, default=(most + 1, None))
    return nearest if distance <= min(most, len(name) - 1) else None


@attrs.define
class Workspace(Directory):
    """All that lies inside `root`. Both it and `here` are absolute, with no links in them."""

    root: str
    here: str
    visited: list[str] = attrs.field(factory=list)
    """The directories that "go back" returns to, the latest last."""

    def has(self, name: str) -> bool:
        return "/" not in name and os.path.lexists(os.path.join(self.here, name))

    def nearby(self) -> Iterator[str]:
        def names() -> Iterator[str]:
            folders = [self.here]
            for folder in folders:
                with contextlib.suppress(OSError), os.scandir(folder) as entries:
                    for entry in entries:
                        yield entry.name
                        if entry.is_dir(follow_symlinks=False) and entry.name[0] != ".":
                            folders.append(entry.path)

        return itertools.islice(names(), _MOST_NEARBY)

    def starting_with(self, partial: str) -> list[str]:
        folder, start = os.path.split(partial)
        try:
            entries = self.place(Typed(folder, True), follow=True).children()
        except (CommandError, OSError, ValueError):
            return []
        return [
            os.path.join(folder, entry.name) + "/" * entry.is_directory
            for entry in entries
            if entry.name.startswith(start) and (start or not entry.name.startswith("."))
        ]

    def place(self, typed: Typed, follow: bool = False) -> Entry:
        """Where a path leads, whatever is there. A link at its end is kept unless `follow`."""
        return self._entry(typed.expanded(), follow)

    def existing(self, typed: Typed, follow: bool = False) -> list[Entry]:
        """The files that a path or a glob stands for."""
        if typed.is_glob and not self.place(typed, follow).exists:
            return self._matches(typed, follow)
        if not (entry := self.place(typed, follow)).exists:
            raise self.missing(typed)
        return [entry]

    def followed(self, entry: Entry) -> Entry:
        """What an entry leads to, if it is a link."""
        return self._confined(Entry(entry.shown, os.path.realpath(entry.path)))

    def missing(self, typed: Typed) -> CommandError:
        """The error for a path that leads nowhere, with a suggestion if there is one."""
        names = typed.expanded().split("/")
        for count, name in enumerate(names):
            folder = os.path.realpath(os.path.join(self.here, *[f"{n}/" for n in names[:count]]))
            if name and not os.path.lexists(os.path.join(folder, name)):
                is_readable = self._is_inside(folder) and os.path.isdir(folder)
                if is_readable and (meant := similar(name, os.listdir(folder))):
                    return Misspelled(name, meant)
                break
        return CommandError(f'There is no "{typed.text}".')

    def check_removable(self, entry: Entry) -> None:
        """Raise if an entry is the current directory, or holds it."""
        if entry.holds(self.here):
            raise CommandError(f"{entry.shown} is the current directory, or holds it.")

    def check_unmoved(self, entry: Entry) -> None:
        """Raise if a directory on the way has become a link, as it may while a question is open."""
        folder = os.path.dirname(entry.path)
        if os.path.realpath(folder) != folder:
            raise CommandError(f"The way to {entry.shown} has changed. It was left alone.")

    def _entry(self, shown: str, follow: bool) -> Entry:
        folder, name = os.path.split(os.path.join(self.here, shown).rstrip("/") or "/")
        if follow or name in ("", ".", ".."):
            return self._confined(Entry(shown, os.path.realpath(os.path.join(folder, name))))
        return self._confined(Entry(shown, os.path.join(os.path.realpath(folder), name)))

    def _matches(self, typed: Typed, follow: bool) -> list[Entry]:
        entries = []
        for shown in sorted(glob.glob(typed.pattern(), root_dir=self.here)):
            # Not even the names of what lies outside are given away.
            if self._is_inside(os.path.realpath(os.path.join(self.here, os.path.dirname(shown)))):
                entries.append(self._entry(shown, follow))
        if not entries:
            raise CommandError(f"Nothing matches {typed.text}.")
        return entries

    def _is_inside(self, path: str) -> bool:
        return Entry("", self.root).holds(path)

    def _confined(self, entry: Entry) -> Entry:
        if not self._is_inside(entry.path):
            raise CommandError(f"{entry.shown} leads outside {self.root} (see --root).")
        return entry
