"""What the journal has to know about edits: which are made, and how they are taken back."""

import os
from collections.abc import Sequence
from typing import Any

import attrs

from multipar.dialogue import CommandError
from multipar.domains.journal import Reversal, Work
from multipar.domains.os.edits import Edit, Editor, state_of
from multipar.domains.os.jobs import counted
from multipar.domains.os.workspace import Entry, Workspace


@attrs.frozen
class History:
    """The steps of the changes in a workspace. Each is the fields of an `Edit`."""

    workspace: Workspace

    def tidy(self, plan: Sequence[Any]) -> None:
        """Clear away half-made copies, and notes in the trash that have no file."""
        for step in plan:
            if (edit := Edit(*step)).scratch:
                edit.tidy()

    def in_effect(self, steps: Sequence[Any]) -> list[Any]:
        """The edits that are made."""
        made, unmoved = [], set()
        for edit in (Edit(*step) for step in steps):
            # A file that was to make room is not the one that was to take its place.
            if edit.path not in unmoved and (path := edit.found()):
                made.append(edit.as_made(path))
            elif edit.origin != edit.path:
                unmoved.add(edit.origin)
        return made

    def extent(self, steps: Sequence[Any]) -> str:
        """The number of files that the edits are about."""
        edits = [Edit(*step) for step in steps]
        displaced = {edit.path for edit in edits}
        files = [e for e in edits if e.kind != "trashed" or e.origin not in displaced]
        return counted(len([e for e in files if e.kind != "directory"] or files), "item")

    def reversal(self, steps: Sequence[Any]) -> Reversal:
        """What takes edits back, if nothing stands in the way of any."""
        edits, freed = [Edit(*step) for step in steps], set[str]()
        for edit in reversed(edits):
            if obstacle := _obstacle(edit, freed):
                name = self._shown(edit.path if edit.kind == "moved" else edit.origin)
                raise CommandError(
                    f"Nothing was undone, because {name} {obstacle}."
                    ' Say "forget the last change" to reach earlier ones.'
                )
            if edit.kind not in ("mode", "times"):
                self.workspace.check_removable(Entry(edit.path, edit.path))
            freed.add(edit.path)

        def run(work: Work) -> list[str]:
            editor = Editor()
            work.plan(plan := [back for edit in reversed(edits) for back in editor.reverse(edit)])
            for edit in plan:
                edit.make()
            return []

        names = dict.fromkeys(self._shown(e.origin) for e in edits if e.kind != "directory")
        return Reversal(list(names), run)

    def _shown(self, path: str) -> str:
        return os.path.relpath(path, self.workspace.here)


def _obstacle(edit: Edit, freed: set[str]) -> str | None:
    """Why an edit cannot be taken back once the `freed` paths are empty."""
    try:
        if state_of(edit.kind, edit.path) != edit.state:
            return "has changed since"
    except PermissionError:
        # The same change closed its directory, which is opened again first.
        return None if edit.kind == "mode" else "cannot be read"
    except OSError:
        return "is no longer in the trash" if edit.kind == "trashed" else "is gone"
    folders = [os.path.dirname(path) for path in (edit.path, edit.origin)]
    if any(os.path.realpath(folder) != folder or not os.path.isdir(folder) for folder in folders):
        return "has lost its directory"
    if edit.origin != edit.path and os.path.lexists(edit.origin) and edit.origin not in freed:
        return "would replace a newer file"
    inside = os.listdir(edit.path) if edit.kind == "directory" else []
    return "has got new files" if {f"{edit.path}/{name}" for name in inside} - freed else None
