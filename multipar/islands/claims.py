"""The islands of a sentence, in the light of a call that someone else has made of it.

A claim settles what the evidence leaves open: how far a name goes, or which of two likely cases it
is for. It never makes up for a value that is not there, nor for a marker that says otherwise.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import attrs

from multipar.core import Branch
from multipar.islands.senses import CaseSense, FrameSense, Shape
from multipar.islands.sightings import CAPITAL, READ, Sighting, as_typed
from multipar.islands.spotting import Island, Offer, ranked
from multipar.model import Case, Domain, Gap, Record, Values, When
from multipar.model.times import TimeOfDay
from multipar.reading import Doubt, Words, repairs_of
from multipar.text import key_of

_CLAIMED = 1.0
_UNSAID = (1, False, None, ())
"""What a part of a thing is taken to be where it is not said."""


def with_literals(
    words: Words, frame: FrameSense, cases: Mapping[str, Any], seen: Sequence[Sighting]
) -> list[Sighting]:
    """The sightings, with each claimed name or text where it stands, for any case of its shape."""
    literals = [
        as_typed(words, sense, start, end, READ if sense.shape is Shape.TEXT else CAPITAL)
        for claimed in frame.shaped(Shape.NAME, Shape.TEXT)
        for value in _values(claimed.case, cases)
        for start, end in _places_of(words, value)
        for sense in frame.shaped(claimed.shape)
    ]
    inside = {at for each in literals for at in each.positions}
    others = (each for each in seen if not each.found.free or inside.isdisjoint(each.positions))
    return [*literals, *others]


def _values(case: Case, cases: Mapping[str, Any]) -> tuple[Any, ...]:
    value = cases.get(case.key, Gap("missing"))
    return () if type(value) is Gap else value if case.repeatable else (value,)


def _places_of(words: Words, value: object) -> Iterator[tuple[int, int]]:
    keys = [token.key for token in words.pack.tokenize(str(value))]
    for at, token in enumerate(words):
        if token.quoted and key_of(token.text) == key_of(str(value)):
            yield at, at + 1
        elif any(keys) and [words.key(at + n) for n in range(len(keys))] == keys:
            yield at, at + len(keys)


def in_light_of_claim(
    domain: Domain, islands: Sequence[Island], cases: Mapping[str, Any]
) -> list[Island]:
    """The islands, with more evidence for each offer that the claim agrees with."""

    def weighed(offer: Offer, island: Island) -> Offer:
        if not is_claimed(domain, offer.sense, offer.branch.value.value, cases):
            return offer
        is_sole = sum(other.sense is offer.sense for other in island.offers) == 1
        is_plain = is_guess(offer) and is_sole and offer is island.best
        branch = (
            _trusted(offer.branch)
            if is_plain and not _has_opposite(domain, offer)
            else offer.branch
        )
        return offer._replace(branch=branch, evidence=offer.evidence + _CLAIMED)

    return [
        each._replace(offers=ranked(weighed(offer, each) for offer in each.offers))
        for each in islands
    ]


def is_guess(offer: Offer) -> bool:
    """Whether nothing but a model's likeness of words speaks for an offer's value."""
    return any(r.kind == "synonym" and r.doubt is Doubt.GRAVE for r in repairs_of(offer.branch))


def _has_opposite(domain: Domain, offer: Offer) -> bool:
    lists = (kind for kind in domain.kinds(offer.sense.case.filler) if isinstance(kind, Values))
    others = (key_of(str(entry.value)) for kind in lists for entry in kind.entries)
    own = key_of(str(offer.branch.value.value))
    return any(domain.pack.are_opposite(own, other) for other in others)


def _trusted(branch: Branch) -> Branch:
    """Likeness does not pick a value by itself, if a claim has come to the same one."""
    repairs = tuple(attrs.evolve(repair, doubt=Doubt.SLIGHT) for repair in repairs_of(branch))
    return Branch(branch.increment, branch.value, repairs, branch.notes)


def is_claimed(domain: Domain, sense: CaseSense, value: Any, cases: Mapping[str, Any]) -> bool:
    """Whether a claim has a value for a case."""
    return any(are_same(domain, sense.case, value, each) for each in _values(sense.case, cases))


def are_same(domain: Domain, case: Case | None, said: Any, claimed: Any) -> bool:
    """Whether two values mean the same. Neither letter case nor the order of a list counts."""
    times = [kind for kind in domain.kinds(case.filler if case else None) if isinstance(kind, When)]
    if type(said) is type(claimed) is tuple:
        rest = list(claimed)
        for item in said:
            twins = [other for other in rest if are_same(domain, case, item, other)]
            if not twins:
                return False
            rest.remove(twins[0])
        return not rest
    if type(said) is type(claimed) is Record:
        if times and "start" in said and "start" in claimed:
            return _moment(times[0], said) == _moment(times[0], claimed)
        return all(_has_same_part(domain, key, said, claimed) for key in {*said, *claimed})
    if isinstance(said, str) and isinstance(claimed, str):
        return key_of(said).strip(".!?") == key_of(claimed).strip(".!?")
    return bool(said == claimed) and isinstance(said, bool) == isinstance(claimed, bool)


def _has_same_part(domain: Domain, key: str, said: Record, claimed: Record) -> bool:
    if key in said and key in claimed:
        return are_same(domain, None, said[key], claimed[key])
    value = said[key] if key in said else claimed[key]
    return any(are_same(domain, None, value, unsaid) for unsaid in _UNSAID)


def _moment(kind: When, time: Record) -> tuple[str, str | None]:
    day, _, clock = time["start"].partition("T")
    if isinstance(kind, TimeOfDay):
        return clock, None
    return (day, None) if kind.need == "day" else (time["start"], time.get("end"))
