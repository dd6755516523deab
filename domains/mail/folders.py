"""One folder of mail, as a Maildir or an mbox file.

Messages are handled as bytes and never parsed and written again, so signatures stay valid.
"""

import collections
import contextlib
import hashlib
import mailbox
import os
import re
import time
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import BinaryIO, NamedTuple, Protocol

from multipar import CommandError

SEEN, FLAGGED, ANSWERED, DRAFT, TRASHED = "SFRDT"
"""Flags, by their letters in a Maildir."""

_MBOX_FLAGS = {SEEN: "R", FLAGGED: "F", ANSWERED: "A", DRAFT: "T", TRASHED: "D"}
_STATUS = re.compile(rb"^(?:X-)?Status:(.*)\n?", re.IGNORECASE | re.MULTILINE)
_BLANK_LINE = re.compile(rb"(?<=\n)\r?\n")
_LOCK_SECONDS = 2
_STALE_LOCK_SECONDS = 300


class Stored(NamedTuple):
    """A whole message. In an mbox, the `envelope` is its From line."""

    data: bytes
    flags: frozenset[str]
    envelope: bytes = b""


class Folder(Protocol):
    """A folder while it is open. A key stays with its message whatever happens to the others."""

    def flags(self) -> Mapping[str, frozenset[str]]:
        """The flags of each message, by its key."""

    def head(self, key: str) -> bytes:
        """The headers of a message."""

    def get(self, key: str) -> Stored:
        """A message."""

    def add(self, message: Stored) -> str:
        """Store a message, and give its key. It is safe on the disk once the folder is closed."""

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        """Replace the flags of a message."""

    def remove(self, key: str) -> None:
        """Take a message out."""


def is_maildir(path: Path) -> bool:
    """Whether there is a Maildir at `path`."""
    return (path / "cur").is_dir() and (path / "new").is_dir()


def is_mbox(path: Path) -> bool:
    """Whether `path` is a file that is empty or starts as an mbox does."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(5) in (b"", b"From ")


def create(path: Path, as_maildir: bool) -> None:
    """Make an empty folder that only its owner can read, or finish making one."""
    path.parent.mkdir(0o700, parents=True, exist_ok=True)
    if as_maildir:
        for directory in (path, path / "tmp", path / "new", path / "cur"):
            directory.mkdir(0o700, exist_ok=True)
    else:
        path.touch(0o600, exist_ok=False)
    _sync(path.parent)


@contextlib.contextmanager
def opened(path: Path, writing: bool = False) -> Iterator[Folder]:
    """The folder at `path` as it is now."""
    if path.is_dir():
        yield _Maildir(path)
        for directory in ("new", "cur") if writing else ():
            _sync(path / directory)
        return
    path = path.resolve()  # Writing replaces the file, and would replace a link to it.
    try:
        with _locked(path) if writing else _mbox(path) as box:
            yield _Mbox(box)
    except mailbox.Error as error:
        raise CommandError(f"Cannot use {path}: {error}") from None
    if writing:
        _sync(path.parent)


def _sync(directory: Path) -> None:
    with contextlib.suppress(OSError):  # Not every system lets a directory be synced.
        descriptor = os.open(directory, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


class _Maildir:
    """Flags are changed by renaming: before Python 3.13, `mailbox` would rewrite the message."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._box = mailbox.Maildir(path, create=False)
        self._files = {
            entry.name.partition(self._box.colon)[0]: entry.path
            for directory in ("new", "cur")
            for entry in os.scandir(path / directory)
            if entry.is_file() and not entry.name.startswith(".")
        }

    def flags(self) -> Mapping[str, frozenset[str]]:
        return {key: self._flags(key) for key in self._files}

    def head(self, key: str) -> bytes:
        lines = []
        with open(self._files[key], "rb") as file:
            while (line := file.readline()).strip(b"\r\n"):
                lines.append(line)
        return b"".join(lines)

    def get(self, key: str) -> Stored:
        return Stored(Path(self._files[key]).read_bytes(), self._flags(key))

    def add(self, message: Stored) -> str:
        (self._path / "tmp").mkdir(0o700, exist_ok=True)
        key = self._box.add(message.data)
        self._files[key] = str(self._path / "new" / key)
        if message.flags:
            self.set_flags(key, message.flags)
        return key

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        renamed = self._path / "cur" / f"{key}{self._box.colon}2,{''.join(sorted(flags))}"
        os.rename(self._files[key], renamed)
        self._files[key] = str(renamed)

    def remove(self, key: str) -> None:
        os.remove(self._files.pop(key))

    def _flags(self, key: str) -> frozenset[str]:
        return frozenset(os.path.basename(self._files[key]).partition(f"{self._box.colon}2,")[2])


class _Mbox:
    """A key is a digest of the message, as its number changes when an earlier one is removed."""

    def __init__(self, box: mailbox.mbox) -> None:
        self._box = box
        self._entries: dict[str, tuple[str, frozenset[str]]] = {}
        self._twins: collections.Counter[str] = collections.Counter()
        for number in box.iterkeys():
            self._register(number)

    def flags(self) -> Mapping[str, frozenset[str]]:
        return {key: flags for key, (_, flags) in self._entries.items()}

    def head(self, key: str) -> bytes:
        return _split(self.get(key).data)[0]

    def get(self, key: str) -> Stored:
        return self._read(self._entries[key][0])

    def add(self, message: Stored) -> str:
        return self._register(self._box.add(_for_mbox(message)))

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        number, _ = self._entries[key]
        self._box[number] = _for_mbox(self.get(key)._replace(flags=flags))
        self._entries[key] = number, flags

    def remove(self, key: str) -> None:
        self._box.remove(self._entries.pop(key)[0])

    def _read(self, number: str) -> Stored:
        envelope, _, data = self._box.get_bytes(number, from_=True).partition(b"\n")
        head, body = _split(data)
        status = b"".join(_STATUS.findall(head)).decode("latin-1")
        flags = frozenset(flag for flag, letter in _MBOX_FLAGS.items() if letter in status)
        return Stored(_STATUS.sub(b"", head) + body, flags, envelope)

    def _register(self, number: str) -> str:
        message = self._read(number)
        digest = hashlib.sha256(message.data.rstrip()).hexdigest()
        self._twins[digest] += 1
        key = f"{digest}.{self._twins[digest]}"
        self._entries[key] = number, message.flags
        return key


def _split(data: bytes) -> tuple[bytes, bytes]:
    """The headers, and the rest from the blank line on."""
    blank = _BLANK_LINE.search(data)
    return (data[: blank.start()], data[blank.start() :]) if blank else (data, b"")


def _for_mbox(message: Stored) -> bytes:
    head, body = _split(message.data)
    marks = "".join(mark for flag, mark in _MBOX_FLAGS.items() if flag in message.flags - {SEEN})
    status = f"Status: {'R' * (SEEN in message.flags)}O\n" + f"X-Status: {marks}\n" * bool(marks)
    envelope = message.envelope or f"From MAILER-DAEMON {time.asctime(time.gmtime())}".encode()
    head = _STATUS.sub(b"", head).removesuffix(b"\n")
    return b"%s\n%s\n%s%s" % (envelope, head, status.encode(), body)


def _mbox(path: Path) -> contextlib.closing[mailbox.mbox]:
    return contextlib.closing(mailbox.mbox(path, create=False))


@contextlib.contextmanager
def _locked(path: Path) -> Iterator[mailbox.mbox]:
    """An mbox under the two locks that delivery programs use."""
    deadline = time.monotonic() + _LOCK_SECONDS
    while True:
        # The file outlives the box, since closing any descriptor would give up the lock.
        with path.open("rb+", buffering=0) as file, _mbox(path) as box:
            # Whoever had the lock may have put a new file in the place of the one opened here.
            if _try_lock(box, path) and os.path.samestat(os.fstat(file.fileno()), path.stat()):
                _end_last_message(file)
                yield box
                return
        if time.monotonic() > deadline:
            raise CommandError(f"Another program has locked {path}. Try again soon.")
        time.sleep(0.1)


def _end_last_message(file: BinaryIO) -> None:
    """A writer that was killed may have left half a line, which would swallow the next message."""
    file.seek(max(file.seek(0, os.SEEK_END) - 1, 0))
    if file.read() not in (b"", b"\n"):
        file.write(b"\n\n")


def _try_lock(box: mailbox.mbox, path: Path) -> bool:
    """The lock file names its process, so that one left by a kill can be cleared."""
    lock = Path(f"{path}.lock")
    with contextlib.suppress(OSError):
        if _is_stale(lock):
            lock.unlink()
    try:
        box.lock()
    except mailbox.ExternalClashError:
        return False
    with contextlib.suppress(FileNotFoundError), lock.open("r+") as file:
        print(os.getpid(), file=file)
    return True


def _is_stale(lock: Path) -> bool:
    """The rule of liblockfile: its process is gone, or it names none and is five minutes old."""
    owner = lock.read_bytes().strip()
    if os.name != "posix" or not re.fullmatch(rb"[1-9]\d{0,8}", owner):
        return time.time() - lock.stat().st_mtime > _STALE_LOCK_SECONDS
    try:
        os.kill(int(owner), 0)
    except ProcessLookupError:
        return True
    return False
