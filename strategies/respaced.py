"""Slips in spaces that run across two phrases: "sendthe message toAna", "thegri nder"."""

from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Words
from multipar.repairs import branch_for
from multipar.strategies.pieces.deferred_split import deferred_split
from multipar.strategies.pieces.rewriting import read_again, rewritings

_MOST_SLIPS = 3
_MOST_CANDIDATES = 6


@strategy
def respaced(words: Words, start: int = 0, room: int = _MOST_SLIPS) -> Steps[Reading]:
    """Put the spaces of an unknown word right, and read the sentence again."""
    least = min(words.costs.spacing, words.costs.abbreviation, words.costs.repetition)
    end, view = yield from deferred_split(least, _cheapest(words, start))
    reading: Reading = yield Split(
        Branch(0, read_again(view, "respaced")),
        *[Branch(0, respaced(view, end, room - 1))] * (room > 1),
    )
    return reading


def _cheapest(words: Words, start: int) -> Iterator[Branch]:
    """A generator, so that nothing is looked for until the first branch is asked for."""
    yield from sorted(_respacings(words, start), key=lambda b: b.increment)[:_MOST_CANDIDATES]


def _respacings(words: Words, start: int) -> Iterator[Branch]:
    vocabulary = words.vocabulary
    for at in filter(words.is_near_end, range(start, len(words))):
        key, text = words.key(at), words[at].text
        if not key or all(k in vocabulary for k in filter(None, (key, words.key(at + 1)))):
            continue
        # A cut keeps the letters as they were typed, so either half may be a name or free text.
        for cut in vocabulary.cuts(text):
            spaced = f"{text[:cut]} {text[cut:]}"
            repair = words.repair("split", at, at + 1, spaced, words.costs.spacing)
            yield branch_for((at + 2, words.cut(at, cut)), repair)
        threefold = (slip for slip in words.slips(at) if len(slip.keys) + slip.end - at > 3)
        yield from rewritings(words, at, [*threefold, *words.double_slips(at)])
