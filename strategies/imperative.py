"""Imperatives and requests: "send Ana a message", "could you delete the last one?"."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Caseframe, Found, Reading, Words
from multipar.strategies.cases import remaining_cases
from multipar.strategies.filler import case_values, first_values
from multipar.strategies.fills import Fill, joined, reading_of
from multipar.strategies.opening import opened


@strategy
def imperative(words: Words) -> Steps[Reading]:
    """Find the head verb, then fill its frame's cases from the rest of the sentence."""
    (frame, head), at = yield opened(words, words.domain.commands.verbs, "request")
    fills = yield after_head(words, frame, at)
    return (yield from reading_of(words, frame, head, fills))


@strategy
def after_head(words: Words, frame: Caseframe, at: int) -> Steps[tuple[Fill, ...]]:
    """An indirect object, which only this place allows, and then the other cases."""
    cases = [c for c in words.domain.index(frame).indirect if first_values(words, c, at, False)]
    case = yield Split(Branch(0, None), *(Branch(0, case) for case in cases))
    first: tuple[Fill, ...] = ()
    if case is not None:
        found: Found = yield case_values(words, case, at, False)
        first, at = (Fill(case, found.value, found.free),), found.end
    rest = yield remaining_cases(words, frame, at)
    return (yield from joined(first, rest))
