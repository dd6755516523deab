"""A text holds no part of a head, and nothing that another case would take."""

from collections.abc import Iterator

from multipar.islands.senses import Shape, sense_of
from multipar.islands.sightings import ENOUGH
from multipar.islands.spotting import Offer, islands_of
from multipar.islands.texts import aside_start, is_placeholder
from multipar.model import Number
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words

_LONGEST_VALUE = 3


def judge(account: Account) -> Iterator[Finding]:
    """Refuses such a reading, and asks where a text starts with the unit of a number before it."""
    words = account.words
    for span in account.texts:
        if not (own := account.positions(*span)):
            continue
        is_courtesy = all(words.is_in(at, "courtesy") for at in own)
        if (is_courtesy or _is_about_command(account, own)) and not account.reading.is_fragment:
            yield Finding(span, refuses=True)
        tests = _OF_APPS if account.frame.is_derived else ()
        if any(is_miscut(account, own) for is_miscut in (_is_inside_head, _ends_in_value, *tests)):
            yield Finding(span, refuses=True)
        if _starts_with_recipient(account, own):
            yield Finding(account.span(own.start))
        first = Word(words, own.start)
        if len(own) > 1 and _follows_number(account, first) and first.is_a("measure", "currency"):
            is_lost = first.is_a("currency") and not account.is_by_islands
            yield Finding(account.span(first.at), refuses=is_lost)


def _is_about_command(account: Account, own: range) -> bool:
    """In "add a note for me" and "post an announcement now", there is no text yet."""
    first = Word(account.words, own.start)
    if first.is_capitalised or first.is_quoted or first.before.trail or not first.is_function:
        return False
    after = Word(account.words, first.phrase("no_text")[1])
    is_whole = after.at > first.at and after.at + after.is_a("courtesy") >= own.stop
    return is_whole and _follows_noun(account, own)


def _follows_noun(account: Account, own: range) -> bool:
    heads = (account.positions(u.start, u.end) for u in account.uses if u.role == "head")
    return any(len(head) > 1 and head.stop == own.start for head in heads)


def _starts_with_label(account: Account, own: range) -> bool:
    """As that of "add an event called lunch" would."""
    first = Word(account.words, own.start)
    is_label = first.is_a("title_label") and len(own) > 1 and not first.before.trail
    return is_label and not first.is_capitalised and _follows_noun(account, own)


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
    if account.reading.then or not account.frame.heads or not any(word.is_listed for word in last):
        return False
    sense = sense_of(words.domain, account.frame)
    cases = sense.shaped(Shape.LISTED, Shape.FLAG)
    if all(each.case.key in account.reading.cases for each in cases):
        return False
    offers = (island.best for island in islands_of(words, sense))
    at_end = (o for o in offers if min(o.positions) > own.start and max(o.positions) == own[-1])
    return any(_is_other_case(account, offer) for offer in at_end)


def _ends_in_holder(account: Account, own: range) -> bool:
    """Whether a text ends by saying where its command puts it: "milk to my shopping list"."""
    sense, word = sense_of(account.words.domain, account.frame), Word(account.words, own[-1])
    is_announced = own.start - 1 in read_words(account, "marker")
    if account.reading.is_fragment or account.is_by_islands or is_announced:
        return False
    if sense.classes.isdisjoint({"make", "remove", "get"}):
        return False
    last = word = word.before if word.is_a("courtesy") else word
    while word.at > own.start and word.stem in sense.described:
        word = word.before
    is_named = word.at < last.at and word.is_a("definite", "own") and word.at > own.start + 1
    return is_named and word.before.is_a("placing") and account.words.pack.has_clauses


def _ends_in_aside(account: Account, own: range) -> bool:
    """Whether it runs into words that give another case: "it is slow and give it to Bo"."""
    words = account.words
    if not any(word.is_a("handing") for word in each_word(words, own)):
        return False
    offers = (island.best for island in islands_of(words, sense_of(words.domain, account.frame)))
    values = (Word(words, min(each.positions)) for each in offers if each.evidence >= ENOUGH)
    return any(own.start < aside_start(value) < min(value.at, own.stop) for value in values)


def _starts_with_recipient(account: Account, own: range) -> bool:
    """In "tell Ana to talk to Bo", it is not certain that Bo is to be told."""
    words = account.words
    if not account.frame.is_derived:
        return False
    is_first = any(end == own.start for _, end in words.exact(words.indexes.commands.verbs, 0))
    cases = words.indexes.frame(account.frame).indirect if is_first else ()
    listed = (case.filler for case in cases if case.markers and case.filler)
    return any(not b.increment for filler in listed for b in words.fillers(filler, own.start))


def _is_other_case(account: Account, offer: Offer) -> bool:
    sense, said = offer.sense, each_word(account.words, sorted(offer.positions))
    if sense.shape not in (Shape.LISTED, Shape.FLAG) or sense.case.key in account.reading.cases:
        return False
    is_named = len(said) > 1 and any(word.stem in sense.named for word in said)
    return offer.evidence >= ENOUGH and (is_named or said[0].before.trail == ",")


def _names_nothing(account: Account, own: range) -> bool:
    """Whether it is a placeholder, or else could be left out and is just a listed value."""
    first, *rest = said = each_word(account.words, own)
    if account.reading.is_fragment or first.is_quoted or any(w.is_capitalised for w in said):
        return False
    sense = sense_of(account.words.domain, account.frame)
    keys = {use.case for use in account.values_over(*account.span(first.at))}
    cases = [each for each in sense.cases if each.case.key in keys]
    if any(is_placeholder(said, sense, each) for each in cases):
        return True
    if rest or any(each.case.required for each in cases):
        return False
    islands = islands_of(account.words, sense)
    return any(i.start == first.at and i.best.sense.shape is Shape.LISTED for i in islands)


_OF_APPS = (_starts_with_label, _ends_in_holder, _ends_in_aside, _names_nothing)
"""For commands whose wording nobody has written out."""
