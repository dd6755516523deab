"""Test cases: sentences and what they should mean, in YAML, JSON, JSON Lines or CSV."""

import json
import os
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any, get_args

import attrs

from multipar.core import DomainError, Limits, Place, suggest
from multipar.formats.csv_table import Row, parse_table
from multipar.formats.nodes import Node, parse_nodes, read_nodes
from multipar.formats.source import read_text
from multipar.model.results import Status

PARSE_FIELDS = ("frame", "cases", "then", "corrected", "command", "response", "tree")
"""The fields of a parse that a test case may fix, named as in `multipar parse --json`."""
ANSWER_FIELDS = ("level", "trees")

_EXPECTED = (*PARSE_FIELDS, *ANSWER_FIELDS, "status", "refuse")
_KEYS = ("text", "context", "kind", "note", "expect", *_EXPECTED)
_NESTED = ("cases", "context", "then")


@attrs.frozen
class Expectation:
    """One test case. The scalars in `fields` are text, as they were written."""

    text: str
    place: Place
    fields: Mapping[str, Any] = attrs.field(factory=dict)
    status: str | None = None
    refuse: bool = False
    context: Mapping[str, Any] = attrs.field(factory=dict)
    kind: str = ""
    unchecked: frozenset[str] = frozenset()
    """The cases that may have any value, or none."""


def read_expectations(path: str | os.PathLike[str], limits: Limits = Limits()) -> list[Expectation]:
    """The test cases of a file. One `DomainError` lists all its mistakes."""
    name = os.fspath(path)
    read = _READERS.get(Path(name).suffix.lower())
    if read is None:
        raise DomainError(f"the name of a test file ends in {', '.join(_READERS)}.", Place(name))
    found: list[Expectation] = []
    mistakes: list[DomainError] = []
    for entry in read(name, limits):
        try:
            found += _expectations(entry())
        except DomainError as error:
            mistakes += (error, *error.others)
    if mistakes:
        raise DomainError(mistakes[0].message, mistakes[0].place, mistakes[1:])
    if not found:
        raise DomainError("the file has no test cases.", Place(name))
    return found


# Each entry is read when it is called, so that a mistake in one does not hide the next.
_Entries = Iterator[Callable[[], Node]]


def _document(name: str, limits: Limits) -> _Entries:
    return (partial(_same, node) for node in read_nodes(name, limits).items("a test file"))


def _lines(name: str, limits: Limits) -> _Entries:
    text = read_text(name, limits)
    if text.lstrip().startswith("["):
        yield from _document(name, limits)
        return
    for number, line in enumerate(text.split("\n"), 1):
        if line := line.lstrip("\ufeff").strip():
            yield partial(_json_line, line, Place(name, number), limits)


def _rows(name: str, limits: Limits) -> _Entries:
    rows = parse_table(read_text(name, limits), name, ["text"])
    return (partial(_row, row, limits) for row in rows)


_READERS = {
    **dict.fromkeys((".yaml", ".yml", ".json"), _document),
    **dict.fromkeys((".jsonl", ".ndjson"), _lines),
    **dict.fromkeys((".csv", ".tsv"), _rows),
}


def _same(node: Node) -> Node:
    return node


def _json_line(line: str, place: Place, limits: Limits) -> Node:
    try:
        json.loads(line)
    except json.JSONDecodeError as error:
        message = f"this line is not JSON: {error.msg}. Each line holds one whole object."
        raise DomainError(message, attrs.evolve(place, column=error.colno)) from None
    except (ValueError, RecursionError):
        pass  # Past one of Python's own limits. Ours are lower, and have better messages.
    return _embedded(line, ".json", place, limits)


def _embedded(text: str, suffix: str, place: Place, limits: Limits) -> Node:
    """YAML or JSON from a line or a cell, with everything in it put at `place`."""
    try:
        root = parse_nodes(text, suffix, limits)
    except DomainError as error:
        raise DomainError(error.message, place) from None
    nodes = [root]
    for node in nodes:
        node.place = node.key_place = place
        if not isinstance(node.content, str):
            nodes += node.content.values() if isinstance(node.content, dict) else node.content
    return root


def _row(row: Row, limits: Limits) -> Node:
    """A record as the mapping that YAML would hold. A column that is no key names a case."""
    root = Node({}, row.place)
    paths = {column: _path(column) for column in row.cells}
    for column, cell in row.cells.items():
        path = paths[column]
        if path[0] in _NESTED and cell[:1] in ("[", "{") and cell[-1] in "]}":
            _put(root, path, _embedded(cell, "", row.place, limits))
        elif cell:
            _put(root, path, Node(cell, row.place, plain=path != ["text"]))
    fields = root.mapping("a record")
    if "frame" in fields and any(path[0] == "cases" for path in paths.values()):
        fields.setdefault("cases", Node({}, row.place))
    return root


def _path(column: str) -> list[str]:
    first, *rest = (part.strip() for part in column.split("."))
    return [first.lower(), *rest] if first.lower() in _KEYS else ["cases", first, *rest]


def _put(root: Node, path: list[str], value: Node) -> None:
    *parents, last = path
    for name in parents:
        root = _columns(root, name).setdefault(name, Node({}, value.place))
    if _columns(root, last).setdefault(last, value) is not value:
        raise value.error(f"two columns give a value for {'.'.join(path)!r}.")


def _columns(node: Node, name: str) -> dict[str, Node]:
    if not isinstance(node.content, dict):
        raise node.error(f"one column gives a value, and another gives its part {name!r}.")
    return node.content


def _expectations(node: Node) -> Iterator[Expectation]:
    is_bare = isinstance(node.content, str)
    keys = {"text": node} if is_bare else dict(node.mapping("a test case", _KEYS))
    if "expect" in keys:
        keys |= keys.pop("expect").mapping("'expect'", _EXPECTED)
    keys = {key: value for key, value in keys.items() if key == "cases" or not value.is_empty}
    if "text" not in keys:
        raise node.error("this test case has no 'text'.")
    for key in keys.keys() & {"cases", "context"}:
        keys[key].mapping(repr(key))
    fields = {k: _written(keys[k]) for k in (*PARSE_FIELDS, *ANSWER_FIELDS) if k in keys}
    if "cases" in fields:
        fields["cases"] = fields["cases"] or {}
    refuse = "refuse" in keys and keys["refuse"].flag("'refuse'")
    if refuse and (fields or "status" in keys):
        extra = next(iter(fields.get("cases") or fields or ["status"]))
        raise node.error(
            f"a sentence that is to be refused has no reading, but this one has {extra!r}. "
            "A remark goes under 'note'."
        )
    status = _status(keys["status"]) if "status" in keys else None
    context = keys["context"].data() if "context" in keys else {}
    kind = keys["kind"].text("'kind'") if "kind" in keys else ""
    for item in keys["text"].items("'text'"):
        place = Place(item.place.file, item.place.line)
        yield Expectation(item.text("'text'"), place, fields, status, refuse, context, kind)


def _status(node: Node) -> str:
    status = node.text("'status'").lower()
    if status not in get_args(Status):
        advice = suggest(status, get_args(Status))
        raise node.error(
            f"there is no status {status!r}.{advice} A case of that name goes under 'cases'."
        )
    return status


def _written(node: Node) -> Any:
    """Plain data whose scalars stay text, so that `007` and `no` lose nothing."""
    if isinstance(node.content, dict):
        return {key: _written(value) for key, value in node.content.items()}
    if isinstance(node.content, list):
        return [_written(item) for item in node.content]
    return node.content
