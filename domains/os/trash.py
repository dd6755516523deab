"""The user's trash, as freedesktop.org lays it out. It tells where each file went, for "undo"."""

import contextlib
import datetime
import itertools
import os
import stat
import sys
import urllib.parse
from pathlib import Path

from multipar.domains.os import storage

_IS_MAC = sys.platform == "darwin"
# A name may have 255 bytes, and that of the note needs room for a number and its own ending.
_LONGEST_NAME = 230


def folder() -> str:
    """The trash in the user's home."""
    data = os.environ.get("XDG_DATA_HOME") or "~/.local/share"
    return os.path.realpath(os.path.expanduser("~/.Trash" if _IS_MAC else f"{data}/Trash"))


def put(path: str) -> str:
    """Move a file or a directory to the trash, and give its path there."""
    files = Path(folder()) if _IS_MAC else _trash_for(Path(path)) / "files"
    files.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not _IS_MAC:
        files.with_name("info").mkdir(mode=0o700, exist_ok=True)
    name = os.fsencode(os.path.basename(path))[-_LONGEST_NAME:].decode(errors="ignore")
    stem, ending = os.path.splitext(name)
    others = (f"{stem} {number}{ending}" for number in itertools.count(2))
    places = (str(files / free) for free in itertools.chain([name], others))
    place = next(place for place in places if _claim(place, path))
    try:
        storage.move(path, place)
    finally:
        if not os.path.lexists(place):
            _note(place).unlink(missing_ok=True)
    return place


def restore(place: str, path: str) -> None:
    """Take a file out of the trash."""
    storage.move(place, path)
    _note(place).unlink(missing_ok=True)


def _trash_for(path: Path) -> Path:
    """The trash on the file's own file system if there can be one, so that nothing is copied."""
    home, device = Path(folder()), path.parent.stat().st_dev
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    if home.stat().st_dev != device:
        own = next(filter(os.path.ismount, path.parents)) / f".Trash-{os.getuid()}"
        with contextlib.suppress(OSError):
            own.mkdir(mode=0o700, exist_ok=True)
            if stat.S_ISDIR(own.lstat().st_mode) and own.lstat().st_uid == os.getuid():
                return own
    return home


def _claim(place: str, origin: str) -> bool:
    """Reserve a place by writing its note, which tells file managers where the file came from."""
    if os.path.lexists(place) or _IS_MAC:
        return not os.path.lexists(place)
    path, now = urllib.parse.quote(os.fsencode(origin)), datetime.datetime.now()
    try:
        with _note(place).open("x", encoding="ascii") as note:
            note.write(f"[Trash Info]\nPath={path}\nDeletionDate={now:%Y-%m-%dT%H:%M:%S}\n")
    except FileExistsError:
        return False
    return True


def _note(place: str) -> Path:
    return Path(place).parents[1] / "info" / f"{Path(place).name}.trashinfo"
