"""Writing and locking files in ways that a kill at any moment leaves in order."""

import contextlib
import errno
import os
import shutil
import sys
from pathlib import Path


def scratch_name() -> str:
    """A name for a half-made file. A plan holds it, so that the file is found after a kill."""
    return f".multipar-{os.urandom(6).hex()}"


def write(path: Path, data: bytes, scratch: Path, is_new: bool = False) -> None:
    """Give a file its contents, whole or not at all. One that `is_new` replaces no other."""
    try:
        with open(os.open(scratch, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if is_new:
            publish(scratch, path)
        else:
            with contextlib.suppress(FileNotFoundError):
                shutil.copymode(path, scratch)
            scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)
    sync(path.parent)


def publish(scratch: Path, path: Path) -> None:
    """Give a file a name that no other has. It may keep its old one too."""
    try:
        os.link(scratch, path)
    except OSError:
        if os.path.lexists(path):
            raise FileExistsError(f"{path} exists already.") from None
        scratch.rename(path)  # Not every file system has links.


def sync(directory: Path) -> None:
    """Get the names in a directory onto the disk."""
    with contextlib.suppress(OSError):  # Not every system lets a directory be synced.
        descriptor = os.open(directory, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def try_lock(descriptor: int, posix: bool = False) -> bool:
    """Lock a file until it is closed, unless another has. A `posix` lock is that of `fcntl`."""
    if sys.platform != "win32":
        import fcntl

        try:
            (fcntl.lockf if posix else fcntl.flock)(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            return False
        except OSError as error:
            # Some network file systems have no such lock, and ours are only a precaution.
            if posix or error.errno not in (errno.ENOLCK, errno.EBADF, errno.ENOTSUP):
                raise
    return True
