"""A reply in people's own words: "I'll be leaving from Oslo, and there are two of us"."""

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers import retimed
from multipar.islands.frame_evidence import head_words
from multipar.islands.replies import in_light_of, only_as_answers
from multipar.islands.senses import CaseSense, FrameSense, Shape, sense_of
from multipar.islands.spotting import Island, sightings_of, weighed
from multipar.islands.texts import texts
from multipar.model import Reading
from multipar.reading import Words
from multipar.strategies.pieces.fills import collect
from multipar.strategies.pieces.placing import items, joined_fills, passing_over, place
from multipar.strategies.pieces.sightings import phrases

_LONGEST = 120


@strategy
def loose_reply(words: Words, command: Reading, asked: str | None = None) -> Steps[Reading]:
    """`command` with the values that stand out in a reply. The case `asked` for is preferred."""
    frame = words.domain.frame(command.frame)
    if frame is None or len(words) > _LONGEST:
        return (yield Split())
    yield Split(Branch(words.costs.loose, None))
    sense = sense_of(words.domain, frame)
    heads = head_words(words, sense)
    listed, read = yield from items(words, sense)
    wanted = next((each for each in sense.cases if each.case.key == asked), None)
    offers = yield from place(words, (yield _islands(words, sense, command, wanted, read)))
    new = yield from collect((*listed, *(yield from joined_fills(words, frame, offers))))
    if not new:
        yield Split()
    valued = read.union(*(offer.positions for offer in offers))
    yield passing_over(words, heads | valued, words.costs.loose, heads - valued)
    cases = yield from retimed(words, frame, command.cases, new)
    free = tuple(span for offer in offers for span in offer.branch.value.free)
    return attrs.evolve(
        command, cases=cases, free=free, rank=(), is_fragment=True, source=loose_reply
    )


@strategy
def _islands(
    words: Words, sense: FrameSense, command: Reading, asked: CaseSense | None, read: frozenset[int]
) -> Steps[tuple[Island, ...]]:
    sightings = [*sightings_of(words, sense), *(yield from phrases(words, sense))]
    sightings = [each for each in sightings if read.isdisjoint(range(each.start, each.end))]
    found = weighed(words, sense, sightings)
    more = [
        each
        for each in texts(words, sense, found, head_words(words, sense))
        if (each.sense is asked and asked.shape is Shape.NAME) or each.strength > 2
    ]
    more += only_as_answers(words, sense, asked, found) if asked else ()
    return in_light_of(
        weighed(words, sense, [*sightings, *more]) if more else found, asked, command.cases
    )
