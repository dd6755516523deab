"""Times that say more than their parameter's type holds, such as a `date` with an hour."""

import datetime
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from multipar.fillers.times.readers import setting_of
from multipar.fillers.times.retiming import says_day
from multipar.framing.bindings import Binding, nouns_for
from multipar.model import Gap, Parse, When
from multipar.reading import Words


def time_misfits(bindings: Sequence[Binding], parse: Parse, words: Words) -> Iterator[str]:
    """A refusal for each such time, in the command or in a noun phrase."""
    return _misfits(bindings, parse.reading.cases, parse.spans, words)


def _misfits(
    bindings: Sequence[Binding], cases: Mapping[str, Any], spans: Any, words: Words
) -> Iterator[str]:
    has_date = any(binding.parameter.type is datetime.date for binding in bindings)
    for parameter, case, _, nouns in bindings:
        for value, span in _said(cases, spans, case.name):
            for noun in nouns_for(nouns, value) if isinstance(value, Mapping) else ():
                yield from _misfits(noun.parts, value, span, words)
            if not isinstance(case.filler, When) or case.filler.need == "range":
                continue
            text = words.text[slice(*span)] if span else ""
            if type(value) is Gap:
                is_clock = parameter.type is datetime.time and value.reason == "partial"
                fits, text = not (is_clock and says_day(words, value.text)), value.text
            elif parameter.type is datetime.date:  # "Tonight" is a way to say today.
                fits = value["grain"] == "hour" or (value["grain"] == "day" and "end" not in value)
                fits = fits and (not text or says_day(words, text))
            elif parameter.type is datetime.time and text and says_day(words, text):
                fits = "end" not in value and not has_date and _is_next(words, case.filler, value)
            else:
                fits = "end" not in value
            if not fits:
                said = words.pack.quoted(text or words.text)
                yield words.pack.say(f"only_{parameter.type.__name__}", words=said)


def _said(cases: Mapping[str, Any], spans: Any, key: str) -> Iterator[tuple[Any, Any]]:
    """Each value or gap of a case, with its spans if it is in this sentence."""
    values, own = cases.get(key, ()), spans.get(key) if isinstance(spans, dict) else None
    if type(values) is not tuple:
        values, own = (values,), [own]
    elif own and type(own[0]) is int:
        own = []
    yield from ((gap, None) for gap in values if type(gap) is Gap)
    whole = [value for value in values if type(value) is not Gap]
    yield from zip(whole, itertools.chain(own or (), itertools.repeat(None)), strict=False)


def _is_next(words: Words, filler: When, value: Mapping[str, Any]) -> bool:
    """Whether the day adds nothing: "tomorrow at 7am" may be the next time that it is 7am."""
    wait = datetime.datetime.fromisoformat(value["start"]) - setting_of(words, filler).now
    return wait.days == 0
