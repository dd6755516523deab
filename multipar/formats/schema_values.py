"""Reads the JSON Schema of a single value: a listed one, a number, a flag, a time or a text."""

import datetime
import math
import re
from collections.abc import Callable, Iterator
from typing import Any

import attrs

from multipar.formats.mistakes import located
from multipar.formats.nodes import Node
from multipar.formats.subschemas import Subschema, listed, plain_data
from multipar.framing.parameters import Parameter
from multipar.model import Duration, Filler, Pattern, Value, When
from multipar.model.times import TimeOfDay
from multipar.text import Pack
from multipar.text.identifiers import words_of
from multipar.text.notation import escape

_RANGE = ("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf")
_COUNTS = ("minLength", "maxLength", "minItems", "maxItems")
_TIMES: dict[str, Callable[[], tuple[type, Filler]]] = {
    "date": lambda: (datetime.date, When(format="date")),
    "time": lambda: (datetime.time, TimeOfDay(format="time")),
    "date-time": lambda: (datetime.datetime, When(format="date-time")),
    "duration": lambda: (datetime.timedelta, Duration(format="duration")),
}
_PATTERNS = {
    **dict.fromkeys(("email", "idn-email"), r"[^@\s<>,;]+@[\w-]+(\.[\w-]+)*"),
    **dict.fromkeys(("uri", "url"), r"[A-Za-z][A-Za-z0-9+.-]*:[!#-;=?-\[\]_a-z~]+"),
    "iri": r"[A-Za-z][A-Za-z0-9+.-]*:\S+",
    "uuid": r"[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}",
    "hostname": r"[A-Za-z0-9][A-Za-z0-9-]*(\.[A-Za-z0-9][A-Za-z0-9-]*)*",
    "ipv4": r"[0-9]{1,3}(\.[0-9]{1,3}){3}",
    "ipv6": r"[0-9A-Fa-f]*:[0-9A-Fa-f:.]+",
}


def bounds_of(schema: Subschema, is_draft_4: bool) -> dict[str, Any]:
    """The keywords that limit a number, a length or a count."""
    bounds: dict[str, Any] = {}
    for key in (key for key in (*_RANGE, *_COUNTS) if key in schema.keywords):
        bound = plain_data(schema.keywords[key])
        if type(bound) is bool and is_draft_4 and key.startswith("exclusive"):
            closed = key.removeprefix("exclusive").lower()
            bounds |= {key: bounds.pop(closed)} if bound and closed in bounds else {}
        elif type(bound) in (int, float) and math.isfinite(bound):
            bounds[key] = bound
        else:
            raise schema.keywords[key].error(f"{key} must be a number, not {bound!r:.60}.")
    return bounds


def listed_values(schema: Subschema, pack: Pack) -> Iterator[Value | Node]:
    """The values of an `enum` or a `const`. One that has no words is given as its node."""
    keywords = schema.keywords
    is_one = "const" in keywords
    nodes = [keywords["const"]] if is_one else listed(keywords["enum"], "enum")
    others = keywords.get("x-say")
    for node in nodes:
        value = plain_data(node, "data")
        if others and isinstance(others.content, dict):
            own = others.content.get(node.content) if isinstance(node.content, str) else None
        else:
            own = None if nodes[1:] else others
        texts = [*(own.texts("x-say") if own else ()), *_wordings(value, pack)]
        say = [
            escape(text) for text in dict.fromkeys(texts) if text.isalnum() or pack.tokenize(text)
        ]
        if value is not None:
            yield Value(value, say) if say else node


def _wordings(value: Any, pack: Pack) -> list[str]:
    if isinstance(value, dict | list):
        return []
    if not isinstance(value, str):
        word = pack.word_for("cardinal", value) if type(value) is int else ""
        return [str(value).lower(), word or ""]
    # Without their signs, "-1" and "1.5" would be other values.
    has_signs = re.search(r"^\W|\d[-./]\d", value)
    is_typed_as_is = re.search(r"[-./]|[a-z][A-Z]", value) and "_" not in value
    return [value] if has_signs else [words_of(value), *[value] * bool(is_typed_as_is)]


def single_value(parameter: Parameter, schema: Subschema, type_name: str) -> Parameter:
    """A parameter with the type and the filler for one of JSON's simple types."""
    keywords = schema.keywords
    if type_name in ("boolean", "integer", "number"):
        kinds: dict[str, type] = {"boolean": bool, "integer": int, "number": float}
        return attrs.evolve(parameter, type=kinds[type_name])
    if type_name != "string":
        raise keywords["type"].error(f"JSON Schema has no type {type_name!r:.60}.")
    name = keywords["format"].text("a format") if "format" in keywords else ""
    if name in _TIMES:
        kind, time = _TIMES[name]()
        return attrs.evolve(parameter, type=kind, filler=time)
    pattern = _pattern(keywords["pattern"]) if "pattern" in keywords else None
    if name in _PATTERNS:
        pattern = Pattern(_PATTERNS[name], spoken=name.endswith("email"))
    return attrs.evolve(parameter, filler=pattern)


def _pattern(node: Node) -> Pattern:
    """JSON Schema looks for a pattern anywhere in a text, and a `Pattern` has to match it all."""
    source = node.text("a pattern")
    with located(node.place):
        flags = Pattern(source).regex.flags
        bare = re.sub(r"^\(\?[aiLmsu]+\)", "", source)
        start = "" if bare.startswith("^") and "|" not in bare else ".*?"
        letters = "".join(letter for letter in "aims" if flags & getattr(re, letter.upper()))
        return Pattern(f"{f'(?{letters})' * bool(letters)}(?={start}(?:{bare})).+")
