"""A dialogue's memory as plain JSON data, and back. Reading it runs no code."""

import json
from collections.abc import Mapping
from typing import Any

import attrs

from multipar.core import MultiparError
from multipar.dialogue import fingerprints
from multipar.dialogue.memory import Memory, Suspended
from multipar.model import Domain, Gap, Parse, Reading, Record, Result
from multipar.model.arguments import arguments_of
from multipar.text import Doubt, Repair

VERSION = 1
_FORMAT = "multipar_dialogue"
_GAP = ""
"""The key of an open case, which no case can have for its name."""


class StateError(MultiparError, ValueError):
    """A dialogue's state that cannot be saved or restored."""


def saved(domain: Domain, memory: Memory) -> dict[str, Any]:
    """The state of a memory whose `Suspended` command, if it has one, is sealed."""
    state = {
        _FORMAT: VERSION,
        "domain": domain.name,
        "frames": fingerprints.of_frames(domain, _frames_in(memory)),
        "earlier": [_from_parse(attrs.evolve(p, repairs=(), spans={})) for p in memory.earlier],
        "pending": _from_pending(memory.pending),
        "is_latest": memory.is_latest,
        "done": memory.done,
        **({"referents": memory.referents} if memory.referents else {}),
        **({"defaults": memory.defaults} if memory.defaults else {}),
    }
    try:
        plain: dict[str, Any] = json.loads(json.dumps(state, allow_nan=False))
    except (TypeError, ValueError) as error:
        raise StateError(f"The dialogue holds a value that JSON cannot: {error}.") from None
    return plain | {"check": fingerprints.digest(plain)}


def restored(domain: Domain, state: Any) -> Memory:
    """The memory that was saved as `state`."""
    if not isinstance(state, Mapping) or _FORMAT not in state:
        advice = " Decode JSON text with json.loads first." * isinstance(state, str | bytes)
        raise StateError(f"This is not what Dialogue.state() gives: {state!r:.60}.{advice}")
    if state[_FORMAT] != VERSION:
        raise StateError(
            f"This multipar reads version {VERSION} of a dialogue's state, "
            f"not {state[_FORMAT]!r:.20}."
        )
    try:
        fields = dict(state)
        if fields.pop("check") != fingerprints.digest(fields):
            raise ValueError
        earlier, pending = (
            tuple(_to_parse(domain, each) for each in fields["earlier"]),
            _to_pending(domain, fields["pending"]),
        )
        referents = {key: list(values) for key, values in fields.get("referents", {}).items()}
        memory = Memory(earlier, pending, fields["is_latest"], fields["done"], referents)
        memory.defaults = fields.get("defaults")
        name, frames = fields["domain"], fields["frames"]
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError):
        raise StateError("The dialogue's state is damaged: it is not as it was saved.") from None
    if name != domain.name:
        raise StateError(f"The state is of a dialogue with {name!r:.60}, not {domain.name!r}.")
    if frames != fingerprints.of_frames(domain, _frames_in(memory)):
        raise StateError(f"A command of {name!r} has changed since the state was saved.")
    return memory


def _frames_in(memory: Memory) -> set[str | None]:
    parses = (*memory.earlier, *memory.asked_about)
    return {command.frame for parse in parses for command in (parse, *parse.then)}


def _from_pending(pending: Result | Suspended | None) -> dict[str, Any] | None:
    if isinstance(pending, Result):
        fields = {name: getattr(pending, name) for name in ("text", "status", "level", "question")}
        return fields | {"parses": list(map(_from_parse, pending.parses))}
    if pending is None:
        return None
    fields = {n: getattr(pending, n) for n in ("question", "is_repaired", "choices", "seal")}
    return fields | {"commands": list(map(_from_parse, pending.commands))}


def _to_pending(domain: Domain, fields: dict[str, Any] | None) -> Result | Suspended | None:
    if fields is None:
        return None
    kind, key = (Result, "parses") if "parses" in fields else (Suspended, "commands")
    arguments: dict[str, Any] = fields | {
        key: tuple(_to_parse(domain, each) for each in fields[key])
    }
    pending: Result | Suspended = kind(**arguments)
    return pending


def _from_parse(parse: Parse) -> dict[str, Any]:
    fields = {
        "frame": parse.frame,
        "cases": _from_value(parse.reading.cases),
        "corrected": parse.corrected,
        "repairs": [[r.kind, *r.span, r.text, r.increment, r.doubt] for r in parse.repairs],
        "then": list(map(_from_parse, parse.then)),
        "details": dict(parse.details),
        "spans": parse.spans,
        "is_fragment": parse.reading.is_fragment,
    }
    return {name: value for name, value in fields.items() if value}


def _to_parse(domain: Domain, fields: dict[str, Any]) -> Parse:
    then = tuple(_to_parse(domain, later) for later in fields.get("then", ()))
    details = fields.get("details", {})
    reading = Reading(
        fields.get("frame"),
        _to_value(fields.get("cases", {})),
        details=details,
        then=tuple(later.reading for later in then),
        is_fragment=fields.get("is_fragment", False),
    )
    repairs = tuple(
        Repair(kind, start, end, text, increment, Doubt(doubt))
        for kind, start, end, text, increment, doubt in fields.get("repairs", ())
    )
    cases, corrected = arguments_of(domain, reading), fields["corrected"]
    spans = fields.get("spans", {})
    return Parse(reading.frame, cases, corrected, repairs, then, details, reading, spans=spans)


def _from_value(value: Any) -> Any:
    if type(value) is Gap:
        return {_GAP: attrs.astuple(value)}
    if type(value) is Record:
        return {name: _from_value(item) for name, item in value.items()}
    return list(map(_from_value, value)) if type(value) is tuple else value


def _to_value(value: Any) -> Any:
    if type(value) is dict:
        items = {name: _to_value(item) for name, item in value.items()}
        return Gap(*items[_GAP]) if _GAP in items else Record(items)
    return tuple(map(_to_value, value)) if type(value) is list else value
