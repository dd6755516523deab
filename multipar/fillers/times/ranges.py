"""Ranges, whose ends share what only one of them says: "from 6 to 9pm tomorrow"."""

import datetime
from collections.abc import Iterator
from typing import Any

from multipar.fillers.times.clock import DAY, minutes_of
from multipar.fillers.times.fields import (
    CLOCK,
    TIME_OF_DAY,
    Fields,
    Setting,
    Stretch,
    day_of,
    has_clock,
    time_of,
)
from multipar.fillers.times.lengths import shifted
from multipar.fillers.times.moments import moments

OWN = frozenset({"from", "until", "lasting", "unmarked"})
"""The fields of a range itself."""

_YEAR = frozenset({"year", "yy"})
_COARSER = ("month", "year", "yy", "century", "span", "step")


def periods_of(fields: Fields, setting: Setting) -> list[Stretch]:
    """Each period that a moment or a range may mean."""
    if "from" not in fields:
        return moments(fields, setting)
    around = {name: value for name, value in fields.items() if name not in OWN}
    if around.keys() & (CLOCK | {"now"}) or not around.keys().isdisjoint(fields["from"]):
        return []
    if "day" in fields["from"] and not around.keys() <= set(_COARSER) | TIME_OF_DAY:
        return []
    first = around | dict(fields["from"])
    if "lasting" in fields:
        return list(_lasting(first, fields["lasting"], setting))
    # "3-15" may as well be a date.
    is_bare = "unmarked" in fields and first.keys() | fields["until"].keys() <= {"hour", "padded"}
    return [
        Stretch(one.start, end, one.grain, True, is_bare or one.is_doubtful or other.is_doubtful)
        for one, other in ends(first, fields["until"], setting)
        if one.start < (end := other.start if other.grain in ("minute", "second") else other.end)
    ]


def _lasting(first: Fields, length: Fields, setting: Setting) -> Iterator[Stretch]:
    for one in moments(first, setting):
        try:
            end = shifted(one.start, length, 1, setting.zone)
        except (OverflowError, ValueError):
            continue
        if end and not one.is_range and (end.grain == "day" or one.grain in ("minute", "second")):
            yield one._replace(end=end.start, is_range=True)


def ends(first: Fields, last: Fields, setting: Setting) -> Iterator[tuple[Stretch, Stretch]]:
    """Each pair of periods that two ends may mean. The last is the nearest after the first."""
    for start, end in shared(first, last):
        is_fixed = "now" in end or end.get("days") == 0 or has_own_year(end, start)
        if is_fixed or setting.direction < 0:
            for other in moments(end, setting):
                found = moments(start, seen_from(other.start, setting, start, -1))
                yield from ((one, other) for one in found[:1])
            continue
        for one in moments(start, setting):
            found = moments(end, seen_from(one.start, setting, end, 1))
            yield from ((one, other) for other in sorted(found)[:1])


def has_own_year(end: Fields, other: Fields) -> bool:
    """Whether only the first of two ends says its year."""
    return not _YEAR.isdisjoint(end) and _YEAR.isdisjoint(other)


def seen_from(
    other: datetime.datetime, setting: Setting, fields: Fields, direction: int
) -> Setting:
    """The setting for an end, seen from the other one. "Tomorrow" is still seen from today."""
    is_relative = fields.keys() & {"days", "span", "which", "by", "now"}
    return setting if is_relative else setting._replace(now=other, direction=direction)


def shared(first: Fields, last: Fields) -> Iterator[tuple[Fields, Fields]]:
    """The ends with what each takes from the other, for each half of the day that is possible."""
    start, end = _completed(first, last, is_first=True), _completed(last, first, is_first=False)
    if start is None or end is None:
        return
    if not (has_clock(start) and has_clock(end)) or (day_of(end) and day_of(start) != day_of(end)):
        yield start, end
        return
    starts, stops = minutes_of(start), minutes_of(end)
    pairs = sorted(((b - a) % DAY or DAY, a, b) for a in starts for b in stops)
    # If neither end is certain, the same length fits twice in a day.
    for _, one, other in (pair for pair in pairs if pair[0] == pairs[0][0]):
        is_next_day = other <= one and bool(day_of(end))
        yield _at(start, one), _at(time_of(end) if is_next_day else end, other)


def _at(fields: Fields, minutes: int) -> dict[str, Any]:
    kept = {name: fields[name] for name in ("second", "zone") if name in fields}
    return day_of(fields) | kept | {"hour": minutes // 60, "minute": minutes % 60, "padded": True}


def _completed(own: Fields, other: Fields, is_first: bool) -> dict[str, Any] | None:
    """An end with the day, month or zone of the other; None if the two are not of a kind."""
    fields = dict(own)
    if has_clock(own) and not day_of(own):
        if not (has_clock(other) or "now" in other or "part" in other):
            return None
        # The day of "3pm to 4pm tomorrow" is that of both, unlike that of "3pm to tomorrow 4pm".
        is_shared = not is_first or next(iter(other)) in TIME_OF_DAY
        taken = day_of(other) if has_clock(other) and is_shared else {}
        fields |= {} if "by" in taken and not is_first else taken
        if "part" in other and minutes_of(lit := {"part": other["part"]} | fields):
            fields = lit
    elif day_of(own).keys() - {"bare"} == {"day"}:
        fields |= {name: other[name] for name in _COARSER if name in other}
        is_alone = fields.pop("bare", False) and fields.keys().isdisjoint(_COARSER)
        if is_alone or "day" not in other:
            return None
    elif "bare" in own:
        del fields["bare"]
    elif is_first and any(own[n] <= other.get(n, 0) for n in ("month", "quarter") if n in own):
        has_year = own.keys() & set(_COARSER[1:])
        fields |= {name: other[name] for name in _COARSER[1:] if name in other and not has_year}
    return ({"zone": other["zone"]} if "zone" in other and has_clock(own) else {}) | fields
