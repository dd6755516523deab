"""A reading's cases as the plain arguments that a parse has, and such arguments as cases again."""

import datetime
import decimal
import functools
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from multipar.core import MultiparError, suggest
from multipar.model.domain import Domain
from multipar.model.fillers import Filler, FreeText, Name, OneOf, Pattern, Values
from multipar.model.forms import Forms
from multipar.model.frames import NEGATED, Case, Caseframe
from multipar.model.money import Amount, Money, sum_of
from multipar.model.nesting import mapped, noun_of
from multipar.model.numbers import Number
from multipar.model.readings import Reading
from multipar.model.records import Gap, Record, freeze, thaw
from multipar.model.times import Duration, Period, TimeOfDay, When
from multipar.model.violations import Violation, has_bounds, violations

ZONED = "zoned"
"""The field of a time in a reading that has its start with the zone, for a `format` to show."""

_DURATION = re.compile(r"P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?")
_SECONDS = (604_800, 86_400, 3600, 60, 1)


class ArgumentError(MultiparError, ValueError):
    """Arguments that do not suit their command."""


def arguments_of(domain: Domain, reading: Reading) -> dict[str, Any]:
    """The cases of a reading as plain data, without gaps, and with times in their `format`."""
    frame, cases = domain.frame(reading.frame), reading.cases
    has_formats = any(getattr(filler, "format", None) for filler in domain.time_fillers)
    if frame and (has_formats or frame.definition):
        cases = mapped(domain, frame, _with_nulls(frame, cases), functools.partial(_plain, domain))
    arguments: dict[str, Any] = thaw(cases)
    return arguments


def _plain(domain: Domain, case: Case, value: Any) -> Any:
    if noun := noun_of(domain, case.filler, value):
        return _with_nulls(noun, value)
    for kind in domain.kinds(case.filler):
        match kind, value:
            case When(format="date"), {"start": start}:
                return start.partition("T")[0]
            case When(format="time"), {"start": _}:
                return zoned_start(value).partition("T")[2]
            case When(format="date-time"), {"start": _}:
                return zoned_start(value)
            case Duration(format="duration"), int() | float():
                return f"PT{value:.6f}".rstrip("0").rstrip(".") + "S"
    return value


def _with_nulls(frame: Caseframe, cases: Record) -> Record:
    unsaid = {c.key: None for c in frame.cases if c.is_null_if_unsaid and c.key not in cases}
    return Record({**cases, **unsaid}) if unsaid else cases


def zoned_start(time: Mapping[str, str]) -> str:
    """A time's start with its zone, unless it has none or a correction has since moved it."""
    return time[ZONED] if time.get(ZONED, "").startswith(time["start"]) else time["start"]


def reading_of_call(domain: Domain, name: str, arguments: Any, today: datetime.date) -> Reading:
    """The reading of a call. A required case that it lacks is a gap."""
    frame = domain.frame(name) if isinstance(name, str) else None
    if frame is None or frame not in domain.frames:
        names = (known.name for known in domain.frames)
        raise ArgumentError(f"there is no command {name!r}.{suggest(str(name), names)}")
    if not isinstance(arguments, Mapping):
        raise ArgumentError(f"the arguments of {name!r} must be a mapping, not {arguments!r:.60}.")
    reading = Reading(name, _Reader(domain, today).record(frame, arguments, name))
    for violation in violations_in(domain, reading):
        path = ".".join(map(str, (name, *violation.path)))
        raise ArgumentError(f"{path} does not suit: {violation.message}.")
    return reading


def value_for(domain: Domain, case: Case, value: Any, today: datetime.date) -> Any:
    """One value that a program gives for a case, as a reading has it."""
    return _Reader(domain, today).value(case.filler, value, case.key)


def violations_in(domain: Domain, reading: Reading) -> list[Violation]:
    """The bounds that a command breaks. Where there is a gap, only whole cases are looked at."""
    frame = domain.frame(reading.frame)
    if frame is None or not has_bounds(domain, frame):
        return []
    open_cases = {path[0] for path, _ in reading.gaps()}
    found = violations(domain, frame, arguments_of(domain, reading))
    return [v for v in found if (v.path[0] not in open_cases if v.path else not open_cases)]


class _Reader:
    """Checks values against their fillers. Those of a kind that has no check are taken as given."""

    def __init__(self, domain: Domain, today: datetime.date) -> None:
        self._domain = domain
        self._today = today

    def record(self, frame: Caseframe, given: Mapping[str, Any], path: str) -> Record:
        cases = {case.key: case for case in reversed([*self._cases(frame)])}
        implied = {*frame.sets, *(key for head in frame.heads for key in head.sets)}
        implied |= {NEGATED} if any(case.negatable for case in cases.values()) else set()
        found = dict(frame.sets)
        for key, value in given.items():
            if key in cases and value is not None and (value != [] or not cases[key].required):
                found[key] = self._case(cases[key], value, f"{path}.{key}")
            elif key in frame.sets and key not in cases and freeze(value) != frame.sets[key]:
                raise ArgumentError(f"{path}.{key} can only be {frame.sets[key]!r}.")
            elif key in implied or (frame.templates and value is not None):
                found[key] = _frozen(value, f"{path}.{key}")
            elif key not in cases:
                raise ArgumentError(f"{path} has no case {key!r}.{suggest(str(key), cases)}")
        required = (c.key for c in frame.cases if c.required and not (c.silent or c.merge))
        return Record(found | {key: Gap("missing") for key in required if key not in found})

    def _cases(self, frame: Caseframe) -> Iterator[Case]:
        for case in frame.cases:
            yield from () if case.merge or case.silent else (case,)
            for noun in self._domain.nouns(case.filler) if case.merge else ():
                yield from self._cases(noun) if noun is not frame else ()

    def _case(self, case: Case, value: Any, path: str) -> Any:
        if not case.repeatable:
            return self.value(case.filler, value, path)
        if not isinstance(value, list | tuple):
            raise ArgumentError(f"{path} must be a list, not {value!r:.60}.")
        return tuple(self.value(case.filler, item, path) for item in value)

    def value(self, filler: Filler | str | None, value: Any, path: str) -> Any:
        kind = None if filler is None else self._domain.filler(filler)
        try:
            return self._checked(kind, value, path)
        except ArgumentError:
            raise
        except (ValueError, TypeError, LookupError, OverflowError, decimal.DecimalException):
            raise ArgumentError(f"{path} cannot be {value!r:.60}.{_advice(kind, value)}") from None

    def _checked(self, kind: Filler | None, value: Any, path: str) -> Any:
        match kind:
            case OneOf():
                return self._one_of(kind, value, path)
            case Caseframe() if isinstance(value, Mapping):
                return self.record(kind, value, path)
            case When(need="range"):
                return _period(value)
            case When():
                return self._time(kind, value)
            case Amount():
                return _sum(kind, value)
            case Duration() if isinstance(value, str):
                parts = _DURATION.fullmatch(value)
                counts = parts.groups("0") if parts and any(parts.groups()) else ()
                seconds = sum(float(n) * unit for n, unit in zip(counts, _SECONDS, strict=True))
                return seconds if seconds % 1 else int(seconds)
            case Duration() if isinstance(value, datetime.timedelta):
                value = value.total_seconds()
        if not _fits(kind, value):
            raise ValueError
        return _frozen(value, path)

    def _one_of(self, kind: OneOf, value: Any, path: str) -> Any:
        errors = []
        for option in map(self._domain.filler, kind.options):
            # A form only says a value in other words, and a noun's `sets` name its kind.
            is_other = isinstance(option, Caseframe) and not (
                isinstance(value, Mapping) and option.sets.items() <= value.items()
            )
            is_wording = isinstance(option, Forms) and {*option.parts()} <= {*kind.options}
            if not (is_other or is_wording):
                try:
                    return self.value(option, value, path)
                except ArgumentError as error:
                    errors.append(error)
        raise errors[0] if errors else ValueError

    def _time(self, kind: When, value: Any) -> Record:
        if isinstance(value, Mapping):
            for end in {"start"} | value.keys() & {"end"}:
                datetime.datetime.fromisoformat(value[end])
            return Record({**value, "grain": value["grain"]})
        text = (
            value
            if isinstance(value, str)
            else value.isoformat()
            if isinstance(value, datetime.date | datetime.time)
            else ""
        )
        if isinstance(kind, TimeOfDay):
            start = datetime.datetime.combine(self._today, datetime.time.fromisoformat(text))
        else:
            start = datetime.datetime.fromisoformat(text)
        is_day = not isinstance(kind, TimeOfDay) and ":" not in text
        if kind.need and is_day != (kind.need == "day"):
            raise ValueError
        if start.tzinfo and not kind.format:
            raise ValueError
        grain = "day" if is_day else "second" if start.second else "minute"
        local = start.replace(tzinfo=None, microsecond=0).isoformat()
        zone = {ZONED: start.replace(microsecond=0).isoformat()} if start.tzinfo else {}
        return Record({"start": local, "grain": grain, **zone})


def _period(value: Any) -> Record:
    given = {"start": value.start, "end": value.end} if isinstance(value, Period) else value
    start, end = (datetime.datetime.fromisoformat(str(given[side])) for side in ("start", "end"))
    if start.tzinfo or end.tzinfo or start >= end:
        raise ValueError
    is_days = all(t.time() == datetime.time() or t == datetime.datetime.max for t in (start, end))
    grain = given.get("grain") or ("day" if is_days else "minute")
    return Record({"start": start.isoformat(), "end": end.isoformat(), "grain": str(grain)})


def _sum(kind: Amount, value: Any) -> Record:
    if not isinstance(value, Money):
        value = Money(value["amount"], value.get("currency"))
    if not math.isfinite(value.amount) or float(value.amount) not in kind.range:
        raise ValueError
    return sum_of(value.amount, value.currency or kind.currency)


def _frozen(value: Any, path: str) -> Any:
    try:
        hash(frozen := freeze(value))
    except (TypeError, RecursionError):
        raise ArgumentError(f"{path} must be plain data.") from None
    return frozen


def _fits(kind: Filler | None, value: Any) -> bool:
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    is_number = is_number and math.isfinite(value)
    match kind:
        case None:
            return value is True
        case Values():
            frozen = freeze(value)
            same = (e for e in kind.entries if e.value is None or e.value == frozen)
            return any(isinstance(e.value, bool) == isinstance(value, bool) for e in same)
        case Number():
            return is_number and value / kind.multiplier in kind
        case Duration():
            return is_number and value >= 0
        case Pattern():
            return isinstance(value, str) and kind.regex.fullmatch(value) is not None
        case FreeText() | Name():
            return isinstance(value, str) and bool(value.strip())
    return not isinstance(kind, Caseframe)


def _advice(kind: Filler | None, value: Any) -> str:
    match kind:
        case Values():
            return suggest(str(value), (str(entry.value) for entry in kind.entries))
        case Number(low=low, high=high, step=step):
            bounds = f" from {low}" * (low is not None) + f" up to {high}" * (high is not None)
            return f" It takes a {'whole ' * (step == 1)}number{bounds}."
        case Amount(range=Number(low=low, high=high)):
            bounds = f" from {low}" * (low is not None) + f" up to {high}" * (high is not None)
            return f' It takes a sum{bounds}, such as {{"amount": "5.20", "currency": "EUR"}}.'
        case When(need="range"):
            return ' It takes a "start" and a later "end", each a local time.'
        case TimeOfDay():
            return " It takes a time such as 17:30:00."
        case When():
            return f" It takes a local time such as 2027-03-02{'T17:30:00' * (kind.need != 'day')}."
        case FreeText() | Name():
            return " It takes a text."
    return ""
