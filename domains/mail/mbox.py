"""A folder that is an mbox file, as delivery programs, mutt and Thunderbird keep it."""

import calendar
import collections
import contextlib
import hashlib
import os
import re
import shutil
import tempfile
import time
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import IO, BinaryIO, Protocol, TypeAlias

from multipar import CommandError
from multipar.domains.mail.folders import (
    ANSWERED,
    BLANK_LINE,
    DRAFT,
    FLAGGED,
    SEEN,
    TRASHED,
    Stored,
    flag_set,
    split,
    sync,
)
from multipar.domains.mail.locks import locked

Entry: TypeAlias = tuple[str, int, int, str]
"""A message's digest, start, end and flags. One that Thunderbird has deleted has no digest."""

_LETTERS = {SEEN: "R", FLAGGED: "F", ANSWERED: "A", DRAFT: "T", TRASHED: "D"}
_BITS = {SEEN: 0x1, ANSWERED: 0x2, FLAGGED: 0x4}
_EXPUNGED = 0x8
_STATUS = re.compile(rb"\n(?:X-)?Status:(.*)", re.IGNORECASE)
_MOZILLA = re.compile(rb"\nX-Mozilla-Status: *([0-9a-f]{4})", re.IGNORECASE)
_LENGTH = re.compile(rb"\nContent-Length: *(\d{1,12})\s", re.IGNORECASE)
# A sentence that starts with "From" has neither a sender and a date, nor a header below it.
_ENVELOPE = rb"From (?:\S+ +\w{3} \w{3} +\d+ \d+:\d\d|.*\n[!-9;-~]+:)"
_NEXT = re.compile(rb"\n(?=%s)" % _ENVELOPE)
_END = re.compile(rb"[\r\n]*(?=%s|\Z)" % _ENVELOPE)
_CHUNK = 1 << 20


class Layouts(Protocol):
    """Remembers where the messages of a file lie, for as long as it has the same stamp."""

    def layout(self, path: Path, stamp: str) -> list[Entry] | None: ...

    def keep_layout(self, path: Path, stamp: str, entries: list[Entry]) -> None: ...


def is_mbox(path: Path) -> bool:
    """Whether `path` is a file that is empty or starts as an mbox does."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(5) in (b"", b"From ")


@contextlib.contextmanager
def opened(path: Path, writing: bool, layouts: Layouts) -> Iterator["_Mbox"]:
    """The mbox at `path` as it is now. Changes are written if the block ends without an error."""
    path = path.resolve()  # Writing replaces the file, and would replace a link to it.
    with locked(path) if writing else path.open("rb") as file:
        box = _Mbox(path, file, layouts)
        yield box
        box.save()


class _Mbox:
    """A key is a digest of the message, as its number changes when an earlier one is removed."""

    def __init__(self, path: Path, file: BinaryIO, layouts: Layouts) -> None:
        self._path, self._file, self._layouts = path, file, layouts
        stamp = _stamp(os.fstat(file.fileno()))
        if (layout := layouts.layout(path, stamp)) is None:
            layouts.keep_layout(path, stamp, layout := list(_scan(file.read())))
        self._layout, self._is_changed = layout, False
        self._twins: dict[str, int] = collections.defaultdict(int)
        self._entries = {self._key(entry[0]): entry for entry in layout if entry[0]}
        self._stamps = dict.fromkeys(self._entries, 0)
        self._edits: dict[int, frozenset[str] | None] = {}
        """The new flags of the message that starts at each offset, or None if it is to go."""

    def flags(self) -> Mapping[str, frozenset[str]]:
        return {key: flag_set(entry[3]) for key, entry in self._entries.items()}

    def stamps(self) -> Mapping[str, int]:
        return self._stamps

    def get(self, key: str) -> Stored:
        return self._read(self._entries[key])._replace(key=key)

    def add(self, message: Stored) -> str:
        end = self._file.seek(0, os.SEEK_END)
        self._file.seek(max(end - 3, 0))
        tail = self._file.read().replace(b"\r", b"")
        # A writer that was killed may have left half a line, which would swallow this message.
        if tail and not tail.endswith(b"\n\n"):
            end += self._file.write(b"\n" if tail.endswith(b"\n") else b"\n\n")
            self._layout[-1:] = [(*e[:2], end, e[3]) for e in self._layout[-1:]]
        self._file.write(raw := _written(message))
        self._layout.append(entry := _entry(raw, end))
        self._entries[key := self._key(entry[0])] = entry
        self._stamps[key], self._is_changed = 0, True
        return key

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        self._edits[self._entries[key][1]] = flags

    def remove(self, key: str) -> None:
        self._edits[self._entries.pop(key)[1]] = None
        del self._stamps[key]

    def save(self) -> None:
        if self._edits:
            status = self._rewrite()
        elif self._is_changed:
            status = _synced(self._file)
        else:
            return
        self._layouts.keep_layout(self._path, _stamp(status), self._layout)

    def _key(self, digest: str) -> str:
        self._twins[digest] += 1
        return f"{digest}.{self._twins[digest]}"

    def _read(self, entry: Entry) -> Stored:
        digest, start, end, flags = entry
        self._file.seek(start)
        raw = self._file.read(end - start)
        if _entry(raw, start)[0] != digest:
            self._layouts.keep_layout(self._path, "", [])
            raise CommandError(f"Another program has changed {self._path}. Try again.")
        head, body = split(raw)
        envelope, _, data = (_STATUS.sub(b"", head) + body).partition(b"\n")
        if data.endswith((b"\n\n", b"\n\r\n")):
            data = data[:-1].removesuffix(b"\r")
        return Stored(data, flag_set(flags), arrived=_arrival(envelope), envelope=envelope)

    def _rewrite(self) -> os.stat_result:
        """Put an edited copy in the file's place, with the same owner, group and mode."""
        path, old = self._path, os.fstat(self._file.fileno())
        descriptor, name = tempfile.mkstemp(".tmp", ".multipar-", path.parent)
        with open(descriptor, "rb+") as copy:
            try:
                self._layout = list(self._edited(copy))
                with contextlib.suppress(PermissionError):
                    os.chown(name, old.st_uid, old.st_gid)
                shutil.copymode(path, name)
                new = _synced(copy)
            except BaseException:
                os.remove(name)
                raise
            if (new.st_uid, new.st_gid, 1) == (old.st_uid, old.st_gid, old.st_nlink):
                os.replace(name, path)
                sync(path.parent)
                return os.fstat(descriptor)
            # Only the file itself has that owner, or its other names. A kill leaves the copy.
            copy.seek(self._file.seek(0))
            shutil.copyfileobj(copy, self._file)
            self._file.truncate()
            status = _synced(self._file)
        os.remove(name)
        return status

    def _edited(self, copy: BinaryIO) -> Iterator[Entry]:
        """Write the file with its edits, and give the new layout. All else keeps its bytes."""
        done = shift = 0
        for entry in self._layout:
            digest, start, end, flags = entry
            if start not in self._edits:
                yield digest, start + shift, end + shift, flags
                continue
            self._pass_on(copy, done, start)
            message = self._read(entry)
            if (wanted := self._edits[start]) is not None:
                copy.write(raw := _written(message._replace(flags=wanted)))
                yield _entry(raw, start + shift)
            done, shift = end, copy.tell() - end
        self._pass_on(copy, done, self._file.seek(0, os.SEEK_END))

    def _pass_on(self, copy: BinaryIO, start: int, end: int) -> None:
        self._file.seek(start)
        for at in range(start, end, _CHUNK):
            copy.write(self._file.read(min(_CHUNK, end - at)))


def _stamp(status: os.stat_result) -> str:
    return f"{status.st_ino} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"


def _synced(file: IO[bytes]) -> os.stat_result:
    file.flush()
    os.fsync(file.fileno())
    return os.fstat(file.fileno())


def _scan(data: bytes) -> Iterator[Entry]:
    """The messages of a file. A Content-Length counts if the next message starts where it ends."""
    start = 0
    while start < len(data):
        found = _NEXT.search(data, start)
        end = found.end() if found else len(data)
        blank = BLANK_LINE.search(data, start, end)
        if blank and (length := _LENGTH.search(data, start, blank.end())):
            stop = data.index(b"\n", blank.end()) + 1 + int(length[1])
            if end < stop <= len(data) and (whole := _END.match(data, stop)):
                end = whole.end()
        yield _entry(data[start:end], start)
        start = end


def _entry(raw: bytes, start: int) -> Entry:
    head, body = split(raw)
    status = b"".join(_STATUS.findall(head)).decode("latin-1")
    flags = {flag for flag, letter in _LETTERS.items() if letter in status}
    bits = 0
    if mozilla := _MOZILLA.search(head):
        bits, head = int(mozilla[1], 16), _MOZILLA.sub(b"", head)
        flags = flags - _BITS.keys() | {flag for flag, bit in _BITS.items() if bits & bit}
    head = _STATUS.sub(b"", head).partition(b"\n")[2]
    digest = "" if bits & _EXPUNGED else hashlib.sha256((head + body).rstrip()).hexdigest()[:32]
    return digest, start, start + len(raw), "".join(sorted(flags))


def _written(message: Stored) -> bytes:
    """A message as it lies in the file. One from an mbox is already escaped, or has a length."""
    data, envelope, flags = message.data, message.envelope, message.flags
    if not envelope:
        envelope = f"From MAILER-DAEMON {time.asctime(time.gmtime(message.arrived))}".encode()
        data = re.sub(rb"(?m)^From ", b">From ", data)
    newline = b"\r\n" if envelope.endswith(b"\r") else b"\n"
    head, body = split(b"%s\n%s%s" % (envelope, data, b"" if data.endswith(b"\n") else newline))
    head = _STATUS.sub(b"", head)
    if mozilla := _MOZILLA.search(head):
        bits = int(mozilla[1], 16) & ~(sum(_BITS.values()) | _EXPUNGED)
        bits |= sum(bit for flag, bit in _BITS.items() if flag in flags)
        head = b"%s%04x%s" % (head[: mozilla.start(1)], bits, head[mozilla.end(1) :])
    marks = "".join(letter for flag, letter in _LETTERS.items() if flag in flags - {SEEN})
    lines = [f"Status: {'R' * (SEEN in flags)}O", *[f"X-Status: {marks}"] * bool(marks)]
    return head + b"".join(line.encode() + newline for line in lines) + body + newline


def _arrival(envelope: bytes) -> float | None:
    try:
        return calendar.timegm(time.strptime(envelope.split(None, 2)[-1].decode().strip()))
    except ValueError:
        return None
