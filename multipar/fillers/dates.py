"""Reads dates, as names that do not depend on the clock."""

import datetime
import functools
import re
from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from multipar.core import Branch
from multipar.fillers.numbers import read_numbers
from multipar.model import Date, Found, Ordinal, Words
from multipar.model.words import read
from multipar.repairs import Match, branch_for
from multipar.text import Pack

# One part of a date: the name of a class in the language pack, or a function that reads it.
Part: TypeAlias = str | Callable[[Words, int], Iterable[Branch]]


@read.register
def _date(filler: Date, words: Words, at: int) -> Iterator[Branch]:
    if words.key(at).isalpha() and not words.may_start(_openers(words.pack), at):
        return
    for parts, name in _AGES if filler.age else _FORMS:
        for branch in _read_parts(words, at, parts):
            values, end = branch.value
            if value := name(*values):
                yield branch.to(Found(value, end))


@functools.cache
def _openers(pack: Pack) -> frozenset[str]:
    """The words that a date can start with. Most positions are ruled out by this alone."""
    classes = {parts[0] for parts, _ in _FORMS if isinstance(parts[0], str)}
    names = (*classes, "amount", "numeral", "ordinal")
    return frozenset(word for name in names for word in pack[name].root)


def _read_parts(words: Words, at: int, parts: tuple[Part, ...]) -> Iterator[Branch]:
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
                yield branch_for(match, first, rest)


def _count(words: Words, at: int) -> Iterator[Branch]:
    for branch in read_numbers(words, at):
        if isinstance(branch.value.value, int) and 0 <= branch.value.value < 10_000:
            yield branch


def _amount(words: Words, at: int) -> Iterable[Branch]:
    return [*_count(words, at), *words.match(words.pack["amount"], at)]


def _day_number(words: Words, at: int) -> Iterable[Branch]:
    return [*_count(words, at), *read(Ordinal(), words, at)]


def _digits(pattern: str) -> Part:
    def digits(words: Words, at: int) -> Iterator[Branch]:
        if words.key(at)[:1].isdigit() and (fields := re.fullmatch(pattern, words.key(at))):
            yield Branch(0, Match([int(field or 0) for field in fields.groups()], at + 1))

    return digits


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
