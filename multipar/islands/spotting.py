"""The islands of a sentence for one frame: the values that stand out, and who could take each."""

import itertools
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from multipar.core import Branch
from multipar.islands.case_evidence import Surroundings
from multipar.islands.names import CAPITAL, names
from multipar.islands.senses import CaseSense, FrameSense, Shape
from multipar.islands.values import Sighting, closed_values
from multipar.islands.vectors import proposals
from multipar.model import Gap
from multipar.reading import Use, Words, branch_for
from multipar.reading.clauses import REPLIES

ENOUGH = 2.0
"""With less evidence than this, a case does not take an island."""
_REQUIRED = 0.5


class Offer(NamedTuple):
    """A case's reading of an island. The branch leads to its `Found`, with all that it has used."""

    sense: CaseSense
    branch: Branch
    evidence: float
    positions: frozenset[int]
    """Of the value, and of the words that speak for the case."""
    fills: tuple[Any, ...] = ()


class Island(NamedTuple):
    """The tokens from `start` up to `end`, and the offers for them, the best first."""

    start: int
    end: int
    offers: tuple[Offer, ...]
    strength: float


def islands_of(words: Words, frame: FrameSense) -> tuple[Island, ...]:
    """The islands that a frame's own fillers and the looks of names give, from left to right."""
    return words.kept(_islands, frame)


def _islands(words: Words, frame: FrameSense) -> tuple[Island, ...]:
    return weighed(words, frame, sightings_of(words, frame))


def sightings_of(words: Words, frame: FrameSense) -> list[Sighting]:
    """All that may be a value of one of a frame's cases. Some of them overlap."""
    return words.kept(_sightings, frame)


def _sightings(words: Words, frame: FrameSense) -> list[Sighting]:
    closed = list(closed_values(words, frame))
    if frame.is_written_out:
        return closed
    inside = {
        at
        for each in closed
        if each.sense.shape is not Shape.NUMBER
        for at in range(each.start, each.end)
    }
    guesses = [each for each in proposals(words, frame) if each.start not in inside]
    inside.update(each.start for each in guesses if not words[each.start].text.istitle())
    return [*closed, *guesses, *names(words, frame, inside)]


def weighed(words: Words, frame: FrameSense, sightings: Iterable[Sighting]) -> tuple[Island, ...]:
    """The longest of any sightings that overlap, each with the evidence for its cases."""
    groups = _longest(words, [each for each in sightings if _is_said_in_earnest(words, each)])
    values = {
        at
        for group in groups
        if group[0].strength >= CAPITAL
        for at in range(group[0].start, group[0].end)
    }
    found = []
    for group in groups:
        offers = sorted(
            (_offer(Surroundings(words, frame, each, values)) for each in group),
            key=lambda o: -o.evidence,
        )
        found.append(
            Island(
                group[0].start, group[0].end, tuple(offers), max(each.strength for each in group)
            )
        )
    return tuple(found)


def one_for_each_thing(words: Words, islands: Sequence[Island]) -> list[list[Island]]:
    """The islands of each command in "two teas and a coffee for table 4". Most texts have one.

    What is said of none of the things, as the table is here, is in each group.
    """
    things = [each for each in islands if _is_thing(each)]
    cuts = [0]
    for one, other in itertools.pairwise(things):
        joints = [
            at
            for at in range(one.end, other.start + 1)
            if words.is_in(at, "and") or words[at - 1].trail == ","
        ]
        if (
            joints
            and one.offers[0].sense is other.offers[0].sense
            and not any(o.sense is not one.offers[0].sense for o in other.offers)
        ):
            cuts.append(joints[-1])
    groups = [
        [i for i in islands if a <= i.start < b] for a, b in itertools.pairwise([*cuts, len(words)])
    ]
    said = Counter(each.offers[0].sense for each in islands)
    shared = [
        i for i in islands if cuts[1:] and said[i.offers[0].sense] == 1 and _is_circumstance(i)
    ]
    return [group + [each for each in shared if each not in group] for group in groups]


def _is_thing(island: Island) -> bool:
    sense = island.offers[0].sense
    return sense.shape is Shape.LISTED and sense.case.required and not sense.case.repeatable


def _is_circumstance(island: Island) -> bool:
    """Whether a value is a time, or has a marker, and so is no count or part of a thing."""
    best = island.offers[0]
    is_marked = min(best.positions) < island.start and "count" not in best.sense.sorts
    return best.sense.shape is Shape.TIME or is_marked


def _is_said_in_earnest(words: Words, sighting: Sighting) -> bool:
    """The words that only show a clause's act hold no value, unless capitals make them a name."""
    clause, shape = words.clause_at(sighting.end - 1), sighting.sense.shape
    if sighting.end > clause.body or sighting.start < clause.start:
        return True
    is_name = shape is Shape.NAME and sighting.strength >= CAPITAL
    return shape is Shape.FLAG if clause.act in REPLIES else is_name


def _longest(words: Words, sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """Groups of sightings of the same words. A value that a filler knows beats a name."""

    def rank(each: Sighting) -> tuple[float, ...]:
        is_partial = type(each.branch.value.value) is Gap
        is_open = bool(each.branch.value.free) and not words.is_number(each.start)
        return each.start - each.end, each.start, is_open, each.branch.increment, is_partial

    groups, taken = [], set[int]()
    for _, alike in itertools.groupby(sorted(sightings, key=rank), key=rank):
        group = list(alike)
        positions = range(group[0].start, group[0].end)
        if taken.isdisjoint(positions):
            groups.append(group)
            taken.update(positions)
    return sorted(groups, key=lambda group: group[0].start)


def _offer(around: Surroundings) -> Offer:
    words, sighting = around.words, around.sighting
    cues, case, found = around.cues(), sighting.sense.case, sighting.branch.value
    spans = dict.fromkeys(cue.positions for cue in cues if cue.positions)
    uses = [words.matched("marker", span.start, span.stop) for span in spans]
    own = Use(
        "case",
        *words.span(sighting.start, found.end),
        case.key,
        found.value,
        words.domain.filler(case.filler) if case.filler else None,
    )
    evidence = sighting.strength + sum(cue.weight for cue in cues)
    evidence += _REQUIRED * (case.required and evidence >= ENOUGH)
    positions = frozenset(itertools.chain(range(sighting.start, found.end), *spans))
    return Offer(
        sighting.sense,
        branch_for(found, sighting.branch, *[own] * (not sighting.fills), *uses),
        evidence,
        positions,
        sighting.fills,
    )
