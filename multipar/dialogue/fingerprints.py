"""Short digests that show whether something is the same in another process."""

import dataclasses
import datetime
import decimal
import enum
import functools
import hashlib
import inspect
import json
import pathlib
import types
import uuid
from collections.abc import Collection, Iterable, Mapping, Set
from contextlib import suppress
from typing import Any

import attrs

from multipar.dialogue.replies import Choose, Confirm, Handler
from multipar.model import Caseframe, Domain, Filler, Number, Parse, Values

_DEEPEST = 8
_PLAIN = (
    *(str, bytes, int, float, type(None), enum.Enum, decimal.Decimal, uuid.UUID),
    *(datetime.date, datetime.time, datetime.timedelta, pathlib.PurePath),
)


def digest(data: Any) -> str:
    """Of JSON data, whatever a store does to the order of its keys or to the ".0" of a number."""
    plain = json.loads(json.dumps(data), parse_int=float)
    return hashlib.sha256(json.dumps(plain, sort_keys=True).encode()).hexdigest()[:20]


def of_frames(domain: Domain, names: Collection[str | None]) -> str:
    """Of the cases of some frames, and the values that they take. A named list may change."""

    def kind(filler: Filler) -> list[Any]:
        is_fixed = isinstance(filler, Values) and not domain.name_of(filler)
        values = [repr(e.value) for e in filler.entries] if is_fixed else []  # type: ignore[attr-defined]
        return [type(filler).__name__, values, repr(filler) * isinstance(filler, Number)]

    def shape(frame: Caseframe) -> list[Any]:
        cases = [
            [case.key, case.required, case.repeatable, [*map(kind, domain.kinds(case.filler))]]
            for case in frame.cases
        ]
        return [frame.destructive, sorted(cases, key=repr)]

    return digest({frame.name: shape(frame) for frame in domain.frames if frame.name in names})


def of_handler(handler: Handler) -> str:
    """Of a handler's own code."""
    return digest(_described(getattr(inspect.unwrap(handler), "__code__", None)))


def of_defaults(handlers: Iterable[Handler]) -> str:
    """Of the values that handlers take for what a command leaves unsaid."""
    functions, names = map(inspect.unwrap, handlers), ("__defaults__", "__kwdefaults__")
    return digest([_described(getattr(each, name, None)) for each in functions for name in names])


def of_question(asked: Confirm | Choose, handler: Handler) -> str:
    """Of a question, its preview, and its actions with the data that the handler gave them."""
    # What the handler itself closes over, such as a store, was not picked for this one action.
    lasting = frozenset(map(id, getattr(inspect.unwrap(handler), "__closure__", None) or ()))
    actions = list(asked.actions) if isinstance(asked, Choose) else asked.action
    return digest([asked.question, list(asked.preview), _described(actions, lasting)])


def _described(value: Any, lasting: Set[int] = frozenset(), room: int = _DEEPEST) -> Any:
    """Data and functions as JSON. Of any other object, only the type counts."""
    if isinstance(value, _PLAIN):
        return repr(value)
    parts = [_described(part, lasting, room - 1) for part in _parts(value, lasting)] if room else []
    is_unordered = isinstance(value, Set | Mapping)
    return [type(value).__name__, sorted(parts, key=repr) if is_unordered else parts]


def _parts(value: Any, lasting: Set[int]) -> Collection[Any]:
    match value:
        case Parse():
            return value.frame, value.cases
        case Mapping():
            return list(value.items())
        case list() | tuple() | set() | frozenset():
            return value
        case functools.partial():
            return value.func, value.args, value.keywords
        case types.MethodType():
            return value.__func__, value.__self__
        case types.BuiltinMethodType():
            return value.__name__, value.__self__
        case types.CodeType():
            return value.co_code, value.co_names, value.co_consts
        case types.FunctionType():
            held = []
            for cell in value.__closure__ or ():
                with suppress(ValueError):  # The cell is still empty.
                    held += [] if id(cell) in lasting else [cell.cell_contents]
            return value.__code__, value.__defaults__, value.__kwdefaults__, *held
    kind: Any = type(value)
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    return [
        getattr(value, f.name, None) for f in (attrs.fields(kind) if attrs.has(kind) else fields)
    ]
