"""Synonyms, parts of names, and words that are taken back: "shut off the fan, no, the pump"."""

import itertools
from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers.descriptions import descriptions, lists_of_names
from multipar.model import Reading
from multipar.reading import Words
from multipar.repairs import Variant
from multipar.strategies.pieces.deferred_split import deferred_split
from multipar.strategies.pieces.rewriting import read_again, rewritings
from multipar.text import key_of

_MOST_REWORDINGS = 2
_MOST_CANDIDATES = 6
_LONGEST = 40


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
        Branch(0, read_again(view, "respaced", "reworded")),
        *[Branch(0, reworded(view, end, room - 1))] * (room > 1),
    )
    return reading


def _rewordings(words: Words, start: int) -> Iterator[Branch]:
    for at in range(start, min(len(words), _LONGEST)):
        for retraction in words.retractions(at):
            yield retraction.to((at, words.view((0, at), (retraction.value, len(words)))))
        yield from rewritings(words, at, [*words.synonyms(at), *_sole_names(words, at)])


def _sole_names(words: Words, at: int) -> Iterator[Variant]:
    """The whole name for each description here that fits just one."""
    lists = lists_of_names(words.domain)
    found = [each for values in lists for each in descriptions(words, values, at)]
    for _, end, repairs in found:
        if sum(other.end == end for other in found) == 1:
            yield Variant(tuple(key_of(repairs[-1].text or "").split()), end, repairs)
