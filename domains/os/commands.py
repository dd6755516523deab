"""The shell command that is equivalent to a parse. It is printed, and never run."""

import os
import shlex
from collections.abc import Callable
from typing import Any

import attrs

from multipar.domains.os.conditions import DAY, AnyCase, Fields
from multipar.domains.os.expressions import AllOf, AnyOf, Expression, Test, reads_files
from multipar.domains.os.paths import Typed, literal_paths, new_extension
from multipar.domains.os.selection import HERE, Search, is_extension, named_paths, search_for

CHANGING = frozenset({"copy", "move", "rename", "delete", "touch", "change_mode"})
"""The frames that act on their `files`."""
_LS_ORDERS = {"largest": "S", "smallest": "Sr", "newest": "t", "oldest": "tr", "name": ""}
_NEW_EXTENSION = """sh -c 'for f; do mv -T -- "$f" "${f%.*}$0"; done'"""


def annotate(frame: str, cases: dict[str, Any]) -> dict[str, str]:
    """The field `command` of a parse."""
    return {"command": printed(frame, cases, cautious(frame, chosen(frame, cases)))}


def printed(frame: str, cases: Fields, files: list[Typed] | Search) -> str:
    """The command for these files."""
    return _COMMANDS[frame](cases, files)


def cautious(frame: str, files: list[Typed] | Search) -> list[Typed] | Search:
    """The files for the field `command`.

    `find -delete` has no trash and asks nothing, and scripts run it. So it takes extensions in the
    given case and ages in whole days, which selects fewer files and never more.
    """
    if frame != "delete" or not isinstance(files, Search) or files.order:
        return files
    return attrs.evolve(files, condition=_narrowed(files.condition))


def _narrowed(expression: Expression) -> Expression:
    match expression:
        case AllOf(parts) | AnyOf(parts):
            return attrs.evolve(expression, parts=tuple(map(_narrowed, parts)))
        case Test("-name", AnyCase() as pattern):
            return Test("-name", pattern)
        case Test("-mmin" | "-amin" | "-cmin" as flag, str(age)) if age[0] == "+":
            days, rest = divmod(int(age), DAY)
            return expression if rest or not days else Test(f"{flag[:2]}time", f"+{days}")
    return expression


def chosen(frame: str, cases: Fields) -> list[Typed] | Search:
    """What a command works on: paths that were named, or else a search."""
    files = cases.get("files", {"type": "file"} if frame == "search" else None)
    if files is None:
        return [HERE] if frame in ("list", "disk_usage") else []
    if frame == "delete" and cases.get("recursive"):
        files = {**files, "recursive": True}
    if "extension" in cases and is_extension(files.get("called")):
        return search_for({"type": "file", **files}, True)
    if frame != "find" and (paths := named_paths(files)):
        return paths
    if frame == "search" or "contents" in cases or "unit" in cases:
        files = {"type": "file", **files}
    to = literal_paths(cases.get("to")) if frame != "rename" else []
    return search_for(files, frame in CHANGING, *to)


def _run(program: str, files: list[Typed] | Search, *after: Typed) -> str:
    """A program that is given the files, and then further paths."""
    last = [path.for_shell() for path in after]
    if isinstance(files, Search) and files.order:
        return " ".join(
            [
                _ranking(files),
                "| xargs -0rI{}" if last else "| xargs -0r",
                program,
                *["{}"] * bool(last),
                *last,
            ]
        )
    if isinstance(files, Search):
        ending = " ".join(["{}", *last, r"\;" if last else "+"])
        return f"{files.for_shell()} -exec {program} {ending}"
    return " ".join([program, *(path.for_shell() for path in files), *last])


def _ranking(search: Search) -> str:
    """A pipe that gives the first few files of a search, each followed by a zero byte."""
    measure = r"-printf '%T@\t%p\0'"
    if search.order in ("largest", "smallest"):
        measure = r"-exec du -0sb {} \;"
    sort = "sort -zn" + "r" * (search.order in ("largest", "newest"))
    part = f"tail -zn +{search.count + 1}" if search.keeps_rest else f"head -zn {search.count}"
    return f"{search.for_shell()} {measure} | {sort} | {part} | cut -zf2-"


def wants_details(cases: Fields) -> bool:
    """Whether a listing has sizes and dates, as it does when it goes by one of them."""
    is_ranked = "top" in cases.get("files", {})
    return is_ranked or "details" in cases or cases.get("order", "name") != "name"


def _listing(program: str, cases: Fields, files: list[Typed] | Search) -> str:
    if not wants_details(cases) and "order" not in cases:
        return _listed(program, files)
    order = _LS_ORDERS.get(cases.get("order", cases.get("files", {}).get("top", {}).get("order")))
    flags = "lh" * wants_details(cases) + "d" * isinstance(files, Search) + (order or "")
    return _run(f"ls -{flags}" if flags else "ls", files)


def _listed(program: str, files: list[Typed] | Search) -> str:
    if not isinstance(files, Search) or files.order:
        return _run(program, files)
    # With an `-exec` among its tests, `find` no longer prints by itself.
    return files.for_shell() + " -print" * reads_files(files.condition)


def _show(cases: Fields, files: list[Typed] | Search) -> str:
    if cases.get("files", {}).get("type") == "directory":
        return _listing("ls", cases, files)
    return _run("cat", files) if wants_contents(cases) else _listing("cat", cases, files)


def wants_contents(cases: Fields) -> bool:
    """Whether files that were searched for are to be printed, and not only listed."""
    is_one = "single" in cases.get("files", {}) and not wants_details(cases)
    return "contents" in cases or is_one


def _count(cases: Fields, files: list[Typed] | Search) -> str:
    if "unit" not in cases:
        return f"{_listed('ls -d', files)} | wc -l"
    return _run({"lines": "wc -l", "words": "wc -w", "bytes": "wc -c"}[cases["unit"]], files)


def _search(cases: Fields, files: list[Typed] | Search) -> str:
    flags = "r" * isinstance(files, list) + "i" * ("any_case" in cases)
    return _run(f"grep -{flags}HnF -e {shlex.quote(cases.get('text', ''))}", files)


def _transfer(program: str) -> Callable[[Fields, list[Typed] | Search], str]:
    def command(cases: Fields, files: list[Typed] | Search) -> str:
        to = literal_paths(cases.get("to"))
        if isinstance(files, Search) and to and not files.order:
            return _run(f"{program} -t {to[0].for_shell()}", files)
        if "folder" in cases:
            to = [Typed(os.path.join(path.text, ""), True) for path in to]
        return _run(program, files, *to)

    return command


def _rename(cases: Fields, files: list[Typed] | Search) -> str:
    to = literal_paths(cases.get("to"))
    if "extension" in cases and to:
        return _run(f"{_NEW_EXTENSION} {shlex.quote(new_extension(to[0]))}", files)
    if isinstance(files, Search) and files.order and to:
        beside = """sh -c 'mv -T -- "$1" "${1%/*}/$0"'"""
        return _run(f"{beside} {to[0].for_shell()}", files)
    if isinstance(files, Search):
        return _run("mv -T", files, *to).replace(" -exec mv -T {}", " -execdir mv -T {}")
    return _run("mv -T", files, *(name.beside(files[0]) if files else name for name in to))


def _delete(cases: Fields, files: list[Typed] | Search) -> str:
    if isinstance(files, Search) and not files.order:
        return f"{files.for_shell()} -delete"
    return _run("rm" if cases.get("files", {}).get("type") in ("file", "link") else "rm -r", files)


def is_recursive(cases: Fields) -> bool:
    """Whether "recursively" was said, of the verb or of the files."""
    return "recursive" in cases or "recursive" in cases.get("files", {})


def _change_mode(cases: Fields, files: list[Typed] | Search) -> str:
    flag = " -R" * (isinstance(files, list) and is_recursive(cases))
    return _run(f"chmod{flag} {cases.get('mode', '')}".strip(), files)


def new_paths(cases: Fields, key: str) -> list[Typed]:
    """The paths of what is to be made, in the directory that was named for it."""
    [folder] = literal_paths(cases.get("in", "."))
    return [path.inside(folder) for path in literal_paths(cases.get(key))]


def _link(cases: Fields, _: object) -> str:
    paths = literal_paths(cases.get("target")) + (
        new_paths(cases, "name") or [p for p in literal_paths(cases.get("in")) if p.text != "."]
    )
    is_relative = len(paths) == 2 and not paths[0].is_anchored
    return _run("ln" if "hard" in cases else "ln -sr" if is_relative else "ln -s", paths)


def _change_directory(cases: Fields, _: object) -> str:
    return "cd -" if cases.get("to") == "-" else _run("cd", literal_paths(cases.get("to")))


_COMMANDS: dict[str, Callable[[Fields, list[Typed] | Search], str]] = {
    "find": lambda cases, files: _listing("find", cases, files),
    "list": lambda cases, files: _listing("ls", cases, files),
    "show": _show,
    "count": _count,
    "search": _search,
    "disk_usage": lambda _, files: _run("du -sch", files),
    "compare": lambda cases, files: _run("diff -ru", files, *literal_paths(cases.get("with"))),
    "copy": _transfer("cp -RP"),
    "move": _transfer("mv"),
    "rename": _rename,
    "delete": _delete,
    "make_directory": lambda cases, _: _run("mkdir -p", new_paths(cases, "paths")),
    "link": _link,
    "touch": lambda _, files: _run("touch", files),
    "change_mode": _change_mode,
    "change_directory": _change_directory,
    "show_directory": lambda *_: "pwd",
    "undo": lambda *_: "",
}
