"""The islands of a sentence for one frame: the values that stand out, and who could take each."""

import itertools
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


def _is_said_in_earnest(words: Words, sighting: Sighting) -> bool:
    clause = words.clause_at(sighting.end - 1)
    return (
        sighting.end > clause.body
        or (clause.act not in REPLIES and sighting.start < clause.start)
        or (
            sighting.strength >= CAPITAL
            and sighting.sense.shape is Shape.NAME
            and clause.act not in REPLIES
        )
    )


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
