"""Times, lengths of time and schedules, in the texts of the language pack."""

import datetime
import itertools
import re
from collections.abc import Iterator, Mapping

from multipar.fillers.times.lengths import SECONDS
from multipar.model.times import zone_named
from multipar.text import Pack, key_of

_UNITS = ("second", "minute", "hour", "day", "week", "month", "year")
_FREQUENCIES = ("SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY")
_WEEKDAYS = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")
_CLOCK_GRAINS = _UNITS[:3]
_YEARLESS = re.compile(r"--(0[1-9]|1[0-2])(?:-(\d\d))?(.*)")
_RULE = re.compile(r"(?:DTSTART(?:;TZID=(.+))?:(\w+)\nRRULE:)?(FREQ=.*)")
_MOST_CLOCKS = 5


def when(pack: Pack, value: Mapping[str, str]) -> str:
    """A value of `When`. Days are given in full, since a question may be read much later."""
    start, has_clock = datetime.datetime.fromisoformat(value["start"]), _is_clocked(value)
    worded = _moment if has_clock else _day
    first = worded(pack, start)
    if "end" not in value:
        return first
    end = datetime.datetime.fromisoformat(value["end"])
    if start == datetime.datetime.min:
        return pack.say("before", day=bare(pack, worded(pack, end)))
    if end == datetime.datetime.max:
        return pack.say("starting", day=bare(pack, first))
    if not has_clock:
        last = _day(pack, end - datetime.timedelta(seconds=1))
    else:
        last = clock(pack, end.time()) if end.date() == start.date() else _moment(pack, end)
    return pack.say("period", start=bare(pack, first), end=bare(pack, last))


def _is_clocked(value: Mapping[str, str]) -> bool:
    """Whether a value of `When` is finer than a day."""
    return value["grain"] in _CLOCK_GRAINS


def date(pack: Pack, name: str) -> str:
    """A value of `Date`. Only one without a year is not as people write it."""
    if not (yearless := _YEARLESS.fullmatch(name)):
        return name
    month, day, rest = yearless.groups()
    month = _item(pack, "months", int(month) - 1)
    return (pack.say("day_of_year", day=int(day), month=month) if day else month) + rest


def duration(pack: Pack, seconds: float) -> str:
    """A value of `Duration`."""
    parts = []
    for unit in ("day", "hour", "minute"):
        count, seconds = divmod(seconds, SECONDS[unit])
        parts += [_length(pack, count, unit)] if count else []
    return " ".join([*parts, _length(pack, seconds, "second")] if seconds or not parts else parts)


def schedule(pack: Pack, rule: str) -> str:
    """A value of `Repeat`."""
    if not (found := _RULE.fullmatch(rule)):
        return rule
    zone, start, own = found.groups()
    parts = dict(part.split("=") for part in own.split(";"))
    return " ".join([*_schedule(pack, parts), *_limits(pack, parts, start, zone)])


def _schedule(pack: Pack, parts: Mapping[str, str]) -> Iterator[str]:
    frequency = _FREQUENCIES.index(parts["FREQ"])
    if "INTERVAL" in parts:
        yield pack.say("every", length=_length(pack, int(parts["INTERVAL"]), _UNITS[frequency]))
    else:
        yield _item(pack, "frequencies", frequency)
    clocks = [*itertools.product(_numbers(parts, "BYHOUR"), _numbers(parts, "BYMINUTE") or [0])]
    places = _numbers(parts, "BYSETPOS")
    if places and parts["FREQ"] == "DAILY":
        clocks, places = [clocks[place - 1] for place in places], []
    if places:
        nths = dict.fromkeys((place - (place > 0)) // (len(clocks) or 1) for place in places)
        ordinals = pack.listed(pack.word_for("ordinal", nth + (nth >= 0)) for nth in nths)
        yield pack.say("on_weekdays", weekdays=f"{ordinals} {pack.say('workday')}")
    elif "BYDAY" in parts:
        days = (_weekday(pack, day) for day in parts["BYDAY"].split(","))
        yield pack.say("on_weekdays", weekdays=pack.listed(days))
    if "BYMONTHDAY" in parts:
        yield pack.listed(pack.word_for("ordinal", day) for day in _numbers(parts, "BYMONTHDAY"))
    if "BYMONTH" in parts:
        yield _item(pack, "months", int(parts["BYMONTH"]) - 1)
    if clocks:
        first, *others = (clock(pack, datetime.time(*each)) for each in clocks)
        later = [bare(pack, text) for text in others]
        if len(clocks) > _MOST_CLOCKS:
            later[1:-1] = [pack.say("blank")]
        yield pack.listed([first, *later])


def _numbers(parts: Mapping[str, str], name: str) -> list[int]:
    return [int(number) for number in parts[name].split(",")] if name in parts else []


def _limits(
    pack: Pack, parts: Mapping[str, str], start: str | None, zone: str | None
) -> Iterator[str]:
    if start:
        first = datetime.datetime.fromisoformat(start)
        has_own_time = "BYHOUR" not in parts and first.time() != datetime.time()
        yield pack.say("starting", day=bare(pack, (_moment if has_own_time else _day)(pack, first)))
    if "COUNT" in parts:
        yield pack.say("times", count=parts["COUNT"])
    if "UNTIL" in parts:
        last = datetime.datetime.fromisoformat(parts["UNTIL"])
        if local := zone_named(zone):
            last = last.astimezone(local).replace(tzinfo=None)
        day = f"{_moment(pack, last.replace(second=0))} UTC" if last.tzinfo else _day(pack, last)
        yield pack.say("until", day=bare(pack, day))


def _weekday(pack: Pack, code: str) -> str:
    """A rule's "MO", or with its place in the month "2MO"."""
    name = _item(pack, "weekdays", _WEEKDAYS.index(code[-2:]))
    return f"{pack.word_for('ordinal', int(code[:-2]))} {name}" if code[:-2] else name


def _length(pack: Pack, count: float, unit: str) -> str:
    return f"{count:g} {_item(pack, 'unit' if count == 1 else 'units', _UNITS.index(unit))}"


def _moment(pack: Pack, moment: datetime.datetime) -> str:
    return pack.say("moment", day=_day(pack, moment), clock=clock(pack, moment.time()))


def _day(pack: Pack, day: datetime.date) -> str:
    weekday, month = _item(pack, "weekdays", day.weekday()), _item(pack, "months", day.month - 1)
    return pack.say("day", weekday=weekday, day=day.day, month=month, year=day.year)


def clock(pack: Pack, time: datetime.time) -> str:
    return pack.say(
        "clock",
        hour=time.hour,
        hour12=time.hour % 12 or 12,
        minute=f"{time:%M:%S}" if time.second else f"{time:%M}",
        meridiem=_item(pack, "meridiems", time.hour // 12),
    )


def bare(pack: Pack, text: str) -> str:
    """A day or a time without its preposition."""
    first, _, rest = text.partition(" ")
    return rest if key_of(first) in pack.singles("preposition") else text


def _item(pack: Pack, name: str, index: int) -> str:
    return pack.say(name).split("|")[index]
