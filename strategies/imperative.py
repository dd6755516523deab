"""Imperatives and requests: "send Ana a message", "could you delete the last one?"."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Caseframe, Found, FreeText, Reading, Words
from multipar.strategies.cases import remaining_cases
from multipar.strategies.filler import case_values, first_values
from multipar.strategies.fills import Fill, joined, reading_of
from multipar.strategies.opening import opened
from multipar.text import branch_for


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
    if greetings := _greetings(words, frame, at):
        body, at = yield Split(*greetings)
        first += (body,)
    rest = yield remaining_cases(words, frame, at)
    return (yield from joined(first, rest))


def _greetings(words: Words, frame: Caseframe, at: int) -> list[Branch]:
    """Where a message would stand, "yes" and "thanks" are not noise: "reply thanks to Ana"."""
    ends = [
        m.end
        for m in words.exact(words.pack["noise"], at)
        if words.exact(words.pack["clause_start"], at)
    ]
    end = max(ends, default=at)
    is_whole = end == len(words) or (words.is_in(end, "infinitive") and words.key(end + 1))
    branches = []
    for case, marker in (
        words.domain.index(frame).first_markers.items() if ends and is_whole else ()
    ):
        filler = words.domain.filler(case.filler or "")
        if isinstance(filler, FreeText) and filler.rest and not words[at - 1].trail:
            text = words.slice(at, end)
            repair = words.repair(
                "omitted", at, end, f'{marker} "{text}"', words.costs.missing_marker
            )
            branches.append(branch_for((Fill(case, (text,)), end), repair))
    return branches
