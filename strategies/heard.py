"""What a speech recogniser made of a command: "Activate kitchen pants"."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import attrs

from multipar.core import Branch, Call, Split, Steps, per_search, strategy, within
from multipar.model import Reading
from multipar.reading import GRAIN, Repair, Trait, Words, overlaps, traits
from multipar.sounds.effort import effort
from multipar.strategies.pieces.deferred_split import less
from multipar.strategies.sentence import read_again, read_loosely

# The modules for sounds need an extra, so they are imported when first used.
if TYPE_CHECKING:
    from multipar.sounds.departures import Change

_LONGEST = 40


class _Candidate(NamedTuple):
    changes: tuple["Change", ...]
    noise: float
    """What it costs to pass over the noise that stays in the sentence."""


@traits(Trait.HEARS)
@strategy
def heard(words: Words) -> Steps[Reading]:
    """Read each sentence of the domain that sounds like this one, the nearest first."""
    # Paying first keeps a clean sentence from looking for any.
    yield Split(Branch(words.costs.sound_alike, None))
    is_loose = yield Split(*_ways(words))
    candidates = _candidates(words, is_loose)
    chosen: _Candidate = yield Split(*candidates)
    if is_loose:
        found = yield within(read_loosely(_as_said(words, chosen)), words.costs.unsure_level)
        reading: Reading = yield Split(*less(words.costs.loose, found))
    else:
        yield from _spare_what_fits(words, chosen, [branch.value for branch in candidates])
        reading = yield Split(*(yield _readings(words, chosen)))
    # A template's rank compares readings of one sentence, and each candidate is another.
    return attrs.evolve(reading, rank=(), source=(chosen, reading.source))


def _ways(words: Words) -> Iterator[Branch]:
    """Whole sentences come first. Where no head is heard, the islands may still take the values."""
    yield Branch(0, False)
    if words.strategies.having(Trait.LOOSE) and words.indexes.commands.verbs:
        yield Branch(words.costs.loose, True)


def _spare_what_fits(words: Words, chosen: _Candidate, others: list[_Candidate]) -> Steps[None]:
    """Words that fit as they were heard are not changed. That free text takes them is no fit."""
    for other in (each for each in others if set(each.changes) < set(chosen.changes)):
        further = [words.span(c.start, c.end) for c in chosen.changes if c not in other.changes]
        for branch in (yield _readings(words, other)):
            if not any(overlaps(span, branch.value.free) for span in further):
                yield Split()


def _readings(words: Words, candidate: _Candidate) -> Call:
    """There are many candidates, and to repair each up to the limit would multiply the work."""
    return within(read_again(_as_said(words, candidate), Trait.JOINS), candidate.noise)


def _as_said(words: Words, candidate: _Candidate) -> Words:
    for change in reversed(candidate.changes):
        words = words.replaced(change.start, change.end, change.text)
    return words


@per_search
def _candidates(words: Words, is_loose: bool) -> list[Branch]:
    """A branch to each sentence that sounds like this one, with its repairs."""
    from multipar.sounds.beam import nearest
    from multipar.sounds.departures import changes, is_possible
    from multipar.sounds.heard_pieces import Stretch

    branches: dict[tuple[Change, ...], Branch] = {}
    trusted = None
    for edits, pieces in nearest(words, is_loose) if len(words) <= _LONGEST else ():
        found = tuple(changes(words, pieces))
        if found and found not in branches and is_possible(words, pieces, found):
            kept = [piece for piece in pieces if isinstance(piece, Stretch)]
            # What the nearest one takes as it was heard is free, and the others pay the difference.
            trusted = sum(piece.cost for piece in kept) if trusted is None else trusted
            increment = round(words.costs.misheard * max(edits - trusted, 0) / GRAIN) * GRAIN
            candidate = _Candidate(found, sum(piece.increment or 0 for piece in kept))
            branches[found] = Branch(increment, candidate, tuple(_repairs(words, found, increment)))
        if len(branches) == effort(words.domain).candidates:
            break
    return list(branches.values())


def _repairs(words: Words, changes: tuple["Change", ...], increment: float) -> Iterator[Repair]:
    """The repairs share the whole cost by their distances."""
    cost, total = words.costs.sound_alike + increment, sum(c.distance + 1 for c in changes)
    shares = [cost * (change.distance + 1) / total // GRAIN * GRAIN for change in changes[:-1]]
    shares.append(cost - sum(shares))
    for (start, end, text, *_), share in zip(changes, shares, strict=True):
        yield words.repair("sound_alike", start, end, text, share, role="heard")
