"""Short texts for the calls and values of a search, where `repr` would bury the point."""

from collections.abc import Mapping
from typing import Any

import attrs

from multipar.core import Call
from multipar.model import Case, Caseframe, Gap, Head, Reading
from multipar.reading import Trait, Words
from multipar.text import Repair
from multipar.tools.trace import arguments
from multipar.wording.questions import describe_repair

_LONGEST = 200
_MOST_ITEMS = 8
_DEEPEST = 6


def label(value: Any) -> str:
    """Any value on one short line."""
    text = _brief(value, _DEEPEST)
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"


def _brief(value: Any, room: int) -> str:
    if not room:
        return "…"
    match value:
        case Call():
            return _call(value, room - 1)
        case Case() | Caseframe():
            return value.name
        case Head():
            return f'"{value.say[0]}"' if value.say else "no head"
        case Repair():
            return describe_repair(attrs.evolve(value, increment=None))
        case Gap():
            return f"?{value.reason}"
        case Reading():
            commands = (f"{r.frame} {_brief(r.cases, room)}" for r in (value, *value.then))
            return ", then ".join(commands) if value.frame else str(value.details.get("tree"))
        case Mapping():
            items = [f"{key}: {_brief(item, room - 1)}" for key, item in value.items()]
            return f"{{{', '.join(items)}}}"
        case tuple():
            return _tuple(value, room - 1)
    return repr(value)


def _call(call: Call, room: int) -> str:
    named = arguments(call)
    words = next((value for value in named.values() if isinstance(value, Words)), None)
    parts = []
    for name, value in named.items():
        if name == "at" and words is not None and isinstance(value, int):
            parts.append(f'at {value} "{words[value].text}"' if value < len(words) else "at end")
        elif isinstance(value, bool):
            parts += [name] * value
        elif isinstance(value, Words):
            parts += [] if value.is_whole else [repr(value)]
        elif not isinstance(value, Trait | None):
            parts.append(_brief(value, room))
    return f"{call.strategy.name}({', '.join(parts)})"


def _tuple(items: tuple[Any, ...], room: int) -> str:
    if not hasattr(items, "_fields"):
        parts = [_brief(item, room) for item in items[:_MOST_ITEMS]]
        return f"[{', '.join(parts + ['…'] * (len(items) > _MOST_ITEMS))}]"
    defaults = getattr(items, "_field_defaults", {})
    fields = zip(items._fields, items, strict=True)
    shown = (
        f"{name}={_brief(item, room)}"
        for name, item in fields
        if name not in defaults or item != defaults[name]
    )
    return f"{type(items).__name__}({', '.join(shown)})"
