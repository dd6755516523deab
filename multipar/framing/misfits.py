"""The check of a framed domain: what a command's parameters cannot hold is not acted on."""

import datetime
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from multipar.fillers.times.readers import setting_of
from multipar.fillers.times.retiming import says_day
from multipar.framing.case_maker import Binding
from multipar.model import Case, Gap, Parse, Ruling, When, thaw
from multipar.reading import Words


def check(
    commands: Mapping[str | None, Sequence[Binding]], parse: Parse, words: Words
) -> Ruling | None:
    """Refuse a time that says too much, and a command that has no verb and unknown words."""
    if parse.reading.free and any(repair.role == "head" for repair in parse.repairs):
        return Ruling(refuse=True)
    parts = (part for part in (parse, *parse.then) if part.frame in commands)
    reasons = (reason for part in parts for reason in _misfits(commands[part.frame], part, words))
    return next((Ruling(refuse=reason) for reason in reasons), None)


def _misfits(bindings: Sequence[Binding], parse: Parse, words: Words) -> Iterator[str]:
    """A refusal for each time that says more than its type holds, such as a `date`'s hour."""
    has_date = any(binding.parameter.type is datetime.date for binding in bindings)
    for parameter, case, _ in bindings:
        if not isinstance(case.filler, When):
            continue
        for value, text in _said(parse, case, words):
            if type(value) is Gap:
                fits = parameter.type is not datetime.time or not says_day(words, value.text)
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


def _said(parse: Parse, case: Case, words: Words) -> Iterator[tuple[Any, str]]:
    """Each whole or partial time of a case, with its words if they are in this sentence."""
    gaps = (gap for path, gap in parse.reading.gaps() if path == (case.name,))
    yield from ((gap, gap.text) for gap in gaps if gap.reason == "partial")
    values, spans = thaw(parse.reading.cases).get(case.name, []), parse.spans.get(case.name, [])
    if isinstance(values, dict):
        values, spans = [values], [spans]
    for value, span in itertools.zip_longest(values, spans):
        yield value, words.text[slice(*span)] if span else ""


def _is_next(words: Words, filler: When, value: dict[str, Any]) -> bool:
    """Whether the day adds nothing: "tomorrow at 7am" may be the next time that it is 7am."""
    wait = datetime.datetime.fromisoformat(value["start"]) - setting_of(words, filler).now
    return wait.days == 0
