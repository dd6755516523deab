"""Opposites are alike to a model, so the words have to tell them apart."""

from collections.abc import Iterator

from multipar.learning.precedents import LessonWords, Precedent
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import unread_words

_FREQUENT = 0.2
"""A word that this share of an act's lessons have is one of its own."""


def judge(account: Account) -> Iterator[Finding]:
    """Asks about a paraphrase that may mean the contrary."""
    if account.likeness and _may_be_opposite(
        account.words, account.likeness.precedent, unread_words(account)
    ):
        yield Finding(account.whole)


def _may_be_opposite(words: Words, precedent: Precedent, unread: list[int]) -> bool:
    """Whether it has the opposite of one of the act's words, or none that tells the two apart."""
    own, are_opposite = precedent.act, words.vocabulary.are_opposite
    said = {words.key(at) for at in unread if not _is_plain_preposition(words, at)}
    said |= {key for at in unread for variant in words.synonyms(at) for key in variant.keys}
    frequent = [key for key, count in own.words.items() if count >= _FREQUENT * own.size]
    if any(are_opposite(key, other) for key in said - own.words.keys() for other in frequent):
        return True
    said |= {token.key for token in words.tokens}
    return not all(
        any(_tells_apart(words, key, own, other) for key in said) for other in precedent.opposites
    )


def _is_plain_preposition(words: Words, at: int) -> bool:
    return words.is_in(at, "preposition") and not words.is_in(at, "particle")


def _tells_apart(words: Words, key: str, own: LessonWords, other: LessonWords) -> bool:
    if key in words.pack.polar:
        return own.words[key] / own.size > 2 * other.words[key] / other.size
    return key in own.words and key not in other.words and key not in words.pack.words
