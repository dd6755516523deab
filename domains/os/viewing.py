"""The commands that change no file."""

import difflib
import filecmp
import itertools
import os
from collections.abc import Iterable, Iterator

from multipar.dialogue import CommandError
from multipar.domains.os.commands import wants_contents, wants_details
from multipar.domains.os.jobs import Job, counted
from multipar.domains.os.listing import in_detail, ordered, readable
from multipar.domains.os.paths import Typed, literal_paths
from multipar.domains.os.searching import everything_in
from multipar.domains.os.workspace import Entry

_MOST_LINES = 100_000
_LONGEST_LINE = 1 << 20
_LARGEST_COMPARED = 1 << 22
_BLOCK = 512


def find(job: Job) -> list[str]:
    """The paths, as `find` prints them."""
    return _listed(job, job.files()) or ["No files match."]


def _listed(job: Job, entries: list[Entry]) -> list[str]:
    entries = ordered(entries, job.cases["order"]) if "order" in job.cases else entries
    return [in_detail(entry) if wants_details(job.cases) else entry.shown for entry in entries]


def list_files(job: Job) -> list[str]:
    """What `ls` shows: for a directory that is named, its visible entries."""
    if job.is_search:
        return find(job)
    entries = job.files()
    lines = _listed(job, [entry for entry in entries if not os.path.isdir(entry.path)])
    for entry in (entry for entry in entries if os.path.isdir(entry.path)):
        children = (c for c in job.workspace.followed(entry).children() if c.name[0] != ".")
        names = _listed(job, [Entry(c.name + "/" * c.is_directory, c.path) for c in children])
        lines += [f"{entry.shown}:", *(f"  {n}" for n in names)] if len(entries) > 1 else names
    return lines or ["The directory has no visible files."]


def show(job: Job) -> list[str]:
    """The contents of files. Directories, and files that were only described, are listed."""
    is_listing = job.is_search and not wants_contents(job.cases)
    if (
        is_listing
        or "details" in job.cases
        or all(os.path.isdir(entry.path) for entry in job.files())
    ):
        return list_files(job)
    entries = job.regular_files()
    return _capped(line for entry in entries for line in _contents(entry, len(entries) > 1))


def _contents(entry: Entry, titled: bool) -> Iterator[str]:
    yield from [f"==> {entry.shown} <=="] * titled
    yield from [f"{entry.shown} is a binary file."] if _is_binary(entry) else _lines(entry)


def count(job: Job) -> list[str]:
    """How many files there are, or how many lines, words or bytes are in them."""
    if "unit" not in job.cases:
        return [str(len(job.files()))]
    counts = {entry.shown: _amount(entry, job.cases["unit"]) for entry in job.regular_files()}
    lines = [f"{amount} {shown}" for shown, amount in counts.items()]
    return lines + [f"{sum(counts.values())} total"] * (len(counts) != 1)


def _amount(entry: Entry, unit: str) -> int:
    if unit == "bytes":
        return os.path.getsize(entry.path)
    with open(entry.path, "rb") as file:
        return sum(len(line.split()) if unit == "words" else line.endswith(b"\n") for line in file)


def search(job: Job) -> list[str]:
    """The lines that hold a text. Binary files are left out."""
    fold = str.lower if "any_case" in job.cases else str
    text = fold(job.cases["text"])

    def hits(entry: Entry) -> Iterator[str]:
        try:
            lines = enumerate(() if _is_binary(entry) else _lines(entry), 1)
            yield from (f"{entry.shown}:{n}:{line}" for n, line in lines if text in fold(line))
        except OSError as error:
            job.problems.append(f"{entry.shown}: {error.strerror}")

    entries = job.regular_files(recursive=True)
    return _capped(line for entry in entries for line in hits(entry)) or ["No lines match."]


def disk_usage(job: Job) -> list[str]:
    """The space that files take up. One that is met twice counts once."""
    seen: set[tuple[int, int]] = set()
    sizes = {}
    for top in job.files():
        statuses = (os.lstat(entry.path) for entry in everything_in(top))
        blocks = {(status.st_dev, status.st_ino): status.st_blocks for status in statuses}
        if new := blocks.keys() - seen:
            sizes[top.shown] = _BLOCK * sum(blocks[file] for file in new)
        seen |= new
    lines = [f"{readable(size):>9}  {shown}" for shown, size in sizes.items()]
    return lines + [f"{readable(sum(sizes.values())):>9}  total"] * (len(sizes) != 1)


def compare(job: Job) -> list[str]:
    """The differences between two files or directories."""
    entries = job.files(follow=True)
    for path in literal_paths(job.cases.get("with")):
        entries += job.workspace.existing(path, follow=True)
    if len(entries) != 2:
        raise CommandError(f"It takes two files to compare, not {counted(len(entries))}.")
    return _capped(_differences(*entries)) or ["They are the same."]


def _differences(one: Entry, other: Entry) -> Iterator[str]:
    pair = (one, other)
    if not (one.exists and other.exists):
        yield f"Only {(one if one.exists else other).shown} exists."
    elif one.is_directory and other.is_directory:
        for name in sorted({*os.listdir(one.path), *os.listdir(other.path)}):
            yield from _differences(one.child(name), other.child(name))
    elif any(os.path.islink(entry.path) or not os.path.isfile(entry.path) for entry in pair):
        are_links = all(os.path.islink(entry.path) for entry in pair)
        if not are_links or os.readlink(one.path) != os.readlink(other.path):
            yield f"{one.shown} and {other.shown} differ."
    elif not filecmp.cmp(one.path, other.path, shallow=False):
        is_text = not any(
            _is_binary(e) or os.path.getsize(e.path) > _LARGEST_COMPARED for e in pair
        )
        old, new = (list(_lines(entry)) if is_text else [] for entry in pair)
        changes = list(difflib.unified_diff(old, new, one.shown, other.shown, lineterm=""))
        yield from changes or [f"{one.shown} and {other.shown} differ."]


def change_directory(job: Job) -> list[str]:
    """Go to a directory, and say where that is."""
    [path], workspace = literal_paths(job.cases["to"]), job.workspace
    if path.text == "-":
        if not workspace.visited:
            raise CommandError("You have been in no other directory.")
        path = Typed(workspace.visited.pop(), True)
    [entry] = workspace.existing(path, follow=True)
    if not entry.is_directory:
        raise CommandError(f"{entry.shown} is not a directory.")
    if job.cases["to"] != "-":
        workspace.visited.append(workspace.here)
    workspace.here = entry.path
    return show_directory(job)


def show_directory(job: Job) -> list[str]:
    """The current directory."""
    return [job.workspace.here]


def _is_binary(entry: Entry) -> bool:
    with open(entry.path, "rb") as file:
        return b"\0" in file.read(8 * _BLOCK)


def _lines(entry: Entry) -> Iterator[str]:
    with open(entry.path, encoding="utf-8-sig", errors="backslashreplace", newline="\n") as file:
        while line := file.readline(_LONGEST_LINE):
            yield line.removesuffix("\n").removesuffix("\r")


def _capped(lines: Iterable[str]) -> list[str]:
    kept = list(itertools.islice(lines, _MOST_LINES + 1))
    kept[_MOST_LINES:] = [f"Stopped after {_MOST_LINES:,} lines."] * (len(kept) > _MOST_LINES)
    return kept
