"""Imperatives and requests: "send Ana a message", "could you delete the last one?"."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Caseframe, FreeText, Reading
from multipar.reading import Words, branch_for
from multipar.strategies.pieces.cases import remaining_cases
from multipar.strategies.pieces.fills import Fill, joined, reading_of
from multipar.strategies.pieces.opening import opened
from multipar.strategies.pieces.values import indirect_object


@strategy
def imperative(words: Words) -> Steps[Reading]:
    """Find the head verb, then fill its frame's cases from the rest of the sentence."""
    (frame, head), at = yield opened(words, words.indexes.commands.verbs, "request")
    fills = yield after_head(words, frame, at)
    return (yield from reading_of(words, frame, head, fills))


@strategy
def after_head(words: Words, frame: Caseframe, at: int) -> Steps[tuple[Fill, ...]]:
    """An indirect object, which only this place allows, and then the other cases."""
    first, at = yield from indirect_object(words, frame, at)
    if greetings := _greetings(words, frame, at):
        body, at = yield Split(*greetings)
        first += (body,)
    rest = yield remaining_cases(words, frame, at)
    return (yield from joined(first, rest))


def _greetings(words: Words, frame: Caseframe, at: int) -> list[Branch]:
    """Where a message would stand, "yes" and "thanks" are not noise: "reply thanks to Ana"."""
    end = max((match.end for match in words.exact(words.pack["noise"], at)), default=at)
    if end == at or words[at - 1].trail or not words.exact(words.pack["clause_start"], at):
        return []
    if end < len(words) and not words.is_in(end, "preposition"):
        return []
    # "To" goes on with the command, and any other preposition with the message.
    end = end if words.is_in(end, "infinitive") else len(words)
    text, cost = words.slice(at, end), words.costs.missing_marker
    return [
        branch_for(
            (Fill(case, (text,)), end),
            words.repair("omitted", at, end, f'{marker} "{text}"', cost, role="marker"),
            words.use(at, end, case.key, text),
        )
        for case, marker in words.indexes.frame(frame).first_markers.items()
        if isinstance(filler := words.domain.filler(case.filler or ""), FreeText) and filler.rest
    ]
