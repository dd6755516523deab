"""The date filler. A parse names a period; `Date.period` turns the name into times."""

import datetime
import functools
import re
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, TypeAlias

import attrs

from multipar.core import Branch
from multipar.model.fillers import Filler, Found
from multipar.model.numbers import Ordinal, read_numbers
from multipar.text import Match, Pack, branch_for, repairs_of

if TYPE_CHECKING:
    from multipar.model.words import Words

# One part of a date: the name of a class in the language pack, or a function that reads it.
Part: TypeAlias = "str | Callable[[Words, int], Iterable[Branch]]"

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_DAYS = {"yesterday": -1, "today": 0, "tomorrow": 1}
_SHIFTS = {"last": -1, "this": 0, "next": 1}


@attrs.frozen(eq=False)
class Date(Filler):
    """A day, a time of day or a recent stretch of time.

    The value names it in a fixed form, so that a parse does not depend on the clock: `today`,
    `monday`, `last week`, `past 5 minutes`, `3 days ago`, `2026-03-05`, `--03-05`, `--03` or
    `17:30`.
    """

    age: bool = attrs.field(default=False, kw_only=True)
    """Read a length of time as the moment that long ago, as after "older than"."""

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        if words.key(at).isalpha() and not words.may_start(_openers(words.pack), at):
            return
        for parts, name in _AGES if self.age else _FORMS:
            for branch in _read_parts(words, at, parts):
                values, end = branch.value
                if value := name(*values):
                    yield branch.to(Found(value, end))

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
            case ["past", count, unit]:
                return now - step(unit, int(count)), now
            case [count, unit, "ago"]:
                start = (now if unit in ("minutes", "hours") else today) - step(unit, int(count))
            case [shift, name]:
                unit = f"{name}s"
                monday = today - step("days", today.weekday())
                firsts = {"week": monday, "month": today.replace(day=1)}
                first = firsts.get(name, today.replace(month=1, day=1))
                start = first + step(unit, _SHIFTS[shift])
            case [day] if day in _DAYS:
                start = today + step("days", _DAYS[day])
            case [day] if day in _WEEKDAYS:
                distance = direction * (_WEEKDAYS.index(day) - today.weekday()) % 7
                start = today + step("days", direction * distance)
            case [clock] if ":" in clock:
                unit, start = "hours", today.replace(hour=int(clock[:2]), minute=int(clock[3:]))
            case [day] if day.startswith("--"):
                unit, start = "days" if day[5:] else "months", _nearest(day, today, direction)
            case _:
                start = datetime.datetime.fromisoformat(value).replace(tzinfo=now.tzinfo)
        return start, start + step(unit)


@functools.cache
def _openers(pack: Pack) -> frozenset[str]:
    """The words that a date can start with. Most positions are ruled out by this alone."""
    classes = {parts[0] for parts, _ in _FORMS if isinstance(parts[0], str)}
    names = (*classes, "amount", "numeral", "ordinal")
    return frozenset(word for name in names for word in pack[name].root)


def _nearest(value: str, today: datetime.datetime, direction: int) -> datetime.datetime:
    """The closest such month or day, this one included, looking forward (1) or back (-1)."""
    month, day = int(value[2:4]), int(value[5:] or 1)
    here = today if value[5:] else today.replace(day=1)
    years = range(today.year, today.year + 9 * direction, direction)
    dates = (today.replace(year, month, day) for year in years if _day(month, day, year))
    return next(date for date in dates if (date - here).days * direction >= 0)


def _read_parts(words: "Words", at: int, parts: tuple[Part, ...]) -> Iterator[Branch]:
    """A branch to a `Match` of all the parts' values, for each way to read them in a row."""
    if not parts:
        yield Branch(0, Match((), at))
    elif at < len(words):
        part = parts[0]
        for first in (
            words.match(words.pack[part], at) if isinstance(part, str) else part(words, at)
        ):
            for rest in _read_parts(words, first.value.end, parts[1:]):
                match = Match((first.value.value, *rest.value.value), rest.value.end)
                yield branch_for(match, *repairs_of(first), *repairs_of(rest))


def _count(words: "Words", at: int) -> Iterator[Branch]:
    for branch in read_numbers(words, at):
        if isinstance(branch.value.value, int) and 0 <= branch.value.value < 10_000:
            yield branch


def _amount(words: "Words", at: int) -> Iterable[Branch]:
    return [*_count(words, at), *words.match(words.pack["amount"], at)]


def _day_number(words: "Words", at: int) -> Iterable[Branch]:
    return [*_count(words, at), *Ordinal().read(words, at)]


def _digits(pattern: str) -> Part:
    def read(words: "Words", at: int) -> Iterator[Branch]:
        if words.key(at)[:1].isdigit() and (fields := re.fullmatch(pattern, words.key(at))):
            yield Branch(0, Match([int(field or 0) for field in fields.groups()], at + 1))

    return read


def _day(month: int, day: int, year: int | None = None) -> str | None:
    try:
        text = datetime.date(2000 if year is None else year, month, day).isoformat()
    except (ValueError, OverflowError):
        return None
    return f"-{text[4:]}" if year is None else text if year >= 1000 else None


def _time(hour: int, minute: int, half: int | None = None) -> str | None:
    if minute > 59 or hour > (23 if half is None else 12):
        return None
    return f"{hour if half is None else hour % 12 + half:02}:{minute:02}"


_AGES = (((_amount, "unit"), lambda count, unit: f"{count} {unit} ago"),)
_CLOCK = _digits(r"(\d\d?):(\d\d)")
_FORMS: tuple[tuple[tuple[Part, ...], Callable[..., str | None]], ...] = (
    (("day",), str),
    (("weekday",), str),
    (("past_span", "weekday"), lambda _, day: str(day)),
    (("past_span", _amount, "unit"), lambda _, count, unit: f"past {count} {unit}"),
    (("past_unit", "unit"), lambda _, unit: f"past 1 {unit}"),
    ((_amount, "unit", "ago"), lambda count, unit, _: f"{count} {unit} ago"),
    (("month",), lambda month: f"--{month:02}"),
    (("month", _day_number), _day),
    (("month", _day_number, _count), _day),
    ((_day_number, "month"), lambda day, month: _day(month, day)),
    ((_day_number, "month", _count), lambda day, month, year: _day(month, day, year)),
    ((_digits(r"(\d{4})-(\d\d)-(\d\d)"),), lambda date: _day(date[1], date[2], date[0])),
    ((_CLOCK,), lambda clock: _time(*clock)),
    ((_CLOCK, "meridiem"), lambda clock, half: _time(clock[0], clock[1], half)),
    ((_count, "meridiem"), lambda hour, half: _time(hour, 0, half)),
)
