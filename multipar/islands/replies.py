"""The islands of a reply, in which the question that is open is one more piece of evidence."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from multipar.islands.names import CAPITAL, named
from multipar.islands.senses import CaseSense, FrameSense, Shape, known_stems
from multipar.islands.spotting import ENOUGH, Island, Offer
from multipar.islands.values import Sighting
from multipar.model import Found, Gap
from multipar.reading import SpeechAct, Words, branch_for
from multipar.reading.everyday import is_function_word, is_in, stem_at

_ASKED = 1.75
_GIVEN = -0.5
_LONGEST_NAME = 5


def in_light_of(
    islands: Sequence[Island], asked: CaseSense | None, cases: Mapping[str, Any]
) -> tuple[Island, ...]:
    """The islands with more evidence for the case that was asked for, and less for those given."""

    def weighed(offer: Offer) -> Offer:
        is_given = type(cases.get(offer.sense.case.key, Gap("missing"))) is not Gap
        shift = (
            _ASKED
            if offer.sense is asked
            else _GIVEN * is_given * (offer.evidence + _GIVEN >= ENOUGH)
        )
        return offer._replace(evidence=offer.evidence + shift * (asked is not None))

    best_first = (sorted(map(weighed, each.offers), key=lambda o: -o.evidence) for each in islands)
    return tuple(
        each._replace(offers=tuple(offers))
        for each, offers in zip(islands, best_first, strict=True)
    )


def only_as_answers(
    words: Words, frame: FrameSense, asked: CaseSense, islands: Sequence[Island]
) -> Iterator[Sighting]:
    """What is a value only because it was asked for: a yes, or a name in plain words."""
    first = words.clauses[0]
    if asked.shape is Shape.FLAG and first.act in (SpeechAct.YES, SpeechAct.NO):
        value = first.act is SpeechAct.YES
        if (value or asked.case.filler) and not any(
            o.sense is asked for i in islands for o in i.offers
        ):
            use = words.matched("value", first.start, first.end, value)
            yield Sighting(first.start, asked, branch_for(Found(value, first.end), use), ENOUGH, ())
    is_found = any(
        o.sense is asked and o.evidence + _ASKED >= ENOUGH for i in islands for o in i.offers[:1]
    )
    if (
        asked.shape is Shape.NAME
        and not is_found
        and not any(
            each.strength >= CAPITAL and each.offers[0].sense.shape is Shape.NAME
            for each in islands
        )
    ):
        taken = {
            at
            for each in islands
            if each.offers[0].evidence >= ENOUGH
            for at in each.offers[0].positions
        }
        for clause in (clause for clause in words.clauses if clause.act is SpeechAct.TERSE):
            positions = [
                at
                for at in range(clause.body, clause.end)
                if at not in taken and not words.is_in(at, "courtesy")
            ]
            known = words.domain.compiled(known_stems, None)
            is_plain = any(
                not is_function_word(words, at) and stem_at(words, at) not in known
                for at in positions
            )
            if (
                is_plain
                and positions[-1] - positions[0] < len(positions) <= _LONGEST_NAME
                and not any(is_in(words, at, "subordinator") for at in positions)
            ):
                yield named(
                    words,
                    asked,
                    positions[0] + words.is_in(positions[0], "preposition"),
                    positions[-1] + 1,
                    0.5,
                )
