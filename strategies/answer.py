"""An answer to the question about an open case: "Ana", "to Ana and Bo", "call Bo at 5pm"."""

from typing import Any

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers import retimed
from multipar.model import Case, Caseframe, Found, Gap, Reading, Record
from multipar.reading import Words
from multipar.strategies.pieces.cases import one_case, past_asides
from multipar.strategies.pieces.fills import STRAY, Fill, Filled, collect, is_text, joined
from multipar.strategies.pieces.unmarked import assuming
from multipar.strategies.pieces.values import case_values


@strategy
def answer(words: Words, asked: Reading, path: tuple[str, ...], case: Case) -> Steps[Reading]:
    """The reading `asked`, with a value for the `case` at `path`, and perhaps for others."""
    frame = words.domain.frame(asked.frame)
    assert frame is not None
    before: Filled = yield _others(words, frame, case, 0)
    # A text that needs no marker is taken whole, even if it starts like one.
    is_whole = frame.is_derived and is_text(words, case) and "bare" in case.positions
    phrases = ((marker, None) for marker in case.markers if not is_whole)
    markers = words.pack.compile(phrases, words.domain.all_rules)
    marked = (b.to(b.value.end) for b in words.match(markers, before.end) if not b.repair)
    at = yield Split(Branch(0, before.end), *marked)
    found: Found = yield case_values(words, case, at, True)
    if before.fills and _takes_number(words, case, before.end - 1, found.end):
        yield Split()
    after: Filled = yield _others(words, frame, case, found.end)
    end = yield Split(*past_asides(words, frame, after.end))
    if end < len(words):
        yield Split()
    fills = yield from joined(before.fills, after.fills)
    others = yield from collect(fills)
    if any(f.free and f.case and _is_given(asked.cases.get(f.case.key)) for f in fills):
        yield Split()
    own = _with_answer(asked, path, case, found)
    new = {**others, **({path[0]: own[path[0]]} if path[0] in own else {})}
    old = {**own, **{key: asked.cases[key] for key in new if key in asked.cases}}
    cases = yield from retimed(words, frame, old, new)
    # Nobody asked for these, so to replace them is a guess.
    yield Split(assuming(words, 0, any(_is_lost(asked.cases.get(k), cases[k]) for k in others)))
    free = (*found.free, *(span for fill in fills for span in fill.free))
    return attrs.evolve(asked, cases=cases, free=free, rank=(), is_fragment=True)


@strategy
def _others(words: Words, frame: Caseframe, asked: Case, at: int) -> Steps[Filled]:
    """Any number of the command's other cases."""
    first: Filled | None = yield Split(Branch(0, None), Branch(0, one_case(words, frame, at)))
    if first is None:
        return Filled((), at)
    if not all(_is_other(f, asked) and not _is_bare_text(words, f, at) for f in first.fills):
        yield Split()
    rest: Filled = yield _others(words, frame, asked, first.end)
    return Filled((yield from joined(first.fills, rest.fills)), rest.end)


def _takes_number(words: Words, case: Case, at: int, end: int) -> bool:
    """Whether the unmarked number here is a part of the answer, as in "7 in the evening"."""
    if not words.is_number(at) or words.is_in(at - 1, "preposition"):
        return False
    found = (b.value for b in words.fillers(case.filler or "", at) if not b.increment)
    return any(type(each) is Found and each.end == end for each in found)


def _is_other(fill: Fill, asked: Case) -> bool:
    is_read = fill != STRAY and not fill.negated
    return is_read and fill.case is not None and fill.case.key != asked.key


def _is_bare_text(words: Words, fill: Fill, at: int) -> bool:
    """Any words around an answer could be a text, so that needs a marker or a pause before it."""
    is_unmarked = any(start == words[at].start for start, _ in fill.free)
    is_set_off = at > 0 and bool(words[at - 1].trail)
    return is_unmarked and not is_set_off and fill.case is not None and is_text(words, fill.case)


def _with_answer(asked: Reading, path: tuple[str, ...], case: Case, found: Found) -> Record:
    parent = asked.cases
    for name in path[:-1]:
        parent = parent[name][0] if type(parent[name]) is tuple else parent[name]
    value = found.value[0]
    if case.merge and type(value) is Record:
        others = {key: old for key, old in parent.items() if key != case.key}
        path, value = path[:-1], Record({**others, **value})
    elif case.repeatable:
        old = parent[case.key] if type(parent[case.key]) is tuple else ()
        value = (*filter(_is_given, old), *found.value)
    cases: Record = asked.cases.with_value(path, value)
    return cases


def _is_given(value: Any) -> bool:
    return value is not None and type(value) is not Gap


def _is_lost(old: Any, new: Any) -> bool:
    """Whether a value has given way to another. A day that has gained a time has not."""
    if type(old) is type(new) is Record and old.get("grain") == "day":
        return bool(old["start"].partition("T")[0] != new["start"].partition("T")[0])
    return _is_given(old) and old != new
