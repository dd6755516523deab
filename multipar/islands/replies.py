"""The islands of a reply, in which the question that is open is one more piece of evidence."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from multipar.islands.senses import CaseSense, Shape, is_known
from multipar.islands.sightings import CAPITAL, ENOUGH, LEFT, QUOTED, Sighting, as_typed, meaning
from multipar.islands.spotting import Island, Offer, ranked
from multipar.model import Gap
from multipar.reading import SpeechAct, Words
from multipar.reading.word import Word, each_word

_ASKED = 1.75
_GIVEN = -0.5
_LONGEST_NAME = 5


def in_light_of(
    islands: Sequence[Island], asked: CaseSense | None, cases: Mapping[str, Any]
) -> tuple[Island, ...]:
    """The islands with more evidence for the case that was asked for, and less for those given."""
    if asked is None:
        return tuple(islands)

    def weighed(offer: Offer) -> Offer:
        if offer.sense is asked:
            return offer._replace(evidence=offer.evidence + _ASKED)
        is_given = type(cases.get(offer.sense.case.key, Gap("missing"))) is not Gap
        if is_given and offer.evidence + _GIVEN >= ENOUGH:
            return offer._replace(evidence=offer.evidence + _GIVEN)
        return offer

    return tuple(each._replace(offers=ranked(map(weighed, each.offers))) for each in islands)


def taken_back(words: Words, islands: Sequence[Island], cases: Mapping[str, Any]) -> set[int]:
    """The positions of a value that the command has, and of the "not" before it: "3, not 2"."""
    found: set[int] = set()
    for island in islands:
        negation = Word(words, min(island.start, *island.best.positions)).before
        values = ((o.sense.case.key, o.branch.value.value) for o in island.offers)
        if negation.is_a("in_place_of") and any(cases.get(key) == value for key, value in values):
            found.update(range(negation.at, island.end))
    return found


def is_announced(text: Sighting, asked: CaseSense | None) -> bool:
    """In a reply, a text needs quotes or its marker, and a title needs to have been asked for."""
    return text.strength >= QUOTED or (text.sense is asked and text.sense.shape is Shape.NAME)


def only_as_answers(words: Words, asked: CaseSense, islands: Sequence[Island]) -> list[Sighting]:
    """What is a value only because it was asked for: a yes, or a name in plain words."""
    if asked.shape is Shape.FLAG:
        is_said = any(offer.sense is asked for each in islands for offer in each.offers)
        return [] if is_said else list(_yes_or_no(words, asked))
    if asked.shape is Shape.NAME and not any(_may_answer(each, asked) for each in islands):
        return list(_plain_names(words, asked, islands))
    return []


def _yes_or_no(words: Words, asked: CaseSense) -> Iterator[Sighting]:
    act, start, _, end = words.clauses[0]
    if act is SpeechAct.YES or (act is SpeechAct.NO and asked.case.filler):
        yield Sighting(start, asked, meaning(words, start, end, act is SpeechAct.YES))


def _may_answer(island: Island, asked: CaseSense) -> bool:
    best = island.best
    is_name = best.sense.shape is Shape.NAME and island.strength >= CAPITAL
    return is_name or (best.sense is asked and best.evidence + _ASKED >= ENOUGH)


def _plain_names(words: Words, asked: CaseSense, islands: Sequence[Island]) -> Iterator[Sighting]:
    """What is left of a short clause with no verb, if that is in one piece."""
    taken = {at for each in islands if each.best.evidence >= ENOUGH for at in each.best.positions}
    for clause in (clause for clause in words.clauses if clause.act is SpeechAct.TERSE):
        rest = each_word(words, (at for at in clause.content if at not in taken))
        rest = [word for word in rest if not word.is_a("courtesy")]
        if all(word.is_function or is_known(word) for word in rest):
            continue
        is_whole = rest[-1].at - rest[0].at < len(rest) <= _LONGEST_NAME
        if is_whole and not any(word.is_a("subordinator") for word in rest):
            first = rest[0].after if rest[0].is_a("preposition") else rest[0]
            yield as_typed(words, asked, first.at, rest[-1].at + 1, LEFT)
