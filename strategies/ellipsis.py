"""Fragments that repeat the last command with a change: "and from Bo?", "what about today?"."""

from collections.abc import Iterator
from typing import Any

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Case, Caseframe, Found, Match, Reading, Record, Values, Words
from multipar.model.records import with_value
from multipar.repairs import branch_for
from multipar.strategies.pieces.cases import remaining_cases
from multipar.strategies.pieces.fills import STRAY, Fill, collect, nominal_of
from multipar.strategies.pieces.opening import opened
from multipar.strategies.pieces.unmarked import assuming, is_unlisted
from multipar.strategies.pieces.values import case_values


@strategy
def ellipsis(words: Words) -> Steps[Reading]:
    """Read the fragment as cases of the last command, or of a noun phrase in it."""
    last = words.earlier[0] if words.earlier else None
    frame = words.domain.frame(last.frame) if last else None
    if last is None or frame is None:
        yield Split()
    assert last is not None and frame is not None
    cost, lead = words.costs.missing_head, words.pack.first("ellipsis")
    omitted = words.repair("omitted", 0, 0, lead, cost, role="ellipsis")
    start: Match = yield Split(
        Branch(0, opened(words, words.pack["ellipsis"])), branch_for(Match(None, 0), omitted)
    )
    path, phrase, old = yield Split(*(Branch(0, p) for p in _phrases(words, frame, last.cases)))
    fills = yield Split(
        Branch(0, remaining_cases(words, phrase, start.end)),
        *(Branch(0, _bare(words, c, start.end, old[c.key])) for c in phrase.cases if c.key in old),
    )
    new = yield from collect(fills)
    if STRAY in fills or not new:
        yield Split()
    # A fragment more likely replaces a case than adds one.
    added = sum(key not in old for key in new)
    free = tuple(span for fill in fills for span in fill.free)
    cases = with_value(last.cases, path, Record({**old, **new}))
    return Reading(
        last.frame, cases, free=free, rank=(added,), details=last.details, is_fragment=True
    )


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
    found: Found = yield case_values(words, case, at, False)
    end = yield Split(Branch(0, found.end), *words.skips(found.end, strays=False))
    if end < len(words):
        yield Split()
    is_alike = _contexts(words, case, old) == _contexts(words, case, found.value[0])
    is_name = not is_unlisted(found) or words.looks_like_name(at)
    yield Split(assuming(words, at, not (is_alike and is_name)))
    return (Fill(case, found.value, found.free),)


def _contexts(words: Words, case: Case, value: Any) -> set[Record]:
    """What sort of thing a listed value is. A command for one sort need not suit another."""
    lists = (kind for kind in words.domain.kinds(case.filler) if isinstance(kind, Values))
    return {e.context for kind in lists for e in kind.entries if e.context and e.value == value}
