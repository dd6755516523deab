"""Tells the words that everyone uses from those that may be a name or may describe something."""

import functools

from multipar.reading.clauses import phrase_at
from multipar.reading.words import Words
from multipar.text import Pack

_SHORTEST_MENDED = 4
_GRAMMAR = ("helping", "asking", "connective", "subordinator", "assent", "vague")


def stem_at(words: Words, at: int) -> str:
    """The stem of the word at a position, or of the known word that it is a slip for."""
    return words.pack.clauses.stem(mended(words, at))


def mended(words: Words, at: int) -> str:
    """The key of a word. If it is no word, but one slip from a known one, the key of that."""
    key, vocabulary = words.key(at), words.vocabulary
    if len(key) < _SHORTEST_MENDED or vocabulary.is_word(key) or words[at].text.istitle():
        return key
    return next(iter(vocabulary.one_edit_from(key)), key)


def is_in(words: Words, at: int, name: str) -> bool:
    """Whether the word here is, by itself, in one of the pack's classes for clauses."""
    return words.key(at) in words.pack.clauses.singles(name)


def is_function_word(words: Words, at: int) -> bool:
    """Whether a word is one of the language's grammar, guards or noise."""
    if not 0 <= at < len(words):
        return True
    key = words.key(at)
    return (
        key in words.pack.words
        or key in _grammar(words.pack)
        or not (words[at].quoted or any(map(str.isalnum, key)))
    )


def is_everyday(words: Words, at: int) -> bool:
    """Whether a word is a function word, or so general that it tells nothing apart."""
    return (
        is_function_word(words, at)
        or words.key(at) in _everyday(words.pack)
        or mended(words, at) in words.pack.words
    )


def in_set_phrases(words: Words, _: None) -> frozenset[int]:
    """The positions of the words that only show a clause's act, and of those in set phrases."""
    openings = (at for clause in words.clauses for at in range(clause.start, clause.body))
    phrases = (p for at in range(len(words)) for p in range(at, phrase_at(words, "idle", at)[1]))
    return frozenset((*openings, *phrases))


@functools.cache
def _grammar(pack: Pack) -> frozenset[str]:
    return frozenset(key for name in _GRAMMAR[:4] for key in pack.clauses.singles(name))


@functools.cache
def _everyday(pack: Pack) -> frozenset[str]:
    """Stems would make "Paris" a form of "pare", so the forms themselves are listed."""
    clauses = pack.clauses
    plain = [key for name in (*_GRAMMAR, "everyday_word") for key in clauses.singles(name)]
    plurals = filter(None, (pack.inflect(key, "third_person") for key in plain))
    verbs = (form for verb in clauses["everyday_verb"].root for form in _forms(pack, verb))
    return frozenset((*plain, *plurals, *verbs))


def _forms(pack: Pack, verb: str) -> list[str]:
    doubled = verb + verb[-1]
    return [*pack.conjugate(verb), *pack.conjugate(doubled)[1:]]
