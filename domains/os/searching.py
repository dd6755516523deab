"""Running a search: the same files as GNU `find` selects, without running it."""

import datetime
import fnmatch
import glob
import grp
import math
import operator
import os
import pwd
import re
import stat
import time
from collections.abc import Callable, Iterator
from typing import Any

from multipar.dialogue import CommandError
from multipar.domains.os.conditions import BYTES
from multipar.domains.os.expressions import TEXT, AllOf, AnyOf, Expression, Not, Test
from multipar.domains.os.paths import Typed
from multipar.domains.os.selection import Search
from multipar.domains.os.workspace import Entry, Workspace

Predicate = Callable[[Entry, os.stat_result], bool]

_KINDS = {
    "f": stat.S_IFREG,
    "d": stat.S_IFDIR,
    "l": stat.S_IFLNK,
    "s": stat.S_IFSOCK,
    "p": stat.S_IFIFO,
}
_ACCESS = {"-readable": os.R_OK, "-writable": os.W_OK, "-executable": os.X_OK}
_SIGNS = {"+": operator.gt, "-": operator.lt}
_CLASSES = {"digit": "0-9", "lower": "a-z", "upper": "A-Z", "alpha": "a-zA-Z", "alnum": "a-zA-Z0-9"}
_CHUNK = 1 << 20


def found(workspace: Workspace, search: Search, problems: list[str]) -> Iterator[Entry]:
    """The files that a search selects. Directories that cannot be read are noted in `problems`."""
    holds = predicate(workspace, search.condition)
    starts = [
        entry
        for start in search.starts
        for entry in workspace.existing(start, follow=start.text.endswith("/"))
    ]
    return (entry for start in starts for entry in _walk(start, search, holds, problems))


def everything_in(top: Entry) -> Iterator[Entry]:
    """An entry and all that is below it. Links are not followed."""
    return _walk(top, Search((), AllOf(())), lambda *_: True, [])


def _walk(start: Entry, search: Search, holds: Predicate, problems: list[str]) -> Iterator[Entry]:
    waiting = [(start, 0)]
    while waiting:
        entry, depth = waiting.pop()
        try:
            status = os.lstat(entry.path)
            is_selected = depth >= search.least and holds(entry, status)
            if is_selected:
                yield entry
            is_last = depth == search.most or (is_selected and search.prunes)
            if stat.S_ISDIR(status.st_mode) and not is_last:
                waiting += ((child, depth + 1) for child in reversed(entry.children()))
        except OSError as error:
            problems.append(f"{entry.shown}: {error.strerror}")


def predicate(workspace: Workspace, expression: Expression) -> Predicate:
    """An expression, as a function of an entry and its status."""
    match expression:
        case Not(part):
            contrary = predicate(workspace, part)
            return lambda entry, status: not contrary(entry, status)
        case AllOf(parts) | AnyOf(parts):
            tests = [predicate(workspace, part) for part in parts]
            join = all if isinstance(expression, AllOf) else any
            return lambda entry, status: join(test(entry, status) for test in tests)
    if isinstance(expression.value, Typed):
        [other] = workspace.existing(expression.value)
        return _compared(expression.flag, os.lstat(other.path))
    return _test(expression)


def _test(test: Test) -> Predicate:
    flag, value = test.flag, str(test.value)
    match flag:
        case "-name":
            fits = _glob(value, test.any_case)
            return lambda entry, _: fits(os.path.basename(entry.shown.rstrip("/")) or "/")
        case "-path":
            # Unlike `find`, an absolute exception holds in a search from a relative start.
            fits = _glob(value, test.any_case)
            return lambda entry, _: fits(entry.shown) or (value[0] == "/" and fits(entry.path))
        case "-type":
            return lambda _, status: stat.S_IFMT(status.st_mode) == _KINDS[value]
        case "-xtype":
            return lambda entry, _: not os.path.exists(entry.path)
        case "-empty":
            return _is_empty
        case "-size":
            unit = BYTES.get(value[-1], BYTES["b"])
            counts = _count(value.rstrip("".join(BYTES)))
            return lambda _, status: counts(-(-status.st_size // unit))
        case "-user":
            user = _account(value, "user", lambda name: pwd.getpwnam(name).pw_uid)
            return lambda _, status: status.st_uid == user
        case "-group":
            group = _account(value, "group", lambda name: grp.getgrnam(name).gr_gid)
            return lambda _, status: status.st_gid == group
        case "-perm":
            return _permission(value)
    if flag == TEXT:
        return lambda entry, status: stat.S_ISREG(status.st_mode) and _mentions(entry, test)
    if flag in _ACCESS:
        return lambda entry, _: os.access(entry.path, _ACCESS[flag])
    return _timed(flag, value)


def _glob(pattern: str, any_case: bool) -> Callable[[str], bool]:
    """The test for a pattern of `find`. Python's lack the backslash, `[^x]` and named classes."""
    pattern = re.sub(r"\[:(\w+):\]", lambda name: _CLASSES.get(name[1], name[0]), pattern)
    pattern = re.sub(r"\\(.)|\[\^", lambda m: glob.escape(m[1]) if m[1] else "[!", pattern)
    regex = re.compile(fnmatch.translate(pattern), re.IGNORECASE if any_case else 0)
    return lambda text: regex.match(text) is not None


def _count(value: str) -> Callable[[int], bool]:
    """The meaning of `+n`, `-n` and `n`."""
    compare, limit = _SIGNS.get(value[0], operator.eq), abs(int(value))
    return lambda count: bool(compare(count, limit))


def _is_empty(entry: Entry, status: os.stat_result) -> bool:
    if stat.S_ISDIR(status.st_mode):
        return not os.listdir(entry.path)
    return stat.S_ISREG(status.st_mode) and not status.st_size


def _account(name: str, kind: str, look_up: Callable[[str], int]) -> int:
    try:
        return look_up(name)
    except KeyError:
        if not name.isdecimal():
            raise CommandError(f'There is no {kind} "{name}".') from None
        return int(name)


def _permission(value: str) -> Predicate:
    bits = int(value.lstrip("-/"), 8)
    if value.startswith("/"):
        return lambda _, status: bool(status.st_mode & bits)
    mask = bits if value.startswith("-") else 0o7777
    return lambda _, status: status.st_mode & mask == bits


def _timed(flag: str, value: str) -> Predicate:
    if flag.startswith("-newer"):
        since, clock = datetime.datetime.fromisoformat(value), _clock(flag[-2], "")
        return lambda _, status: datetime.datetime.fromtimestamp(clock(status)) > since
    now, counts, clock = time.time(), _count(value), _clock(flag[1], "")
    if flag.endswith("time"):
        return lambda _, status: counts(math.floor((now - clock(status)) / 86400))
    # `find` rounds minutes up, except in `-n`.
    rounded = math.floor if value.startswith("-") else math.ceil
    return lambda _, status: counts(rounded((now - clock(status)) / 60))


def _compared(flag: str, other: os.stat_result) -> Predicate:
    if flag == "-samefile":
        return lambda _, status: os.path.samestat(status, other)
    clock = _clock("m" if flag == "-newer" else flag[1], "_ns")
    return lambda _, status: bool(clock(status) > other.st_mtime_ns)


def _clock(letter: str, precision: str) -> Callable[[os.stat_result], Any]:
    return operator.attrgetter(f"st_{letter}time{precision}")


def _mentions(entry: Entry, test: Test) -> bool:
    fold = str.lower if test.any_case else str
    text, tail = fold(str(test.value)), ""
    with open(entry.path, encoding="utf-8", errors="surrogateescape", newline="") as file:
        while chunk := file.read(_CHUNK):
            tail = tail[-len(text) :] + fold(chunk)
            if text in tail:
                return True
    return False
