"""The check of an app's domain: what a function's parameters cannot hold is not acted on."""

import datetime
from collections.abc import Iterator, Mapping
from typing import Any

from multipar.app.commands import Command
from multipar.fillers.times.readers import setting_of
from multipar.model import Parse, Ruling, When, Words
from multipar.strategies.pieces.retiming import says_day


def check(commands: Mapping[str | None, Command], parse: Parse, words: Words) -> Ruling | None:
    """Refuse a time that says too much, and a command that has no verb and unknown words."""
    if parse.reading.free and any(repair.role == "head" for repair in parse.repairs):
        return Ruling(refuse=True)
    parts = (part for part in (parse, *parse.then) if part.frame in commands)
    reasons = (reason for part in parts for reason in _excesses(commands[part.frame], part, words))
    return next((Ruling(refuse=reason) for reason in reasons), None)


def _excesses(command: Command, parse: Parse, words: Words) -> Iterator[str]:
    """To drop the end of a range, the hour of a `date` or the day of a `time` would be a guess."""
    has_date = any(slot.parameter.type is datetime.date for slot in command.slots)
    for parameter, case, _ in command.slots:
        if not isinstance(case.filler, When) or case.name not in parse.cases:
            continue
        values, spans = parse.cases[case.name], parse.spans.get(case.name)
        values, spans = (values, spans) if parameter.is_list else ([values], [spans])
        for value, span in zip(values, spans or [None] * len(values), strict=True):
            if parameter.type is datetime.date:  # "Tonight" is a way to say today.
                fits = value["grain"] == "hour" or (value["grain"] == "day" and "end" not in value)
            else:
                fits = "end" not in value
            if parameter.type is datetime.time and span and _has_day(words, span):
                fits = fits and not has_date and _is_next(words, case.filler, value)
            if not fits:
                said = words.pack.quoted(words.text[slice(*span)] if span else words.text)
                yield words.pack.say(f"only_{parameter.type.__name__}", words=said)


def _has_day(words: Words, span: list[int]) -> bool:
    inside = [at for at, token in enumerate(words.tokens) if span[0] <= token.start < span[1]]
    return says_day(words, inside[0], inside[-1] + 1)


def _is_next(words: Words, filler: When, value: dict[str, Any]) -> bool:
    """Whether the day adds nothing: "tomorrow at 7am" may be the next time that it is 7am."""
    wait = datetime.datetime.fromisoformat(value["start"]) - setting_of(words, filler).now
    return wait.days == 0
