"""The values of `Date`: names for periods that do not depend on the clock."""

import datetime
from collections.abc import Iterator

from multipar.fillers.times.clock import DAY, minutes_of
from multipar.fillers.times.fields import Fields, day_of, has_clock, plain_dates, time_of
from multipar.fillers.times.lengths import parts_of, seconds_of
from multipar.model.dates import DAY_PARTS, WEEKDAYS

_DAYS = {-1: "yesterday", 0: "today", 1: "tomorrow"}
_STEPS = {-1: "last", 0: "this", 1: "next"}
_LEAP_YEAR = 2000
_MOST_UNITS = 10_000


def names_of(fields: Fields, order: str | None) -> Iterator[str]:
    """Each name that the fields may have. Most ranges and offsets from other days have none."""
    time = time_of(fields)
    for day in plain_dates(day_of(fields), order):
        name = _day_name(day or {"days": 0})
        if name is None or time.keys() & {"zone", "second"}:
            continue
        if not time:
            yield name
        elif not _is_one_day(day):
            continue
        elif has_clock(time):
            yield from _clock_names(day, time)
        elif time.get("part") in DAY_PARTS:
            yield f"{name} {time['part']}"


def length_name(length: Fields) -> str | None:
    """A length in one unit: "3 days", "90 minutes"."""
    parts, seconds = parts_of(length), seconds_of(length)
    if seconds is None:
        return None
    count, unit = parts[0]
    if len(parts) > 1 or count % 1:
        count, unit = seconds / 60, "minute"
    return f"{int(count)} {unit}s" if count % 1 == 0 and count < _MOST_UNITS else None


def _is_one_day(day: Fields) -> bool:
    is_offset = "by" in day and parts_of(day["by"])[-1][1] == "day"
    return not day or is_offset or bool(day.keys() & {"days", "weekday", "day"})


def _clock_names(day: Fields, time: Fields) -> Iterator[str]:
    """Digits with a colon are taken as a 24-hour clock shows them, if nothing else is said."""
    is_exact = "colon" in time or ("midnight" in time and not day)
    times = minutes_of({"padded": True, **time} if is_exact else time)
    for minutes in times[:1] if is_exact else times:
        later, clock = minutes // DAY, f"{minutes // 60 % 24:02}:{minutes % 60:02}"
        if later and day and day.keys() != {"days"}:
            continue
        name = _day_name({"days": day["days"] + later} if "days" in day else day or {"days": 0})
        yield clock if name == "today" else f"{name} {clock}"


def _day_name(day: Fields) -> str | None:
    match sorted(day):
        case ["days"]:
            count = day["days"]
            return _DAYS.get(count, f"in {count} days" if count > 0 else f"{-count} days ago")
        case ["weekday"] | ["weekday", "which"] if day.get("which") not in ("coming", "after next"):
            return f"{'next ' * (day.get('which') == 'next')}{WEEKDAYS[day['weekday']]}"
        case ["span", "step"] if day["span"] in ("week", "month", "year") and day["step"] in _STEPS:
            return f"{_STEPS[day['step']]} {day['span']}"
        case ["sign", "within"] if day["sign"] < 0 and (length := length_name(day["within"])):
            return f"past {length}"
        case ["by", "sign"] if length := length_name(day["by"]):
            return f"in {length}" if day["sign"] > 0 else f"{length} ago"
        case ["month"] | ["month", "year"]:
            return f"{day.get('year', '-')}-{day['month']:02}"
        case ["year"]:
            return str(day["year"])
        case ["day", "month"] | ["day", "month", "year"]:
            return _date_name(day)
    return None


def _date_name(day: Fields) -> str | None:
    try:
        text = datetime.date(day.get("year", _LEAP_YEAR), day["month"], day["day"]).isoformat()
    except ValueError:
        return None
    return text if "year" in day else f"-{text[4:]}"
