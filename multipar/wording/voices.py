"""How each kind of value is put into words: a sample, a value as it is said, and a question.

A new kind of filler gets a `Voice` here. A subclass has the voice of its nearest base. Lists,
forms, nouns and grammars are made of other phrases, so `Phraser` and `Sampler` take those apart.
"""

import datetime
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeAlias

from multipar.fillers.times.rules import rules_of
from multipar.model import (
    Amount,
    Date,
    Domain,
    Duration,
    Filler,
    Money,
    Name,
    Number,
    Ordinal,
    Repeat,
    When,
)
from multipar.model.times import TimeOfDay
from multipar.text import Pack
from multipar.wording import times

Pick: TypeAlias = Callable[[Sequence[Any]], Any]

_USUAL = 2


def _as_typed(pack: Pack, filler: Filler, value: Any) -> str | None:
    return value if isinstance(value, str) else None


class Voice(NamedTuple):
    """The words for one kind of filler."""

    sample: Callable[[Domain, Any, Pick], str | None] = lambda *_: None
    """Words that the filler reads. With None, stock words and the examples' words are tried."""
    spoken: Callable[[Pack, Any, Any], str | None] = _as_typed
    """Words that the filler reads as a given value, or None if the value is not of its kind."""
    question: str | None = None
    """The pack's text that asks for it, where the name of its case will not do."""


def voice_of(filler: Filler) -> Voice:
    """The voice of any filler."""
    return next(_VOICES[kind] for kind in type(filler).__mro__ if kind in _VOICES)


def _sample_number(domain: Domain, filler: Number, pick: Pick) -> str | None:
    return digits(pick(filler.members() or [usual_number(filler)])) if filler.digits else None


def usual_number(filler: Number) -> float:
    """A small number that a filler takes. It avoids the bounds, which an app may exclude."""
    low, high, step = filler.low, filler.high, filler.step
    origin = low or 0
    if step:
        steps = math.floor((min(_USUAL, math.inf if high is None else high) - origin) / step)
        return round(origin + step * (steps if low is None else max(steps, 0)), 9)
    if (low is None or low < _USUAL) and (high is None or high > _USUAL):
        return _USUAL
    return origin + 1 if high is None else high - 1 if low is None else (low + high) / 2


def digits(number: float) -> str:
    """A number as a filler reads it, which is never with an exponent."""
    return f"{number:.9f}".rstrip("0").rstrip(".")


def _sample_sum(domain: Domain, filler: Amount, pick: Pick) -> str:
    return f"{digits(round(usual_number(filler.range), 2))} {filler.currency or 'EUR'}"


def _spoken_sum(pack: Pack, filler: Amount, value: Any) -> str | None:
    match value:
        case {"amount": amount}:
            return str(Money(amount, value.get("currency")))
    return None


def _spoken_number(pack: Pack, filler: Number, value: Any) -> str | None:
    return f"{value / filler.multiplier:.15g}" if isinstance(value, int | float) else None


def _sample_ordinal(domain: Domain, filler: Ordinal, pick: Pick) -> str:
    return domain.pack.first("ordinal")


def _spoken_ordinal(pack: Pack, filler: Ordinal, value: Any) -> str | None:
    return pack.word_for("ordinal", value) if isinstance(value, int) else None


def _time_phrase(name: str) -> Callable[[Domain, Filler, Pick], str]:
    """A sample that the language's rules of time have under this name."""
    return lambda domain, filler, pick: rules_of(domain.language, domain.costs).rules[name]


def _sample_date(domain: Domain, filler: Date, pick: Pick) -> str:
    return _time_phrase("sample_duration" if filler.age else "sample_date")(domain, filler, pick)


def _sample_when(domain: Domain, filler: When, pick: Pick) -> str:
    name = {"range": "sample_period", "day": "sample_date"}.get(filler.need or "", "sample_when")
    return _time_phrase(name)(domain, filler, pick)


def _spoken_date(pack: Pack, filler: Date, value: Any) -> str | None:
    return times.date(pack, value) if isinstance(value, str) else None


def _spoken_when(pack: Pack, filler: When, value: Any) -> str | None:
    match value:
        case {"start": start, "grain": "hour"} if filler.need == "day":
            return times.when(pack, {"start": start, "grain": "day"})  # It was "tonight".
        case {"start": _, "grain": _}:
            return times.when(pack, value)
    return None


def _spoken_clock(pack: Pack, filler: TimeOfDay, value: Any) -> str | None:
    match value:
        case {"start": start}:
            return times.clock(pack, datetime.datetime.fromisoformat(start).time())
    return None


def _spoken_duration(pack: Pack, filler: Duration, value: Any) -> str | None:
    return times.duration(pack, value) if isinstance(value, int | float) else None


def _spoken_repeat(pack: Pack, filler: Repeat, value: Any) -> str | None:
    return times.schedule(pack, value) if isinstance(value, str) else None


_VOICES: dict[type, Voice] = {
    Filler: Voice(),
    Name: Voice(question="ask_who"),
    Number: Voice(_sample_number, _spoken_number, "ask_count"),
    Amount: Voice(_sample_sum, _spoken_sum, "ask_sum"),
    Ordinal: Voice(_sample_ordinal, _spoken_ordinal),
    Date: Voice(_sample_date, _spoken_date, "ask_when"),
    When: Voice(_sample_when, _spoken_when, "ask_when"),
    TimeOfDay: Voice(lambda *_: "15:00", _spoken_clock, "no_time"),
    Duration: Voice(_time_phrase("sample_duration"), _spoken_duration, "ask_duration"),
    Repeat: Voice(_time_phrase("sample_repeat"), _spoken_repeat, "ask_repeat"),
}
