"""Requests in people's own words: "I'm going away. Could you find me something in Oslo for two?"

The written strategies account for each word. This one works from the values outwards, and passes
over the rest. The audit decides whether what was passed over can have mattered.
"""

import attrs

from multipar.core import Branch, Split, Steps, per_search, strategy
from multipar.islands.frame_evidence import Candidate, candidates
from multipar.islands.spotting import Island, one_for_each_thing, weighed
from multipar.islands.texts import texts
from multipar.model import Reading
from multipar.reading import Trait, Words, traits
from multipar.strategies.pieces.placing import (
    LONGEST,
    command,
    increment_for,
    items,
    joined_fills,
    outside,
    passing_over,
    place,
)
from multipar.strategies.pieces.sightings import sightings

_MOST_FRAMES = 3


@traits(Trait.LOOSE | Trait.SCANS)
@strategy
def islands(words: Words) -> Steps[Reading]:
    """Choose a frame by the evidence for it, and give each value that stands out to a case."""
    if len(words) > LONGEST:
        yield Split()
    # Paying first keeps a sentence that the written rules can read from looking any further.
    yield Split(Branch(words.costs.loose, None))
    chosen: Candidate = yield _frames(words)
    frame, commands = chosen.sense.frame, []
    listed, read = yield from items(words, chosen.sense)
    for group in one_for_each_thing(words, (yield _islands(words, chosen, read))):
        offers = yield from place(words, group)
        fills = yield from joined_fills(words, frame, offers)
        commands.append((yield from command(words, frame, chosen.head, (*listed, *fills))))
        read = read.union(*(offer.positions for offer in offers))
    free = tuple(span for each in commands for span in each.free)
    heads = outside(words, chosen.positions, free)
    yield passing_over(words, read | heads, heads)
    return attrs.evolve(commands[0], then=tuple(commands[1:]), free=free, source=islands)


@per_search
def _frames(words: Words) -> Split:
    found = candidates(words)[:_MOST_FRAMES]
    wait = _for_examples(words) if found and _is_for_examples(words, found[0]) else 0
    return Split(*(Branch(wait + increment_for(found[0].evidence - c.evidence), c) for c in found))


def _is_for_examples(words: Words, best: Candidate) -> bool:
    """Where a model has learned a frame's wordings, they are a better guide than verb classes."""
    return bool(words.strategies.alike and best.sense.frame.examples) and not best.has_own_verb


def _for_examples(words: Words) -> float:
    """The increment that lets a clear paraphrase come first, and a doubtful one after."""
    return max(0, words.costs.paraphrase + words.costs.function_word - words.costs.loose)


@strategy
def _islands(words: Words, chosen: Candidate, read: frozenset[int]) -> Steps[tuple[Island, ...]]:
    """The values, names, phrases and texts of a frame, outside the words that have been `read`."""
    seen = yield from sightings(words, chosen.sense, read)
    found = weighed(words, chosen.sense, seen)
    more = list(texts(words, chosen.sense, found, chosen.positions))
    return weighed(words, chosen.sense, [*seen, *more]) if more else found
