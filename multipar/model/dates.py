"""The date filler. A parse names a period; `Date.period` turns the name into times."""

import datetime
from calendar import monthrange
from typing import Any

import attrs

from multipar.model.times import Dated

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
DAY_PARTS = {"morning": (6, 12), "afternoon": (12, 18), "evening": (18, 24), "night": (18, 30)}
"""The hours at which each part of a day starts and ends."""

_DAYS = {"yesterday": -1, "today": 0, "tomorrow": 1}
_CLOCK_UNITS = ("seconds", "minutes", "hours")
_SHIFTS = {"last": -1, "this": 0, "next": 1}


@attrs.frozen(eq=False)
class Date(Dated):
    """A day, a time of day or a recent stretch of time.

    The value names it in a fixed form, so that a parse does not depend on the clock: `today`,
    `monday`, `last week`, `past 5 minutes`, `3 days ago`, `in 2 days`, `2026-03-05`, `--03-05`,
    `--03` or `17:30`. A day may have a time after it: `tomorrow 17:30`, `monday morning`.
    """

    age: bool = attrs.field(default=False, kw_only=True)
    """Read a length of time as the moment that long ago, as after "older than"."""

    @staticmethod
    def period(
        value: str, now: datetime.datetime, future: bool = False
    ) -> tuple[datetime.datetime, datetime.datetime]:
        """The start and end of the period that `value` names.

        A weekday or a day without a year is the latest one up to `now`, or with `future` the next.
        """
        from dateutil.relativedelta import relativedelta

        def step(unit: str, count: int = 1) -> Any:
            return relativedelta(**{unit: count})  # type: ignore[arg-type]

        today = now.replace(hour=0, minute=0, second=0, microsecond=0)
        unit, direction = "days", 1 if future else -1
        match value.split():
            case [*days, part] if days and (part in DAY_PARTS or ":" in part):
                midnight = Date.period(" ".join(days), now, future)[0]
                if part not in DAY_PARTS:
                    return Date.period(part, midnight)
                first, last = DAY_PARTS[part]
                return midnight + step("hours", first), midnight + step("hours", last)
            case ["past", count, unit]:
                return now - step(unit, int(count)), now
            case [count, unit, "ago"]:
                start = (now if unit in _CLOCK_UNITS else today) - step(unit, int(count))
            case ["in", count, unit]:
                start = (now if unit in _CLOCK_UNITS else today) + step(unit, int(count))
                unit = unit if unit in _CLOCK_UNITS else "days"
            case ["next", day] if day in WEEKDAYS:
                start = today + step("days", 7 - today.weekday() + WEEKDAYS.index(day))
            case [shift, name]:
                unit = f"{name}s"
                monday = today - step("days", today.weekday())
                firsts = {"week": monday, "month": today.replace(day=1)}
                first = firsts.get(name, today.replace(month=1, day=1))
                start = first + step(unit, _SHIFTS[shift])
            case [day] if day in _DAYS:
                start = today + step("days", _DAYS[day])
            case [day] if day in WEEKDAYS:
                distance = direction * (WEEKDAYS.index(day) - today.weekday()) % 7
                start = today + step("days", direction * distance)
            case [clock] if ":" in clock:
                unit, start = "hours", today.replace(hour=int(clock[:2]), minute=int(clock[3:]))
            case [day] if day.startswith("--"):
                unit, start = "days" if day[5:] else "months", _nearest(day, today, direction)
            case _:
                unit = ("years", "months", "days")[value.count("-")]
                whole = f"{value}-01-01"[:10]
                start = datetime.datetime.fromisoformat(whole).replace(tzinfo=now.tzinfo)
        return start, start + step(unit)


def _nearest(value: str, today: datetime.datetime, direction: int) -> datetime.datetime:
    """The closest such month or day, this one included, looking forward (1) or back (-1)."""
    month, day = int(value[2:4]), int(value[5:] or 1)
    here = today if value[5:] else today.replace(day=1)
    years = range(today.year, today.year + 9 * direction, direction)
    dates = (today.replace(year, month, day) for year in years if day <= monthrange(year, month)[1])
    return next(date for date in dates if (date - here).days * direction >= 0)
