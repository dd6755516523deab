"""The first dates of a list share what only its last says: "January, March and May 2025"."""

from collections.abc import Iterator

from multipar.fillers.times.fields import Fields
from multipar.fillers.times.phrases import is_word_of, phrases_at
from multipar.reading import Words

_PARTS = ("semester", "quarter", "month", "day")
_YEAR = frozenset({"year", "yy", "century", "span", "step"})
_MOST_LATER = 5


def completed(words: Words, end: int, fields: Fields) -> Fields:
    """A date that ends here, with the month and the year of the next that has them."""
    if not fields.keys() <= {*_PARTS}:
        return fields
    for later in _later_dates(words, words[end - 1].end):
        if fields.keys() == {"day"} and {"day", "month"} <= later.keys():
            fields = {**fields, "month": later["month"]}
        if year := {name: later[name] for name in _YEAR & later.keys()}:
            is_alike = all((name in fields) == (name in later) for name in _PARTS)
            return {**fields, **year} if is_alike else fields
    return fields


def _later_dates(words: Words, offset: int) -> Iterator[Fields]:
    """Each command of a compound sees only its own words, so these are looked for in the text."""
    if not words.text[offset:].strip():
        return
    whole = words if words.is_whole else words.kept(_whole, None)
    at = sum(token.start < offset for token in whole.tokens)
    for _ in range(_MOST_LATER):
        is_joined = is_word_of(whole, "listing", at)
        found = phrases_at(whole, "end", at + is_joined)
        dates = [b.value for b in found if not b.increment and b.value.value.keys() & {*_PARTS}]
        if not dates or not (is_joined or whole[at - 1].trail == ","):
            return
        fields, at, _ = max(dates, key=lambda date: date.end)
        yield fields


def _whole(words: Words, _: None) -> Words:
    return words.views.setdefault((_whole,), Words(words.text, words.domain, words.strategies))
