"""Copying and moving, in such steps that being killed at any moment loses no file."""

import errno
import os
import shutil
import stat
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def staged_copy(source: str, target: str) -> Iterator[str]:
    """A copy beside `target`. Renamed to that, it appears whole or not at all."""
    with _staged(target) as staged:
        _duplicate(source, staged)
        yield staged


def move(source: str, target: str) -> None:
    """Move to a free path. Between file systems, the source goes once its copy is on the disk."""
    try:
        os.rename(source, target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        with staged_copy(source, target) as whole:
            os.rename(whole, target)
        _sync(os.path.dirname(target))
        # Renamed first, so that no half of a directory is ever left under its own name.
        with _staged(source) as leftover:
            os.rename(source, leftover)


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
