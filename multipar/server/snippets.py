"""A sentence and its answer, written for pasting into a file of test cases or of examples."""

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from multipar.model import Parse, Result
from multipar.text import Span
from multipar.text.marks import Example, Mark

_IF_WRONG = "# If this is to be understood, put its frame and cases in place of refuse.\n"


def as_test_case(result: Result, context: Mapping[str, Any]) -> str:
    """An entry for a YAML file of `multipar test`, which passes as long as the answer stays."""
    case: dict[str, Any] = {"text": result.text, **({"context": context} if context else {})}
    if not result.parses:
        return _IF_WRONG + _entry(case | {"refuse": True})
    first = result.parses[0]
    case |= _meaning(first) if first.frame else {"level": result.level}
    case |= {"then": [_meaning(later) for later in first.then]} if first.then else {}
    return _entry(case | ({} if result.status == "ok" else {"status": result.status}))


def as_example(text: str, reading: Result) -> str:
    """An entry for a frame's `examples`: `text`, with the values of a `reading` marked up in it."""
    marks: list[Mark] = []
    spans = reading.parses[0].spans if reading.parses else {}
    said = sorted((span, case) for case, shape in spans.items() for span in _spans(shape))
    for (start, end), case in said:
        done = marks[-1].end if marks else 0
        at = start if reading.text == text else text.find(reading.text[start:end], done)
        if at >= done:
            marks.append(Mark(case, at, at + end - start))
    return f"- {json.dumps(str(Example(text, tuple(marks))), ensure_ascii=False)}\n"


def _spans(shape: Any) -> Iterator[Span]:
    """Those of a case's values. A noun phrase is no value that a mark could stand for."""
    if isinstance(shape, list) and shape and isinstance(shape[0], int):
        yield shape[0], shape[1]
    elif isinstance(shape, list):
        yield from (span for item in shape for span in _spans(item))


def _meaning(parse: Parse) -> dict[str, Any]:
    return {"frame": parse.frame, "cases": parse.cases}


def _entry(case: dict[str, Any]) -> str:
    plain = json.loads(json.dumps([case], default=str))
    return yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, width=math.inf)
