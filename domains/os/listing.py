"""Putting files in order, and listing them with their sizes and dates."""

import datetime
import os
from collections.abc import Iterable

from multipar.domains.os.searching import everything_in
from multipar.domains.os.workspace import Entry


def ordered(entries: Iterable[Entry], order: str) -> list[Entry]:
    """The entries by `name`, or with the largest, smallest, newest or oldest first."""
    if order == "name":
        return sorted(entries, key=lambda entry: entry.shown)
    key = _size if order in ("largest", "smallest") else _time
    return sorted(entries, key=key, reverse=order in ("largest", "newest"))


def in_detail(entry: Entry) -> str:
    """A line with the size, the time of the last modification and the name."""
    time = datetime.datetime.fromtimestamp(_time(entry) // 10**9)
    return f"{readable(_size(entry)):>10}  {time:%Y-%m-%d %H:%M}  {entry.shown}"


def readable(size: float) -> str:
    """A number of bytes in the unit that suits it."""
    for unit in ("B", "KiB", "MiB", "GiB"):
        if size < 1024:
            return f"{size:.{int(unit != 'B')}f} {unit}"
        size /= 1024
    return f"{size:.1f} TiB"


def _size(entry: Entry) -> int:
    """For a directory, that of all the files in it."""
    return sum(os.lstat(e.path).st_size for e in everything_in(entry) if not e.is_directory)


def _time(entry: Entry) -> int:
    return os.lstat(entry.path).st_mtime_ns
