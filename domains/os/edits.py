"""The smallest changes to files. They are plain data, so that all can be planned before any."""

import contextlib
import hashlib
import os
import stat
from typing import Any, Literal, NamedTuple

from multipar.dialogue import CommandError
from multipar.domains.disk import scratch_name
from multipar.domains.os import storage, trash
from multipar.domains.os.searching import everything_in
from multipar.domains.os.workspace import Entry

Kind = Literal["moved", "trashed", "made", "directory", "mode", "times", "restored", "removed"]
"""The last two are only ever planned, by "undo"."""


class Edit(NamedTuple):
    """A step in the journal: what happens, where its file then is, and how it is left.

    `before` is the file's earlier path, mode or times. Only a planned edit has the fields after
    that, and its `state` is what can be foreseen of it.
    """

    kind: Kind
    path: str
    state: str
    before: Any = None
    after: Any = None
    """The new mode or times, or how a file is made and from what: ["copy", source]."""
    scratch: str = ""

    @property
    def origin(self) -> str:
        """Where the file was before."""
        return str(self.before) if self.kind in ("moved", "trashed") else self.path

    def prepare(self) -> None:
        """Do the part that changes nothing yet, so that a copy that fails displaces no file."""
        if self.kind == "made" and self.after[0] == "copy":
            storage.stage(self.after[1], self.path, self.scratch)

    def make(self) -> str:
        """Carry out a prepared edit, and give the path that its file then has."""
        match self.kind, self.after:
            case "trashed", _:
                return trash.put(self.before, self.path, self.scratch)
            case "moved", _:
                storage.move(self.before, self.path, self.scratch)
            case "restored", _:
                trash.restore(self.before, self.path, self.scratch)
            case "made", ["copy", _]:
                storage.publish(self.path, self.scratch)
            case "made", ["link" | "symlink" as how, target]:
                (os.link if how == "link" else os.symlink)(target, self.path)
            case "made", _:
                open(self.path, "xb").close()
            case "directory", _:
                os.mkdir(self.path)
            case "removed", _:
                os.rmdir(self.path)
            case "mode", mode:
                if os.path.islink(self.path):
                    raise CommandError(f"{self.path} has become a link in the meantime.")
                os.chmod(self.path, mode)
            case "times", None:
                os.utime(self.path, follow_symlinks=False)
            case "times", [accessed, modified]:
                os.utime(self.path, ns=(accessed, modified), follow_symlinks=False)
        return self.path

    def tidy(self) -> None:
        """Clear away what is half made of a planned edit."""
        if self.kind == "trashed":
            trash.tidy(self.before, self.path, self.scratch)
        elif self.kind in ("moved", "restored", "made"):
            storage.tidy(self.before, self.path, self.scratch)
        if self.kind == "restored":
            trash.tidy(self.path, self.before, self.scratch)

    def found(self) -> str | None:
        """The path of the edit's file, if the disk shows that the edit is made."""
        if self.kind == "trashed" and self.scratch:
            return trash.find(self.before, self.path, self.scratch)
        try:
            state = state_of(self.kind, self.path)
        except PermissionError:
            # A directory is closed only after all that is in it.
            return self.path if self.kind == "mode" else None
        except (FileNotFoundError, NotADirectoryError):
            return None
        if self.kind == "moved":
            is_made = not os.path.lexists(self.before) or state == self.state
        elif self.kind in ("trashed", "directory"):
            is_made = self.kind == "trashed" or os.path.isdir(self.path)
        elif self.kind == "times" and os.lstat(self.path).st_mtime_ns == self.before[1]:
            is_made = False
        else:
            is_made = self.state == state or self.state == state_of("shape", self.path)
        return self.path if is_made else None

    def as_made(self, path: str) -> list[Any]:
        """What the journal keeps of the edit, once its file is at `path`."""
        with contextlib.suppress(PermissionError):
            return [self.kind, path, state_of(self.kind, path), self.before]
        return [self.kind, path, self.state, self.before]


def state_of(kind: str, path: str) -> str:
    """What has to stay the same for an edit to be taken back. A "shape" leaves out the times."""
    if kind in ("mode", "directory"):
        return f"{os.lstat(path).st_mode:o}"
    digest, top = hashlib.sha256(), Entry("", path)
    for entry in [top] if kind == "times" or not top.is_directory else everything_in(top):
        status = os.lstat(entry.path)
        facts: Any = status.st_size if kind == "shape" else (status.st_size, status.st_mtime_ns)
        # The time of a directory moves with each later change in it, even one that was undone.
        if stat.S_ISDIR(status.st_mode):
            facts = None
        elif stat.S_ISLNK(status.st_mode):
            facts = os.readlink(entry.path)
        digest.update(ascii((entry.shown, facts)).encode())
    return digest.hexdigest()


def _shape(facts: int | str) -> str:
    """The shape of a file of this size, or of a link with this text."""
    return hashlib.sha256(ascii(("", facts)).encode()).hexdigest()


class Editor:
    """Plans the edits of one command. It changes none of the user's files."""

    def __init__(self) -> None:
        self._places = trash.Places()
        self._directories: set[str] = set()
        self._freed: set[str] = set()

    def trash(self, path: str) -> list[Edit]:
        """Move a file or a directory to the trash."""
        self._freed.add(path)
        return [Edit("trashed", self._places.choose(path), "", path, scratch=scratch_name())]

    def move(self, source: str, target: str) -> list[Edit]:
        """Move a file. What is in its place goes to the trash."""
        edit = Edit("moved", target, state_of("moved", source), source, scratch=scratch_name())
        self._freed.add(source)
        return [*self._make_room(target), edit]

    def copy(self, source: str, target: str) -> list[Edit]:
        """Copy a file. What is in its place goes to the trash."""
        edit = Edit("made", target, state_of("shape", source), None, ["copy", source])
        return [*self._make_room(target), edit._replace(scratch=scratch_name())]

    def make_directory(self, path: str) -> list[Edit]:
        """Make a directory, and any that are missing above it."""
        if path in self._directories or os.path.isdir(path):
            return []
        self._directories.add(path)
        return [*self.make_directory(os.path.dirname(path)), Edit("directory", path, "")]

    def link(self, target: str, path: str, is_hard: bool) -> list[Edit]:
        """Make a link."""
        shape = state_of("shape", target) if is_hard else _shape(target)
        return [Edit("made", path, shape, None, ["link" if is_hard else "symlink", target])]

    def touch(self, path: str) -> list[Edit]:
        """Set the times of a file to now, or make it."""
        if not os.path.lexists(path):
            return [Edit("made", path, _shape(0), None, ["empty"])]
        old = os.lstat(path)
        return [Edit("times", path, state_of("shape", path), [old.st_atime_ns, old.st_mtime_ns])]

    def set_mode(self, path: str, mode: int) -> list[Edit]:
        """Set the permissions of a file."""
        old = os.lstat(path).st_mode
        return [Edit("mode", path, f"{stat.S_IFMT(old) | mode:o}", stat.S_IMODE(old), mode)]

    def reverse(self, edit: Edit) -> list[Edit]:
        """Do the opposite. What was made goes to the trash, unless it is an empty directory."""
        match edit.kind:
            case "moved" | "trashed":
                kind: Kind = "moved" if edit.kind == "moved" else "restored"
                return [Edit(kind, edit.before, "", edit.path, scratch=scratch_name())]
            case "made":
                return self.trash(edit.path)
            case "directory":
                return [Edit("removed", edit.path, "")]
        return [Edit(edit.kind, edit.path, "", after=edit.before)]

    def _make_room(self, path: str) -> list[Edit]:
        return self.trash(path) if os.path.lexists(path) and path not in self._freed else []
