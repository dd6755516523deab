"""For a sentence that failed: how far each reading got, and what it expected there."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from multipar.core import BudgetExhausted, Call, Event, search
from multipar.model import Caseframe, Head
from multipar.reading import Trait, Words
from multipar.strategies import sentence
from multipar.strategies.noun_phrase import through_head
from multipar.strategies.pieces.cases import one_case, remaining_cases
from multipar.strategies.pieces.opening import opened
from multipar.strategies.pieces.values import case_values
from multipar.text.notation import expand
from multipar.tools.trace import Trace, arguments

END = ""
"""Among what was expected, the end of the sentence."""

_STEPS = 50_000
# Each of these can get far without having read the words before as they stand.
_LEFT_OUT = Trait.SCANS | Trait.ESTIMATES | Trait.JOINS | Trait.REWRITES


class Stop(NamedTuple):
    """A reading as `frame` got as far as the token `at`. In `expected`, `{name}` is a value."""

    frame: str | None
    at: int
    expected: tuple[str, ...]


def caseframe_stops(words: Words) -> list[Stop]:
    """Where each frame whose head was found stopped, or else where a head was expected."""
    trace = _light_search(words)
    return list(_frame_stops(words, trace)) or list(_no_command(words, trace))


def _light_search(words: Words) -> Trace:
    """A search that corrects spelling and passes over noise, but stops at anything graver."""
    events: list[Event] = []
    call = sentence(words, _LEFT_OUT)
    run = search(call, words.costs.function_word, max_steps=_STEPS, trace=events.append)
    with suppress(BudgetExhausted):
        list(run)
    return Trace(events)


def _frame_stops(words: Words, trace: Trace) -> Iterator[Stop]:
    callees = defaultdict(list)
    for level in trace.levels.values():
        for row in level.rows:
            if row.kind in ("call", "hit"):
                callees[row.call].append(row.detail)
    starts = defaultdict(list)
    for call in trace.callers:
        if call.strategy is remaining_cases:
            starts[arguments(call)["frame"]].append(call)
    for frame, calls in starts.items():
        seen, first = set(calls), _position(words, calls[0])
        for call in calls:
            calls += (new := [c for c in dict.fromkeys(callees[call]) if c not in seen])
            seen.update(new)
        at = max(_position(words, call) for call in calls)
        furthest = [call for call in calls if _position(words, call) == at]
        # What the innermost phrase could go on with comes first, and words before values.
        found = (item for call in reversed(furthest) for item in _expected(words, call))
        expected = sorted(found, key=lambda item: item.startswith("{"))
        if at == len(words):
            expected += _lacking(frame)
        elif any(c.strategy is remaining_cases and at > first for c in furthest):
            expected.insert(0, END)
        yield Stop(frame.name, at, tuple(dict.fromkeys(expected)))


def _position(words: Words, call: Call) -> int:
    named = arguments(call)
    at = named.get("at", 0)
    return at if named.get("words") is words and isinstance(at, int) else 0


def _expected(words: Words, call: Call) -> Iterator[str]:
    named = arguments(call)
    if call.strategy is case_values:
        yield f"{{{named['case'].key}}}"
    elif call.strategy is through_head:
        noun = named["frame"]
        yield from _first_wordings(words, noun.heads[:1])
        adjectives = words.indexes.frame(noun).adjectives
        yield from (f"{{{case.key}}}" for case in adjectives if not case.silent)
    elif call.strategy is one_case:
        index = words.indexes.frame(named["frame"])
        cases = (case for case in named["frame"].cases if not case.silent)
        yield from (index.first_markers[case] for case in cases if case in index.first_markers)
        yield from (f"{{{case.key}}}" for case in index.bare if not case.silent)


def _lacking(frame: Caseframe) -> list[str]:
    """The cases that a frame's heads need, for a reading that got to the end and failed."""
    return [f"{{{name}}}" for head in (*frame.heads, *frame.questions) for name in head.needs]


def _no_command(words: Words, trace: Trace) -> Iterator[Stop]:
    heads = (head for frame in words.domain.frames for head in frame.heads[:1])
    if expected := tuple(dict.fromkeys(_first_wordings(words, heads))):
        at = max((_position(words, c) for c in trace.callers if c.strategy is opened), default=0)
        yield Stop(None, at, expected)


def _first_wordings(words: Words, heads: Iterable[Head]) -> Iterator[str]:
    rules = words.domain.all_rules
    return (text for head in heads for say in head.say[:1] for text in expand(say, rules)[:1])
