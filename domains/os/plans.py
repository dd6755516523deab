"""What a command is about to change: worked out in full, shown, and only then done."""

import itertools
import os
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from multipar.dialogue import CommandError, Confirm, Output
from multipar.domains.os import commands, trash
from multipar.domains.os.edits import Edit, Editor
from multipar.domains.os.jobs import Job, counted
from multipar.domains.os.searching import everything_in, found, predicate
from multipar.domains.os.selection import Search, wants_hidden
from multipar.domains.os.workspace import Entry, Misspelled, similar


class Step(NamedTuple):
    """One change: its line in the preview, the entries that it touches, and what plans it."""

    line: str
    touches: tuple[Entry, ...]
    edits: Callable[[Editor], list[Edit]]
    check: Callable[[], None] = lambda: None
    """Raises if the files are not as they were shown."""


def affected(job: Job, follow: bool = False) -> list[Entry]:
    """The files that a command is to change.

    No description reaches into the trash, nor unasked into a hidden directory.
    """
    entries = _reached(job, job.files(follow))
    if job.pronoun and len(entries) > 1:
        raise CommandError(
            f'"{job.pronoun}" is one thing, but {counted(len(entries), "item")} match.'
            ' Name one, or say "them".'
        )
    return entries


def _reached(job: Job, entries: list[Entry]) -> list[Entry]:
    if not isinstance(job.chosen, Search):
        return entries
    bin_ = Entry("", trash.folder())
    entries = [entry for entry in entries if not bin_.holds(entry.path)]
    if wants_hidden(job.cases["files"]):
        return entries
    # A hidden directory that is asked for by its name is meant; one that merely fits is not.
    is_named = not {"called", "glob", "name"}.isdisjoint(job.cases["files"])
    plain = []
    for entry, names in zip(entries, routes(job, entries), strict=True):
        folders = names if entry.is_directory and not is_named else names[:-1]
        plain += [entry] * (not any(name.startswith(".") for name in folders))
    if left := len(entries) - len(plain):
        note = 'Say "including hidden folders" to reach into those.'
        job.problems.append(f"Left out {counted(left, 'item')} of hidden directories. {note}")
    return plain


def routes(job: Job, entries: list[Entry]) -> list[list[str]]:
    """For each entry of a search, the names that lead to it from the nearest start."""
    assert isinstance(job.chosen, Search)
    tops = [
        top
        for start in job.chosen.starts
        for top in job.workspace.existing(start, follow=start.text.endswith("/"))
    ]
    nearest = (max((top.path for top in tops if top.holds(e.path)), key=len) for e in entries)
    return [
        entry.path.removeprefix(top).lstrip("/").split("/")
        for entry, top in zip(entries, nearest, strict=True)
    ]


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
        return [f"Like: {_command(job)}", *lines, *doubts, "Nothing was changed (--dry-run)."]
    if question is None and not doubts:
        return itertools.chain(_run_steps(job, steps, report), job.problems)
    return Confirm(
        question or "Go on?",
        lambda: _run_steps(job, steps, report),
        [*lines, *job.problems, *doubts],
        guess=bool(doubts),
    )


def _command(job: Job) -> str:
    """The parse's own `command` if that selects the same files here, or else one that does."""
    own = commands.cautious(job.frame, job.chosen)
    if isinstance(own, Search) and isinstance(job.chosen, Search) and own != job.chosen:
        few, many = (list(found(job.workspace, search, [])) for search in (own, job.chosen))
        own = own if few == many else job.chosen
    return commands.printed(job.frame, job.cases, own)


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
    if "top" in files and "count" not in files["top"] and count > 1:
        yield f"No number was given, so these are the first {count}."


def _run_steps(job: Job, steps: Sequence[Step], report: str) -> Iterator[str]:
    """Plan every edit, have the journal write the plan, and only then make the edits."""
    with job.journal.changing(report) as work:
        editor = Editor()
        for step in steps:
            _check(job, step)
        plans = [step.edits(editor) for step in steps]
        work.plan([edit for edits in plans for edit in edits])
        for step, edits in zip(steps, plans, strict=True):
            _check(job, step)
            try:
                work.taken += _made(edits)
            except OSError as error:
                error.filename = error.filename or step.line
                raise
    yield from filter(None, [report, work.warning])


def _made(edits: list[Edit]) -> Iterator[list[Any]]:
    # Directories come first, since a copy is prepared inside its own.
    for _, run in itertools.groupby(edits, lambda edit: edit.kind == "directory"):
        for edit in (batch := list(run)):
            edit.prepare()
        yield from (edit.as_made(edit.make()) for edit in batch)


def _check(job: Job, step: Step) -> None:
    for entry in step.touches:
        job.workspace.check_unmoved(entry)
    step.check()
