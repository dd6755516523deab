"""A mailbox: an inbox and its folders, which other programs may change at any time."""

import contextlib
import datetime
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import attrs

from multipar import CommandError
from multipar.domains.mail import folders
from multipar.domains.mail.folders import Folder, Stored
from multipar.domains.mail.mime import Content, Headers, read_content, read_headers
from multipar.text import fold

INBOX, ARCHIVE, SENT, DRAFTS, OUTBOX, TRASH = (
    "Inbox",
    "Archive",
    "Sent",
    "Drafts",
    "Outbox",
    "Trash",
)

_FOLDER_NAME = re.compile(r"\w[\w &'+,()-]{0,99}")


@attrs.define(eq=False)
class Letter:
    """A message in the mailbox. It stays the same object when it is moved."""

    folder: str
    key: str
    headers: Headers
    flags: frozenset[str]


class Store:
    """The mailbox at `path`: a Maildir, an mbox file, or a directory of either with an Inbox in it.

    `home` is where the other folders are, if not in the usual place. `role` gives the standard
    name of a folder such as "Sent Items".
    """

    def __init__(
        self,
        path: Path,
        home: Path | None = None,
        role: Callable[[str], str | None] = lambda _: None,
    ) -> None:
        self._role = role
        self._letters: dict[tuple[str, str], Letter] = {}
        self._inbox = _find_inbox(path)
        # Maildir++ keeps its folders inside the inbox, each with a dot before its name.
        self._prefix = "." if home is None and folders.is_maildir(path) else ""
        self.home = home or (path if path.is_dir() else path.with_name(f"{path.name}.folders"))

    def paths(self) -> dict[str, Path]:
        """The folders that exist, by name."""
        found = {INBOX: self._inbox}
        for path in sorted(self.home.iterdir()) if self.home.is_dir() else ():
            with contextlib.suppress(PermissionError):
                if path != self._inbox and _is_folder(path):
                    found.setdefault(path.name.removeprefix(self._prefix), path)
        for name in list(found):
            if (role := self._role(name)) and role not in found:
                found[role] = found.pop(name)
        return found

    def named(self, name: str) -> str | None:
        """The folder of this name, in any case."""
        names = self.paths()
        alike = [known for known in names if fold(known) == fold(name)]
        return name if name in names else alike[0] if len(alike) == 1 else None

    def is_standard(self, name: str) -> bool:
        """Whether this is a folder that every mailbox has, if only once it is first used."""
        return self._role(name) == name

    def letters(self, names: Iterable[str]) -> list[Letter]:
        """The messages of some folders, the oldest first."""
        found = [letter for name in self.paths().keys() & names for letter in self._scan(name)]
        return sorted(found, key=lambda x: (x.headers.date or datetime.datetime.min, x.key))

    def contents(self, letters: Sequence[Letter]) -> Iterator[tuple[Letter, Content]]:
        """The body of each message, folder by folder."""
        for group in _by_folder(letters):
            with self._holding(group) as folder:
                yield from ((letter, read_content(folder.get(letter.key).data)) for letter in group)

    def content(self, letter: Letter) -> Content:
        """The body of a message."""
        return dict(self.contents([letter]))[letter]

    def add(self, name: str, data: bytes, flags: Iterable[str] = ()) -> Letter:
        """Put a new message into a folder."""
        with folders.opened(self._ensure(name), writing=True) as folder:
            key = folder.add(Stored(data, frozenset(flags)))
        letter = self._letters[name, key] = Letter(name, key, read_headers(data), frozenset(flags))
        return letter

    def mark(self, letters: Sequence[Letter], flag: str, is_set: bool) -> None:
        """Set or clear a flag."""
        for group in _by_folder(letters):
            with self._holding(group, writing=True) as folder:
                present = folder.flags()
                for letter in group:
                    old = present[letter.key]
                    letter.flags = old | {flag} if is_set else old - {flag}
                    if letter.flags != old:
                        folder.set_flags(letter.key, letter.flags)

    def copy(self, letters: Sequence[Letter], name: str) -> None:
        """Put a copy of each message into another folder."""
        for group in _by_folder(letters):
            target = self._target(name, group[0].folder)
            with self._holding(group) as source:
                _copy(source, group, target)

    def move(self, letters: Sequence[Letter], name: str) -> None:
        """Move messages. Copies reach the disk first, so a kill may double one, but loses none."""
        for group in _by_folder(letters):
            target = self._target(name, group[0].folder)
            with self._holding(group, writing=True) as source:
                keys = _copy(source, group, target)
                for letter in group:
                    source.remove(letter.key)
            for letter, key in zip(group, keys, strict=True):
                self._letters.pop((letter.folder, letter.key), None)
                letter.folder, letter.key = name, key
                self._letters[name, key] = letter

    def check_name(self, name: str) -> None:
        """Raise unless a new folder can have this name."""
        if not _FOLDER_NAME.fullmatch(name):
            raise CommandError(
                f"{name!r} cannot be a folder's name. Use letters, digits and spaces."
            )

    def _target(self, name: str, source: str) -> Path:
        path = self._ensure(name)
        if source in (paths := self.paths()) and path.samefile(paths[source]):
            raise CommandError(f"{name} and {source} are the same folder.")
        return path

    def _ensure(self, name: str) -> Path:
        if path := self.paths().get(name):
            return path
        self.check_name(name)
        path = self.home / f"{self._prefix}{name}"
        folders.create(path, as_maildir=self._inbox.is_dir())
        if self._prefix:
            (path / "maildirfolder").touch(0o600)
        return path

    def _scan(self, name: str) -> Iterator[Letter]:
        with folders.opened(self.paths()[name]) as folder:
            for key, flags in folder.flags().items():
                if folders.TRASHED in flags and name != TRASH:
                    continue
                if (letter := self._letters.get((name, key))) is None:
                    headers = read_headers(folder.head(key))
                    letter = self._letters[name, key] = Letter(name, key, headers, flags)
                letter.flags = flags
                yield letter

    @contextlib.contextmanager
    def _holding(self, letters: Sequence[Letter], writing: bool = False) -> Iterator[Folder]:
        """The folder of these letters, open, if they are all still in it."""
        name = letters[0].folder
        if path := self.paths().get(name):
            with folders.opened(path, writing) as folder:
                if folder.flags().keys() >= {letter.key for letter in letters}:
                    yield folder
                    return
        raise CommandError(f"Another program has changed {name}. List the messages again.")


def _copy(source: Folder, letters: Sequence[Letter], target: Path) -> list[str]:
    with folders.opened(target, writing=True) as folder:
        return [folder.add(source.get(letter.key)) for letter in letters]


def _by_folder(letters: Iterable[Letter]) -> Iterable[list[Letter]]:
    groups: dict[str, list[Letter]] = {}
    for letter in letters:
        groups.setdefault(letter.folder, []).append(letter)
    return groups.values()


def _is_folder(path: Path) -> bool:
    """Locks, indexes and half-written copies lie beside mbox files, and have a suffix."""
    return folders.is_maildir(path) or (path.suffix in ("", ".mbox") and folders.is_mbox(path))


def _find_inbox(path: Path) -> Path:
    if folders.is_maildir(path) or folders.is_mbox(path):
        return path
    for inner in sorted(path.iterdir()) if path.is_dir() else ():
        if fold(inner.stem) == fold(INBOX) and _is_folder(inner):
            return inner
    raise CommandError(
        f"{path} is not a Maildir, an mbox file, or a directory with an {INBOX} of either kind."
    )
