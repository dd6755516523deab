"""Short texts for the calls and values of a search, where `repr` would bury the point."""

import enum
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
_POSITIONS = {"at": "at", "start": "from", "end": "up to"}
_TELLING_FLAGS = ("negated",)


def label(value: Any) -> str:
    """Any value on one short line."""
    text = _brief(value, _DEEPEST)
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"


def branch_label(value: Any) -> str:
    """What a branch leads to. Positions and flags mean something only to its own strategy."""
    if type(value) is tuple:
        return ", ".join(filter(None, map(branch_label, value[:_MOST_ITEMS])))
    return "" if value is None or isinstance(value, int) else label(value)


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
        case frozenset():
            return ""
    is_internal = type(value).__module__.startswith("multipar.")
    return _internal(value) if is_internal else repr(value)


def _internal(value: Any) -> str:
    """One of multipar's own objects, by the frame or the case that it is about, or by its class."""
    if isinstance(value, enum.Enum):
        return str(value.name).lower()
    about = getattr(value, "case", None) or getattr(value, "frame", None)
    return about.name if isinstance(about, Case | Caseframe) else type(value).__name__.lower()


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
    return f"{call.strategy.name}({', '.join(filter(None, parts))})"


def _tuple(items: tuple[Any, ...], room: int) -> str:
    if hasattr(items, "_fields"):
        parts = (_field(*pair, room) for pair in zip(items._fields, items, strict=True))
        return " ".join(filter(None, parts))
    shown = [text for item in items[:_MOST_ITEMS] if (text := _brief(item, room))]
    return f"[{', '.join(shown + ['…'] * (len(items) > _MOST_ITEMS))}]" if shown else ""


def _field(name: str, value: Any, room: int) -> str:
    """A part of what strategies hand each other, if it says something to a reader."""
    if name in _POSITIONS and isinstance(value, int):
        return f"({_POSITIONS[name]} word {value})"
    if isinstance(value, int | float) and name != "value":
        return name if value and name in _TELLING_FLAGS else ""
    return "" if value is None or name == "free" else _brief(value, room)
