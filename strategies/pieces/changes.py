"""Words that change some cases of an earlier command, and leave the rest of it as it was."""

from collections.abc import Iterator, Mapping
from typing import Any

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers import retimed
from multipar.islands.senses import Shape, sense_of
from multipar.model import (
    ANY_NUMBER,
    Case,
    Caseframe,
    Duration,
    Found,
    Gap,
    Reading,
    Record,
    Values,
    When,
)
from multipar.reading import Words, branch_for, repairs_of
from multipar.strategies.pieces.cases import remaining_cases
from multipar.strategies.pieces.fills import STRAY, Fill, collect, is_text, nominal_of
from multipar.strategies.pieces.unmarked import assuming, is_unlisted
from multipar.strategies.pieces.values import case_values

_UNITS = (86_400, 3600, 60)
"""The seconds of a day, an hour and a minute."""


@strategy
def changed(words: Words, last: Reading, at: int, keeps_count: bool = True) -> Steps[Reading]:
    """`last`, with the words from `at` on as cases of it or of a noun phrase in it."""
    frame = words.domain.frame(last.frame)
    phrases = _phrases(words, frame, last.cases) if frame else ()
    path, phrase, old = yield Split(*(Branch(0, each) for each in phrases))
    fills = yield Split(
        Branch(0, remaining_cases(words, phrase, at)),
        *(Branch(0, _bare(words, c, at, old[c.key])) for c in phrase.cases if c.key in old),
    )
    new = yield from collect(fills)
    if STRAY in fills or not new:
        yield Split()
    texts = [fill.case for fill in fills if fill.free and is_text(words, fill.case)]
    if any(case in words.indexes.frame(phrase).bare for case in texts):
        # Nothing announces such a text, so it could be anything, even another command.
        is_command = words.exact(words.indexes.commands.verbs, at)
        yield Split() if is_command else Split(assuming(words, at, True))
    cases = yield from retimed(
        words, phrase, without_count(words, phrase, old, new, at, keeps_count), new
    )
    # A fragment more likely replaces a case than adds one.
    rank = (len(texts), sum(key not in old for key in new))
    free = tuple(span for fill in fills for span in fill.free)
    whole = last.cases.with_value(path, cases)
    return attrs.evolve(last, cases=whole, free=free, rank=rank, is_fragment=True, source=None)


def without_count(
    words: Words, frame: Caseframe, old: Record, new: Mapping[str, Any], at: int, keeps: bool
) -> dict[str, Any]:
    """After "three coffees", "and a tea" is one tea. A correction with no "a" `keeps` the count."""
    sense = sense_of(words.domain, frame)
    things = (each.case for each in sense.shaped(Shape.LISTED, Shape.NAME, Shape.TEXT))
    changes = (case.key for case in things if case.required and case.key in new)
    is_one = any(words.pack["amount"].get([words.key(p)]) == [1] for p in range(at, len(words)))
    if all(new[key] == old.get(key) for key in changes) or (keeps and not is_one):
        return dict(old)
    numbers = sense.shaped(Shape.NUMBER)
    counts = [each.case for each in numbers if "count" in each.sorts and "people" not in each.sorts]
    kept = {key: value for key, value in old.items() if all(case.key != key for case in counts)}
    return kept | {case.key: 1 if is_one else Gap("missing") for case in counts if case.required}


def _phrases(
    words: Words, frame: Caseframe, cases: Record, path: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], Caseframe, Record]]:
    """The frame and each noun phrase in it, with the path to its cases and their values."""
    yield path, frame, cases
    for case in frame.cases:
        noun = nominal_of(words, case)
        if noun and type(cases.get(case.key)) is Record:
            yield from _phrases(words, noun, cases[case.key], (*path, case.key))
        elif noun and case.merge:
            yield path, noun, cases


@strategy
def _bare(words: Words, case: Case, at: int, old: Any) -> Steps[tuple[Fill, ...]]:
    """A value without its marker, in place of the `old` one."""
    if case.filler is None or at == len(words):
        yield Split()
    found: Found = yield Split(
        Branch(0, case_values(words, case, at, False)),
        *_hours(words, case, at),
        *_lengths(words, case, at, old),
    )
    end = yield Split(Branch(0, found.end), *words.skips(found.end, strays=False))
    if end < len(words):
        yield Split()
    is_alike = type(old) is Gap or _sort(words, case, old) == _sort(words, case, found.value[0])
    is_name = not is_unlisted(found) or words.looks_like_name(at)
    yield Split(assuming(words, at, not (is_alike and is_name)))
    return (Fill(case, found.value, found.free),)


def _hours(words: Words, case: Case, at: int) -> Iterator[Branch]:
    """In place of a time, "8" is an hour, and as likely that as any other case's number."""
    rest = words.view((at, len(words)))
    for kind in words.domain.kinds(case.filler) if words.is_number(at) else ():
        for branch in rest.fillers(kind, 0) if isinstance(kind, When) else ():
            value, end = branch.value.value, at + branch.value.end
            use = words.use(at, end, case.key, value)
            yield branch_for(Found((value,), end), *repairs_of(branch), use)


def _lengths(words: Words, case: Case, at: int, old: Any) -> Iterator[Branch]:
    """In place of "10 minutes", "8" is minutes too. Of two hours, it could be either unit."""
    is_length = any(isinstance(kind, Duration) for kind in words.domain.kinds(case.filler))
    if not is_length or type(old) in (Gap, tuple):
        return
    unit, *smaller = [s for s in _UNITS if old % s == 0] or [1]
    for branch in words.fillers(ANY_NUMBER, at):
        number, end, _ = branch.value
        use, guess = words.use(at, end, case.key, number * unit), assuming(words, at, bool(smaller))
        yield branch_for(Found((number * unit,), end), branch, use, guess)


def _sort(words: Words, case: Case, value: Any) -> set[Record]:
    """What sort of thing a listed value is. A command for one sort need not suit another."""
    lists = (kind for kind in words.domain.kinds(case.filler) if isinstance(kind, Values))
    contexts = (e.context for kind in lists for e in kind.entries if e.context and e.value == value)
    # A list in a context only describes the value further.
    return {Record({k: v for k, v in c.items() if type(v) is not tuple}) for c in contexts}
