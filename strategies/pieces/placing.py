"""Gives each island to a case, and passes over the words that nothing takes."""

import itertools
from collections.abc import Iterable, Iterator, Sequence, Set

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers import retimed
from multipar.islands.items import items_in
from multipar.islands.senses import FrameSense, Shape
from multipar.islands.sightings import ENOUGH
from multipar.islands.spotting import Island, Offer
from multipar.model import Caseframe, Gap, Head, Reading
from multipar.reading import GRAIN, Span, Use, Words, branch_for
from multipar.reading.word import each_word
from multipar.strategies.pieces.fills import Fill, clash, reading_of

LONGEST = 120
"""A text with more tokens is no request."""
_PER_EVIDENCE = 0.25
_DEAREST = 2
_WORTH_TRYING = 0.4
"""A case with this much less evidence than another is still a rival."""


def increment_for(shortfall: float) -> float:
    """What a choice costs that has so much less evidence than the best."""
    return min(round(shortfall * _PER_EVIDENCE / GRAIN) * GRAIN, _DEAREST)


def place(words: Words, islands: Iterable[Island]) -> Steps[tuple[Offer, ...]]:
    """The offers that are taken up, from left to right. The surest island chooses first."""
    surest = sorted(islands, key=lambda island: -island.best.evidence)
    offers: tuple[Offer, ...] = yield _placed(words, tuple(surest), ())
    return tuple(sorted(offers, key=lambda offer: offer.branch.value.end))


@strategy
def _placed(
    words: Words, islands: tuple[Island, ...], taken: tuple[Offer, ...]
) -> Steps[tuple[Offer, ...]]:
    if not islands:
        return taken
    free = [o for o in islands[0].offers if not any(_clash(o, other) for other in taken)]
    if free and free[0].evidence >= ENOUGH:
        offer: Offer = yield Split(*_rivals(free))
        taken += (offer,)
    placed: tuple[Offer, ...] = yield _placed(words, islands[1:], taken)
    return placed


def _rivals(offers: Sequence[Offer]) -> Iterator[Branch]:
    for offer in offers:
        if (shortfall := offers[0].evidence - offer.evidence) <= _WORTH_TRYING:
            yield branch_for(offer, offer.branch, Branch(increment_for(shortfall), None))


def _clash(one: Offer, other: Offer) -> bool:
    pairs = itertools.product(_fills_of(one), _fills_of(other))
    return not _are_halves(one, other) and any(clash(*pair) for pair in pairs)


def _are_halves(one: Offer, other: Offer) -> bool:
    """A day and a time of day go together, if their case needs both."""
    values = (one.branch.value.value, other.branch.value.value)
    is_partial = any(type(value) is Gap and value.reason == "partial" for value in values)
    return is_partial and one.sense is other.sense


def _fills_of(offer: Offer) -> tuple[Fill, ...]:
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
            fills += _fills_of(offer)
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


def passing_over(words: Words, read: Set[int], heads: Iterable[int]) -> Split:
    """A free branch with a repair for each run of unread words. The first shows what was paid."""
    groups = itertools.groupby(range(len(words)), read.__contains__)
    runs = [list(run) for is_read, run in groups if not is_read]
    increments = itertools.chain([words.costs.loose], itertools.repeat(0))
    repairs = [words.repair("passed", run[0], run[-1] + 1, "", next(increments)) for run in runs]
    repairs = repairs or [words.repair("passed", 0, 0, None, words.costs.loose)]
    own = each_word(words, sorted(heads))
    slips = (word for word in own if word.mended != word.key)
    repairs += (words.repair("respelled", w.at, w.at + 1, w.mended, 0) for w in slips)
    uses = tuple(words.matched("head", word.at, word.at + 1) for word in own)
    return Split(Branch(0, None, tuple(repairs), uses))


def outside(words: Words, positions: Set[int], spans: Sequence[Span]) -> set[int]:
    """Those of the positions that are in none of the spans."""
    return {at for at in positions if not any(a <= words[at].start < b for a, b in spans)}


def items(words: Words, sense: FrameSense) -> Steps[tuple[list[Fill], frozenset[int]]]:
    """The frame's list of things with parts, if it has one, and the positions of their words."""
    values, read = [], set[int]()
    for case in (each.case for each in sense.shaped(Shape.ITEMS)[:1]):
        for item in items_in(words, sense, case):
            branch, span = item.branch(words), words.span(item.parts[0].start, item.parts[-1].end)
            use = Use("case", *span, case.key, branch.value)
            values.append((yield Split(branch_for(branch.value, branch, use))))
            read.update(_matched(words, branch))
        if values:
            return [Fill(case, tuple(values))], frozenset(read)
    return [], frozenset()


def _matched(words: Words, branch: Branch) -> Iterator[int]:
    uses = [note for note in branch.notes if note.matched]
    return (at for at, t in enumerate(words) if any(use.covers(t.start, t.end) for use in uses))
