"""Finds a quote or a bracket that is never closed. YAML's parser trips over it only lines later."""

import re
from collections.abc import Callable, Iterator

import yaml

_CLOSERS = {'"': '"', "'": "'", "[": "]", "{": "}"}
# A quote counts only where a value starts: not in "don't", in a closed quote or in a comment.
_QUOTES = re.compile(
    r"""(?:^|[-:,\[{])\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'(?!')|(?P<open>["']))|(?:^|\s)\#.*"""
)
_MOST_TRIED = 3


def unclosed(
    text: str, error: yaml.MarkedYAMLError, parse: Callable[[str], Iterator[object]]
) -> tuple[int, int] | None:
    """The line and the column, from 0, of an opener whose closing would get past the `error`."""
    if error.problem_mark is None:
        return None
    lines, last = text.split("\n"), error.problem_mark.line
    for line, column in _suspects(lines, error, last):
        for mended in _closings(lines, line, column, last):
            if _gets_past("\n".join(mended), last, parse):
                return line, column
    return None


def _suspects(lines: list[str], error: yaml.MarkedYAMLError, last: int) -> list[tuple[int, int]]:
    """The nearest quotes that are open at the end of their line, and the bracket that it was in."""
    quotes = [
        (number, found.start("open"))
        for number, line in enumerate(lines[:last])
        for found in _QUOTES.finditer(line)
        if found["open"]
    ]
    mark = error.context_mark
    if mark is None or mark.line >= last:
        return quotes[-_MOST_TRIED:]
    is_bracket = "".join(lines[mark.line : mark.line + 1])[mark.column :].startswith(("[", "{"))
    return quotes[-_MOST_TRIED:] + [(mark.line, mark.column)] * is_bracket


def _closings(lines: list[str], line: int, column: int, last: int) -> Iterator[list[str]]:
    """The file with the closer on the opener's line, or for a bracket also just above `last`."""
    closer = _CLOSERS[lines[line][column]]
    later = range(max(line + 1, last - _MOST_TRIED), last) if closer in "]}" else ()
    for number in (line, *later):
        code = re.sub(r"\s#.*", "", "".join(lines[number : number + 1])).rstrip()
        for end in {len(code), len(code.rstrip("]}, "))}:
            yield [*lines[:number], code[:end] + closer + code[end:], *lines[number + 1 :]]


def _gets_past(text: str, line: int, parse: Callable[[str], Iterator[object]]) -> bool:
    try:
        for _ in parse(text):
            pass
    except yaml.MarkedYAMLError as error:
        marks = (error.problem_mark, None if "block" in str(error.context) else error.context_mark)
        return all(mark.line > line for mark in marks if mark)
    except yaml.YAMLError:
        return False
    return True
