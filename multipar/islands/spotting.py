"""The islands of a sentence for one frame: the values that stand out, and who could take each."""

import itertools
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from multipar.core import Branch
from multipar.islands.case_evidence import cues
from multipar.islands.flags import flags
from multipar.islands.names import names
from multipar.islands.senses import CaseSense, FrameSense, Shape
from multipar.islands.sightings import CAPITAL, ENOUGH, SIGNED, Sighting
from multipar.islands.surroundings import Surroundings
from multipar.islands.values import closed_values
from multipar.islands.vectors import proposals
from multipar.model import Gap
from multipar.reading import Use, Words, branch_for
from multipar.reading.clauses import REPLIES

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

    @property
    def best(self) -> Offer:
        """The offer with the most evidence."""
        return self.offers[0]


def ranked(offers: Iterable[Offer]) -> tuple[Offer, ...]:
    """The offer with the most evidence first."""
    return tuple(sorted(offers, key=lambda offer: -offer.evidence))


def islands_of(words: Words, frame: FrameSense) -> tuple[Island, ...]:
    """The islands that a frame's own fillers and the looks of names give, from left to right."""
    return words.kept(_islands, frame)


def _islands(words: Words, frame: FrameSense) -> tuple[Island, ...]:
    return weighed(words, frame, sightings_of(words, frame))


def sightings_of(words: Words, frame: FrameSense) -> list[Sighting]:
    """All that may be a value of one of a frame's cases. Some of them overlap."""
    return words.kept(_sightings, frame)


def _sightings(words: Words, frame: FrameSense) -> list[Sighting]:
    closed = [*closed_values(words, frame), *flags(words, frame)]
    if frame.is_written_out:
        return closed
    # A number may as well be a part of a name.
    others = (s for s in closed if s.sense.shape is not Shape.NUMBER and not _is_figure(words, s))
    inside = {at for each in others for at in each.positions}
    guesses = [each for each in proposals(words, frame) if each.start not in inside]
    inside.update(each.start for each in guesses if not words[each.start].text.istitle())
    return [*closed, *guesses, *names(words, frame, inside)]


def _is_figure(words: Words, sighting: Sighting) -> bool:
    is_time = sighting.sense.shape is Shape.TIME
    return is_time and len(sighting.positions) == 1 and words.key(sighting.start).isdecimal()


def weighed(words: Words, frame: FrameSense, sightings: Iterable[Sighting]) -> tuple[Island, ...]:
    """The longest of any sightings that overlap, each with the evidence for its cases."""
    groups = _longest(words, [each for each in sightings if _is_said_in_earnest(words, each)])
    values = {at for group in groups if group[0].strength >= CAPITAL for at in group[0].positions}

    def island(group: list[Sighting]) -> Island:
        offers = ranked(_offer(Surroundings(words, frame, each, values)) for each in group)
        return Island(group[0].start, group[0].end, offers, max(s.strength for s in group))

    return tuple(map(island, groups))


def _is_said_in_earnest(words: Words, sighting: Sighting) -> bool:
    """The words that only show a clause's act hold no value, unless capitals make them a name."""
    clause, shape = words.clause_at(sighting.end - 1), sighting.sense.shape
    if sighting.end > clause.body or sighting.start < clause.start or sighting.strength >= SIGNED:
        return True
    is_name = shape is Shape.NAME and sighting.strength >= CAPITAL
    return shape is Shape.FLAG if clause.act in REPLIES else is_name


def _longest(words: Words, sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """Groups of sightings of the same words. A value that a filler knows beats a name."""

    def rank(each: Sighting) -> tuple[float, ...]:
        is_partial = type(each.found.value) is Gap
        is_open = bool(each.found.free) and not words.is_number(each.start)
        return -len(each.positions), each.start, is_open, each.branch.increment, is_partial

    groups, taken = [], set[int]()
    whole = (each for each in sightings if not _cuts_whole_value(each, sightings))
    for _, alike in itertools.groupby(sorted(whole, key=rank), key=rank):
        group = list(alike)
        if taken.isdisjoint(group[0].positions):
            groups.append(group)
            taken.update(group[0].positions)
    return sorted(groups, key=lambda group: group[0].start)


def _cuts_whole_value(one: Sighting, every: Sequence[Sighting]) -> bool:
    """As "next week until May 5" does in "from Monday next week until May 5"."""
    others = every if type(one.found.value) is Gap else ()
    rivals = (s for s in others if s.sense is one.sense and type(s.found.value) is not Gap)
    return any(each.start < one.start < each.end for each in rivals)


def _offer(around: Surroundings) -> Offer:
    words, sighting = around.words, around.sighting
    case, found, said = sighting.sense.case, sighting.found, cues(around)
    markers = dict.fromkeys(cue.positions for cue in said if cue.positions)
    uses = [words.matched("marker", marker.start, marker.stop) for marker in markers]
    if not sighting.fills:
        kind = words.domain.filler(case.filler) if case.filler else None
        span = words.span(sighting.start, sighting.end)
        uses.insert(0, Use("case", *span, case.key, found.value, kind))
    evidence = sighting.strength + sum(cue.weight for cue in said)
    if case.required and evidence >= ENOUGH:
        evidence += _REQUIRED
    branch = branch_for(found, sighting.branch, *uses)
    positions = frozenset(sighting.positions).union(*markers)
    return Offer(sighting.sense, branch, evidence, positions, sighting.fills)


def one_for_each_thing(words: Words, islands: Sequence[Island]) -> list[list[Island]]:
    """The islands of each command in "two teas and a coffee for table 4". Most texts have one.

    What is said of none of the things, as the table is here, is in each group.
    """
    pairs = itertools.pairwise(filter(_is_thing, islands))
    cuts = [cut for one, other in pairs if (cut := _joint(words, one, other))]
    if not cuts:
        return [list(islands)]
    said = Counter(each.best.sense for each in islands)
    shared = [each for each in islands if said[each.best.sense] == 1 and _is_circumstance(each)]
    bounds = itertools.pairwise([0, *cuts, len(words)])
    groups = ([each for each in islands if start <= each.start < end] for start, end in bounds)
    return [group + [each for each in shared if each not in group] for group in groups]


def _joint(words: Words, one: Island, other: Island) -> int | None:
    """Where an "and" or a comma parts two values that only the same case can take."""
    if any(offer.sense is not one.best.sense for offer in other.offers):
        return None
    between = reversed(range(one.end, other.start + 1))
    return next(
        (at for at in between if words.is_in(at, "and") or words[at - 1].trail == ","), None
    )


def _is_thing(island: Island) -> bool:
    sense = island.best.sense
    # A name that says nothing, such as "number" or "id", is that of a thing's own number.
    is_id = sense.shape is Shape.NUMBER and not sense.named
    return (
        (sense.shape is Shape.LISTED or is_id) and sense.case.required and not sense.case.repeatable
    )


def _is_circumstance(island: Island) -> bool:
    """Whether a value is a time, or has a marker, and so is no count or part of a thing."""
    best = island.best
    is_marked = min(best.positions) < island.start and "count" not in best.sense.sorts
    return best.sense.shape is Shape.TIME or is_marked
