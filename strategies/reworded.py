"""Synonyms, parts of names, and words that are taken back: "shut off the fan, no, the pump"."""

import itertools
from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers import described_names
from multipar.model import Reading
from multipar.reading import Trait, Words, traits
from multipar.strategies.pieces.deferred_split import deferred_split
from multipar.strategies.sentence import read_again

_MOST_REWORDINGS = 2
_MOST_CANDIDATES = 6
_LONGEST = 40


@traits(Trait.REWORDS)
@strategy
def reworded(words: Words, start: int = 0, room: int = _MOST_REWORDINGS) -> Steps[Reading]:
    """Put in a synonym or take out a retracted stretch, and read the sentence again."""
    costs = words.costs
    least = min(
        costs.synonym, costs.sound_alike, costs.retraction, costs.description, costs.borrowed_word
    )
    found = itertools.islice(_rewordings(words, start), _MOST_CANDIDATES)
    end, view = yield from deferred_split(least, found)
    reading: Reading = yield Split(
        Branch(0, read_again(view, Trait.MENDS | Trait.REWRITES)),
        *[Branch(0, reworded(view, end, room - 1))] * (room > 1),
    )
    return reading


def _rewordings(words: Words, start: int) -> Iterator[Branch]:
    for at in range(start, min(len(words), _LONGEST)):
        yield from words.rewordings(at)
        yield from described_names(words, at)
