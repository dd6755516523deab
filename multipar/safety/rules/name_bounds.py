"""Where no capitals show the ends of a name, a word that is left beside it makes a question."""

from collections.abc import Iterator

from multipar.islands.senses import PROPER, Shape, is_known, sense_of
from multipar.reading.word import Word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import unread_words


def judge(account: Account) -> Iterator[Finding]:
    """In "to long island city", neither "island" nor "long island" is taken for granted."""
    words = account.words
    if account.likeness or not words.text[1:].islower():
        return
    senses = sense_of(words.domain, account.frame).shaped(Shape.NAME)
    proper = {sense.case.key for sense in senses if sense.sorts & PROPER}
    unread = {word.at for word in unread_words(account)}
    uses = (use for use in account.uses if use.role == "case" and use.case in proper)
    for use in (use for use in uses if (use.start, use.end) in account.reading.free):
        positions = account.positions(use.start, use.end)
        first, last = Word(words, positions[0]), Word(words, positions[-1])
        for word in (*_on_the_left(first), *_on_the_right(last)):
            if word.at in unread and word.clause is first.clause:
                yield Finding(account.span(word.at))


def _on_the_left(first: Word) -> Iterator[Word]:
    word = first.before
    if word.is_a("name_link", "in_titles"):
        word = word.before
        is_part = not (word.is_everyday or is_known(word) or word.at == word.clause.body)
    else:
        is_verb = word.is_a("everyday_verb") and not word.before.is_a("preposition", "article")
        is_inflected = any(map(word.has_form, ("gerund", "past")))
        is_part = not (word.is_function or is_verb or is_inflected) or word.guard == "quantity"
    if word.exists and is_part and not word.trail:
        yield word


def _on_the_right(last: Word) -> Iterator[Word]:
    word = last.after
    if last.trail or word.is_function or is_known(word):
        return
    is_last = word.at == word.clause.end - 1 or word.after.is_function
    if is_last and not any(map(word.has_form, ("gerund", "past", "adjective"))):
        yield word
