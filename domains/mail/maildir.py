"""A folder that is a Maildir, as Dovecot, mbsync and mutt keep it."""

import contextlib
import os
import re
import string
import time
import uuid
from collections.abc import Iterator, Mapping
from pathlib import Path

from multipar import CommandError
from multipar.domains.mail.folders import Stored, flag_set, sync

# Sync programs put a message's number on the server into its name. It holds in one folder only.
_SERVER_NUMBER = re.compile(r",(?:U|FMD5)=\w+")
_STAMP_MODULUS = 2**63  # SQLite stores no larger integer.
_KEYWORD = re.compile(r"^(1?\d|2[0-5]) (.+)", re.MULTILINE)


def is_maildir(path: Path) -> bool:
    """Whether there is a Maildir at `path`."""
    return (path / "cur").is_dir() and (path / "new").is_dir()


@contextlib.contextmanager
def opened(path: Path, writing: bool) -> Iterator["_Maildir"]:
    """The Maildir at `path` as it is now."""
    yield _Maildir(path)
    for directory in ("new", "cur") if writing else ():
        sync(path / directory)


class _Maildir:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._files: dict[str, str] = {}
        self._stamps: dict[str, int] = {}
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
        flags = _flags(self._files[key])
        keywords = self._keywords() if any(map(str.islower, flags)) else {}
        return Stored(data, flags, key, arrived, keywords=keywords)

    def add(self, message: Stored) -> str:
        key, flags = _SERVER_NUMBER.sub("", message.key), self._own_flags(message)
        if not key or key in self._files:
            key = f"{int(time.time())}.R{uuid.uuid4().hex}.multipar"
        (self._path / "tmp").mkdir(0o700, exist_ok=True)
        scratch = self._path / "tmp" / uuid.uuid4().hex
        scratch.touch(0o600)
        with scratch.open("wb") as file:
            file.write(message.data)
            file.flush()
            if message.arrived is not None:
                os.utime(scratch, (message.arrived, message.arrived))
            os.fsync(file.fileno())
        self._stamps[key] = scratch.stat().st_ino % _STAMP_MODULUS
        self._files[key] = str(scratch.rename(self._file(key, flags, "cur" if flags else "new")))
        return key

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        file = Path(self._files[key])
        self._files[key] = str(file.rename(self._file(file.name.partition(":")[0], flags, "cur")))

    def remove(self, key: str) -> None:
        os.remove(self._files.pop(key))
        del self._stamps[key]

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
        try:
            lock.touch(0o600, exist_ok=False)
        except FileExistsError:
            raise CommandError(f"Another program holds {lock}. Try again soon.") from None
        try:
            table = self._keywords()
            letter = next((x for x in string.ascii_lowercase if x not in table), "")
            if not letter:
                raise CommandError(f"{self._path} has no letter left for the keyword {keyword}.")
            table[letter] = keyword
            lines = (f"{ord(x) - ord('a')} {name}\n" for x, name in sorted(table.items()))
            scratch.write_bytes(os.fsencode("".join(lines)))
            scratch.replace(self._path / "dovecot-keywords")
        finally:
            lock.unlink()
        return letter


def _flags(file: str) -> frozenset[str]:
    return flag_set(file[file.rfind(os.sep) :].partition(":2,")[2])
