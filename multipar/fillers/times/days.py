"""The days, weeks, months and years that calendar fields mean."""

import datetime
import itertools
from calendar import monthrange
from collections.abc import Iterator

from dateutil.easter import easter

from multipar.fillers.times.fields import Fields, Setting, Stretch
from multipar.fillers.times.lengths import step

_DATED = frozenset({"year", "semester", "quarter", "month", "day", "easter", "nth", "week"})
_SATURDAY = 5
_SEARCHED = 13
_RECENT = 14


def periods(fields: Fields, setting: Setting, anchor: Stretch | None = None) -> Iterator[Stretch]:
    """Each period that the fields may mean. An `anchor` is where an offset has led."""
    if "days" in fields or "span" in fields:
        if anchor or ("days" in fields and "span" in fields):
            return
        anchor = _relative(fields, setting)
    if "which" in fields and (anchor or not {"weekday", "month", "easter"} & fields.keys()):
        return
    if _DATED.isdisjoint(fields):
        found = [anchor] if anchor else list(_weekdays(fields, setting))
    else:
        found = list(_dated(fields, setting, anchor))
        found = _just_passed(fields, setting, found) if anchor is None else found
    for period in found:
        if day := _on_weekday(period, fields):
            later = step("day", fields.get("later", 0))
            day = day._replace(start=day.start + later, end=day.end + later)
            yield _at_edge(day, fields.get("edge"))


def whole(start: datetime.datetime, grain: str) -> Stretch:
    """One day, week, month, quarter or year."""
    return Stretch(start, start + step(grain), grain)


def _relative(fields: Fields, setting: Setting) -> Stretch:
    today = setting.today
    if "days" in fields:
        return whole(today + step("day", fields["days"]), "day")
    span, monday = fields["span"], today - step("day", today.weekday())
    if span == "weekend":
        saturday = monday + step("day", 7 * fields["step"] + _SATURDAY)
        # Until a weekend has begun, "next weekend" is this week's to many people.
        is_unclear = fields["step"] == 1 and today.weekday() < _SATURDAY
        return Stretch(saturday, saturday + step("day", 2), "day", True, is_unclear)
    month = {"month": today.month, "quarter": (today.month - 1) // 3 * 3 + 1}.get(span, 1)
    first = monday if span == "week" else today.replace(month=month, day=1)
    return whole(first + step(span, fields["step"]), span)


def _weekdays(fields: Fields, setting: Setting) -> Iterator[Stretch]:
    """Today's own name may mean today or a week away, and "last Monday" one of two Mondays."""
    if "weekday" not in fields:
        return
    in_week = fields["weekday"] - setting.now.weekday()
    ahead, behind = in_week % 7, -(-in_week % 7)
    nearest = ahead if setting.direction > 0 else behind
    if turns := fields.get("turns", 0) * fields.get("sign", 1):
        first = (ahead or 7) - 7 if turns > 0 else (behind or -7) + 7
        yield whole(setting.today + step("day", first + 7 * turns), "day")
        return
    distances = {
        None: [nearest, nearest or 7 * setting.direction],
        "this": [nearest],
        "next": [in_week + 7],
        "after next": [(ahead or 7) + 7],
        "coming": [ahead or 7],
        "last": [behind or -7, in_week - 7],
        "past": [behind or -7],
    }
    for distance in dict.fromkeys(distances[fields.get("which")]):
        yield whole(setting.today + step("day", distance), "day")


def _dated(fields: Fields, setting: Setting, anchor: Stretch | None) -> Iterator[Stretch]:
    """The nearest period with this date, if it does not follow from a year or an `anchor`."""
    if anchor and anchor.grain in ("year", "month"):
        known = {"year": anchor.start.year, "month": anchor.start.month}
        fields = {name: known[name] for name in ("year", anchor.grain)} | dict(fields)
    which = fields.get("which")
    if which not in (None, "this"):
        setting = setting._replace(direction=-1 if which in ("last", "past") else 1)
    if anchor:
        setting = setting._replace(now=anchor.start, direction=1)
    is_monthly = _DATED.intersection(fields) <= {"day", "nth"}
    unit, first = "month" if is_monthly else "year", setting.today.replace(day=1)
    starts = (first + step(unit, setting.direction * count) for count in range(_SEARCHED))
    for start in starts:
        period = _in_month(fields, fields.get("year", start.year), fields.get("month", start.month))
        if period is None or ("year" not in fields and setting.has_passed(period)):
            continue
        if which in (None, "this") or not period.start <= setting.now < period.end:
            is_outside = anchor is not None and not anchor.start <= period.start < anchor.end
            yield period._replace(is_doubtful=period.is_doubtful or is_outside)
            return


def _just_passed(fields: Fields, setting: Setting, found: list[Stretch]) -> list[Stretch]:
    """A weekday that fits only the date of a few days ago shows that this one is meant."""
    if not {"weekday", "day"} <= fields.keys() or "which" in fields:
        return found
    behind = _dated(fields, setting._replace(direction=-setting.direction), None)
    recent = [period for period in behind if abs(period.start - setting.today).days < _RECENT]
    fitting = (
        period for period in (*found, *recent) if period.start.weekday() == fields["weekday"]
    )
    return list(itertools.islice(fitting, 1)) or found


def _in_month(fields: Fields, year: int, month: int) -> Stretch | None:
    """The period that the fields pick in a given year and month; None if there is no such."""
    first, length = datetime.datetime(year, month, 1), monthrange(year, month)[1]
    match sorted(_DATED.intersection(fields) - {"year"}):
        case []:
            return whole(first.replace(month=1), "year")
        case ["quarter"]:
            return whole(first.replace(month=fields["quarter"] * 3 - 2), "quarter")
        case ["semester"]:
            start = first.replace(month=fields["semester"] * 6 - 5)
            return Stretch(start, start + step("month", 6), "month", is_range=True)
        case ["week"]:
            monday = datetime.datetime.fromisocalendar(year, fields["week"], 1)
            return whole(monday, "week")
        case ["month"]:
            return whole(first, "month")
        case ["easter"]:
            sunday = datetime.datetime.combine(easter(year), datetime.time())
            return whole(sunday + step("day", fields["easter"]), "day")
        case ["month", "week"]:
            # People disagree on where the weeks of a month begin.
            day = fields["week"] * 7 - 7 if fields["week"] > 0 else length - 7
            return whole(first + step("day", day), "week")._replace(
                is_doubtful="weekday" not in fields
            )
        case ["month", "nth"] if "weekday" in fields:
            days = range((fields["weekday"] - first.weekday()) % 7 + 1, length + 1, 7)
            place = fields["nth"]
        case ["day", "month"] | ["day"] if "month" in fields or "year" not in fields:
            days, place = range(1, length + 1), fields["day"]
        case _:
            return None
    if not 0 < abs(place) <= len(days):
        return None
    return whole(first.replace(day=days[place - 1 if place > 0 else place]), "day")


def _on_weekday(period: Stretch, fields: Fields) -> Stretch | None:
    """The named weekday of a week. A date that falls on another weekday is doubtful."""
    if "weekday" not in fields:
        return period
    start = period.start + step("day", (fields["weekday"] - period.start.weekday()) % 7)
    if period.grain == "day" and not period.is_range:
        return period._replace(is_doubtful=period.is_doubtful or start != period.start)
    return whole(start, "day") if period.grain in ("week", "day") and start < period.end else None


def _at_edge(period: Stretch, edge: str | None) -> Stretch:
    """The start, middle or end of a period. Only a day's end is certain."""
    if edge is None:
        return period
    if edge == "end" and period.grain == "day" and not period.is_range:
        return Stretch(period.end - step("second"), period.end, "second")
    length = (period.end - period.start).days
    day = {"start": 0, "middle": (length - 1) // 2, "end": length - 1}[edge]
    return whole(period.start + step("day", day), "day")._replace(is_doubtful=edge != "start")
