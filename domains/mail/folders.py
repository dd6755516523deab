"""What a folder of mail is, whether a Maildir or an mbox file.

Messages are handled as bytes and never parsed and written again, so signatures stay valid.
"""

import contextlib
import functools
import os
import re
from collections.abc import Mapping
from pathlib import Path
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
    key: str = ""
    """The key to give it, where a folder has the choice."""
    arrived: float | None = None
    envelope: bytes = b""
    """Its From line in an mbox."""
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

    def add(self, message: Stored) -> str:
        """Store a message, and give its key. It is safe on the disk once the folder is closed."""

    def set_flags(self, key: str, flags: frozenset[str]) -> None:
        """Replace the flags of a message."""

    def remove(self, key: str) -> None:
        """Take a message out."""


def split(data: bytes) -> tuple[bytes, bytes]:
    """The headers of a message, and the rest from the blank line on."""
    blank = BLANK_LINE.search(data)
    return (data[: blank.end()], data[blank.end() :]) if blank else (data, b"")


def sync(directory: Path) -> None:
    """Get the names in a directory onto the disk."""
    with contextlib.suppress(OSError):  # Not every system lets a directory be synced.
        descriptor = os.open(directory, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
