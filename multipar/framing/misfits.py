"""The check of a framed domain: what a command's parameters cannot hold is not acted on."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Any

import attrs

from multipar.fillers.times.readers import setting_of
from multipar.framing.bindings import Binding
from multipar.framing.periods import in_order, is_outside_its_day
from multipar.framing.time_misfits import time_misfits
from multipar.model import Case, Gap, Parse, Reading, Record, Ruling, When
from multipar.model.arguments import ZONED, violations_in, zoned_start
from multipar.model.nesting import mapped
from multipar.model.violations import Violation
from multipar.reading import Words
from multipar.wording.phraser import Phraser

_LONGEST_QUOTE = 60
_HINTS = {
    **dict.fromkeys(("minimum", "minItems", "minLength"), "at_least"),
    **dict.fromkeys(("maximum", "maxItems", "maxLength"), "at_most"),
    "exclusiveMinimum": "more_than",
    "exclusiveMaximum": "less_than",
}


def check(
    commands: Mapping[str | None, Sequence[Binding]], parse: Parse, words: Words
) -> Ruling | None:
    """Refuse a time that says too much, and a command that has no verb and unknown words.

    A value that breaks a bound is asked for again. To refuse it would let a worse reading win.
    """
    if parse.reading.free and any(repair.role == "head" for repair in parse.repairs):
        return Ruling(refuse=True)
    readings = []
    for part in (parse, *parse.then):
        bindings = commands.get(part.frame, ())
        for reason in time_misfits(bindings, part, words):
            # Two times may share the words in another way. A single one could only drop some.
            times = sum(isinstance(binding.case.filler, When) for binding in bindings)
            return Ruling(refuse=reason, final=times < 2)
        if is_outside_its_day(bindings, part.reading.cases):
            return Ruling(refuse=True)
        reading = _with_zones(in_order(bindings, part, words), words)
        broken = violations_in(words.domain, reading)
        if broken and not any(violation.path for violation in broken):
            reason = words.pack.say("invalid", problem=f"{broken[0].message}.")
            return Ruling(refuse=reason, final=True)
        readings.append(_reopened(reading, broken, words) if broken else reading)
    whole = attrs.evolve(readings[0], then=tuple(readings[1:]))
    return None if whole == parse.reading else Ruling(reading=whole)


def _with_zones(reading: Reading, words: Words) -> Reading:
    """A "date-time" of JSON Schema names its zone, if that is known."""

    def zoned(case: Case, value: Any) -> Any:
        kind = case.filler
        if not (isinstance(kind, When) and kind.format == "date-time"):
            return value
        if zoned_start(value) != value["start"]:
            return value
        start = datetime.datetime.fromisoformat(value["start"]).replace(fold=value.get("fold", 0))
        zone = setting_of(words, kind).zone
        return Record({**value, ZONED: start.replace(tzinfo=zone).isoformat()}) if zone else value

    frame = words.domain.frame(reading.frame)
    if frame is None or frame.definition is None:
        return reading
    return attrs.evolve(reading, cases=mapped(words.domain, frame, reading.cases, zoned))


def _reopened(reading: Reading, broken: list[Violation], words: Words) -> Reading:
    frame, cases, say = words.domain.frame(reading.frame), dict(reading.cases), words.pack.say
    assert frame is not None
    fillers = {case.key: case.filler for case in reversed(frame.cases)}
    for path, keyword, limit, _ in (each for each in reversed(broken) if each.path):
        key = str(path[0])
        text = Phraser(words.domain).value(fillers.get(key), reading.cases.get(key))
        text = text[:_LONGEST_QUOTE] + "…" * (len(text) > _LONGEST_QUOTE)
        cases[key] = Gap("unfit", text)
        if keyword in _HINTS and type(limit) is not bool:
            hint = say(_HINTS[keyword], limit=limit)
            hint = say("characters", bound=hint) if keyword.endswith("Length") else hint
            cases[key] = Gap("out_of_range", text, hint)
    return attrs.evolve(reading, cases=cases)
