"""The moments that a day, a time of day and an offset mean together."""

import datetime
from collections.abc import Iterator

from multipar.fillers.times import days
from multipar.fillers.times.clock import minutes_of
from multipar.fillers.times.fields import (
    Fields,
    Setting,
    Stretch,
    day_of,
    has_clock,
    plain_dates,
    time_of,
)
from multipar.fillers.times.lengths import parts_of, shifted, step
from multipar.fillers.times.zones import zone_of
from multipar.model.dates import DAY_PARTS

_OFFSET = ("by", "sign", "base")


def moments(fields: Fields, setting: Setting) -> list[Stretch]:
    """Each period that the fields may mean. Those that have passed count only if all have."""
    try:
        found = list(dict.fromkeys(_moments(fields, setting)))
    except (OverflowError, ValueError):
        return []  # The calendar ends with the year 9999.
    return [period for period in found if not setting.has_passed(period)] or found


def _moments(fields: Fields, setting: Setting) -> Iterator[Stretch]:
    day, time = day_of(fields), time_of(fields)
    if "now" in day:
        yield from [Stretch(setting.now, setting.now + step("second"), "second")] * (
            len(fields) == 1
        )
    elif "within" in day:
        yield from _within(day, setting) if len(fields) == 2 else ()
    elif "so_far" in day:
        found = moments(day["so_far"], setting._replace(direction=-1)) if len(fields) == 1 else ()
        running = (one for one in found if one.start < setting.now < one.end)
        yield from (Stretch(one.start, setting.now, "day", is_range=True) for one in running)
    elif "week_of" in day:
        found = moments(day["week_of"], setting) if len(fields) == 1 else ()
        yield from (_widened(one, "week") for one in found if one.grain == "day")
    elif not day:
        yield from _next_times(time, setting)
    else:
        for period in _days(day, setting):
            if not time:
                yield period
            elif period.grain == "day" and not period.is_range:
                yield from _on_day(period, time, setting)


def _days(fields: Fields, setting: Setting) -> Iterator[Stretch]:
    if "by" not in fields:
        for plain in plain_dates(fields, setting.order):
            yield from days.periods(plain, setting)
        return
    rest = {name: value for name, value in fields.items() if name not in _OFFSET}
    for anchor in _offsets(fields, setting):
        if not rest:
            yield anchor
        elif anchor.grain == "day":
            # In "Monday in two weeks", the offset only picks the week.
            wider = _widened(anchor, parts_of(fields["by"])[-1][1])
            for plain in plain_dates(rest, setting.order):
                yield from days.periods(plain, setting, wider)


def _widened(anchor: Stretch, unit: str) -> Stretch:
    """The week, month or year that a day lies in."""
    day = anchor.start
    firsts = {
        "week": day - step("day", day.weekday()),
        "month": day.replace(day=1),
        "year": day.replace(month=1, day=1),
    }
    return days.whole(firsts[unit], unit) if unit in firsts else anchor


def _offsets(fields: Fields, setting: Setting) -> Iterator[Stretch]:
    """Whole days are counted from a day, unless they follow a time: "a week after 5pm"."""
    base = fields.get("base", {"now": True})
    for origin in moments(base, setting):
        if moved := shifted(origin.start, fields["by"], fields["sign"], setting.zone):
            if moved.grain == "day" and has_clock(base):
                moved = Stretch(moved.start, moved.start + step("minute"), "minute")
            elif moved.grain == "day":
                moved = days.whole(setting._replace(now=moved.start).today, "day")
            is_vague = origin.grain not in ("minute", "second", moved.grain) or origin.is_range
            yield moved._replace(is_doubtful=origin.is_doubtful or is_vague)


def _within(fields: Fields, setting: Setting) -> Iterator[Stretch]:
    """The last 2 weeks may or may not be whole ones, and the next 3 days may have today."""
    parts = parts_of(fields["within"])
    for far in _offsets({"by": fields["within"], "sign": fields["sign"]}, setting):
        is_days = far.grain == "day"
        if fields["sign"] < 0:
            yield Stretch(
                far.start, setting.now, far.grain, True, is_days and parts[-1][1] != "day"
            )
        else:
            yield Stretch(setting.now, far.end if is_days else far.start, far.grain, True, is_days)


def _next_times(time: Fields, setting: Setting) -> Iterator[Stretch]:
    """With no day, each time is the nearest that the clock shows."""
    around = (setting.today + step("day", setting.direction * count) for count in range(-1, 4))
    by_day = [_on_day(days.whole(day, "day"), time, setting) for day in around]
    for same_time in zip(*by_day, strict=True):
        nearest, following, *_ = (period for period in same_time if not setting.has_passed(period))
        # Said in the morning, "in the morning" may as well be the next one.
        is_running = nearest.is_range and nearest.start <= setting.now < nearest.end
        yield from (nearest, following) if is_running else (nearest,)


def _on_day(day: Stretch, time: Fields, setting: Setting) -> list[Stretch]:
    if not has_clock(time):
        if time.keys() != {"part"} or time["part"] not in DAY_PARTS:
            return []
        start, end = (day.start + step("hour", hour) for hour in DAY_PARTS[time["part"]])
        return [Stretch(start, end, "hour", True, day.is_doubtful)]
    grain, found = "second" if "second" in time else "minute", []
    for minutes in minutes_of(time):
        start = day.start + datetime.timedelta(minutes=minutes, seconds=int(time.get("second", 0)))
        if "zone" in time:
            there = start.replace(tzinfo=zone_of(time["zone"]))
            start = there.astimezone(setting.zone).replace(tzinfo=None)
        is_foreign = "zone" in time and setting.zone is None
        is_doubtful = day.is_doubtful or is_foreign or _is_skipped(start, setting.zone)
        found.append(Stretch(start, start + step(grain), grain, is_doubtful=is_doubtful))
    return found


def _is_skipped(time: datetime.datetime, zone: datetime.tzinfo | None) -> bool:
    """Whether the clocks jump over a local time."""
    if zone is None:
        return False
    return time.replace(tzinfo=zone).astimezone(datetime.UTC).astimezone(zone).time() != time.time()
