"""Copy, move and rename."""

import functools
import os
from collections.abc import Callable, Iterator

from multipar.dialogue import CommandError, Output
from multipar.domains.os import storage
from multipar.domains.os.jobs import Job, counted
from multipar.domains.os.paths import Typed, literal_paths
from multipar.domains.os.plans import Step, affected, carry_out, check_removable
from multipar.domains.os.workspace import Entry, Misspelled

Pair = tuple[Entry, Entry]


def copy(job: Job) -> Output:
    """Copy files. A directory is merged into one of its name."""
    pairs, made = _destinations(job, affected(job))
    merged = [inner for pair in pairs for inner in _merged(*pair)]
    return _transfer(job, merged, made, storage.copy, "Copied")


def move(job: Job) -> Output:
    """Move files."""
    pairs, made = _destinations(job, _removable(job))
    return _transfer(job, pairs, made, storage.move, "Moved")


def rename(job: Job) -> Output:
    """Rename one file. A new name without a slash keeps it in its directory."""
    sources, [to] = _removable(job), literal_paths(job.cases["to"])
    if len(sources) > 1:
        raise CommandError(f"{counted(len(sources))} cannot have one name.")
    pairs = [(source, _new_place(job, to.beside(Typed(source.shown)))) for source in sources]
    return _transfer(job, pairs, None, storage.move, "Renamed")


def _removable(job: Job) -> list[Entry]:
    sources = affected(job)
    for source in sources:
        check_removable(job, source)
    return sources


def _destinations(job: Job, sources: list[Entry]) -> tuple[list[Pair], Entry | None]:
    """Each source with its target, and the directory that has to be made for them, if any."""
    [to] = literal_paths(job.cases["to"])
    folder = job.workspace.place(to, follow=True)
    is_several = job.is_search or len(sources) > 1 or to.text.endswith("/")
    if not is_several and not folder.is_directory:
        _check_meant_as_name(job, sources[0], to)
        return [(sources[0], _new_place(job, to))], None
    if folder.exists and not folder.is_directory:
        raise CommandError(f"{to.text} is not a directory.")
    if not folder.exists and isinstance(error := job.workspace.missing(to), Misspelled):
        raise error
    pairs = [(source, folder.child(source.name)) for source in sources]
    if job.is_search:
        pairs = [
            pair
            for pair in pairs
            if not folder.holds(pair[0].path) and pair[0].path != pair[1].path
        ]
    return pairs, None if folder.exists else folder


def _check_meant_as_name(job: Job, source: Entry, to: Typed) -> None:
    """ "Move a.txt to bakcup" hardly means that the file should be called that."""
    if "." in source.name and not set(to.text) & set("./") and not job.workspace.place(to).exists:
        error = job.workspace.missing(to)
        if isinstance(error, Misspelled) and job.workspace.place(Typed(error.meant)).is_directory:
            raise error


def _new_place(job: Job, to: Typed) -> Entry:
    target = job.workspace.place(to)
    if not os.path.isdir(os.path.dirname(target.path)):
        raise job.workspace.missing(Typed(os.path.dirname(to.text.rstrip("/"))))
    return target


def _merged(source: Entry, target: Entry) -> Iterator[Pair]:
    if source.is_directory and target.is_directory and not source.holds(target.path):
        for child in source.children():
            yield from _merged(child, target.child(child.name))
    else:
        yield source, target


def _transfer(
    job: Job, pairs: list[Pair], made: Entry | None, action: Callable[[str, str], None], verb: str
) -> Output:
    _check(pairs)

    def run(source: Entry, target: Entry, overwrites: bool) -> None:
        if target.exists and not overwrites:
            raise CommandError(f"{target.shown} has appeared in the meantime.")
        if made:
            os.makedirs(made.path, exist_ok=True)
        action(source.path, target.path)

    steps = [
        Step(
            f"{source.shown} -> {target.shown}{' (overwrites it)' * target.exists}",
            (source, target),
            functools.partial(run, source, target, target.exists),
        )
        for source, target in pairs
    ]
    lost = sum(target.exists for _, target in pairs)
    report = f"{verb} {steps[0].line if len(steps) == 1 and not lost else counted(len(steps))}."
    question = f"Overwrite {counted(lost)}? The old goes to the trash." if lost else None
    doubts = [f"The directory {made.shown} does not exist, and would be made."] if made else []
    return carry_out(job, steps, report, question, doubts)


def _check(pairs: list[Pair]) -> None:
    """Refuse before the first step what would go wrong at a later one."""
    sources: dict[str, Entry] = {}
    for source, target in pairs:
        if source.holds(target.path):
            where = "is there already" if source.path == target.path else "cannot go inside itself"
            raise CommandError(f"{source.shown} {where}.")
        if (rival := sources.setdefault(target.path, source)) != source:
            raise CommandError(f"{rival.shown} and {source.shown} would both be {target.shown}.")
        if target.exists and (target.is_directory or source.is_directory):
            raise CommandError(f"{target.shown} is in the way of {source.shown}.")
