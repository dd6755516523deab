"""Taking back the last change in the journal."""

import os
from collections.abc import Iterator

from multipar.dialogue import CommandError, Confirm, Output
from multipar.domains.journal import Change, damaged
from multipar.domains.os.edits import Edit, state_of
from multipar.domains.os.jobs import Job
from multipar.domains.os.plans import check_removable
from multipar.domains.os.workspace import Entry


def undo(job: Job) -> Output:
    """Take back the last change, wholly or not at all. With `forget`, drop it from the journal."""
    change = job.journal.last()
    if change is None:
        raise CommandError("There is nothing to undo.")
    if "forget" in job.cases:
        question, lines = "Leave this change as it is, for good?", [change.summary]
    else:
        edits = _checked(job, change)
        names = dict.fromkeys(_shown(job, e.origin) for e in edits if e.kind != "directory")
        question, lines = "Undo this?", [change.summary, *(f"  {name}" for name in names)]
    if job.dry_run:
        return [*lines, "Nothing was changed (--dry-run)."]
    if "forget" in job.cases:
        return Confirm(question, lambda: job.journal.forget(change), lines)
    if len(names) > 1:
        return Confirm(question, lambda: _taken_back(job, change), lines)
    return _taken_back(job, change)


def _taken_back(job: Job, change: Change) -> Iterator[str]:
    edits = _checked(job, change)
    try:
        while edits:
            edits[-1].take_back()
            edits.pop()
    finally:
        if edits:
            job.journal.rewrite(change._replace(steps=edits))
        else:
            job.journal.forget(change)
    yield f"Undone: {change.summary}"


def _checked(job: Job, change: Change) -> list[Edit]:
    """The edits of a change, if nothing stands in the way of taking back all of them."""
    freed: set[str] = set()
    try:
        edits = [Edit(*step) for step in change.steps]
        for edit in reversed(edits):
            if obstacle := _obstacle(edit, freed):
                name = _shown(job, edit.path if edit.kind == "moved" else edit.origin)
                raise CommandError(
                    f"Nothing was undone, because {name} {obstacle}."
                    ' Say "forget the last change" to reach earlier ones.'
                )
            if edit.kind not in ("mode", "times"):
                check_removable(job, Entry(edit.path, edit.path))
            freed.add(edit.path)
    except TypeError:
        raise damaged(change.path) from None
    return edits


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


def _shown(job: Job, path: str) -> str:
    return os.path.relpath(path, job.workspace.here)
