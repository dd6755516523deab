"""A range whose ends fill two cases. They share what only one says: "from 6:00 | to 9pm"."""

import datetime
from typing import NamedTuple

from multipar.fillers.times import ranges
from multipar.fillers.times.fields import Fields, Setting, Stretch, day_of, has_clock, time_of
from multipar.fillers.times.moments import moments
from multipar.fillers.times.phrases import is_word_of, phrases_at, phrases_before
from multipar.reading import Words

_LONGEST_STAY = datetime.timedelta(hours=12)


class _Range(NamedTuple):
    """Two ends, and which of them is being read: 0 or 1."""

    first: Fields
    last: Fields
    side: int


def is_settled(words: Words, at: int, end: int, fields: Fields) -> bool:
    """Whether a bare hour is one end of a range that says its half of the day."""
    found = _range_of(words, at, end, fields)
    return found is not None and (
        "half" in found.first or bool(found.last.keys() & {"half", "part"})
    )


def halves(words: Words, at: int, end: int, fields: Fields) -> list[Fields]:
    """A clock time in each half of the day that the other end allows; none if that says nothing."""
    found = _range_of(words, at, end, fields) if has_clock(fields) else None
    times = [pair[found.side] for pair in ranges.shared(found.first, found.last)] if found else []
    is_open = "colon" in fields and len(times) > 1
    return [] if is_open else [day_of(fields) | time_of(time) for time in times]


def periods(words: Words, at: int, end: int, fields: Fields, setting: Setting) -> list[Stretch]:
    """What a phrase means as one end of a range; nothing if it is none."""
    found = _range_of(words, at, end, fields)
    if found is None:
        return []
    pairs = list(ranges.ends(found.first, found.last, setting))
    if not has_clock(fields):
        # "From Friday to Tuesday" is a stay over the weekend, or a move to an earlier day.
        is_partial = day_of(fields).keys() == {"day"} or _lacks_year(found)
        shared = [pair[found.side] for pair in pairs if is_partial or found.side]
        return shared + moments(fields, setting) * (bool(shared) and not is_partial)
    return [
        period
        for one, other in pairs
        for period in ([one] if found.side == 0 else _last_times(one, other, fields, setting))
    ]


def _lacks_year(found: _Range) -> bool:
    """Whether the first end is being read, and is in the year of the last: "May | to July 2025"."""
    is_dated = found.side == 0 and found.first.keys() <= {"quarter", "month", "day"}
    return is_dated and (ranges.has_own_year(found.last, found.first) or "span" in found.last)


def _last_times(one: Stretch, other: Stretch, last: Fields, setting: Setting) -> list[Stretch]:
    """A move "from 5pm to 3pm" is no range into the next day."""
    if day_of(last) or other.start - one.start <= _LONGEST_STAY:
        return [other]
    day = {"year": one.start.year, "month": one.start.month, "day": one.start.day}
    return moments(day | dict(last), setting)


def _range_of(words: Words, at: int, end: int, fields: Fields) -> _Range | None:
    """The range that a phrase makes with the longest one of its kind beside it."""
    if "from" in fields:
        return None

    def is_alike(other: Fields) -> bool:
        return has_clock(other) == has_clock(fields) and "bare" not in other

    later = phrases_at(words, "end", end + 1) if is_word_of(words, "joining", end) else ()
    if alike := [branch.value for branch in later if is_alike(branch.value.value)]:
        return _Range(fields, max(alike, key=lambda found: found.end).value, 0)
    earlier = phrases_before(words, "end", at - 1) if is_word_of(words, "joining", at - 1) else ()
    return next(
        (_Range(b.value.value, fields, 1) for b in earlier if is_alike(b.value.value)), None
    )
