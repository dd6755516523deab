"""The messages of a mailbox, which other programs may change at any time."""

import base64
import contextlib
import datetime
import functools
import itertools
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import attrs

from multipar import CommandError
from multipar.domains.journal import Work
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
    """Reads and changes the folders of a `tree`. Each step is planned before it is taken."""

    def __init__(self, tree: Tree, index: Index | None = None) -> None:
        self.tree = tree
        self._work: Work | None = None
        self._index = index or Index()
        self._letters: dict[tuple[str, str], Letter] = {}

    def letters(self, names: Iterable[str]) -> list[Letter]:
        """The messages of some folders, the oldest first."""
        paths = self.tree.paths()
        found = (self._scan(name, paths[name]) for name in sorted(paths.keys() & names))
        return sorted(itertools.chain.from_iterable(found), key=by_date)

    def flags(self, name: str) -> list[frozenset[str]]:
        """The flags of each message of a folder, which need no index."""
        with self.opened(self.tree.paths()[name]) as folder:
            return [flags for flags in folder.flags().values() if _is_shown(name, flags)]

    def search(
        self, letters: Sequence[Letter], words: Sequence[Sequence[str]], columns: str = EVERYWHERE
    ) -> set[Letter]:
        """Those that have some form of each word, in any of these `columns` of the index."""
        found: set[Letter] = set()
        for group in _by_folder(letters):
            if path := self.tree.paths().get(group[0].folder):
                keys = self._index.search(path, self.opened, words, columns)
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

    @contextlib.contextmanager
    def planning_in(self, work: Work) -> Iterator[None]:
        """Make the steps of this block a part of a change in the journal."""
        self._work = work
        try:
            yield
        finally:
            self._work = None

    @contextlib.contextmanager
    def step(self, step: Mapping[str, Any], **clues: Any) -> Iterator[None]:
        """Take a step in this block. Its `clues` are only for clearing up if that is stopped."""
        if self._work:
            self._work.plan([{**step, "clues": clues}])
        try:
            yield
        except OSError as error:
            error.filename = error.filename or step.get("folder", step.get("path"))
            raise
        if self._work:
            self._work.taken.append(step)

    def ensure(self, name: str) -> Path:
        """The path of a folder, which is made if there is none."""
        if not (path := self.tree.paths().get(name)):
            self.tree.check_name(name)
            with self.step({"did": "create", "folder": name}):
                path = self.tree.create(name)
        return path

    def add(self, name: str, data: bytes, flags: Iterable[str] = ()) -> Letter:
        """Put a new message into a folder."""
        path, message = self.ensure(name), Stored(data, frozenset(flags), time.time())
        whole = [base64.b64encode(data).decode(), sorted(message.flags), message.arrived]
        with contextlib.ExitStack() as planned, self.opened(path, writing=True) as folder:
            key = folder.reserve("", lambda: message)
            step = {"did": "add", "folder": name, "keys": [key]}
            planned.enter_context(self.step(step, end=folder.end(), message=whole))
            folder.add(key, message)
        letter = self._letters[name, key] = Letter(name, key, message.flags, read_headers(data))
        return letter

    def mark(self, letters: Sequence[Letter], flag: str, is_set: bool) -> None:
        """Set or clear a flag."""
        for group in _by_folder(letters):
            with contextlib.ExitStack() as planned, self._holding(group, writing=True) as folder:
                old = folder.flags()
                new = {x.key: old[x.key] | {flag} if is_set else old[x.key] - {flag} for x in group}
                if keys := [key for key in new if new[key] != old[key]]:
                    step = {"did": "mark", "folder": group[0].folder, "keys": keys}
                    planned.enter_context(self.step({**step, "flag": flag, "is_set": is_set}))
                for key in keys:
                    folder.set_flags(key, new[key])
            for letter in group:
                letter.flags = new[letter.key]

    def copy(self, letters: Sequence[Letter], name: str) -> None:
        """Put a copy of each message into another folder."""
        for group in _by_folder(letters):
            target = self._target(name, group[0].folder)
            with (
                contextlib.ExitStack() as planned,
                self._holding(group) as source,
                self.opened(target, writing=True) as folder,
            ):
                for old, key in self._plan(planned, "copy", group, source, name, folder).items():
                    folder.add(key, source.get(old))

    def move(self, letters: Sequence[Letter], name: str) -> None:
        """Move messages: by a rename, or else by copies that reach the disk first."""
        for group in _by_folder(letters):
            origin = group[0].folder
            target = self._target(name, origin)
            with contextlib.ExitStack() as planned, self._holding(group, writing=True) as source:
                with self.opened(target, writing=True) as folder:
                    keys = self._plan(planned, "move", group, source, name, folder)
                    copied = [old for old, key in keys.items() if not folder.take(key, source, old)]
                    for old in copied:
                        folder.add(keys[old], source.get(old))
                for old in copied:
                    source.remove(old)
            moves = [(old, key, folder.stamps()[key]) for old, key in keys.items()]
            self._index.moved(origin, self.tree.paths()[origin], target, moves)
            for letter in group:
                self._letters.pop((origin, letter.key), None)
                letter.folder, letter.key, letter.origin = name, keys[letter.key], origin
                self._letters[name, letter.key] = letter

    def remove(self, letters: Sequence[Letter]) -> None:
        """Remove messages for good. This is only for taking back a copy."""
        for group in _by_folder(letters):
            step = {"did": "remove", "folder": group[0].folder}
            with self.step(step), self._holding(group, writing=True) as folder:
                for letter in group:
                    folder.remove(letter.key)

    def opened(
        self, path: Path, writing: bool = False
    ) -> contextlib.AbstractContextManager[Folder]:
        """The folder at a path."""
        if path.is_dir():
            return maildir.opened(path, writing)
        return mbox.opened(path, writing, self._index)

    def _plan(
        self,
        planned: contextlib.ExitStack,
        did: str,
        group: Sequence[Letter],
        source: Folder,
        name: str,
        folder: Folder,
    ) -> dict[str, str]:
        """Begin the step that takes messages to a `folder`, and give their keys there."""
        keys = {x.key: folder.reserve(x.key, functools.partial(source.get, x.key)) for x in group}
        step = {"did": did, "folder": name, "keys": [*keys.values()]}
        step |= {"origin": group[0].folder, "old_keys": [*keys]}
        planned.enter_context(self.step(step, end=folder.end(), vacated=source.vacated([*keys])))
        return keys

    def _target(self, name: str, source: str) -> Path:
        path = self.ensure(name)
        if source in (paths := self.tree.paths()) and path.samefile(paths[source]):
            raise CommandError(f"{name} and {source} are the same folder.")
        return path

    def _scan(self, name: str, path: Path) -> Iterator[Letter]:
        with self.opened(path) as folder:
            present, known = folder.flags(), self._index.messages(path, folder)
        for key, indexed in known.items():
            if (flags := present.get(key)) is None or not _is_shown(name, flags):
                continue
            if letter := self._letters.get((name, key)):
                letter.flags, (letter.headers, letter.has_attachments, _) = flags, indexed
            else:
                letter = self._letters[name, key] = Letter(name, key, flags, *indexed)
            yield letter

    @contextlib.contextmanager
    def _holding(self, letters: Sequence[Letter], writing: bool = False) -> Iterator[Folder]:
        """The folder of these letters, open, if they are all still in it."""
        name = letters[0].folder
        if path := self.tree.paths().get(name):
            with self.opened(path, writing) as folder:
                if folder.flags().keys() >= {letter.key for letter in letters}:
                    # Other programs may take a message from a Maildir at any moment.
                    with contextlib.suppress(FileNotFoundError):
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
