"""A folder that is an mbox file, as delivery programs, mutt and Thunderbird keep it."""

import calendar
import collections
import contextlib
import hashlib
import os
import re
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import BinaryIO, Protocol, TypeAlias

from multipar import CommandError
from multipar.domains.mail.folders import (
    ANSWERED,
    BLANK_LINE,
    DRAFT,
    FLAGGED,
    SEEN,
    TRASHED,
    Folder,
    Stored,
    flag_set,
    split,
)
from multipar.domains.mail.locks import locked
from multipar.domains.mail.rewriting import recover, rewrite, scratch_for, synced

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
# As in the format mboxrd: a line that is quoted already gets one more mark, so none is lost.
_TO_QUOTE = re.compile(rb"(?m)^(?=>*From )")
_QUOTED = re.compile(rb"(?m)^>(?=>*From )")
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
    with locked(path, scratch_for(path, "lock")) if writing else path.open("rb") as file:
        if writing:
            recover(path, file)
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
        return self._read(self._entries[key])

    def reserve(self, wish: str, read: Callable[[], Stored]) -> str:
        return self._key(_entry(_written(read()), 0)[0])

    def vacated(self, keys: Sequence[str]) -> list[str]:
        # Whichever of several equal messages goes, it is the last number that is given up.
        twins, vacated = collections.Counter(self._twins), []
        for digest in (key.partition(".")[0] for key in keys):
            vacated.append(f"{digest}.{twins[digest]}")
            twins[digest] -= 1
        return vacated

    def end(self) -> int:
        return self._file.seek(0, os.SEEK_END)

    def add(self, key: str, message: Stored) -> None:
        end = self.end()
        if gap := self._gap_at(end):
            end += self._file.write(gap)
            self._layout[-1:] = [(*e[:2], end, e[3]) for e in self._layout[-1:]]
        self._file.write(raw := _written(message))
        self._layout.append(entry := _entry(raw, end))
        self._entries[key], self._stamps[key], self._is_changed = entry, 0, True

    def take(self, key: str, source: Folder, old: str) -> bool:
        return False

    def tidy(self, keys: Sequence[str], end: int, messages: Iterable[Stored]) -> None:
        if end >= self.end():
            return
        gap = self._gap_at(end)
        for raw in map(_written, messages):
            if (found := self._file.read(len(gap + raw))) != gap + raw:
                break
            end, gap = end + len(found), b""
        else:
            return
        if (gap + raw).startswith(found):
            self._file.truncate(end)
            synced(self._file)
            return
        # Mail has been delivered since, so the half is a message of its own.
        for start, stop in (entry[1:3] for entry in self._layout if entry[1] == end + len(gap)):
            self._file.seek(start)
            if raw.startswith(self._file.read(stop - start).rstrip()):
                self._edits[start] = None

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        self._edits[self._entries[key][1]] = flags

    def remove(self, key: str) -> None:
        self._edits[self._entries.pop(key)[1]] = None
        del self._stamps[key]

    def save(self) -> None:
        first = min(self._edits, default=None)
        kept = [entry for entry in self._layout if first is None or entry[1] < first]
        if first is not None and [*self._edits.values()] == [None] * len(self._layout[len(kept) :]):
            # Only the end goes, which takes no room on a full disk.
            self._file.truncate(first)
            self._layout, status = kept, synced(self._file)
        elif self._edits:
            status = rewrite(self._path, self._file, self._write_edited)
        elif self._is_changed:
            status = synced(self._file)
        else:
            return
        self._layouts.keep_layout(self._path, _stamp(status), self._layout)

    def _key(self, digest: str) -> str:
        self._twins[digest] += 1
        return f"{digest}.{self._twins[digest]}"

    def _gap_at(self, end: int) -> bytes:
        """What must come between `end` and a message, where the file is left standing."""
        self._file.seek(max(end - 3, 0))
        tail = self._file.read(min(end, 3)).replace(b"\r", b"")
        # A writer that was killed may have left half a line, which would swallow the message.
        if not tail or tail.endswith(b"\n\n"):
            return b""
        return b"\n" if tail.endswith(b"\n") else b"\n\n"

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
        plain = data if _has_true_length(data) else _QUOTED.sub(b"", data)
        return Stored(plain, flag_set(flags), _arrival(envelope), envelope, data)

    def _write_edited(self, copy: BinaryIO) -> None:
        self._layout = list(self._edited(copy))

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


def _has_true_length(data: bytes) -> bool:
    """Whether a Content-Length gives the size of the body, which then needs no quoting."""
    head, body = split(b"\n" + data)
    length = _LENGTH.search(head)
    return length is not None and int(length[1]) == len(body.partition(b"\n")[2])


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
    """A message as it lies in the file. One from an mbox keeps its bytes."""
    data, envelope, flags = message.quoted, message.envelope, message.flags
    if not envelope:
        envelope = f"From MAILER-DAEMON {time.asctime(time.gmtime(message.arrived))}".encode()
        data = _TO_QUOTE.sub(b">", message.data)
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
