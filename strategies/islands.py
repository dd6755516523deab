"""Requests in people's own words: "I'm going away. Could you find me something in Oslo for two?"

The written strategies account for each word. This one works from the values outwards, and passes
over the rest. The audit decides whether what was passed over can have mattered.
"""

import attrs

from multipar.core import Branch, Split, Steps, per_search, strategy
from multipar.islands.frame_evidence import Candidate, candidates
from multipar.islands.items import items_in
from multipar.islands.senses import Shape
from multipar.islands.spotting import Island, sightings_of, weighed
from multipar.islands.texts import texts
from multipar.model import Reading
from multipar.reading import Trait, Use, Words, branch_for, traits
from multipar.strategies.pieces.fills import Fill
from multipar.strategies.pieces.placing import (
    command,
    increment_for,
    joined_fills,
    passing_over,
    place,
)
from multipar.strategies.pieces.sightings import phrases

_LONGEST = 120
_MOST_FRAMES = 3


@traits(Trait.LOOSE | Trait.SCANS)
@strategy
def islands(words: Words) -> Steps[Reading]:
    """Choose a frame by the evidence for it, and give each value that stands out to a case."""
    # Paying first keeps a sentence that the written rules can read from looking any further.
    yield Split(Branch(words.costs.loose, None)) if len(words) <= _LONGEST else Split()
    chosen: Candidate = yield _frames(words)
    frame, read, commands = chosen.sense.frame, set(chosen.positions), []
    listed = yield from _items(words, chosen, read)
    found = yield _islands(words, chosen, frozenset(read - chosen.positions))
    for group in [found]:
        offers = yield from place(words, group)
        read.update(*(offer.positions for offer in offers))
        fills = yield from joined_fills(words, frame, offers)
        commands.append((yield from command(words, frame, chosen.head, (*listed, *fills))))
    yield passing_over(words, read, words.costs.loose, chosen.positions)
    return attrs.evolve(commands[0], then=tuple(commands[1:]), source=islands)


@per_search
def _frames(words: Words) -> Split:
    found = candidates(words)[:_MOST_FRAMES]
    return Split(
        *(Branch(increment_for(found[0].evidence - each.evidence), each) for each in found)
    )


@strategy
def _islands(words: Words, chosen: Candidate, read: frozenset[int]) -> Steps[tuple[Island, ...]]:
    """The values, names, phrases and texts of a frame, outside the words that have been `read`."""
    sense = chosen.sense
    sightings = [*sightings_of(words, sense), *(yield from phrases(words, sense))]
    sightings = [each for each in sightings if read.isdisjoint(range(each.start, each.end))]
    found = weighed(words, sense, sightings)
    more = list(texts(words, sense, found, chosen.positions))
    return weighed(words, sense, [*sightings, *more]) if more else found


def _items(words: Words, chosen: Candidate, read: set[int]) -> Steps[list[Fill]]:
    """The frame's list of things with parts, if it has one. Their words are added to `read`."""
    case = next((each.case for each in chosen.sense.cases if each.shape is Shape.ITEMS), None)
    items = items_in(words, words.domain.nouns(case.filler)) if case else []
    if case is None or not items:
        return []
    values = []
    for item in items:
        branch = item.branch(words)
        span = words.span(item.parts[0].start, item.parts[-1].end)
        values.append(
            (
                yield Split(
                    branch_for(branch.value, branch, Use("case", *span, case.key, branch.value))
                )
            )
        )
        uses = [use for use in branch.notes if use.matched]
        read.update(
            at
            for at, token in enumerate(words)
            if any(use.covers(token.start, token.end) for use in uses)
        )
    return [Fill(case, tuple(values))]
