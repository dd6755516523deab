"""The dates of a list share what only one of them says: "January, March and May 2025"."""

from collections.abc import Iterator

from multipar.fillers.times.fields import Fields
from multipar.fillers.times.phrases import is_word_of, phrases_at, phrases_before
from multipar.reading import Words

_PARTS = ("semester", "quarter", "month", "day")
_YEAR = frozenset({"year", "yy", "century", "span", "step"})
_MOST_LATER = 5


def completed(words: Words, at: int, end: int, fields: Fields) -> Fields:
    """A date with the month and the year of a later one, or else the year of the one before."""
    if not fields.keys() <= {*_PARTS}:
        return fields
    # Each command of a compound sees only its own words.
    whole = words if words.is_whole else _whole(words)
    at, end = (sum(token.start < offset for token in whole) for offset in words.span(at, end))
    for later in _later_dates(whole, end):
        if fields.keys() == {"day"} and {"day", "month"} <= later.keys():
            fields = {**fields, "month": later["month"]}
        if not _YEAR.isdisjoint(later):
            return _in_year_of(later, fields)
    earlier = phrases_before(whole, "end", at - 1) if is_word_of(whole, "listing", at - 1) else []
    for other in (branch.value.value for branch in earlier[:1]):
        if _place(other) < _place(fields):
            return _in_year_of(other, fields)
    return fields


def _in_year_of(other: Fields, fields: Fields) -> Fields:
    is_alike = all((name in fields) == (name in other) for name in _PARTS)
    return {**fields, **{name: other[name] for name in _YEAR & other.keys() if is_alike}}


def _place(fields: Fields) -> list[int]:
    return [fields.get(name, 0) for name in _PARTS]


def _later_dates(words: Words, at: int) -> Iterator[Fields]:
    for _ in range(_MOST_LATER):
        is_joined = is_word_of(words, "listing", at)
        if not (is_joined or words[at - 1].trail == ","):
            return
        start = at + is_joined + words.is_in(at + is_joined, "preposition")
        found = (branch.value for branch in phrases_at(words, "end", start) if not branch.increment)
        dates = [each for each in found if any(_place(each.value))]
        if not dates:
            return
        fields, at, _ = max(dates, key=lambda date: date.end)
        yield fields


def _whole(words: Words) -> Words:
    if (_whole,) not in words.views:
        words.views[_whole,] = Words(words.text, words.domain, words.strategies)
    return words.views[_whole,]
