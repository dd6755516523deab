"""The shell command that is equivalent to a parse. It is printed, and never run."""

import shlex
from collections.abc import Callable
from typing import Any

from multipar.domains.os.conditions import Fields
from multipar.domains.os.paths import Typed, literal_paths
from multipar.domains.os.selection import HERE, Search, named_paths, reads_files, search_for

CHANGING = frozenset({"copy", "move", "rename", "delete", "touch", "change_mode"})
"""The frames that act on their `files`."""


def annotate(frame: str, cases: dict[str, Any]) -> dict[str, str]:
    """The field `command` of a parse."""
    return {"command": _COMMANDS[frame](cases, chosen(frame, cases))}


def chosen(frame: str, cases: Fields) -> list[Typed] | Search:
    """What a command works on: paths that were named, or else a search."""
    files = cases.get("files", {"type": "file"} if frame == "search" else None)
    if files is None:
        return [HERE] if frame in ("list", "disk_usage") else []
    if frame == "delete" and cases.get("recursive"):
        files = {**files, "recursive": True}
    if frame != "find" and (paths := named_paths(files)):
        return paths
    if frame == "search" or "contents" in cases or "unit" in cases:
        files = {"type": "file", **files}
    to = literal_paths(cases.get("to")) if frame != "rename" else []
    return search_for(files, frame in CHANGING, *to)


def _run(program: str, files: list[Typed] | Search, *after: Typed) -> str:
    """A program that is given the files, and then further paths."""
    last = [path.for_shell() for path in after]
    if isinstance(files, Search):
        ending = " ".join(["{}", *last, r"\;" if last else "+"])
        return f"{files.for_shell()} -exec {program} {ending}"
    return " ".join([program, *(path.for_shell() for path in files), *last])


def _listed(program: str, files: list[Typed] | Search) -> str:
    if not isinstance(files, Search):
        return _run(program, files)
    # With an `-exec` among its tests, `find` no longer prints by itself.
    return files.for_shell() + " -print" * reads_files(files.condition)


def _show(cases: Fields, files: list[Typed] | Search) -> str:
    if cases.get("files", {}).get("type") == "directory":
        return _listed("ls", files)
    return _run("cat", files) if wants_contents(cases) else _listed("cat", files)


def wants_contents(cases: Fields) -> bool:
    """Whether files that were searched for are to be printed, and not only listed."""
    return "contents" in cases or "single" in cases.get("files", {})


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
        if isinstance(files, Search) and to:
            return _run(f"{program} -t {to[0].for_shell()}", files)
        return _run(program, files, *to)

    return command


def _rename(cases: Fields, files: list[Typed] | Search) -> str:
    to = literal_paths(cases.get("to"))
    if isinstance(files, Search):
        return _run("mv -T", files, *to).replace(" -exec mv -T {}", " -execdir mv -T {}")
    return _run("mv -T", files, *(name.beside(files[0]) if files else name for name in to))


def _delete(cases: Fields, files: list[Typed] | Search) -> str:
    if isinstance(files, Search):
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


_COMMANDS: dict[str, Callable[[Fields, list[Typed] | Search], str]] = {
    "find": lambda _, files: _listed("find", files),
    "list": lambda _, files: _listed("ls", files),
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
    "change_directory": lambda cases, _: _run("cd", literal_paths(cases.get("to"))),
    "show_directory": lambda *_: "pwd",
}
