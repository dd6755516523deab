"""Giving an mbox file new contents, with the same owner, group and mode, whatever stops that."""

import contextlib
import hashlib
import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import IO, BinaryIO

from multipar import CommandError
from multipar.domains.disk import sync


def scratch_for(path: Path, suffix: str) -> Path:
    """A hidden file beside an mbox, for whoever has its lock. The next to have that finds it."""
    name = hashlib.sha256(os.fsencode(path.name)).hexdigest()[:16]
    return path.with_name(f".multipar-{name}.{suffix}")


def synced(file: IO[bytes]) -> os.stat_result:
    """The status of a file, once all of it is on the disk."""
    file.flush()
    os.fsync(file.fileno())
    return os.fstat(file.fileno())


def rewrite(path: Path, file: BinaryIO, write: Callable[[BinaryIO], None]) -> os.stat_result:
    """Put what `write` writes in the place of the locked `file`."""
    old, scratch = os.fstat(file.fileno()), scratch_for(path, "tmp")
    with open(os.open(scratch, os.O_RDWR | os.O_CREAT | os.O_EXCL, 0o600), "rb+") as copy:
        try:
            write(copy)
            with contextlib.suppress(PermissionError):
                os.chown(scratch, old.st_uid, old.st_gid)
            shutil.copymode(path, scratch)
            new = synced(copy)
        except BaseException:
            scratch.unlink()
            raise
        if (new.st_uid, new.st_gid, 1) == (old.st_uid, old.st_gid, old.st_nlink):
            scratch.replace(path)
            sync(path.parent)
            return os.fstat(copy.fileno())
    # Only the file itself has that owner, or its other names. From here the copy must be finished.
    whole = scratch.rename(scratch_for(path, f"{old.st_size}.whole"))
    sync(path.parent)
    return _overwrite(file, whole)


def recover(path: Path, file: BinaryIO) -> None:
    """Drop a copy that is half written, and finish writing a whole one over the locked `file`."""
    if (scratch := scratch_for(path, "tmp")).exists():
        scratch.unlink()
    status = os.fstat(file.fileno())
    for whole in path.parent.glob(scratch_for(path, "[0-9]*.whole").name):
        if whole.lstat().st_uid not in (os.geteuid(), status.st_uid):
            continue
        old_size, data = int(whole.suffixes[0][1:]), whole.read_bytes()
        file.seek(0)
        now = file.read()
        # Anything else at its end has been delivered since, and would be written over.
        if now != data and not (
            len(now) >= old_size and data[old_size:].startswith(now[old_size:])
        ):
            raise CommandError(
                f"{path} was left half rewritten, and has changed since. What it was to hold is "
                f"in {whole}. Compare the two, and then remove that."
            )
        _overwrite(file, whole)
    file.seek(0)


def _overwrite(file: BinaryIO, whole: Path) -> os.stat_result:
    with whole.open("rb") as copy:
        file.seek(0)
        shutil.copyfileobj(copy, file)
    file.truncate()
    status = synced(file)
    whole.unlink()
    return status
