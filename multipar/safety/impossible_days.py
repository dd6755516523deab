"""A day that is written as dates are, but that no calendar has."""

from calendar import monthrange

from multipar.fillers.times.fields import Fields
from multipar.fillers.times.phrases import phrases_at
from multipar.model.times import Dated
from multipar.reading import Words
from multipar.safety.strangers import MOST_WORDS
from multipar.text import Span

_LEAP_YEAR = 2000
_MONTHS = range(1, 13)


def impossible_day(words: Words) -> Span | None:
    """The shortest phrase such as "february 30", in a domain that reads days."""
    if not any(isinstance(filler, Dated) for filler in words.domain.time_fillers):
        return None
    spans = (
        words.span(at, phrase.value.end)
        for at in range(min(len(words), MOST_WORDS))
        for phrase in phrases_at(words, "moment", at)
        if not phrase.increment and _is_impossible(phrase.value.value)
    )
    return min(spans, key=lambda span: span[1] - span[0], default=None)


def _is_impossible(fields: Fields) -> bool:
    if fields.get("month") not in _MONTHS:
        return False
    _, days = monthrange(fields.get("year", _LEAP_YEAR), fields["month"])
    return bool(fields.get("day", 0) > days)
