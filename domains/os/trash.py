"""The user's trash, as freedesktop.org lays it out. It tells where each file went, for "undo"."""

import contextlib
import datetime
import itertools
import os
import stat
import sys
import urllib.parse
from collections.abc import Iterator
from pathlib import Path

from multipar.domains.os import storage

_IS_MAC = sys.platform == "darwin"
# A name may have 255 bytes, and that of the note needs room for a number and its own ending.
_LONGEST_NAME = 230


def folder() -> str:
    """The trash in the user's home."""
    data = os.environ.get("XDG_DATA_HOME") or "~/.local/share"
    return os.path.realpath(os.path.expanduser("~/.Trash" if _IS_MAC else f"{data}/Trash"))


class Places:
    """Chooses where in the trash the files of one command are to go."""

    def __init__(self) -> None:
        self._folders: dict[str, str] = {}
        self._names: dict[tuple[str, str], Iterator[str]] = {}
        self._chosen: set[str] = set()

    def choose(self, path: str) -> str:
        """A place that is free now."""
        parent, name = os.path.split(path)
        if parent not in self._folders:
            self._folders[parent] = _files_for(Path(parent))
        files = self._folders[parent]
        name = os.fsencode(name)[-_LONGEST_NAME:].decode(errors="ignore")
        stem, ending = os.path.splitext(name)
        others = (f"{stem} {number}{ending}" for number in itertools.count(2))
        names = self._names.setdefault((files, name), itertools.chain([name], others))
        places = (os.path.join(files, free) for free in names)
        self._chosen.add(place := next(filter(self._is_free, places)))
        return place

    def _is_free(self, place: str) -> bool:
        return not (place in self._chosen or any(map(os.path.lexists, (place, _note(place)))))


def put(path: str, place: str, scratch: str) -> str:
    """Move a file or a directory to the trash, and give its path there."""
    for free in _choices(place, scratch):
        if _claim(free, path):
            storage.move(path, free, scratch)
            return free
    raise FileExistsError(f"{place} is taken.")


def restore(place: str, path: str, scratch: str) -> None:
    """Take a file out of the trash."""
    storage.move(place, path, scratch)
    Path(_note(place)).unlink(missing_ok=True)


def find(path: str, place: str, scratch: str) -> str | None:
    """Where a file lies that was to be `put` at a place, if it has got there."""
    for each in _choices(place, scratch):
        if os.path.lexists(each) and (_IS_MAC or _noted(each).startswith(_heading(each, path))):
            return each
    return None


def tidy(path: str, place: str, scratch: str) -> None:
    """Clear away what is half made of a file's way to the trash or back, such as a lone note."""
    for each in _choices(place, scratch):
        if _IS_MAC or _is_claimed_for(each, path):
            storage.tidy(path, each, scratch)
            if not os.path.lexists(each):
                Path(_note(each)).unlink(missing_ok=True)


def _choices(place: str, scratch: str) -> list[str]:
    """A place, and the one to take if another program has taken that since it was chosen."""
    files, name = os.path.split(place)
    name = os.fsencode(name)[-_LONGEST_NAME:].decode(errors="ignore")
    return [place, os.path.join(files, f"{scratch.rpartition('-')[2]} {name}")]


def _files_for(parent: Path) -> str:
    """The directory for what is trashed from `parent`. It is made if it is missing."""
    home = Path(folder())
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    if _IS_MAC:
        return str(home)
    # On the file's own file system nothing has to be copied.
    if home.stat().st_dev != parent.stat().st_dev:
        for own in _on_volume(next(filter(os.path.ismount, (parent, *parent.parents)))):
            with contextlib.suppress(OSError):
                own.mkdir(mode=0o700, exist_ok=True)
                if stat.S_ISDIR(own.lstat().st_mode) and own.lstat().st_uid == os.getuid():
                    return _with_parts(own)
    return _with_parts(home)


def _on_volume(top: Path) -> Iterator[Path]:
    """The trashes to try. The shared one must be sticky, and no link."""
    with contextlib.suppress(OSError):
        mode = (top / ".Trash").lstat().st_mode
        if stat.S_ISDIR(mode) and mode & stat.S_ISVTX:
            yield top / ".Trash" / str(os.getuid())
    yield top / f".Trash-{os.getuid()}"


def _with_parts(trash: Path) -> str:
    for part in ("files", "info"):
        (trash / part).mkdir(mode=0o700, exist_ok=True)
    return os.path.realpath(trash / "files")


def _claim(place: str, origin: str) -> bool:
    """Reserve a place by writing its note, which tells file managers where the file came from."""
    if os.path.lexists(place) or _IS_MAC:
        return not os.path.lexists(place)
    now = datetime.datetime.now()
    try:
        with open(_note(place), "x", encoding="ascii") as note:
            note.write(f"{_heading(place, origin)}DeletionDate={now:%Y-%m-%dT%H:%M:%S}\n")
    except FileExistsError:
        return False
    return True


def _is_claimed_for(place: str, origin: str) -> bool:
    """Whether a place's note is for this file, as far as it was written."""
    if not os.path.lexists(_note(place)):
        return False
    text, heading = _noted(place), _heading(place, origin)
    return text.startswith(heading) or heading.startswith(text)


def _heading(place: str, origin: str) -> str:
    """On a volume the path starts from its top, so that it holds wherever that is mounted."""
    trash, user = os.path.dirname(os.path.dirname(place)), os.getuid()
    for ending in (f"/.Trash/{user}", f"/.Trash-{user}"):
        if trash.endswith(ending):
            origin = origin.removeprefix(f"{trash.removesuffix(ending)}/")
    return f"[Trash Info]\nPath={urllib.parse.quote(os.fsencode(origin))}\n"


def _noted(place: str) -> str:
    try:
        return Path(_note(place)).read_text("latin-1")
    except FileNotFoundError:
        return ""


def _note(place: str) -> str:
    files, name = os.path.split(place)
    return os.path.join(os.path.dirname(files), "info", f"{name}.trashinfo")
