"""Copy, move and rename."""

import functools
import os
from collections.abc import Iterator

from multipar.dialogue import Choose, CommandError, Output
from multipar.domains.os.edits import Edit, Editor
from multipar.domains.os.jobs import Job, counted
from multipar.domains.os.paths import Typed, literal_paths, new_extension
from multipar.domains.os.plans import Step, affected, carry_out, routes
from multipar.domains.os.workspace import Entry, Misspelled

Pair = tuple[Entry, Entry]
_DONE = {"copy": "Copied", "move": "Moved", "rename": "Renamed"}


def copy(job: Job) -> Output:
    """Copy files. A directory is merged into one of its name."""
    return _send(job, affected(job))


def move(job: Job) -> Output:
    """Move files."""
    return _send(job, _removable(job))


def rename(job: Job) -> Output:
    """Rename one file, or change extensions. A name without a slash keeps the directory."""
    sources, [to] = _removable(job), literal_paths(job.cases["to"])
    if "extension" in job.cases:
        pairs = [(source, _with_extension(source, new_extension(to))) for source in sources]
        return _transfer(job, [(old, new) for old, new in pairs if old != new])
    if len(sources) > 1:
        raise CommandError(f"{counted(len(sources))} cannot have one name.")
    return _transfer(job, [(s, _new_place(job, to.beside(Typed(s.shown)))) for s in sources])


def _with_extension(source: Entry, extension: str) -> Entry:
    if "/" in extension:
        raise CommandError(f"{extension} is no extension.")
    if source.is_directory or not os.path.splitext(source.name)[1]:
        raise CommandError(f"{source.shown} has no extension to change.")
    return Entry(*(os.path.splitext(path)[0] + extension for path in source))


def _removable(job: Job) -> list[Entry]:
    sources = affected(job)
    for source in sources:
        job.workspace.check_removable(source)
    return sources


def _send(job: Job, sources: list[Entry]) -> Output:
    """Copy or move the sources into a directory, or the only one to a new name."""
    [to] = literal_paths(job.cases["to"])
    folder = job.workspace.place(to, follow=True)
    if not folder.is_directory and not _wants_directory(job, sources, folder):
        return _transfer(job, [(sources[0], _new_place(job, to))])
    if folder.exists and not folder.is_directory:
        raise CommandError(f"{to.text} is not a directory.")
    error = None if folder.exists or "new" in job.cases else job.workspace.missing(to)
    if isinstance(error, Misspelled):
        raise error
    if not job.is_search:
        return _transfer(job, [(source, folder.child(source.name)) for source in sources], folder)
    ways = {
        source: way
        for source, way in zip(sources, routes(job, sources), strict=True)
        if not _is_there(source, way, folder)
    }
    flat = [(source, folder.child(source.name)) for source in ways]
    if "flat" in job.cases or len({tuple(way[:-1]) for way in ways.values()}) < 2:
        return _transfer(job, flat, folder)
    kept = [(source, folder.child("/".join(way))) for source, way in ways.items()]
    return _ask_for_layout(job, folder, flat, kept)


def _is_there(source: Entry, way: list[str], folder: Entry) -> bool:
    """Whether a file is in the folder already: directly, or the search entered it on its `way`."""
    levels = os.path.relpath(source.path, folder.path).count("/") + 1
    return folder.holds(source.path) and (levels == 1 or levels < len(way))


def _wants_directory(job: Job, sources: list[Entry], target: Entry) -> bool:
    """Whether the target is meant as a directory, as in "move a.pdf to Invoices"."""
    if "top" in job.cases["files"] and len(sources) == 1 and os.path.splitext(target.name)[1]:
        return "folder" in job.cases
    if job.is_search or len(sources) > 1 or "folder" in job.cases or target.shown.endswith("/"):
        return True
    has_extension = os.path.splitext(sources[0].name)[1] and not sources[0].is_directory
    return bool(has_extension) and not target.exists and not set(target.shown) & set("./")


def _ask_for_layout(job: Job, folder: Entry, flat: list[Pair], kept: list[Pair]) -> Output:
    """Files from several levels: only the user knows whether the deeper ones are meant, and how."""
    top = [pair for pair, same in zip(flat, kept, strict=True) if pair == same]
    layouts = {
        f"only the {counted(len(top))} at the top": top,
        f"all {len(flat)}, keeping their directories": kept,
        f"all {len(flat)}, side by side in {folder.shown}": flat,
    }
    offered = {text: pairs for text, pairs in layouts.items() if pairs}
    return Choose(
        "These are in several directories. Which do you want?",
        [functools.partial(_transfer, job, pairs, folder) for pairs in offered.values()],
        [f"  {source.shown}" for source, _ in flat]
        + [f"{number}. {text}" for number, text in enumerate(offered, 1)],
    )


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


def _transfer(job: Job, pairs: list[Pair], folder: Entry | None = None) -> Output:
    """Take each source to its target. The `folder` that they go into is made if it is missing."""
    is_copy = job.frame == "copy"
    pairs = [inner for pair in pairs for inner in _merged(*pair)] if is_copy else pairs
    _check(pairs)

    def check(target: Entry, overwrites: bool) -> None:
        if target.exists and not overwrites:
            raise CommandError(f"{target.shown} has appeared in the meantime.")

    def edits(source: Entry, target: Entry, editor: Editor) -> list[Edit]:
        above = editor.make_directory(os.path.dirname(target.path))
        return above + (editor.copy if is_copy else editor.move)(source.path, target.path)

    steps = [
        Step(
            f"{source.shown} -> {target.shown}{' (overwrites it)' * target.exists}",
            (source, target),
            functools.partial(edits, source, target),
            functools.partial(check, target, target.exists),
        )
        for source, target in pairs
    ]
    lost = sum(target.exists for _, target in pairs)
    what = steps[0].line if len(steps) == 1 and not lost else counted(len(steps))
    report, question, doubts = f"{_DONE[job.frame]} {what}.", None, []
    if lost:
        question = f"Overwrite {counted(lost)}? The old goes to the trash."
    elif len(steps) > 1 or (job.frame == "rename" and job.is_search):
        question = f"{job.frame.capitalize()} {counted(len(steps))}?"
    if folder and not folder.exists and "new" not in job.cases:
        doubts.append(f"The directory {folder.shown} does not exist, and would be made.")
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
