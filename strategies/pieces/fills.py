"""Filled cases, and putting them together into a frame's meaning."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from multipar.core import Split, Steps, charge
from multipar.model import (
    NEGATED,
    Case,
    Caseframe,
    Found,
    FreeText,
    Gap,
    Head,
    Number,
    Ordinal,
    Reading,
    Record,
)
from multipar.reading import Span, Words, branch_for


class Fill(NamedTuple):
    """The values that were found for a case. Without a case, it stands for a skipped word."""

    case: Case | None
    values: tuple[Any, ...] = ()
    free: tuple[Span, ...] = ()
    negated: bool = False
    may_repeat: bool = True
    """Whether it may add to an earlier fill of its case: "and to Bo" may, a second "to" may not."""


STRAY = Fill(None)
"""Records that unknown words were passed over, or were taken for a case on no good evidence."""


class Filled(NamedTuple):
    """Fills, and the position after them."""

    fills: tuple[Fill, ...]
    end: int


def joined(first: tuple[Fill, ...], rest: tuple[Fill, ...]) -> Steps[tuple[Fill, ...]]:
    """Two runs of fills as one. Fails if they give a case values that cannot stand together."""
    if not (first and rest):
        return first or rest
    charge(2 * (len(first) + len(rest)))
    for early in first:
        for late in rest:
            if clash(early, late):
                yield Split()
    return first + tuple(fill for fill in rest if fill not in first)


def clash(early: Fill, late: Fill) -> bool:
    """Whether two fills give one case values that cannot stand together."""
    if early.case is None or late.case is None or early.case.key != late.case.key:
        return False
    if early.negated != late.negated:
        return early.values == late.values
    if early.values == late.values:
        # "New unread" says one thing twice, but "five five" may not.
        return bool(late.free) or type(late.values[0]) in (int, float)
    return not (late.case.repeatable and late.may_repeat)


def assemble(
    words: Words, frame: Caseframe, head: Head, fills: tuple[Fill, ...], end: int
) -> Steps[Found]:
    """The frame's cases as a record. Leaving a required case open is a branch like any other."""
    charge(3 * len(fills))
    if head.needs and not any(_meets(fill, need) for fill in fills for need in head.needs):
        yield Split()
    cases = {**frame.sets, **head.sets}
    cases |= yield from collect(fill for fill in fills if not fill.negated)
    if denied := (yield from collect(fill for fill in fills if fill.negated)):
        cases[NEGATED] = Record(denied)
    given = {fill.case for fill in fills}
    missing = [c for c in frame.cases if c.required and c not in given and c.key not in cases]
    for case in missing:
        repair = words.repair("open", end, end, None, words.costs.open_case)
        cases[case.key] = yield Split(branch_for(Gap("missing"), repair))
    return Found(Record(cases), end, tuple(sorted(span for f in fills for span in f.free)))


def reading_of(
    words: Words, frame: Caseframe, head: Head, fills: tuple[Fill, ...]
) -> Steps[Reading]:
    """The reading of a whole command."""
    cases, _, free = yield from assemble(words, frame, head, fills, len(words))
    return Reading(frame.name, cases, free=free)


def collect(fills: Iterable[Fill]) -> Steps[dict[str, Any]]:
    """The values of fills, under the names that the parse lists them by."""
    cases: dict[str, Any] = {}
    for case, values, *_ in fills:
        if case is None or case.silent:
            continue
        if case.merge and type(values[0]) is Gap and not case.required:
            yield Split()  # A parse keeps nothing under this case's name for a pronoun to mean.
        if case.merge and type(values[0]) is Record:
            items = list(values[0].items())
        elif case.repeatable:
            every = (*cases.get(case.key, ()), *values)
            # A thing that is asked for twice is two things.
            cases[case.key] = every if type(values[0]) is Record else tuple(dict.fromkeys(every))
            continue
        else:
            items = [(case.key, values[0])]
        for key, value in items:
            if cases.setdefault(key, value) != value:
                yield Split()
    return cases


def _meets(fill: Fill, need: str) -> bool:
    """Whether a fill is the needed case or, for "case.inner", has that inside or is a pronoun."""
    name, _, inner = need.partition(".")
    if fill.case is None or fill.case.name != name or _is_open(fill):
        return False
    value = fill.values[0]
    return (
        not inner
        or type(value) is Gap
        or (type(value) is Record and inner in value and not fill.free)
    )


def is_text(words: Words, case: Case) -> bool:
    """Whether a case takes free text."""
    return any(isinstance(kind, FreeText) for kind in words.domain.kinds(case.filler))


def is_numeric(words: Words, case: Case) -> bool:
    """Whether a case counts things or gives a place among them."""
    return any(isinstance(kind, Number | Ordinal) for kind in words.domain.kinds(case.filler))


def _is_open(fill: Fill) -> bool:
    return all(type(value) is Gap and value.reason != "unresolved" for value in fill.values)


def nominal_of(words: Words, case: Case | None) -> Caseframe | None:
    """The noun phrase that can fill a case."""
    return next(iter(words.domain.nouns(case.filler if case else None)), None)
