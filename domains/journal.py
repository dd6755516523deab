"""The journal of a shell's changes, from which "undo" takes them back, even after a restart."""

import hashlib
import json
import os
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from multipar.core.folders import state_folder
from multipar.dialogue import CommandError

VERSION = 1
_MOST_CHANGES = 200


class Change(NamedTuple):
    """One command's change. `steps` are plain data that only its shell understands."""

    path: Path
    summary: str
    steps: list[Any]


def damaged(path: Path) -> CommandError:
    """The error for a change whose file cannot be understood."""
    return CommandError(f"{path} is damaged. Remove it to undo earlier changes.")


class Journal:
    """The changes that one shell made under one `root`. Each is a file, readable by its owner."""

    def __init__(self, shell: str, root: Path) -> None:
        name = hashlib.sha256(os.fsencode(root.resolve())).hexdigest()[:16]
        self.folder = state_folder() / "undo" / f"{shell}-{name}"

    def record(self, summary: str, steps: list[Any]) -> Change:
        """Add a change, and forget the oldest ones."""
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        paths = self._paths()
        # The clock may be set back, but the order must hold.
        number = max(time.time_ns(), int(paths[-1].stem) + 1 if paths else 0)
        for old in paths[: 1 - _MOST_CHANGES]:
            old.unlink(missing_ok=True)
        return self.rewrite(Change(self.folder / f"{number:020}.json", summary, steps))

    def rewrite(self, change: Change) -> Change:
        """Store a change anew, as when only some of its steps were done or undone."""
        data = {"version": VERSION, "summary": change.summary, "steps": change.steps}
        with tempfile.NamedTemporaryFile("w", dir=self.folder, delete=False) as file:
            json.dump(data, file)
        os.replace(file.name, change.path)
        return change

    def last(self) -> Change | None:
        """The latest change that has not been taken back."""
        path = next(reversed(self._paths()), None)
        if path is None:
            return None
        try:
            data = json.loads(path.read_text("ascii"))
            version, change = data["version"], Change(path, data["summary"], list(data["steps"]))
        except (ValueError, KeyError, TypeError):
            raise damaged(path) from None
        if version != VERSION:
            raise CommandError(f"{path} has format version {version}. Upgrade multipar.")
        return change

    def forget(self, change: Change) -> None:
        """Drop a change that has been taken back."""
        change.path.unlink(missing_ok=True)

    def _paths(self) -> list[Path]:
        return sorted(path for path in self.folder.glob("*.json") if path.stem.isdecimal())
