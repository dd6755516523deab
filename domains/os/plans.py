"""What a command is about to change: worked out in full, shown, and only then done."""

import os
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from multipar.dialogue import CommandError, Confirm, Output
from multipar.domains.os import commands, storage
from multipar.domains.os.jobs import Job, counted
from multipar.domains.os.matching import everything_in, predicate
from multipar.domains.os.selection import Search
from multipar.domains.os.workspace import Entry, Misspelled, similar


class Step(NamedTuple):
    """One change: its line in the preview, the entries that it touches, and what carries it out."""

    line: str
    touches: tuple[Entry, ...]
    run: Callable[[], object]


def affected(job: Job, follow: bool = False) -> list[Entry]:
    """The files that a command is to change. No description reaches into the trash."""
    trash = Entry("", storage.trash_folder())
    return [e for e in job.files(follow) if not (job.is_search and trash.holds(e.path))]


def check_removable(job: Job, entry: Entry) -> None:
    """The shell does not saw off the branch that it sits on."""
    if entry.holds(job.workspace.here):
        raise CommandError(f"{entry.shown} is the current directory, or holds it.")


def carry_out(
    job: Job,
    steps: Sequence[Step],
    report: str,
    question: str | None = None,
    doubts: Sequence[str] = (),
) -> Output:
    """Take the steps, and `report`. A `question` or a doubt has them shown and confirmed first.

    Only a person settles a doubt: `--yes` does not.
    """
    if not steps:
        return ["No files match."]
    lines = [f"  {step.line}" for step in steps]
    doubts = [*doubts, *_doubts(job, steps)]
    if job.dry_run:
        command = commands.annotate(job.frame, dict(job.cases))["command"]
        return [f"Like: {command}", *lines, *doubts, "Nothing was changed (--dry-run)."]
    if question is None and not doubts:
        return _taken(job, steps, report)
    return Confirm(
        question or "Go on?",
        lambda: _taken(job, steps, report),
        [*lines, *job.problems, *doubts],
        guess=bool(doubts),
    )


def _doubts(job: Job, steps: Sequence[Step]) -> Iterator[str]:
    for name, entries in job.unmet_exceptions():
        last = os.path.basename(name)
        if meant := similar(last, (entry.name for entry in entries)):
            raise Misspelled(last, meant)
        yield f'There is no "{name}" to leave out.'
    if isinstance(job.chosen, Search) and job.chosen.prunes:
        tests = [predicate(job.workspace, test) for _, test in job.chosen.spared]
        inside = (entry for step in steps if tests for entry in everything_in(step.touches[0]))
        for entry in (e for e in inside if any(test(e, os.lstat(e.path)) for test in tests)):
            yield f"{entry.shown} was to be left out, but would go with its directory."
    files, count = job.cases.get("files", {}), len(steps)
    if job.is_search and count > 1 and "single" in files and "all" not in files:
        yield f"One was asked for, but {counted(count)} match."


def _taken(job: Job, steps: Sequence[Step], report: str) -> Iterator[str]:
    for done, step in enumerate(steps):
        try:
            for entry in step.touches:
                job.workspace.check_unmoved(entry)
            step.run()
        except (OSError, CommandError):
            yield f"Stopped after {done} of {len(steps)}, at {step.line}"
            raise
    yield report
