"""A text holds no part of a head, and nothing that another case would take."""

from collections.abc import Iterator

from multipar.islands.senses import Shape, sense_of
from multipar.islands.sightings import ENOUGH
from multipar.islands.spotting import Offer, islands_of
from multipar.model import Number
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding

_LONGEST_VALUE = 3


def judge(account: Account) -> Iterator[Finding]:
    """Refuses such a reading, and asks where a text starts with the unit of a number before it."""
    words = account.words
    for span in account.texts:
        if not (own := account.positions(*span)):
            continue
        is_courtesy = all(words.is_in(at, "courtesy") for at in own)
        if is_courtesy and not account.reading.is_fragment:
            yield Finding(span, refuses=True)
        if _is_inside_head(account, own) or _ends_in_value(account, own):
            yield Finding(span, refuses=True)
        first = Word(words, own.start)
        if len(own) > 1 and _follows_number(account, first) and first.is_a("measure", "currency"):
            is_lost = first.is_a("currency") and not account.is_by_islands
            yield Finding(account.span(first.at), refuses=is_lost)


def _follows_number(account: Account, word: Word) -> bool:
    numbers = (use for use in account.uses if isinstance(use.filler, Number))
    return any(account.positions(use.start, use.end).stop == word.at for use in numbers)


def _is_inside_head(account: Account, own: range) -> bool:
    """In "create a new task", "a new" is no title. A particle may follow a text: "turn it on"."""
    ends = (account.positions(u.start, u.end).start for u in account.uses if u.role == "head_end")
    return any(at >= own.stop and not account.words.is_in(at, "particle") for at in ends)


def _ends_in_value(account: Account, own: range) -> bool:
    """Whether a listed value and a word for its empty case end a text: "..., high priority"."""
    words = account.words
    last = each_word(words, own[1:][-_LONGEST_VALUE:])
    if account.reading.then or not any(word.is_listed for word in last):
        return False
    sense = sense_of(words.domain, account.frame)
    cases = sense.shaped(Shape.LISTED, Shape.FLAG)
    if all(each.case.key in account.reading.cases for each in cases):
        return False
    offers = (island.best for island in islands_of(words, sense))
    at_end = (o for o in offers if min(o.positions) > own.start and max(o.positions) == own[-1])
    return any(_is_other_case(account, offer) for offer in at_end)


def _is_other_case(account: Account, offer: Offer) -> bool:
    sense, said = offer.sense, each_word(account.words, sorted(offer.positions))
    if sense.shape not in (Shape.LISTED, Shape.FLAG) or sense.case.key in account.reading.cases:
        return False
    is_named = len(said) > 1 and any(word.stem in sense.named for word in said)
    return offer.evidence >= ENOUGH and (is_named or said[0].before.trail == ",")
