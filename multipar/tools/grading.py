"""Holding an answer against a test case: right, asked, wrong or missed, and the difference."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, Literal
from unicodedata import normalize

import attrs

from multipar.core import Place
from multipar.formats.expectations import ANSWER_FIELDS, PARSE_FIELDS, Expectation
from multipar.model import Parse, Result

Grade = Literal["right", "asked", "wrong", "missed"]

_QUESTIONS = ("ambiguous", "unsure", "incomplete")
_MOST_OFFERED = 5
_FLAGS = {True: ("true", "yes"), False: ("false", "no"), None: ("null", "~", "")}


@attrs.frozen
class Trial:
    """One sentence that was tried, and how it went."""

    text: str
    grade: Grade
    result: Result
    place: Place
    """Where the test case stands."""
    kind: str
    """The test case's own `kind`, or the noise that was added: typo, dropped or extra."""
    diff: tuple[str, ...] = ()
    """Lines that start with "-" for what was expected, "+" for what came, and " " for both."""
    original: str | None = None
    """The sentence to which noise was added."""


def grade(expected: Expectation, result: Result, original: str | None = None) -> Trial:
    """Judge the answer to a test case."""
    verdict = _refusal(result) if expected.refuse else _reading(expected, result)
    diff = () if verdict == "right" else tuple(_diff(expected, result))
    return Trial(expected.text, verdict, result, expected.place, expected.kind, diff, original)


def _refusal(result: Result) -> Grade:
    if result.status in ("gave_up", "error"):
        return "missed"
    return "wrong" if result.status == "ok" else "right"


def _reading(expected: Expectation, result: Result) -> Grade:
    offered = _offered(result)
    differences = [_differences(expected, result, parse) for parse in offered or (None,)]
    if _has_status(expected, result) and not all(differences):
        return "right"
    if result.status == "ok":
        return "wrong"
    if result.status not in _QUESTIONS:
        return "missed"
    is_on_offer = any(
        all(_is_asked_for(path, parse) for path in paths)
        for parse, paths in zip(offered, differences, strict=True)
    )
    return "asked" if is_on_offer else "missed"


def _offered(result: Result) -> tuple[Parse, ...]:
    """The readings that a question offers. A grammar's answer is all of its diagnoses."""
    return result.parses if _is_diagnosed(result) else result.parses[:_MOST_OFFERED]


def _is_diagnosed(result: Result) -> bool:
    return bool(result.parses) and result.parses[0].frame is None


def _has_status(expected: Expectation, result: Result) -> bool:
    if expected.status:
        return result.status == expected.status
    # A grammar's level is the same in all its diagnoses, however many there are.
    fixes_no_parse = expected.fields.keys() <= {*ANSWER_FIELDS}
    return result.status == "ok" or (_is_diagnosed(result) and fixes_no_parse)


def _is_asked_for(path: str, parse: Parse) -> bool:
    """Whether a field differs only because the question is about it."""
    gaps = [".".join(("cases", *names)) for names, _ in parse.reading.gaps()]
    is_derived = bool(gaps) and path in ("corrected", "command", "response")
    return is_derived or any(f"{path}.".startswith(f"{gap}.") for gap in gaps)


def _differences(expected: Expectation, result: Result, parse: Parse | None) -> list[str]:
    rows = _rows(expected, result, parse)
    return [path for path, ours, theirs in rows if not _same(ours, theirs)]


_ABSENT: Any = object()


def _rows(
    expected: Expectation, result: Result, parse: Parse | None
) -> Iterator[tuple[str, Any, Any]]:
    """Each path that the test case fixes, with the expected value and the one that came."""
    actual = {"level": result.level, **result.details, **(parse.to_json() if parse else {})}
    wanted = dict(expected.fields)
    if wanted.keys() & {"frame", "cases"}:
        # A second command that nobody asked for is another meaning.
        wanted.setdefault("then", [])
        actual["then"] = _later(wanted["then"], actual.get("then", []))
    for side in (wanted, actual) if expected.unchecked else ():
        cases = side.get("cases", {})
        side["cases"] = {k: value for k, value in cases.items() if k not in expected.unchecked}
    for key in (*PARSE_FIELDS, *ANSWER_FIELDS):
        if key in wanted and (key != "then" or wanted[key] or actual.get(key)):
            yield from _paired(key, wanted[key], actual.get(key, _ABSENT))


def _later(wanted: Any, commands: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The later commands of a compound, each with only the fields that the test case fixes."""
    patterns = wanted if isinstance(wanted, list) else [wanted]
    if len(patterns) != len(commands) or not all(isinstance(p, dict) for p in patterns):
        return commands
    pairs = zip(patterns, commands, strict=True)
    return [{k: v for k, v in command.items() if k in pattern} for pattern, command in pairs]


def _paired(path: str, ours: Any, theirs: Any) -> Iterator[tuple[str, Any, Any]]:
    sides: list[Any] = [{} if side is _ABSENT else side for side in (ours, theirs)]
    if not all(isinstance(side, Mapping) for side in sides) or not any(sides):
        yield path, ours, theirs
        return
    # Spreadsheets capitalise the names of columns.
    names = {key.casefold(): key for key in sides[1] if key not in sides[0]}
    sides[0] = {names.get(key.casefold(), key): value for key, value in sides[0].items()}
    for key in {**sides[0], **sides[1]}:
        yield from _paired(f"{path}.{key}", *(side.get(key, _ABSENT) for side in sides))


def _same(ours: Any, theirs: Any) -> bool:
    """Whether what a file says is a value. Its text is read by the type of that value."""
    if ours is _ABSENT or theirs is _ABSENT:
        # A table cannot say that a nested frame is there with no cases.
        return ours is _ABSENT and theirs == {}
    if isinstance(theirs, list):
        items = ours if isinstance(ours, list) else [ours]
        return len(items) == len(theirs) and all(map(_same, items, theirs))
    if isinstance(theirs, Mapping):
        return isinstance(ours, Mapping) and all(
            _same(ours.get(key, _ABSENT), theirs.get(key, _ABSENT)) for key in {*ours, *theirs}
        )
    if not isinstance(ours, str):
        return bool(ours == theirs)
    if theirs is None or isinstance(theirs, bool):
        return ours.lower() in _FLAGS[theirs]
    if isinstance(theirs, int | float):
        return theirs in _numbers(ours)
    return normalize("NFC", ours) == normalize("NFC", str(theirs))


def _numbers(text: str) -> Iterator[float]:
    """What a number may be, as spreadsheets write it: 1200.5, 1,200.5, 1 200,5 or 1.200,5."""
    text = re.sub(r"[\s']", "", normalize("NFKC", text))
    spellings = [text]
    if re.fullmatch(r"[-+]?[\d.]+,\d+", text):
        spellings.append(text.replace(".", "").replace(",", "."))
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+(\.\d+)?", text):
        spellings.append(text.replace(",", ""))
    for spelling in spellings:
        with suppress(ValueError):
            yield float(spelling)


def _diff(expected: Expectation, result: Result) -> Iterator[str]:
    wanted = "anything but ok" if expected.refuse else expected.status or "ok"
    if wanted == result.status or (not expected.refuse and _has_status(expected, result)):
        yield f"  status: {result.status}"
    else:
        yield f"- status: {wanted}"
        yield f"+ status: {result.status}"
    nearest = min(
        _offered(result),
        key=lambda parse: len(_differences(expected, result, parse)),
        default=None,
    )
    rows = list(_rows(expected, result, nearest))
    if nearest and nearest.frame and not expected.fields.keys() & {"frame", "cases"}:
        came = [
            *_paired("frame", _ABSENT, nearest.frame),
            *_paired("cases", _ABSENT, nearest.cases),
        ]
        mark = " " if expected.fields else "+"
        yield from (f"{mark} {path}: {_shown(value)}" for path, _, value in came if value != {})
    for path, ours, theirs in rows:
        sides = {" ": theirs} if _same(ours, theirs) else {"-": ours, "+": theirs}
        for mark, value in sides.items():
            if value is not _ABSENT and (mark != " " or value != {}):
                yield f"{mark} {path}: {_shown(value)}"


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    if isinstance(value, Mapping):
        return f"{{{', '.join(f'{key}: {_shown(item)}' for key, item in value.items())}}}"
    is_plain = isinstance(value, str) and value and value == value.strip()
    return value if is_plain else json.dumps(value, ensure_ascii=False, default=str)
