"""An answer for people to read: the sentence, each repair under its words, and the reading."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from multipar.cli.terminal import printable, styled, width
from multipar.model import Parse, Result
from multipar.wording.questions import describe_repair

_COLOURS = {"ok": "green", "ambiguous": "yellow", "unsure": "yellow", "incomplete": "yellow"}
_MOST_PARSES = 5


def show_result(result: Result) -> Iterator[str]:
    """The lines that `multipar parse` prints."""
    for parse in result.parses[:_MOST_PARSES]:
        yield from show_repairs(result.text, parse)
        yield ""
        yield from show_meaning(parse)
        yield ""
    if len(result.parses) > _MOST_PARSES:
        yield f"and {len(result.parses) - _MOST_PARSES} more; --json lists them."
    facts = [] if result.level is None else [f"level {result.level:g}"]
    facts += (f"{name}: {_plain(value)}" for name, value in result.details.items())
    status = styled(result.status, fg=_COLOURS.get(result.status, "red"), bold=True)
    words = result.question or result.reason
    yield (
        status + (f" ({', '.join(facts)})" if facts else "") + printable(f": {words}" * bool(words))
    )


def show_repairs(text: str, parse: Parse) -> Iterator[str]:
    """The sentence, with a line under it for each repair."""
    yield printable(text)
    for repair in parse.repairs:
        yield under_words(text, repair.start, repair.end, describe_repair(repair))


def under_words(text: str, start: int, end: int, remark: str) -> str:
    """A line that marks some characters of the line `text` above it, and remarks on them."""
    mark = "~" * width(printable(text[start:end])) or "^"
    return " " * width(printable(text[:start])) + styled(f"{mark} {remark}", fg="cyan")


def show_meaning(parse: Parse) -> Iterator[str]:
    """Each command of a parse, with a line for each case."""
    for number, command in enumerate((parse, *parse.then)):
        yield "then " * bool(number) + styled(command.frame or command.corrected, bold=True)
        yield from _fields(command.cases, 1)
        yield from (styled(line, dim=True) for line in _fields(command.details, 1))


def _fields(fields: Mapping[str, Any], depth: int) -> Iterator[str]:
    for name, value in fields.items():
        nested = isinstance(value, dict)
        yield printable(f"{'  ' * depth}{name}" + ("" if nested else f": {_plain(value)}"))
        yield from _fields(value, depth + 1) if nested else ()


def _plain(value: Any) -> str:
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return ", ".join(map(_plain, value))
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)
