"""Opposites are alike to a model, so the words have to tell them apart."""

from collections.abc import Iterator

from multipar.learning.precedents import LessonWords, Precedent
from multipar.reading import Words
from multipar.reading.word import Word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import unread_words
from multipar.text.identifiers import words_of

_LONGEST_ENDING = 2
_FREQUENT = 0.2
"""A word that this share of an act's lessons have is one of its own."""


def judge(account: Account) -> Iterator[Finding]:
    """Asks about a paraphrase that may mean the contrary, and refuses one that says so."""
    if account.likeness is None:
        return
    words, precedent, unread = account.words, account.likeness.precedent, unread_words(account)
    said = {word.key for word in unread if word.is_a("particle") or not word.is_a("preposition")}
    said |= {key for word in unread for variant in words.synonyms(word.at) for key in variant.keys}
    if _has_opposite(words, precedent.act, said) or _could_be_rival(words, precedent, said):
        yield Finding(account.whole)
    own = {*words_of(account.frame.name).lower().split(), *precedent.act.words}
    yield from (Finding(account.span(w.at), refuses=True) for w in unread if _undoes(w, own))


def _undoes(word: Word, own: set[str]) -> bool:
    """Whether a word that no lesson has would take back what one of theirs does."""
    pack, are_opposite = word.words.pack, word.words.vocabulary.are_opposite
    if word.key in own or word.is_function:
        return False
    telling = own - pack.words.keys()
    if word.is_a("undoing") and word.at == word.clause.body:
        classes = {name for key in telling for name in pack.clauses["verb_class"].get([key])}
        return "remove" not in classes and own.isdisjoint(pack.clauses.singles("undoing"))
    forms = {word.key, *(word.key[:-cut] for cut in range(1, _LONGEST_ENDING + 1))}
    return any(are_opposite(word.key, key) or forms & pack.contraries(key) for key in telling)


def _has_opposite(words: Words, own: LessonWords, said: set[str]) -> bool:
    frequent = [key for key, count in own.words.items() if count >= _FREQUENT * own.size]
    new = said - own.words.keys()
    return any(words.vocabulary.are_opposite(key, other) for key in new for other in frequent)


def _could_be_rival(words: Words, precedent: Precedent, said: set[str]) -> bool:
    """Whether no word tells the act from one of those that are its contrary."""
    keys = said | {token.key for token in words}
    return not all(
        any(_tells_apart(words, key, precedent.act, other) for key in keys)
        for other in precedent.opposites
    )


def _tells_apart(words: Words, key: str, own: LessonWords, other: LessonWords) -> bool:
    if key in words.pack.polar:
        return own.words[key] / own.size > 2 * other.words[key] / other.size
    return key in own.words and key not in other.words and key not in words.pack.words
