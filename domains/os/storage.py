"""Copying and moving, in such steps that being killed at any moment loses no file.

`scratch` names the hidden directory that holds what is half made. After a failure, `tidy` finds it.
"""

import errno
import filecmp
import os
import shutil
import stat


def stage(source: str, target: str, scratch: str) -> None:
    """Make a copy beside `target`, which `publish` then makes appear whole."""
    os.mkdir(folder := _beside(target, scratch), 0o700)
    _duplicate(source, os.path.join(folder, "partial"))


def publish(target: str, scratch: str) -> None:
    """Give a staged copy its name."""
    _rename(os.path.join(folder := _beside(target, scratch), "partial"), target)
    os.rmdir(folder)


def move(source: str, target: str, scratch: str) -> None:
    """Move to a free path. Between file systems, the source goes once its copy is on the disk."""
    try:
        _rename(source, target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        stage(source, target, scratch)
        _rename(os.path.join(_beside(target, scratch), "partial"), target)
        _sync(os.path.dirname(target))
        # Renamed first, so that no half of a directory is ever left under its own name.
        os.rename(source, _beside(source, f"{scratch}-old"))
        tidy(source, target, scratch)


def tidy(source: str | None, target: str, scratch: str) -> None:
    """Clear away what is half made. A file that is in both places stays at its `source` only."""
    folder = _beside(target, scratch)
    if not os.path.lexists(folder):
        return
    partial = os.path.join(folder, "partial")
    if source and not os.path.lexists(partial) and _is_copy(source, target):
        os.rename(target, partial)
    if source:
        _remove(_beside(source, f"{scratch}-old"))
    _remove(folder)


def _beside(path: str, name: str) -> str:
    return os.path.join(os.path.dirname(path), name)


def _rename(source: str, target: str) -> None:
    if os.path.lexists(target):
        raise FileExistsError(errno.EEXIST, "It has appeared in the meantime", target)
    os.rename(source, target)


def _is_directory(path: str) -> bool:
    return os.path.isdir(path) and not os.path.islink(path)


def _remove(path: str) -> None:
    if _is_directory(path):
        if not os.access(path, os.R_OK | os.W_OK | os.X_OK):
            os.chmod(path, 0o700)
        for name in os.listdir(path):
            _remove(os.path.join(path, name))
        os.rmdir(path)
    elif os.path.lexists(path):
        os.unlink(path)


def _is_copy(one: str, other: str) -> bool:
    if os.path.islink(one) and os.path.islink(other):
        return os.readlink(one) == os.readlink(other)
    if _is_directory(one) and _is_directory(other):
        names = {*os.listdir(one), *os.listdir(other)}
        return all(_is_copy(os.path.join(one, name), os.path.join(other, name)) for name in names)
    are_files = all(os.path.isfile(path) and not os.path.islink(path) for path in (one, other))
    return are_files and filecmp.cmp(one, other, shallow=False)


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
