"""Lengths of time: "two hours and ten minutes"."""

import datetime
import functools
import itertools

from dateutil.relativedelta import relativedelta

from multipar.fillers.times.fields import Fields, Stretch

SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": 86_400, "week": 604_800}
SECONDS |= {"month": 30 * SECONDS["day"], "year": 365 * SECONDS["day"]}

_MULTIPLES = {"fortnight": (2, "week"), "quarter": (3, "month"), "decade": (10, "year")}


def parts_of(length: Fields) -> list[tuple[float, str]]:
    """Each count with its unit; nothing unless the units fall."""
    parts = []
    for part in (length[name] for name in ("large", "middle", "small") if name in length):
        factor, unit = _MULTIPLES.get(part["unit"], (1, part["unit"]))
        parts.append(((part["count"] + part.get("more", 0)) * factor, unit))
    pairs = itertools.pairwise(SECONDS[unit] for _, unit in parts)
    return parts if all(larger > smaller for larger, smaller in pairs) else []


def seconds_of(length: Fields) -> float | None:
    """A length in seconds, as a whole number if it is one."""
    parts = parts_of(length)
    seconds = round(sum(count * SECONDS[unit] for count, unit in parts), 6)
    return (int(seconds) if seconds % 1 == 0 else seconds) if parts else None


@functools.lru_cache(256)
def step(unit: str, count: int = 1) -> datetime.timedelta | relativedelta:
    """That many of a unit, by the calendar."""
    factor, unit = _MULTIPLES.get(unit, (1, unit))
    if unit in ("month", "year"):
        return relativedelta(months=count * factor * (12 if unit == "year" else 1))
    return datetime.timedelta(seconds=count * factor * SECONDS[unit])


def shifted(
    start: datetime.datetime, length: Fields, sign: int, zone: datetime.tzinfo | None
) -> Stretch | None:
    """The moment that long after or before `start`.

    Days keep the time of day when the clocks change, and hours are as long as ever. In an hour
    that the clocks show twice, the second time has a `fold`.
    """
    parts, seconds = parts_of(length), 0.0
    for count, unit in parts:
        count, unit = (count * 12, "month") if unit == "year" else (count, unit)
        whole = int(count) if SECONDS[unit] >= SECONDS["day"] else 0
        start = start + step(unit, sign * whole) if whole else start
        seconds += (count - whole) * SECONDS[unit]
    rest = datetime.timedelta(seconds=sign * round(seconds))
    if zone and rest:
        exact = start.replace(tzinfo=zone).astimezone(datetime.UTC) + rest
        start = exact.astimezone(zone).replace(tzinfo=None)
    else:
        start += rest
    grain = "second" if seconds % 60 else "minute" if seconds % SECONDS["day"] else "day"
    grain = "minute" if grain == "day" and parts and parts[-1][1] in ("hour", "minute") else grain
    return Stretch(start, start + step(grain), grain) if parts else None
