"""Where a schedule starts and ends, and the text of its rule."""

import datetime
import zoneinfo
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from multipar.fillers.times import ranges
from multipar.fillers.times.fields import Fields, Setting, day_of, has_clock
from multipar.fillers.times.lengths import shifted, step
from multipar.fillers.times.moments import moments

Parts: TypeAlias = dict[str, Sequence[Any]]
"""The values of each part of a rule, by its name. An empty one is left out."""

_STAMP = "%Y%m%dT%H%M%S"
_Limit: TypeAlias = datetime.datetime | None


def is_window(fields: Fields) -> bool:
    """Whether "from ... to ..." gives hours of each day, as opposed to a start and an end."""
    ends = [fields[name] for name in ("opens", "closes") if name in fields]
    return bool(ends) and all(has_clock(end) and not day_of(end) for end in ends)


def limited(parts: Parts, fields: Fields, setting: Setting) -> Iterator[str]:
    """The rule with each start and end that the fields may mean, if it ever fires between them."""
    # The machine's own zone is none that the reader of a rule could know of.
    zone = setting.zone if isinstance(setting.zone, zoneinfo.ZoneInfo) else None
    count = {"COUNT": [fields["times"]]} if "times" in fields else {}
    for start, last in _limits(fields, setting):
        first = start and _first_time(parts, start)
        if (start and not first) or (last and last < (first or setting.now)):
            continue
        until = {"UNTIL": [_in_utc(last, zone) if zone else f"{last:{_STAMP}}"]} if last else {}
        rule, place = _text(parts | count | until), f";TZID={zone.key}" if zone else ""
        yield f"DTSTART{place}:{first:{_STAMP}}\nRRULE:{rule}" if first else rule


def _limits(fields: Fields, setting: Setting) -> Iterator[tuple[_Limit, _Limit]]:
    if "opens" in fields and not is_window(fields):
        ends = {"from": fields["opens"], "until": fields["closes"]}
        # "From Monday to Friday" gives the days of each week.
        if any(end.keys() != {"weekday"} for end in ends.values()):
            found = (each for each in ranges.periods_of(ends, setting) if not each.is_doubtful)
            yield from ((max(e.start, setting.today), e.end - step("second")) for e in found)
    elif "from" not in fields:
        yield from ((None, last) for last in _lasts(fields, setting))
    else:
        for first in (each for each in moments(fields["from"], setting) if not each.is_doubtful):
            yield from ((first.start, last) for last in _lasts(fields, setting, first.start))


def _lasts(fields: Fields, setting: Setting, start: _Limit = None) -> Iterator[_Limit]:
    """The last moments at which it may fire. Three days are over as the fourth begins."""
    if "until" in fields:
        until = fields["until"]
        for end in moments(until, ranges.seen_from(start or setting.now, setting, until, 1)):
            last = end.start if end.grain == "minute" else end.end - step("second")
            yield from [last] * (not end.is_doubtful)
    elif "lasting" in fields:
        try:
            over = shifted(start or setting.now, fields["lasting"], 1, setting.zone)
        except (OverflowError, ValueError):
            return
        yield from [over.start - step("second")] if over else ()
    else:
        yield None


def _first_time(parts: Parts, start: datetime.datetime) -> _Limit:
    """RFC 5545 wants DTSTART to be one of a rule's own times. An interval counts from there."""
    from dateutil.rrule import rrulestr

    steady = {name: values for name, values in parts.items() if name != "INTERVAL"}
    return next(iter(rrulestr(_text(steady), dtstart=start)), None)


def _in_utc(time: datetime.datetime, zone: datetime.tzinfo) -> str:
    time = min(time, datetime.datetime.max - step("day"))
    return f"{time.replace(tzinfo=zone).astimezone(datetime.UTC):{_STAMP}}Z"


def _text(parts: Mapping[str, Sequence[Any]]) -> str:
    return ";".join(f"{name}={','.join(map(str, each))}" for name, each in parts.items() if each)
