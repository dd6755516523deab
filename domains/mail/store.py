"""The messages of a mailbox, which other programs may change at any time."""

import contextlib
import datetime
import itertools
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import attrs

from multipar import CommandError
from multipar.domains.mail import maildir, mbox
from multipar.domains.mail.folder_tree import TRASH, Tree
from multipar.domains.mail.folders import TRASHED, Folder, Stored
from multipar.domains.mail.index import EVERYWHERE, Index
from multipar.domains.mail.mime import Content, Headers, read_content, read_headers


@attrs.define(eq=False, on_setattr=attrs.setters.NO_OP)
class Letter:
    """A message in the mailbox. It stays the same object when it is moved."""

    folder: str
    key: str
    flags: frozenset[str]
    headers: Headers
    has_attachments: bool = False
    origin: str | None = None
    """The folder that this shell last moved it from."""


class Store:
    """Reads and changes the folders of a `tree`. Each change is noted in `steps`, for undoing."""

    def __init__(self, tree: Tree, index: Index | None = None) -> None:
        self.tree = tree
        self.steps: list[dict[str, Any]] = []
        self._index = index or Index()
        self._letters: dict[tuple[str, str], Letter] = {}

    def letters(self, names: Iterable[str]) -> list[Letter]:
        """The messages of some folders, the oldest first."""
        paths = self.tree.paths()
        found = (self._scan(name, paths[name]) for name in sorted(paths.keys() & names))
        return sorted(itertools.chain.from_iterable(found), key=by_date)

    def flags(self, name: str) -> list[frozenset[str]]:
        """The flags of each message of a folder, which need no index."""
        with self._opened(self.tree.paths()[name]) as folder:
            return [flags for flags in folder.flags().values() if _is_shown(name, flags)]

    def search(
        self, letters: Sequence[Letter], words: Sequence[Sequence[str]], columns: str = EVERYWHERE
    ) -> set[Letter]:
        """Those that have some form of each word, in any of these `columns` of the index."""
        found: set[Letter] = set()
        for group in _by_folder(letters):
            if path := self.tree.paths().get(group[0].folder):
                keys = self._index.search(path, self._opened, words, columns)
                found.update(letter for letter in group if letter.key in keys)
        return found

    def data(self, letters: Sequence[Letter]) -> Iterator[tuple[Letter, bytes]]:
        """Each message as it is stored, folder by folder."""
        for group in _by_folder(letters):
            with self._holding(group) as folder:
                yield from ((letter, folder.get(letter.key).data) for letter in group)

    def contents(self, letters: Sequence[Letter]) -> dict[Letter, Content]:
        """The body of each message."""
        return {letter: read_content(data) for letter, data in self.data(letters)}

    def ensure(self, name: str) -> Path:
        """The path of a folder, which is made if there is none."""
        if not (path := self.tree.paths().get(name)):
            path = self.tree.create(name)
            self.steps.append({"did": "create", "folder": name})
        return path

    def add(self, name: str, data: bytes, flags: Iterable[str] = ()) -> Letter:
        """Put a new message into a folder."""
        with self._opened(self.ensure(name), writing=True) as folder:
            key = folder.add(Stored(data, frozenset(flags)))
        self.steps.append({"did": "add", "folder": name, "keys": [key]})
        letter = self._letters[name, key] = Letter(name, key, frozenset(flags), read_headers(data))
        return letter

    def mark(self, letters: Sequence[Letter], flag: str, is_set: bool) -> None:
        """Set or clear a flag."""
        for group in _by_folder(letters):
            with self._holding(group, writing=True) as folder:
                present = folder.flags()
                keys = [x.key for x in group if (flag in present[x.key]) != is_set]
                for letter in group:
                    old = present[letter.key]
                    letter.flags = old | {flag} if is_set else old - {flag}
                    if letter.flags != old:
                        folder.set_flags(letter.key, letter.flags)
            if keys:
                step = {"did": "mark", "folder": group[0].folder, "keys": keys}
                self.steps.append({**step, "flag": flag, "is_set": is_set})

    def copy(self, letters: Sequence[Letter], name: str) -> None:
        """Put a copy of each message into another folder."""
        for group in _by_folder(letters):
            target = self._target(name, group[0].folder)
            with self._holding(group) as source, self._opened(target, writing=True) as folder:
                keys = [folder.add(source.get(letter.key)) for letter in group]
            self._note("copy", group, name, keys)

    def move(self, letters: Sequence[Letter], name: str) -> None:
        """Move messages. Copies reach the disk first, so a kill may double one, but loses none."""
        for group in _by_folder(letters):
            origin = group[0].folder
            target = self._target(name, origin)
            with self._holding(group, writing=True) as source:
                with self._opened(target, writing=True) as folder:
                    keys = [folder.add(source.get(letter.key)) for letter in group]
                for letter in group:
                    source.remove(letter.key)
            self._note("move", group, name, keys)
            moves = [(x.key, key, folder.stamps()[key]) for x, key in zip(group, keys, strict=True)]
            self._index.moved(origin, self.tree.paths()[origin], target, moves)
            for letter, key in zip(group, keys, strict=True):
                self._letters.pop((origin, letter.key), None)
                letter.folder, letter.key, letter.origin = name, key, origin
                self._letters[name, key] = letter

    def remove(self, letters: Sequence[Letter]) -> None:
        """Remove messages for good. This is only for taking back a copy."""
        for group in _by_folder(letters):
            with self._holding(group, writing=True) as folder:
                for letter in group:
                    folder.remove(letter.key)

    def _note(self, did: str, group: Sequence[Letter], name: str, keys: list[str]) -> None:
        old = {"origin": group[0].folder, "old_keys": [letter.key for letter in group]}
        self.steps.append({"did": did, "folder": name, "keys": keys, **old})

    def _target(self, name: str, source: str) -> Path:
        path = self.ensure(name)
        if source in (paths := self.tree.paths()) and path.samefile(paths[source]):
            raise CommandError(f"{name} and {source} are the same folder.")
        return path

    def _scan(self, name: str, path: Path) -> Iterator[Letter]:
        with self._opened(path) as folder:
            present, known = folder.flags(), self._index.messages(path, folder)
        for key, indexed in known.items():
            if (flags := present.get(key)) is None or not _is_shown(name, flags):
                continue
            if letter := self._letters.get((name, key)):
                letter.flags, (letter.headers, letter.has_attachments, _) = flags, indexed
            else:
                letter = self._letters[name, key] = Letter(name, key, flags, *indexed)
            yield letter

    def _opened(
        self, path: Path, writing: bool = False
    ) -> contextlib.AbstractContextManager[Folder]:
        if path.is_dir():
            return maildir.opened(path, writing)
        return mbox.opened(path, writing, self._index)

    @contextlib.contextmanager
    def _holding(self, letters: Sequence[Letter], writing: bool = False) -> Iterator[Folder]:
        """The folder of these letters, open, if they are all still in it."""
        name = letters[0].folder
        if path := self.tree.paths().get(name):
            with self._opened(path, writing) as folder:
                if folder.flags().keys() >= {letter.key for letter in letters}:
                    yield folder
                    return
        raise CommandError(f"Another program has changed {name}. List the messages again.")


def by_date(letter: Letter) -> tuple[datetime.datetime, str]:
    """The key that puts the oldest message first."""
    return letter.headers.date or datetime.datetime.min, letter.key


def _is_shown(name: str, flags: frozenset[str]) -> bool:
    return TRASHED not in flags or name == TRASH


def _by_folder(letters: Iterable[Letter]) -> Iterable[list[Letter]]:
    groups: dict[str, list[Letter]] = {}
    for letter in letters:
        groups.setdefault(letter.folder, []).append(letter)
    return groups.values()
