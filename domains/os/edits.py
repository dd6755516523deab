"""The smallest changes to files. Each is noted as it is made, so that it can be taken back."""

import hashlib
import os
import stat
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from multipar.dialogue import CommandError
from multipar.domains.os import storage, trash
from multipar.domains.os.searching import everything_in
from multipar.domains.os.workspace import Entry


class Edit(NamedTuple):
    """A step in the journal: what happened, where its file now is, and how it was left.

    `before` is the file's earlier path, mode or times.
    """

    kind: Literal["moved", "trashed", "made", "directory", "mode", "times"]
    path: str
    state: str
    before: Any = None

    @property
    def origin(self) -> str:
        """Where the file was before."""
        return str(self.before) if self.kind in ("moved", "trashed") else self.path

    def take_back(self) -> None:
        """Do the opposite. What was made goes to the trash, unless it is an empty directory."""
        match self.kind:
            case "moved":
                storage.move(self.path, self.before)
            case "trashed":
                trash.restore(self.path, self.before)
            case "made":
                trash.put(self.path)
            case "directory":
                os.rmdir(self.path)
            case "mode":
                os.chmod(self.path, self.before)
            case "times":
                os.utime(self.path, ns=(self.before[0], self.before[1]), follow_symlinks=False)


def state_of(kind: str, path: str) -> str:
    """What has to stay the same for an edit to be taken back."""
    if kind in ("mode", "directory"):
        return f"{os.lstat(path).st_mode:o}"
    digest, top = hashlib.sha256(), Entry("", path)
    for entry in [top] if kind == "times" or not top.is_directory else everything_in(top):
        status = os.lstat(entry.path)
        # The time of a directory moves with each later change in it, even one that was undone.
        facts: Any = None if entry.is_directory else (status.st_size, status.st_mtime_ns)
        if stat.S_ISLNK(status.st_mode):
            facts = os.readlink(entry.path)
        digest.update(ascii((entry.shown, facts)).encode())
    return digest.hexdigest()


class Editor:
    """Changes files for one command, and keeps its `edits`."""

    def __init__(self) -> None:
        self.edits: list[Edit] = []

    def trash(self, path: str) -> None:
        """Move a file or a directory to the trash."""
        self._note("trashed", trash.put(path), path)

    def move(self, source: str, target: str) -> None:
        """Move a file. What was in its place goes to the trash."""
        self._make_room(target)
        storage.move(source, target)
        self._note("moved", target, source)

    def copy(self, source: str, target: str) -> None:
        """Copy a file. What was in its place goes to the trash."""
        with storage.staged_copy(source, target) as whole:
            self._make_room(target)
            os.rename(whole, target)
        self._note("made", target)

    def make_directory(self, path: str) -> None:
        """Make a directory, and any that are missing above it."""
        if not os.path.isdir(path):
            self.make_directory(os.path.dirname(path))
            os.mkdir(path)
            self._note("directory", path)

    def link(self, make: Callable[[str, str], None], target: str, path: str) -> None:
        """Make a link, with `os.link` or `os.symlink`."""
        make(target, path)
        self._note("made", path)

    def touch(self, path: str) -> None:
        """Set the times of a file to now, or make it."""
        if os.path.lexists(path):
            old = os.lstat(path)
            os.utime(path, follow_symlinks=False)
            self._note("times", path, [old.st_atime_ns, old.st_mtime_ns])
        else:
            open(path, "xb").close()
            self._note("made", path)

    def set_mode(self, entry: Entry, mode: int) -> None:
        """Set the permissions of a file."""
        old = os.lstat(entry.path).st_mode
        if stat.S_ISLNK(old):
            raise CommandError(f"{entry.shown} has become a link in the meantime.")
        os.chmod(entry.path, mode)
        self._note("mode", entry.path, stat.S_IMODE(old))

    def _make_room(self, path: str) -> None:
        if os.path.lexists(path):
            self.trash(path)

    def _note(self, kind: Any, path: str, before: Any = None) -> None:
        self.edits.append(Edit(kind, path, state_of(kind, path), before))
