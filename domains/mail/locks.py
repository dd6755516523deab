"""The two locks that delivery programs take on an mbox file."""

import contextlib
import mailbox
import os
import re
import time
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from multipar import CommandError

_LOCK_SECONDS = 2
_STALE_LOCK_SECONDS = 300


@contextlib.contextmanager
def locked(path: Path) -> Iterator[BinaryIO]:
    """The file, open for writing. Closing any other descriptor of it would give up the lock."""
    deadline = time.monotonic() + _LOCK_SECONDS
    while True:
        with path.open("rb+") as file, contextlib.closing(mailbox.mbox(path, create=False)) as box:
            # Whoever had the lock may have put a new file in the place of the one opened here.
            if _try_lock(box, path) and os.path.samestat(os.fstat(file.fileno()), path.stat()):
                yield file
                return
        if time.monotonic() > deadline:
            raise CommandError(f"Another program has locked {path}. Try again soon.")
        time.sleep(0.1)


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
