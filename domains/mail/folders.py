"""What a folder of mail is, whether a Maildir or an mbox file.

Messages are handled as bytes and never parsed and written again, so signatures stay valid.
"""

import functools
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, Protocol

SEEN, FLAGGED, ANSWERED, DRAFT, TRASHED = "SFRDT"
"""Flags, by their letters in a Maildir."""

BLANK_LINE = re.compile(rb"\n(?=\r?\n)")

flag_set = functools.cache(frozenset[str])
"""Flags from their letters. All messages with the same letters share one set."""


class Stored(NamedTuple):
    """A whole message, with all that has to go along when it moves."""

    data: bytes
    flags: frozenset[str]
    arrived: float | None = None
    envelope: bytes = b""
    """Its From line in an mbox."""
    quoted: bytes = b""
    """Its bytes as they lie in that mbox, with ">From " for "From "."""
    keywords: Mapping[str, str] = {}
    """What the lower-case flags stand for in the Maildir that it comes from."""


class Folder(Protocol):
    """A folder while it is open. A key stays with its message whatever happens to the others."""

    def flags(self) -> Mapping[str, frozenset[str]]:
        """The flags of each message, by its key."""

    def stamps(self) -> Mapping[str, int]:
        """For each key, a number that changes if its message is replaced."""

    def get(self, key: str) -> Stored:
        """A message."""

    def reserve(self, wish: str, read: Callable[[], Stored]) -> str:
        """The key for a message that is to come: the one of its `wish`, if there is the choice."""

    def vacated(self, keys: Sequence[str]) -> list[str]:
        """The keys that no message will have, once those with these keys are taken out."""

    def end(self) -> int:
        """Where new messages will start, for `tidy`."""

    def add(self, key: str, message: Stored) -> None:
        """Store a message under a reserved key. It is on the disk once the folder is closed."""

    def take(self, key: str, source: "Folder", old: str) -> bool:
        """Move a message here in one step, if that can be done."""

    def tidy(self, keys: Sequence[str], end: int, messages: Iterable[Stored]) -> None:
        """Clear away the half of a message that is left if adding these was stopped."""

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        """Replace the flags of a message."""

    def remove(self, key: str) -> None:
        """Take a message out."""


def split(data: bytes) -> tuple[bytes, bytes]:
    """The headers of a message, and the rest from the blank line on."""
    blank = BLANK_LINE.search(data)
    return (data[: blank.end()], data[blank.end() :]) if blank else (data, b"")
