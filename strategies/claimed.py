"""A call that someone else has made of a sentence, with the words that bear it out.

An argument that no island gives is a repair. So the audit can hold the call to the sentence, as it
would any loose reading.
"""

from collections.abc import Iterator, Mapping, Sequence, Set
from typing import Any

import attrs

from multipar.core import Branch, Split, Steps, strategy, within
from multipar.islands.claims import are_same, in_light_of_claim, is_claimed, is_guess, with_literals
from multipar.islands.frame_evidence import head_words
from multipar.islands.senses import CaseSense, FrameSense, sense_of
from multipar.islands.sightings import ENOUGH
from multipar.islands.spotting import Island, Offer, weighed
from multipar.model import Caseframe, Gap, Reading, Record
from multipar.reading import Repair, Span, Trait, Words, branch_for
from multipar.strategies.pieces.fills import collect
from multipar.strategies.pieces.placing import (
    LONGEST,
    items,
    joined_fills,
    outside,
    passing_over,
    place,
)
from multipar.strategies.pieces.sightings import sightings
from multipar.strategies.sentence import sentence


@strategy
def claimed(words: Words, claim: Reading) -> Steps[Reading]:
    """The claim, as the written rules read the sentence, or else as its islands do."""
    frame = _frame(words, claim)
    # Templates and grammars have no islands, so any of their readings has to do.
    most = words.costs.real_word if frame.heads or frame.questions else words.costs.max_level
    written = yield within(sentence(words, Trait.LOOSE | Trait.CONTINUES), most)
    cheapest = min((branch.increment for branch in written), default=0)
    same = [b for b in written if b.increment == cheapest and _agrees(words, claim, b.value)]
    loose = Branch(words.costs.loose, by_islands(words, (claim,)))
    reading: Reading = yield Split(*same, loose)
    return attrs.evolve(reading, cases=claim.cases)


@strategy
def by_islands(words: Words, claims: tuple[Reading, ...]) -> Steps[Reading]:
    """Some claims as one compound, each with the islands that those before it have left."""
    if len(words) > LONGEST:
        yield Split()
    read, heads, free = frozenset[int](), set[int](), tuple[Span, ...]()
    for claim in claims:
        read, free = yield _borne_out(words, claim, read, free)
        heads |= head_words(words, sense_of(words.domain, _frame(words, claim)))
    heads = outside(words, heads, free)
    yield passing_over(words, read | heads, heads)
    first, *later = claims
    return attrs.evolve(first, then=tuple(later), free=free, source=claimed)


@strategy
def _borne_out(
    words: Words, claim: Reading, read: frozenset[int], free: tuple[Span, ...]
) -> Steps[tuple[frozenset[int], tuple[Span, ...]]]:
    """The positions that have been `read` and the `free` spans, with those of one more claim."""
    sense, cases = sense_of(words.domain, _frame(words, claim)), claim.cases
    listed, in_items = yield from items(words, sense)
    found = yield _islands(words, sense, cases, read | in_items)
    given = {key for key, value in cases.items() if type(value) is not Gap}
    offers = yield from place(words, _for_cases(found, given))
    fills = yield from joined_fills(words, sense.frame, offers)
    said = yield from collect((*listed, *fills))
    yield Split(branch_for(None, *_differences(words, sense, claim, said, found)))
    read = read.union(in_items, *(offer.positions for offer in offers))
    return read, (*free, *(span for fill in fills for span in fill.free))


@strategy
def _islands(
    words: Words, sense: FrameSense, cases: Record, read: frozenset[int]
) -> Steps[tuple[Island, ...]]:
    seen = with_literals(words, sense, cases, (yield from sightings(words, sense, read)))
    unread = [each for each in seen if read.isdisjoint(each.positions)]
    return tuple(in_light_of_claim(words.domain, weighed(words, sense, unread), cases))


def _for_cases(islands: Sequence[Island], keys: Set[str]) -> Iterator[Island]:
    """Those that are likeliest for one of these cases. The others are left for the audit."""
    for island in islands:
        if island.best.sense.case.key in keys:
            yield island._replace(
                offers=tuple(o for o in island.offers if o.sense.case.key in keys)
            )


def _differences(
    words: Words,
    frame: FrameSense,
    claim: Reading,
    said: Mapping[str, Any],
    found: Sequence[Island],
) -> Iterator[Repair]:
    """A repair that shows the claim, and one for each argument that the text does not have."""
    domain, cases = words.domain, claim.cases
    yield words.repair("claimed", 0, 0, None, 0)
    senses = {sense.case.key: sense for sense in frame.cases}
    for key, value in cases.items():
        sense = senses.get(key)
        case = sense.case if sense else None
        if key in said and are_same(domain, case, said[key], value):
            continue
        against = _against(words, sense, cases, said, found) if sense else []
        if against:
            repair = words.repair("contradicted", against[0].start, against[0].end, None, 0)
            yield attrs.evolve(repair, category=key)
        elif type(value) is not Gap and not _goes_unsaid(words, claim, key):
            yield attrs.evolve(words.repair("unsupported", 0, 0, None, 0), category=key)


def _against(
    words: Words,
    sense: CaseSense,
    cases: Mapping[str, Any],
    said: Mapping[str, Any],
    found: Sequence[Island],
) -> list[Island]:
    """The islands that give a case another value, or give its value to a case that has none."""

    def is_against(best: Offer) -> bool:
        is_ours = is_claimed(words.domain, sense, best.branch.value.value, cases)
        return best.sense is sense or (is_ours and best.sense.case.key not in said)

    sure = (each for each in found if each.best.evidence >= ENOUGH and not is_guess(each.best))
    return [each for each in sure if is_against(each.best)]


def _goes_unsaid(words: Words, claim: Reading, key: str) -> bool:
    """Whether an argument is its command's default, or is always set."""
    frame = _frame(words, claim)
    usual = {**{c.key: c.default for c in frame.cases if c.default is not None}, **frame.sets}
    return key in usual and are_same(words.domain, None, usual[key], claim.cases[key])


def _agrees(words: Words, claim: Reading, reading: Reading) -> bool:
    ours, theirs = reading.cases, claim.cases
    cases = {case.key: case for case in _frame(words, claim).cases}
    if reading.frame != claim.frame or reading.then or ours.keys() - theirs.keys():
        return False
    return all(
        are_same(words.domain, cases.get(key), ours[key], value)
        if key in ours
        else _goes_unsaid(words, claim, key)
        for key, value in theirs.items()
    )


def _frame(words: Words, claim: Reading) -> Caseframe:
    frame = words.domain.frame(claim.frame)
    assert frame is not None
    return frame
