"""Gives each island to a case, and passes over the words that nothing takes."""

import itertools
from collections.abc import Iterable, Sequence, Set

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers import retimed
from multipar.islands.items import items_in
from multipar.islands.senses import FrameSense, Shape
from multipar.islands.spotting import ENOUGH, Island, Offer
from multipar.model import Caseframe, Gap, Head, Reading
from multipar.reading import GRAIN, Use, Words, branch_for
from multipar.strategies.pieces.fills import Fill, clash, reading_of

_PER_EVIDENCE = 0.25
_DEAREST = 2
_WORTH_TRYING = 0.4
"""A case with this much less evidence than another is still a rival."""


def increment_for(shortfall: float) -> float:
    """What a choice costs that has so much less evidence than the best."""
    return min(round(shortfall * _PER_EVIDENCE / GRAIN) * GRAIN, _DEAREST)


def place(words: Words, islands: Iterable[Island]) -> Steps[tuple[Offer, ...]]:
    """The offers that are taken up, from left to right. The surest island chooses first."""
    surest = sorted(islands, key=lambda island: -island.offers[0].evidence)
    offers: tuple[Offer, ...] = yield _placed(words, tuple(surest), ())
    return tuple(sorted(offers, key=lambda offer: offer.branch.value.end))


@strategy
def _placed(
    words: Words, islands: tuple[Island, ...], taken: tuple[Offer, ...]
) -> Steps[tuple[Offer, ...]]:
    if not islands:
        return taken
    free = [
        offer for offer in islands[0].offers if not any(_clash(offer, other) for other in taken)
    ]
    if free and (best := free[0].evidence) >= ENOUGH:
        rivals = (offer for offer in free if offer.evidence >= best - _WORTH_TRYING)
        costs = ((offer, Branch(increment_for(best - offer.evidence), None)) for offer in rivals)
        taken += ((yield Split(*(branch_for(offer, offer.branch, cost) for offer, cost in costs))),)
    placed: tuple[Offer, ...] = yield _placed(words, islands[1:], taken)
    return placed


def _clash(one: Offer, other: Offer) -> bool:
    return not _are_halves(one, other) and any(
        clash(a, b) for a in fills_of(one) for b in fills_of(other)
    )


def _are_halves(one: Offer, other: Offer) -> bool:
    """A day and a time of day go together, if their case needs both."""
    values = (one.branch.value.value, other.branch.value.value)
    return one.sense is other.sense and any(
        type(v) is Gap and v.reason == "partial" for v in values
    )


def fills_of(offer: Offer) -> tuple[Fill, ...]:
    """What an offer fills."""
    found = offer.branch.value
    return offer.fills or (Fill(offer.sense.case, (found.value,), found.free),)


def joined_fills(
    words: Words, frame: Caseframe, offers: Sequence[Offer]
) -> Steps[tuple[Fill, ...]]:
    """The fills of some offers, with the two halves of a time as one value."""
    fills: list[Fill] = []
    for number, offer in enumerate(offers):
        if any(_are_halves(offer, other) for other in offers[:number]):
            case, new = offer.sense.case, offer.branch.value.value
            old = next(fill for fill in fills if fill.case is case)
            whole = yield from retimed(words, frame, {case.key: old.values[0]}, {case.key: new})
            fills[fills.index(old)] = old._replace(values=(whole[case.key],))
        else:
            fills += fills_of(offer)
    return tuple(fills)


def command(words: Words, frame: Caseframe, head: Head, fills: Sequence[Fill]) -> Steps[Reading]:
    """A frame with these fills. What it lacks is asked for, at no further cost."""
    given = {fill.case.key for fill in fills if fill.case} | head.sets.keys()
    gaps = (Fill(c, (Gap("missing"),)) for c in frame.cases if c.required and c.key not in given)
    reading = yield from reading_of(words, frame, head, (*fills, *gaps))
    lists = {case.key for case in frame.cases if case.repeatable} - given
    return attrs.evolve(
        reading, cases={k: Gap("missing") if k in lists else v for k, v in reading.cases.items()}
    )


def passing_over(words: Words, read: Set[int], paid: float, heads: Iterable[int] = ()) -> Split:
    """A free branch with a repair for each run of unread words. The first shows what was `paid`."""
    groups = itertools.groupby(range(len(words)), read.__contains__)
    runs = [list(run) for is_read, run in groups if not is_read]
    repairs = [words.repair("passed", r[0], r[-1] + 1, "", paid * (r is runs[0])) for r in runs]
    uses = tuple(words.matched("head", at, at + 1) for at in sorted(heads))
    return Split(Branch(0, None, tuple(repairs) or words.repair("passed", 0, 0, None, paid), uses))


def items(words: Words, sense: FrameSense) -> Steps[tuple[list[Fill], frozenset[int]]]:
    """The frame's list of things with parts, if it has one, and the positions of their words."""
    case = next((each.case for each in sense.cases if each.shape is Shape.ITEMS), None)
    values, read = [], set[int]()
    for item in items_in(words, words.domain.nouns(case.filler)) if case else ():
        assert case is not None
        branch = item.branch(words)
        use = Use(
            "case", *words.span(item.parts[0].start, item.parts[-1].end), case.key, branch.value
        )
        values.append((yield Split(branch_for(branch.value, branch, use))))
        matched = [note for note in branch.notes if note.matched]
        read.update(
            at for at, t in enumerate(words) if any(u.covers(t.start, t.end) for u in matched)
        )
    return [Fill(case, tuple(values))] * bool(values), frozenset(read)
