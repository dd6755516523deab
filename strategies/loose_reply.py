"""A reply in people's own words: "I'll be leaving from Oslo, and there are two of us"."""

from typing import Any

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers import retimed
from multipar.islands.frame_evidence import head_words
from multipar.islands.replies import in_light_of, is_announced, only_as_answers, taken_back
from multipar.islands.senses import CaseSense, FrameSense, sense_of
from multipar.islands.spotting import Island, weighed
from multipar.islands.texts import texts
from multipar.model import Gap, Reading, Record
from multipar.reading import Words
from multipar.strategies.pieces.fills import collect
from multipar.strategies.pieces.placing import LONGEST, items, joined_fills, passing_over, place
from multipar.strategies.pieces.sightings import sightings


@strategy
def loose_reply(words: Words, command: Reading, asked: str | None = None) -> Steps[Reading]:
    """`command` with the values that stand out in a reply. The case `asked` for is preferred."""
    frame = words.domain.frame(command.frame)
    if frame is None or len(words) > LONGEST:
        yield Split()
    assert frame is not None
    yield Split(Branch(words.costs.loose, None))
    sense = sense_of(words.domain, frame)
    wanted = next((each for each in sense.cases if each.case.key == asked), None)
    listed, read = yield from items(words, sense)
    found = yield _islands(words, sense, wanted, read)
    old = taken_back(words, found, command.cases)
    found = [island for island in found if island.start not in old]
    offers = yield from place(words, in_light_of(found, wanted, command.cases))
    fills = yield from joined_fills(words, frame, offers)
    new = yield from collect((*listed, *fills))
    if not new:
        yield Split()
    read = read.union(*(offer.positions for offer in offers))
    heads = (head_words(words, sense) | old) - read
    yield passing_over(words, read | heads, heads)
    new = {key: _completed(command.cases.get(key), value) for key, value in new.items()}
    cases = yield from retimed(words, frame, command.cases, new)
    free = tuple(span for fill in fills for span in fill.free)
    return attrs.evolve(
        command, cases=cases, free=free, rank=(), is_fragment=True, source=loose_reply
    )


def _completed(old: Any, new: Any) -> Any:
    """Where an item of a list lacks a part, an item in the reply is that one, and the rest stay."""
    items = old if type(old) is type(new) is tuple and type(new[0]) is Record else ()
    for at, item in enumerate(items):
        gaps = {k for k, part in item.items() if type(part) is Gap} if type(item) is Record else ()
        if gaps and all(key in new[0] for key in gaps):
            return (*items[:at], Record({**item, **new[0]}), *new[1:], *items[at + 1 :])
    return new


@strategy
def _islands(
    words: Words, sense: FrameSense, asked: CaseSense | None, read: frozenset[int]
) -> Steps[tuple[Island, ...]]:
    seen = yield from sightings(words, sense, read)
    found = weighed(words, sense, seen)
    rest = texts(words, sense, found, head_words(words, sense))
    more = [each for each in rest if is_announced(each, asked)]
    more += only_as_answers(words, asked, found) if asked else ()
    return weighed(words, sense, [*seen, *more]) if more else found
