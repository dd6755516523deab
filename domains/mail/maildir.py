"""A folder that is a Maildir, as Dovecot, mbsync and mutt keep it."""

import contextlib
import errno
import os
import re
import string
import time
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from multipar import CommandError
from multipar.domains.disk import sync
from multipar.domains.mail.folders import Folder, Stored, flag_set
from multipar.domains.mail.locks import dot_lock, locked_maildir

# Sync programs put a message's number on the server into its name. It holds in one folder only.
_SERVER_NUMBER = re.compile(r",(?:U|FMD5)=\w+")
_STAMP_MODULUS = 2**63  # SQLite stores no larger integer.
_LOCK = "multipar.lock"
_KEYWORD = re.compile(r"^(1?\d|2[0-5]) (.+)", re.MULTILINE)


def is_maildir(path: Path) -> bool:
    """Whether there is a Maildir at `path`."""
    return (path / "cur").is_dir() and (path / "new").is_dir()


@contextlib.contextmanager
def opened(path: Path, writing: bool) -> Iterator["_Maildir"]:
    """The Maildir at `path` as it is now."""
    with locked_maildir(path) if writing else contextlib.nullcontext():
        yield _Maildir(path)
    for directory in ("new", "cur") if writing else ():
        sync(path / directory)


class _Maildir:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._files: dict[str, str] = {}
        self._stamps: dict[str, int] = {}
        self._reserved: set[str] = set()
        for directory in ("new", "cur"):
            for entry in os.scandir(path / directory):
                if entry.is_file() and not entry.name.startswith("."):
                    name = entry.name.partition(":")[0]
                    key = _SERVER_NUMBER.sub("", name) if "=" in name else name
                    key = name if key in self._files else key
                    self._files[key], self._stamps[key] = entry.path, entry.inode() % _STAMP_MODULUS

    def flags(self) -> Mapping[str, frozenset[str]]:
        return {key: _flags(file) for key, file in self._files.items()}

    def stamps(self) -> Mapping[str, int]:
        return self._stamps

    def get(self, key: str) -> Stored:
        with open(self._files[key], "rb") as file:
            data, arrived = file.read(), os.fstat(file.fileno()).st_mtime
        return self._labels(key)._replace(data=data, arrived=arrived)

    def reserve(self, wish: str, read: Callable[[], Stored]) -> str:
        key = _SERVER_NUMBER.sub("", wish)
        if not key or key in self._files or key in self._reserved:
            key = f"{int(time.time())}.R{uuid.uuid4().hex}.multipar"
        self._reserved.add(key)
        return key

    def vacated(self, keys: Sequence[str]) -> list[str]:
        return list(keys)

    def end(self) -> int:
        return 0

    def add(self, key: str, message: Stored) -> None:
        flags, scratch = self._own_flags(message), self._scratch(key)
        scratch.touch(0o600)
        with scratch.open("wb") as file:
            file.write(message.data)
            file.flush()
            if message.arrived is not None:
                os.utime(scratch, (message.arrived, message.arrived))
            os.fsync(file.fileno())
        self._stamps[key] = scratch.stat().st_ino % _STAMP_MODULUS
        self._files[key] = str(scratch.rename(self._file(key, flags, "cur" if flags else "new")))

    def take(self, key: str, source: Folder, old: str) -> bool:
        if not isinstance(source, _Maildir):
            return False
        file, flags = Path(source._files[old]), self._own_flags(source._labels(old))
        try:
            file = file.rename(self._file(key, flags, "cur" if flags else file.parent.name))
        except OSError as error:
            if error.errno != errno.EXDEV:
                raise
            return False
        del source._files[old]
        self._files[key], self._stamps[key] = str(file), source._stamps.pop(old)
        return True

    def tidy(self, keys: Sequence[str], end: int, messages: Iterable[Stored]) -> None:
        for key in {*keys, _LOCK} & {path.name for path in self._path.glob("tmp/*")}:
            self._scratch(key).unlink()

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        file = Path(self._files[key])
        self._files[key] = str(file.rename(self._file(file.name.partition(":")[0], flags, "cur")))

    def remove(self, key: str) -> None:
        os.remove(self._files.pop(key))
        del self._stamps[key]

    def _labels(self, key: str) -> Stored:
        """A message without its bytes."""
        flags = _flags(self._files[key])
        return Stored(b"", flags, keywords=self._keywords() if any(map(str.islower, flags)) else {})

    def _scratch(self, name: str) -> Path:
        (self._path / "tmp").mkdir(0o700, exist_ok=True)
        return self._path / "tmp" / name

    def _file(self, name: str, flags: frozenset[str], directory: str) -> Path:
        info = f":2,{''.join(sorted(flags))}" if directory == "cur" else ""
        return self._path / directory / f"{name}{info}"

    def _keywords(self) -> dict[str, str]:
        """Dovecot writes a keyword as a letter, and each folder has its own table of them."""
        path = self._path / "dovecot-keywords"
        table = os.fsdecode(path.read_bytes()) if path.exists() else ""
        return {string.ascii_lowercase[int(n)]: name for n, name in _KEYWORD.findall(table)}

    def _own_flags(self, message: Stored) -> frozenset[str]:
        """The flags of a message, with this folder's letters for its keywords."""
        letters = {flag for flag in message.flags if flag.islower()}
        if not letters:
            return message.flags
        names = sorted(message.keywords[flag] for flag in letters & message.keywords.keys())
        nameless = letters - message.keywords.keys() - self._keywords().keys()
        return message.flags - letters | nameless | set(map(self._letter, names))

    def _letter(self, keyword: str) -> str:
        for letter, name in self._keywords().items():
            if name.lower() == keyword.lower():
                return letter
        lock, scratch = self._path / "dovecot-uidlist.lock", self._path / "dovecot-keywords.lock"
        with dot_lock(lock, self._scratch(_LOCK)) as is_held:
            if not is_held:
                raise CommandError(f"Another program holds {lock}. Try again soon.")
            table = self._keywords()
            letter = next((x for x in string.ascii_lowercase if x not in table), "")
            if not letter:
                raise CommandError(f"{self._path} has no letter left for the keyword {keyword}.")
            table[letter] = keyword
            lines = (f"{ord(x) - ord('a')} {name}\n" for x, name in sorted(table.items()))
            scratch.write_bytes(os.fsencode("".join(lines)))
            scratch.replace(self._path / "dovecot-keywords")
        return letter


def _flags(file: str) -> frozenset[str]:
    return flag_set(file[file.rfind(os.sep) :].partition(":2,")[2])
