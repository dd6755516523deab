"""Times, lengths of time and schedules, in the texts of the language pack."""

import datetime
from collections.abc import Iterator, Mapping

from multipar.fillers.times.lengths import SECONDS
from multipar.text import Pack, key_of

_UNITS = ("second", "minute", "hour", "day", "week", "month", "year")
_FREQUENCIES = ("SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY")
_WEEKDAYS = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")
_CLOCK_GRAINS = _UNITS[:3]


def when(pack: Pack, value: Mapping[str, str]) -> str:
    """A value of `When`. Days are given in full, since a question may be read much later."""
    start, has_clock = datetime.datetime.fromisoformat(value["start"]), _is_clocked(value)
    first = _moment(pack, start) if has_clock else _day(pack, start)
    if "end" not in value:
        return first
    end = datetime.datetime.fromisoformat(value["end"])
    if not has_clock:
        last = _day(pack, end - datetime.timedelta(days=1))
    else:
        last = clock(pack, end.time()) if end.date() == start.date() else _moment(pack, end)
    return pack.say("period", start=bare(pack, first), end=bare(pack, last))


def _is_clocked(value: Mapping[str, str]) -> bool:
    """Whether a value of `When` is finer than a day."""
    return value["grain"] in _CLOCK_GRAINS


def duration(pack: Pack, seconds: float) -> str:
    """A value of `Duration`."""
    parts = []
    for unit in ("day", "hour", "minute"):
        count, seconds = divmod(seconds, SECONDS[unit])
        parts += [_length(pack, count, unit)] if count else []
    return " ".join([*parts, _length(pack, seconds, "second")] if seconds or not parts else parts)


def schedule(pack: Pack, rule: str) -> str:
    """A value of `Repeat`."""
    return " ".join(_schedule(pack, dict(part.split("=") for part in rule.split(";"))))


def _schedule(pack: Pack, parts: Mapping[str, str]) -> Iterator[str]:
    frequency = _FREQUENCIES.index(parts["FREQ"])
    if "INTERVAL" in parts:
        yield pack.say("every", length=_length(pack, int(parts["INTERVAL"]), _UNITS[frequency]))
    else:
        yield _item(pack, "frequencies", frequency)
    if "BYDAY" in parts:
        days = (_weekday(pack, day) for day in parts["BYDAY"].split(","))
        yield pack.say("on_weekdays", weekdays=pack.listed(days))
    if "BYMONTHDAY" in parts:
        yield pack.word_for("ordinal", int(parts["BYMONTHDAY"]))
    if "BYMONTH" in parts:
        yield _item(pack, "months", int(parts["BYMONTH"]) - 1)
    if "BYHOUR" in parts:
        yield clock(pack, datetime.time(int(parts["BYHOUR"]), int(parts["BYMINUTE"])))
    if "COUNT" in parts:
        yield pack.say("times", count=parts["COUNT"])
    if "UNTIL" in parts:
        last = _day(pack, datetime.datetime.fromisoformat(parts["UNTIL"]))
        yield pack.say("until", day=bare(pack, last))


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
