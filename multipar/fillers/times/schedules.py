"""Schedules as the recurrence rules of RFC 5545."""

from collections.abc import Iterator
from typing import Any

from multipar.fillers.times.clock import DAY, minutes_of
from multipar.fillers.times.fields import Fields, Setting, has_clock
from multipar.fillers.times.lengths import SECONDS, parts_of, seconds_of, step
from multipar.fillers.times.moments import moments

_DAYS = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")


def rules_for(fields: Fields, setting: Setting) -> Iterator[str]:
    """Each rule that a schedule may mean."""
    parts = _frequency(fields)
    if parts is None or "uneven" in fields:
        return
    times = minutes_of(fields) if has_clock(fields) else [None]
    for time in dict.fromkeys(time if time is None else time % DAY for time in times):
        clock = {} if time is None else {"BYHOUR": time // 60, "BYMINUTE": time % 60}
        for ending in _endings(fields, setting):
            yield ";".join(f"{name}={value}" for name, value in (parts | clock | ending).items())


def _frequency(fields: Fields) -> dict[str, object] | None:
    """The parts of a rule that pick the days; None if the fields do not fit together."""
    days = [_DAYS[day] for day in _weekdays(fields)]
    implied = "year" if "month" in fields else "month" if fields.keys() & {"day", "nth"} else "week"
    count, unit = _interval(fields["every"]) if "every" in fields else (1, implied)
    if unit == "day" and count == 1 and days:
        unit = "week"
    is_short = SECONDS[unit] < SECONDS["day"]
    if not count or (is_short and has_clock(fields)) or "zone" in fields or "second" in fields:
        return None
    if SECONDS[unit] < SECONDS[implied] and implied != "week":
        return None
    parts = {
        "FREQ": "DAILY" if unit == "day" else f"{unit.upper()}LY",
        "INTERVAL": count if count > 1 else None,
        "BYMONTH": fields.get("month"),
        "BYMONTHDAY": fields.get("day"),
        "BYDAY": ",".join(f"{fields.get('nth', '')}{day}" for day in days),
    }
    return {name: value for name, value in parts.items() if value}


def _weekdays(fields: Fields) -> list[int]:
    days = set()
    for group in (fields[name] for name in fields if name.startswith("on")):
        first = group["first"]
        days |= {(first + n) % 7 for n in range((group.get("last", first) - first) % 7 + 1)}
    return sorted(days)


def _interval(length: Fields) -> tuple[int, str]:
    """A length as a whole count of one unit. The count is 0 if there is none."""
    parts, seconds = parts_of(length), seconds_of(length) or 0
    if len(parts) == 1 and parts[0][0] % 1 == 0:
        return int(parts[0][0]), parts[0][1]
    units = (unit for unit in ("day", "hour", "minute", "second") if seconds % SECONDS[unit] == 0)
    return next(((int(seconds // SECONDS[unit]), unit) for unit in units), (0, "day"))


def _endings(fields: Fields, setting: Setting) -> Iterator[dict[str, Any]]:
    if "times" in fields:
        yield from [{"COUNT": fields["times"]}] * fields.keys().isdisjoint({"until", "lasting"})
    elif "until" in fields:
        for period in moments(fields["until"], setting):
            last = period.start if period.grain == "minute" else period.end - step("second")
            yield from [{"UNTIL": f"{last:%Y%m%dT%H%M%S}"}] * (not period.is_doubtful)
    elif "lasting" in fields:
        for end in moments({"by": fields["lasting"], "sign": 1}, setting):
            clock = setting.now if end.grain == "day" else end.start
            yield {"UNTIL": f"{end.start:%Y%m%d}T{clock:%H%M%S}"}
    else:
        yield {}
