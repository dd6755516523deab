"""Schedules as the recurrence rules of RFC 5545: which days, and at which times."""

import itertools
from calendar import monthrange
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from multipar.fillers.times import ranges
from multipar.fillers.times.clock import DAY, minutes_of
from multipar.fillers.times.fields import Fields, Setting, has_clock, numbered, time_of
from multipar.fillers.times.lengths import SECONDS, parts_of, seconds_of
from multipar.fillers.times.schedule_limits import Parts, is_window, limited

_DAYS = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")
_WORKDAYS = [0, 1, 2, 3, 4]
_LEAP_YEAR = 2000
_SHORTEST_MONTH = 28
_MOST_TIMES = 100

_Times: TypeAlias = Sequence[int]
"""Rising minutes since a day began. Its night runs into the next day."""


def rules_for(fields: Fields, setting: Setting) -> Iterator[str]:
    """Each rule that a schedule may mean. There is none if no rule fires at just those times."""
    for times in _times(fields):
        parts = _with_times(_days(fields, times), times) if len(times) <= _MOST_TIMES else None
        if parts and _is_as_often(fields, times):
            yield from limited(parts, fields, setting)


def lacks_hour(fields: Fields) -> bool:
    """Whether a schedule has only a part of the day."""
    return "part" in fields and not (has_clock(fields) or numbered(fields, "at"))


def _times(fields: Fields) -> list[_Times]:
    """Each set of times that the clocks may mean. "7 and 10 pm" are as close as they can be."""
    clocks = numbered(fields, "at") or [time_of(fields)] * has_clock(fields)
    if any(clock.keys() & {"zone", "second"} for clock in clocks):
        return []
    if is_window(fields):
        return [] if clocks else list(_through_window(fields))
    part = {"part": fields["part"]} if "part" in fields else {}
    ways = list(itertools.product(*(minutes_of(part | dict(clock)) for clock in clocks)))
    rising = [way for way in ways if way[1:] and all(a < b for a, b in itertools.pairwise(way))]
    closest = [way for way in rising if all(_reach(way) <= _reach(other) for other in rising)]
    return [sorted(set(way)) for way in closest or ways]


def _reach(times: _Times) -> int:
    return times[-1] - times[0]


def _through_window(fields: Fields) -> Iterator[_Times]:
    """The times of "every hour from 9am to 5pm", with both ends."""
    seconds = seconds_of(fields.get("every", {})) or 0
    if not seconds or seconds % 60 or seconds >= SECONDS["day"]:
        return
    for opens, closes in ranges.shared(fields["opens"], fields["closes"]):
        [first], [last] = minutes_of(opens), minutes_of(closes)
        if "zone" not in opens:
            yield range(first, last + DAY * (last <= first) + 1, int(seconds) // 60)


def _days(fields: Fields, times: _Times) -> Parts | None:
    """The parts of a rule that pick the days; None if the fields do not fit together."""
    weekdays, dates = _weekdays(fields), _dates(fields)
    places = numbered(fields, "nth")
    frequency = _frequency(fields, bool(weekdays), bool(times))
    if frequency is None or ("off1" in fields and (places or not weekdays)):
        return None
    nights = {time // DAY for time in times}
    if 1 in nights and (weekdays or dates):
        # One in the night of Friday is on Saturday, which may be in another week or month.
        leaves_week = 6 in weekdays and weekdays[1:] and "INTERVAL" in frequency
        if 0 in nights or places or leaves_week or any(d >= _SHORTEST_MONTH for d in dates):
            return None
        weekdays = sorted((day + 1) % 7 for day in weekdays)
        dates = [day + 1 or 1 for day in dates]
    if "month" in fields and any(d > monthrange(_LEAP_YEAR, fields["month"])[1] for d in dates):
        return None
    picked = _in_places(weekdays, places, fields)
    month = [fields["month"]] if "month" in fields else []
    return None if picked is None else frequency | {"BYMONTH": month, "BYMONTHDAY": dates} | picked


def _frequency(fields: Fields, has_weekdays: bool, has_times: bool) -> Parts | None:
    """The interval has to suit the days: "every year on the 15th" lacks a month."""
    implied = "year" if "month" in fields else "month" if fields.keys() & {"day", "nth"} else None
    count, unit = _interval(fields["every"]) if "every" in fields else (1, implied or "week")
    if is_window(fields):
        count, unit = 1, "day"
    if unit == "day" and count == 1 and has_weekdays:
        unit = "week"
    is_short = SECONDS[unit] < SECONDS["day"]
    is_long = SECONDS[unit] > SECONDS["week"]
    suits_days = unit == implied if implied else not (is_long and has_weekdays)
    if not (count and suits_days) or (is_short and has_times):
        return None
    interval = {"INTERVAL": [count]} if count > 1 else {}
    return {"FREQ": ["DAILY" if unit == "day" else f"{unit.upper()}LY"], **interval}


def _in_places(weekdays: list[int], places: list[int], fields: Fields) -> Parts | None:
    """Of a month, "the last weekday" is one day, and "the last Monday and Friday" are two."""
    names = [_DAYS[day] for day in weekdays]
    if not places:
        return {"BYDAY": names}
    if len(numbered(fields, "on")) == len(weekdays):
        return {"BYDAY": [f"{place}{name}" for place in places for name in names]}
    return {"BYDAY": names, "BYSETPOS": places} if weekdays == _WORKDAYS else None


def _with_times(days: Parts | None, times: _Times) -> Parts | None:
    """A rule fires at each of its minutes in each of its hours, unless BYSETPOS picks some."""
    if days is None or not times:
        return days
    clocks = sorted({divmod(time % DAY, 60) for time in times})
    hours, minutes = (sorted(set(each)) for each in zip(*clocks, strict=True))
    grid = list(itertools.product(hours, minutes))
    parts = {name: value for name, value in days.items() if name != "BYSETPOS"}
    parts |= {"BYHOUR": hours, "BYMINUTE": minutes}
    if grid == clocks:
        places = days.get("BYSETPOS", ())
        return parts | {"BYSETPOS": [n for place in places for n in _nth_run(place, len(grid))]}
    if days["FREQ"] == ["DAILY"] or (days["FREQ"] == ["WEEKLY"] and _is_any_week(days)):
        return parts | {"FREQ": ["DAILY"], "BYSETPOS": [grid.index(each) + 1 for each in clocks]}
    return None


def _nth_run(place: int, length: int) -> range:
    """The positions of a run of this length, counted from 1 or from -1."""
    first = (place - 1) * length + 1 if place > 0 else place * length
    return range(first, first + length)


def _is_any_week(days: Parts) -> bool:
    return bool(days["BYDAY"]) and "INTERVAL" not in days


def _is_as_often(fields: Fields, times: _Times) -> bool:
    """Whether "twice a day" has its two times, and "twice a week" its two days."""
    if "often" not in fields:
        return True
    is_daily = _interval(fields["every"]) == (1, "day")
    days = 1 if is_daily else len(_dates(fields) or _weekdays(fields))
    return bool(days * (len(times) or 1) == fields["often"])


def _weekdays(fields: Fields) -> list[int]:
    said, excepted = (_runs(numbered(fields, name)) for name in ("on", "off"))
    is_daily = "every" in fields and SECONDS[_interval(fields["every"])[1]] <= SECONDS["day"]
    return sorted((said or set(range(7) if excepted and is_daily else ())) - excepted)


def _runs(runs: list[Any]) -> set[int]:
    lengths = ((run["first"], (run.get("last", run["first"]) - run["first"]) % 7) for run in runs)
    return {(first + n) % 7 for first, length in lengths for n in range(length + 1)}


def _dates(fields: Fields) -> list[int]:
    days = [each["day"] for each in (fields, *numbered(fields, "also")) if "day" in each]
    return sorted(set(days), key=lambda day: (day < 0, day))


def _interval(length: Fields) -> tuple[int, str]:
    """A length as a whole count of one unit. The count is 0 if there is none."""
    parts, seconds = parts_of(length), seconds_of(length) or 0
    if len(parts) == 1 and parts[0][0] % 1 == 0:
        return int(parts[0][0]), parts[0][1]
    units = (unit for unit in ("day", "hour", "minute", "second") if seconds % SECONDS[unit] == 0)
    return next(((int(seconds // SECONDS[unit]), unit) for unit in units), (0, "day"))
