"""Two times of one command that bear on each other: a start and an end, or a day and its hour."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Any

import attrs

from multipar.fillers.times.retiming import day_is_only, moment_of
from multipar.framing.bindings import Binding
from multipar.islands.senses import sorts_in
from multipar.model import Gap, Parse, Reading, Record, When
from multipar.model.times import TimeOfDay
from multipar.reading import Words

_FURTHEST = datetime.timedelta(days=31)
_EARLY = datetime.timedelta(hours=1)
"""People say "tonight at five", before the night starts."""


def in_order(bindings: Sequence[Binding], parse: Parse, words: Words) -> Reading:
    """An end such as "the 20th" is counted from its start. Any other before that is asked for."""
    reading, (first, last) = parse.reading, (_end(bindings, r, words) for r in ("start", "end"))
    start, end = (reading.cases.get(each.case.key) if each else None for each in (first, last))
    if not (last and type(start) is type(end) is Record) or moment_of(start) <= moment_of(end):
        return reading
    span = parse.spans.get(last.case.key)
    text = words.text[slice(*span)] if span else ""
    alone = Words(text, words.domain, words.strategies, {**words.context, "now": start["start"]})
    found = (branch.value for branch in alone.fillers(last.case.filler or "", 0))
    times = (each.value for each in found if each.end == len(alone) and type(each.value) is Record)
    since = moment_of(start)
    near = [t for t in times if datetime.timedelta() <= moment_of(t) - since <= _FURTHEST]
    is_open = any(day_is_only(words, text, field) for field in ("day", "weekday"))
    asked = Gap("unfit", text) if text else Gap("missing")
    value = near[0] if is_open and len(near) == 1 else asked
    return attrs.evolve(reading, cases={**reading.cases, last.case.key: value})


def is_outside_its_day(bindings: Sequence[Binding], cases: Mapping[str, Any]) -> bool:
    """Whether a time of day is not in the part of the day that the date names: "tonight at 8am"."""
    said = [(b.parameter.type, cases.get(b.case.key)) for b in bindings]
    days, clocks = (
        [value for own, value in said if own is wanted and type(value) is Record]
        for wanted in (datetime.date, datetime.time)
    )
    if not (len(days) == len(clocks) == 1 and days[0]["grain"] == "hour" and "end" in days[0]):
        return False
    first, last = moment_of(days[0]) - _EARLY, moment_of(days[0], "end")
    return not first <= datetime.datetime.combine(first.date(), moment_of(clocks[0]).time()) <= last


def _end(bindings: Sequence[Binding], role: str, words: Words) -> Binding | None:
    """The only time of a role. "From" and "to" give none, since a move may be to an earlier day."""
    moving = words.pack.clauses.singles("moving")

    def has_role(binding: Binding) -> bool:
        filler, name = binding.case.filler, binding.parameter.words.split()
        sorts = sorts_in(words.pack, " ".join(word for word in name if word not in moving))
        return isinstance(filler, When) and not isinstance(filler, TimeOfDay) and role in sorts

    found = list(filter(has_role, bindings))
    return found[0] if len(found) == 1 else None
