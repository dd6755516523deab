"""Sentence templates of a caseframe."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import attrs

from multipar.core import Place
from multipar.model.fillers import Filler, as_record, as_tuple
from multipar.model.records import Record


@attrs.frozen(eq=False, repr=False)
class Template:
    """One way to say a whole command, such as "turn on [the] {name}".

    `{name}` is a filler of the domain or a case of the frame, and `{name:case}` puts the value
    under another case. `docs/hassil.md` describes the notation and the context.
    """

    text: str
    sets: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    """The cases that this wording implies."""
    requires: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    """What the context must hold: a value, a list of them, or `{"value": ..., "slot": True}`."""
    excludes: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    """What the context must not hold."""
    keywords: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    """If there are any, the sentence must have one of these words."""
    details: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    """Further fields of the parse, such as `response`."""
    priority: float = attrs.field(default=0, kw_only=True)
    """Of the templates that fit a clean sentence, those with the highest come first."""
    best_case: str | None = attrs.field(default=None, kw_only=True)
    """Next comes the reading with the longest listed value in this case."""
    rules: Mapping[str, str] = attrs.field(factory=dict, kw_only=True)
    """Rules that only this template sees. They hide the domain's, as `fillers` do."""
    fillers: Mapping[str, Filler] = attrs.field(factory=dict, kw_only=True)
    ignore_whitespace: bool = attrs.field(default=False, kw_only=True)
    place: Place | None = attrs.field(default=None, kw_only=True)

    def __repr__(self) -> str:
        return f"<template {self.text}>"


class Condition(NamedTuple):
    """One entry of `requires` or `excludes`. With no `values` it asks only that the key be set."""

    key: str
    values: tuple[Any, ...] | None
    case: str | None
    """The case that the context's value is copied to."""


def conditions(entries: Record) -> tuple[Condition, ...]:
    """The entries of a template's `requires` or `excludes`."""
    found = []
    for key, entry in entries.items():
        slot = entry.get("slot") if isinstance(entry, Mapping) else None
        value = plain_value(entry)
        values = value if value is None or type(value) is tuple else (value,)
        found.append(Condition(key, values, slot if type(slot) is str else key if slot else None))
    return tuple(found)


def plain_value(entry: Any) -> Any:
    """An entry of a context, which may be wrapped as `{"value": ...}`."""
    return entry.get("value") if isinstance(entry, dict | Record) else entry
