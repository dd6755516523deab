"""The locks on folders. Those on an mbox are the two that delivery programs take."""

import contextlib
import errno
import os
import re
import time
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from multipar import CommandError
from multipar.domains import disk

_LOCK_SECONDS = 2
_STALE_LOCK_SECONDS = 300


@contextlib.contextmanager
def locked(path: Path, scratch: Path) -> Iterator[BinaryIO]:
    """An mbox, open for writing. Closing any other descriptor of it would give up the lock."""
    for _ in _tries(path):
        with path.open("rb+") as file:
            # Whoever had the lock may have put a new file in the place of the one opened here.
            if disk.try_lock(file.fileno(), posix=True) and _is_at(file, path):
                with dot_lock(Path(f"{path}.lock"), scratch) as is_held:
                    if is_held and _is_at(file, path):
                        yield file
                        return


@contextlib.contextmanager
def locked_maildir(path: Path) -> Iterator[None]:
    """Keep our other shells from changing a Maildir. No other program heeds this."""
    descriptor = os.open(path / "cur", os.O_RDONLY)
    try:
        next(True for _ in _tries(path) if disk.try_lock(descriptor))
        yield
    finally:
        os.close(descriptor)


@contextlib.contextmanager
def dot_lock(lock: Path, scratch: Path) -> Iterator[bool]:
    """Whether the lock could be taken. It names its process from the start, in case of a kill."""
    with contextlib.suppress(OSError):
        if _is_stale(lock):
            lock.unlink()
    try:
        scratch.unlink(missing_ok=True)
        scratch.touch(0o644, exist_ok=False)
    except OSError as error:
        if error.errno not in (errno.EACCES, errno.EROFS):
            raise
        yield True  # Where there can be no such file, the other lock has to do.
        return
    is_held = False
    try:
        with contextlib.suppress(OSError):  # On a full disk an empty lock is better than none.
            scratch.write_text(f"{os.getpid()}\n")
        with contextlib.suppress(FileExistsError):
            disk.publish(scratch, lock)
            is_held = True
        scratch.unlink(missing_ok=True)
        yield is_held
    finally:
        (lock if is_held else scratch).unlink(missing_ok=True)


def _tries(path: Path) -> Iterator[None]:
    deadline = time.monotonic() + _LOCK_SECONDS
    while True:
        yield
        if time.monotonic() > deadline:
            raise CommandError(f"Another program has locked {path}. Try again soon.")
        time.sleep(0.1)


def _is_at(file: BinaryIO, path: Path) -> bool:
    return os.path.samestat(os.fstat(file.fileno()), path.stat())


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
