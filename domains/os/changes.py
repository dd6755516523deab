"""Delete, make directory, link, touch, change mode and undo."""

import os
import re
import stat
from functools import partial

from multipar.dialogue import CommandError, Confirm, Output
from multipar.domains.os.commands import is_recursive, new_paths
from multipar.domains.os.edits import Editor
from multipar.domains.os.jobs import Job, counted
from multipar.domains.os.paths import Typed, literal_paths
from multipar.domains.os.plans import Step, affected, carry_out
from multipar.domains.os.searching import everything_in
from multipar.domains.os.selection import Search
from multipar.domains.os.workspace import Entry

_WHO = {"u": 0o4700, "g": 0o2070, "o": 0o1007, "a": 0o7777}
_RIGHTS = {"r": 0o444, "w": 0o222, "x": 0o111, "s": 0o6000, "t": 0o1000}


def delete(job: Job) -> Output:
    """Move files to the trash. As with `find -delete`, a description covers only what fits it."""
    entries = affected(job)
    if not job.is_search:
        return _delete_whole(job, entries)
    covered = _covered(entries)
    kept = [entry for entry in entries if entry.path not in covered]
    files = job.cases["files"]
    has_exception = "except" in files or "not" in files
    if kept and files.get("type") == "directory" and not has_exception:
        doubt = "Some of these directories hold files, which would go with them."
        return _delete_whole(job, entries, doubt)
    steps = [_trashing(job, e) for e in _outermost([e for e in entries if e.path in covered])]
    report, question = _wording(steps)
    note = f" Kept {counted(len(kept), 'item')} with other files inside." * bool(kept)
    return carry_out(job, steps, report + note, question) if steps or not kept else [note.strip()]


def _delete_whole(job: Job, entries: list[Entry], *doubts: str) -> Output:
    steps = [_trashing(job, entry) for entry in _outermost(entries)]
    return carry_out(job, steps, *_wording(steps), doubts)


def _wording(steps: list[Step]) -> tuple[str, str]:
    what = counted(len(steps), "item")
    return f"Moved {what} to the trash.", f"Move {what} to the trash?"


def _covered(entries: list[Entry]) -> set[str]:
    """The paths of the entries that hold nothing but others of them."""
    covered: set[str] = set()
    for entry in sorted(entries, key=lambda entry: -len(entry.path)):
        if not entry.is_directory or all(child.path in covered for child in entry.children()):
            covered.add(entry.path)
    return covered


def _trashing(job: Job, top: Entry) -> Step:
    """The step that deletes an entry with what it holds now, and with nothing that comes later."""
    job.workspace.check_removable(top)
    line, shown = top.shown, _inside(top)
    if top.is_directory:
        line = os.path.join(line, "") + f" (with {counted(len(shown), 'item')})" * bool(shown)

    def check() -> None:
        if late := _inside(top) - shown:
            raise CommandError(f"{top.shown} has got new files in the meantime: {min(late)}.")

    return Step(line, (top,), partial(Editor.trash, path=top.path), check)


def _outermost(entries: list[Entry]) -> list[Entry]:
    tops: list[Entry] = []
    for entry in sorted(entries, key=lambda entry: entry.path.split("/")):
        if not tops or not tops[-1].holds(entry.path):
            tops.append(entry)
    return tops


def _inside(top: Entry) -> set[str]:
    return (
        {entry.shown for entry in everything_in(top)} - {top.shown} if top.is_directory else set()
    )


def make_directory(job: Job) -> Output:
    """Make directories, and any that are missing above them."""
    entries = [job.workspace.place(path) for path in new_paths(job.cases, "paths")]
    if taken := [e.shown for e in entries if e.exists and not e.is_directory]:
        raise CommandError(f"{taken[0]} exists already, and is no directory.")
    new = [entry for entry in entries if not entry.exists]
    steps = [Step(e.shown, (e,), partial(Editor.make_directory, path=e.path)) for e in new]
    report = f"Made {', '.join(entry.shown for entry in new)}."
    return carry_out(job, steps, report) if new else [f"{e.shown} exists already." for e in entries]


def link(job: Job) -> Output:
    """Make a link. A symbolic one is relative unless its target was given as absolute."""
    [typed] = literal_paths(job.cases["target"])
    [target] = job.workspace.existing(typed, follow=True)
    [name] = new_paths(job.cases, "name") or literal_paths(job.cases.get("in", "."))
    new = job.workspace.place(name)
    if new.is_directory:
        new = new.child(job.workspace.place(typed).name)
    if new.exists:
        raise CommandError(f"{new.shown} exists already. The link needs another name.")
    relative = os.path.relpath(target.path, os.path.dirname(new.path))
    text = target.path if typed.is_anchored or "hard" in job.cases else relative
    make = partial(Editor.link, target=text, path=new.path, is_hard="hard" in job.cases)
    line = f"{new.shown} -> {target.shown}"
    return carry_out(job, [Step(line, (new, target), make)], f"Linked {line}.")


def touch(job: Job) -> Output:
    """Set the times of files to now, and make those that are named and missing."""
    if isinstance(job.chosen, Search):
        entries = [entry for entry in affected(job) if not os.path.islink(entry.path)]
    else:
        entries = [entry for path in job.chosen for entry in _touchable(job, path)]
    entries = list({entry.path: entry for entry in entries}.values())
    steps = [Step(e.shown, (e,), partial(Editor.touch, path=e.path)) for e in entries]
    what = counted(len(steps))
    return carry_out(job, steps, f"Touched {what}.", f"Touch {what}?" if len(steps) > 1 else None)


def _touchable(job: Job, path: Typed) -> list[Entry]:
    workspace = job.workspace
    return workspace.existing(path, True) if path.is_glob else [workspace.place(path, True)]


def change_mode(job: Job) -> Output:
    """Change permissions. Links have none, and only one that is named is followed."""
    entries = affected(job, follow=True)
    if is_recursive(job.cases) and not job.is_search:
        entries = [inner for entry in entries for inner in everything_in(entry)]
    steps = []
    # A directory comes after its files, which its new mode may put out of reach.
    for entry in sorted(entries, key=lambda entry: -entry.path.count("/")):
        old = os.lstat(entry.path).st_mode
        if not stat.S_ISLNK(old):
            new = new_mode(old, job.cases["mode"])
            line = f"{entry.shown} ({stat.S_IMODE(old):03o} -> {new:03o})"
            steps.append(Step(line, (entry,), partial(Editor.set_mode, path=entry.path, mode=new)))
    what = f"the mode of {counted(len(steps))}"
    return carry_out(job, steps, f"Changed {what}.", f"Change {what}?")


def undo(job: Job) -> Output:
    """Take back the last change, wholly or not at all. With `forget`, drop it from the journal."""
    journal, forgets = job.journal, "forget" in job.cases
    change = journal.last(settles=not (job.dry_run or forgets))
    if job.dry_run:
        lines = [str(change)] if forgets else journal.preview(change)
        return [*lines, "Nothing was changed (--dry-run)."]
    if forgets:
        question = "Leave this change as it is, for good?"
        return Confirm(question, partial(journal.forget, change), [str(change)])
    return journal.undo(change, "Undo this?")


def new_mode(old: int, change: str) -> int:
    """The permissions after a change in the notation of `chmod`, such as 644 or u+x,go-w."""
    if change.isdecimal():
        return int(change, 8)
    mode = stat.S_IMODE(old)
    for who, sign, letters in re.findall(r"([ugoa]*)([-+=])(\w+)", change):
        letters = letters.replace("X", "x" if stat.S_ISDIR(old) or mode & 0o111 else "")
        mask = _union(_WHO, who) or _WHO["a"]
        bits = _union(_RIGHTS, letters) & (mask if who else ~_umask())
        mode = {"+": mode | bits, "-": mode & ~bits, "=": mode & ~mask | bits}[sign]
    return mode


def _union(table: dict[str, int], letters: str) -> int:
    bits = 0
    for letter in letters:
        bits |= table[letter]
    return bits


def _umask() -> int:
    """The process's mask, which can only be read by setting it."""
    mask = os.umask(0o077)
    os.umask(mask)
    return mask
