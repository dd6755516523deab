"""Slips in spaces that run across two phrases: "sendthe message toAna", "thegri nder"."""

from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Trait, Words, traits
from multipar.strategies.pieces.deferred_split import deferred_split
from multipar.strategies.sentence import read_again

_MOST_SLIPS = 3
_MOST_CANDIDATES = 6


@traits(Trait.RESPACES)
@strategy
def respaced(words: Words, start: int = 0, room: int = _MOST_SLIPS) -> Steps[Reading]:
    """Put the spaces of an unknown word right, and read the sentence again."""
    least = min(words.costs.spacing, words.costs.abbreviation, words.costs.repetition)
    end, view = yield from deferred_split(least, _cheapest(words, start))
    reading: Reading = yield Split(
        Branch(0, read_again(view, Trait.MENDS | Trait.RESPACES)),
        *[Branch(0, respaced(view, end, room - 1))] * (room > 1),
    )
    return reading


def _cheapest(words: Words, start: int) -> Iterator[Branch]:
    """A generator, so that nothing is looked for until the first branch is asked for."""
    positions = filter(words.is_near_end, range(start, len(words)))
    found = [branch for at in positions for branch in words.respacings(at)]
    yield from sorted(found, key=lambda branch: branch.increment)[:_MOST_CANDIDATES]
