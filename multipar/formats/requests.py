"""The lines of a batch: plain sentences, or JSON objects with a `text` and a `context`."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any, BinaryIO, NamedTuple

from multipar.core import Limits
from multipar.formats.code_pages import Assumption
from multipar.formats.source import read_lines, recoded, undecodable
from multipar.text.n_best import Alternatives, ranked

# JSON may spend 12 characters on one, and a line also holds a context and other fields.
LONGEST_ESCAPE = 12
_ROOM_FOR_FIELDS = 2_000_000
_JSON_START = re.compile(r'\{|\[\s*([{"]|$)|"\w+"\s*:')
_SHAPE = '{"text": "...", "context": {...}}'


class Request(NamedTuple):
    """A sentence to parse, or a line that has a `mistake` and is answered with that."""

    text: str
    context: Mapping[str, Any] | None = None
    mistake: str | None = None
    alternatives: Alternatives = ()
    """A recogniser's n-best list, of which `text` is the likeliest."""


def read_requests(
    stream: BinaryIO, limits: Limits = Limits(), assumption: Assumption | None = None
) -> Iterator[Request]:
    """Exactly one request for each line, as it arrives. `assumption` gives the code page."""
    longest = LONGEST_ESCAPE * limits.characters + _ROOM_FOR_FIELDS
    lines = read_lines(stream, longest)
    for number, line in enumerate(recoded(lines, assumption) if assumption else lines, 1):
        try:
            request = _request(line, longest)
        except ValueError as error:
            shown = line[: limits.characters].encode(errors="replace").decode()
            request = Request(shown, mistake=f"Line {number}: {error}")
        yield request


def _request(line: str, longest: int) -> Request:
    if len(line) > longest:
        raise ValueError(f"this is longer than the limit of {longest:,} characters for a line.")
    if reason := undecodable(line):
        raise ValueError(reason)
    return json_request(line) if _is_json(line) else Request(line)


def json_request(line: str) -> Request:
    """The request in a JSON object. A `ValueError` says what is wrong with it."""
    if reason := undecodable(line, "JSON must be."):
        raise ValueError(reason)
    fields = _decoded(line)
    if not isinstance(fields, dict) or not isinstance(fields.get("text"), str | list):
        raise ValueError(f'this JSON has no string named "text". Write {_SHAPE}.')
    if not isinstance(fields.get("context"), dict | None):
        raise ValueError(f'"context" is not an object. Write {_SHAPE}.')
    text, context = fields["text"], fields.get("context")
    if isinstance(text, list):
        return Request(ranked(text)[0].text, context, alternatives=text)
    return Request(text, context)


def json_call(line: str) -> tuple[str, str, Any, Mapping[str, Any] | None]:
    """The text, the name, the arguments and the context of a call that is to be verified."""
    request, fields = json_request(line), _decoded(line)
    if request.alternatives or not isinstance(fields.get("name"), str):
        shape = '{"text": "...", "name": "...", "arguments": {...}}'
        raise ValueError(f'"text" and "name" must be strings. Write {shape}.')
    return request.text, fields["name"], fields.get("arguments"), request.context


def _is_json(line: str) -> bool:
    """Whether a line is meant as JSON. One that has lost its start must not pass for a sentence."""
    line = line.strip()
    return bool(_JSON_START.match(line)) or (line.endswith("}") and '":' in line)


def _decoded(line: str) -> Any:
    try:
        return json.loads(line)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at")
        raise ValueError(f"this is not valid JSON: {cause} at column {error.colno}.") from None
    except (RecursionError, ValueError):
        raise ValueError("this JSON is nested too deeply, or has too long a number.") from None
