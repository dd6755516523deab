"""Heads that come apart around cases: "turn the pump on", "check my savings balance"."""

from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Case, Caseframe, Found, Reading
from multipar.reading import Trait, Words, traits
from multipar.strategies.pieces.cases import one_case, remaining_cases
from multipar.strategies.pieces.fills import Fill, Filled, joined, reading_of
from multipar.strategies.pieces.opening import opened
from multipar.strategies.pieces.values import case_values, first_values, indirect_object

_MOST_BETWEEN = 10


@traits(Trait.SCANS)
@strategy
def parted(words: Words) -> Steps[Reading]:
    """Find the beginning of a head and its end further on, and read cases between and after."""
    ends, start = yield opened(words, words.indexes.commands.beginnings, "request")
    middle, ((frame, head), end) = yield Split(
        *(
            branch.to((at, branch.value))
            for at in range(start + 1, min(len(words), start + _MOST_BETWEEN + 1))
            for branch in words.match(ends, at)
            if branch.increment < words.costs.real_word
        )
    )
    first, at = yield from indirect_object(words, frame, start)
    before_noun = not words.is_in(middle, "particle")
    inner = yield _between(words, frame, at, middle, before_noun)
    if not any(fill.case for fill in (*first, *inner)):
        yield Split()
    rest = yield remaining_cases(words, frame, end)
    fills = yield from joined(first, (yield from joined(inner, rest)))
    return (yield from reading_of(words, frame, head, fills))


@strategy
def _between(
    words: Words, frame: Caseframe, at: int, end: int, before_noun: bool
) -> Steps[tuple[Fill, ...]]:
    """The cases from `at` up to `end`. Before a noun they need no marker, like adjectives."""
    if at > end:
        yield Split()
    if at == end:
        return ()
    first: Filled = yield Split(
        Branch(0, one_case(words, frame, at)),
        *(_adjectives(words, frame, at) if before_noun else ()),
        *(skip.to(Filled((), skip.value)) for skip in words.skips(at, strays=False)),
    )
    rest = yield _between(words, frame, first.end, end, before_noun)
    return (yield from joined(first.fills, rest))


def _adjectives(words: Words, frame: Caseframe, at: int) -> Iterator[Branch]:
    for case in words.indexes.frame(frame).first_markers:
        if first_values(words, case, at, False):
            yield Branch(0, _adjective(words, case, at))


@strategy
def _adjective(words: Words, case: Case, at: int) -> Steps[Filled]:
    found: Found = yield case_values(words, case, at, False)
    if found.free:
        yield Split()  # With no marker, any words could be taken for a name or for text.
    return Filled((Fill(case, found.value),), found.end)
