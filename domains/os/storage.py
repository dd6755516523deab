"""Copying, moving and trashing, in such steps that being killed at any moment loses no file."""

import errno
import os
import shutil
import stat
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from send2trash import send2trash


def trash_folder() -> str:
    """The user's own trash, on the systems that follow freedesktop.org."""
    data = os.environ.get("XDG_DATA_HOME") or "~/.local/share"
    return os.path.realpath(os.path.join(os.path.expanduser(data), "Trash"))


def trash(path: str) -> None:
    """Move a file or a directory to the trash."""
    if os.access(path, os.W_OK):
        send2trash(path)
        return
    # send2trash refuses broken links and read-only files, but takes a directory that holds one.
    folder, name = os.path.split(path)
    wrapper = tempfile.mkdtemp(prefix="deleted-", dir=folder)
    wrapped = os.path.join(wrapper, name)
    try:
        os.rename(path, wrapped)
        send2trash(wrapper)
    finally:
        if os.path.lexists(wrapped):
            os.rename(wrapped, path)
        if os.path.lexists(wrapper):
            os.rmdir(wrapper)


def copy(source: str, target: str) -> None:
    """Copy, so that the target appears whole or not at all. What was there goes to the trash."""
    with _staged(target) as staged:
        _duplicate(source, staged)
        _put(staged, target)


def move(source: str, target: str) -> None:
    """Move. Between file systems, the source goes only once its copy is safely on the disk."""
    try:
        _put(source, target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        copy(source, target)
        _sync(os.path.dirname(target))
        # Renamed first, so that no half of a directory is ever left under its own name.
        with _staged(source) as leftover:
            os.rename(source, leftover)


def _put(source: str, target: str) -> None:
    if os.path.lexists(target):
        if os.lstat(source).st_dev != os.lstat(os.path.dirname(target)).st_dev:
            raise OSError(errno.EXDEV, os.strerror(errno.EXDEV))
        trash(target)
    os.rename(source, target)


@contextmanager
def _staged(path: str) -> Iterator[str]:
    """A path beside `path`, and so on its file system, which is cleared away afterwards."""
    with tempfile.TemporaryDirectory(prefix=".multipar-", dir=os.path.dirname(path)) as folder:
        yield os.path.join(folder, "partial")


def _duplicate(source: str, target: str) -> None:
    mode = os.lstat(source).st_mode
    if stat.S_ISLNK(mode):
        os.symlink(os.readlink(source), target)
        return
    if stat.S_ISDIR(mode):
        os.mkdir(target)
        for name in os.listdir(source):
            _duplicate(os.path.join(source, name), os.path.join(target, name))
    elif stat.S_ISREG(mode):
        shutil.copyfile(source, target)
    else:
        raise OSError(errno.EINVAL, "Only files, directories and links can be copied", source)
    _sync(target)
    shutil.copystat(source, target)


def _sync(path: str) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
