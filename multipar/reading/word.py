"""One word of a sentence, with what its language says of it."""

import functools
from collections.abc import Iterable
from typing import Any

from multipar.reading.clauses import Clause, ends_sentence, phrase_at
from multipar.reading.words import Words
from multipar.text import Pack

_SHORTEST_MENDED = 4
_SHORTEST_PART = 3
_LONGEST_JOINED = 6
_GRAMMAR = ("helping", "asking", "connective", "subordinator")
_GENERAL = (*_GRAMMAR, "assent", "vague", "everyday_word")


class Word:
    """The word at a position. Past the ends of the sentence it is blank, and in no class."""

    __slots__ = ("at", "key", "words")

    def __init__(self, words: Words, at: int) -> None:
        self.words = words
        self.at = at
        self.key = words.key(at)

    @property
    def exists(self) -> bool:
        """Whether its position is inside the sentence."""
        return 0 <= self.at < len(self.words)

    @property
    def before(self) -> "Word":
        """Its neighbour on the left."""
        return Word(self.words, self.at - 1)

    @property
    def after(self) -> "Word":
        """Its neighbour on the right."""
        return Word(self.words, self.at + 1)

    @property
    def text(self) -> str:
        """As it was typed."""
        return self.words[self.at].text if self.exists else ""

    @property
    def trail(self) -> str:
        """The punctuation after it."""
        return self.words[self.at].trail if self.exists else ""

    @property
    def clause(self) -> Clause:
        """The clause that it is in."""
        return self.words.clause_at(self.at)

    @property
    def mended(self) -> str:
        """Its key. If that is no word, but one slip from just one known word, the key of that."""
        key, vocabulary = self.key, self.words.vocabulary
        if len(key) < _SHORTEST_MENDED or vocabulary.is_word(key) or self.is_capitalised:
            return key
        near = list(vocabulary.one_edit_from(key))
        return near[0] if len(set(map(self.words.pack.clauses.stem, near))) == 1 else key

    @property
    def stem(self) -> str:
        """What its forms have in common, with a slip mended."""
        return self.words.pack.clauses.stem(self.mended)

    @property
    def stems(self) -> set[str]:
        """Its stem, and those of two common words that it is made of: "bed" and "room"."""
        key, words = self.key, self.words
        found = {self.stem}
        if not self.is_capitalised or words.pack.clauses.capitalises_nouns:
            for cut in range(_SHORTEST_PART, len(key) - _SHORTEST_PART):
                parts = key[:cut], key[cut:]
                if all(words.vocabulary.is_common(p) and p not in words.pack.words for p in parts):
                    found.update(map(words.pack.clauses.stem, parts))
        return found

    @property
    def joined_stem(self) -> str:
        """The stem that it has together with the next word, as "one way" has that of "oneway"."""
        is_joined = len(self.key) < _LONGEST_JOINED and self.after.key and not self.trail
        return self.words.pack.clauses.stem(self.key + self.after.key) if is_joined else ""

    @property
    def guard(self) -> str | None:
        """Its class, if it is a guard word."""
        return self.words.vocabulary.guard(self.key)

    def is_a(self, *names: str) -> bool:
        """Whether it is, by itself, in one of these classes of the language pack."""
        singles = self.words.pack.clauses.singles
        return any(self.key in singles(name) for name in names)

    def has_form(self, form: str) -> bool:
        """Whether it is inflected so: "past", "gerund" or "plural"."""
        return self.words.pack.clauses.has_form(self.key, form)

    def phrase(self, name: str) -> tuple[Any, int]:
        """The value and the end of the longest phrase of a class that starts with it."""
        return phrase_at(self.words, name, self.at)

    @property
    def is_quoted(self) -> bool:
        """Whether it is a text in quotes."""
        return self.exists and self.words[self.at].quoted

    @property
    def is_capitalised(self) -> bool:
        """Whether it starts with its only capital."""
        return self.text.istitle()

    @property
    def is_number(self) -> bool:
        """Whether it is a numeral or has a digit."""
        return self.words.is_number(self.at)

    @property
    def is_person(self) -> bool:
        """Whether it is a given name, or a word for a relative."""
        return self.key in self.words.pack.persons

    @property
    def is_listed(self) -> bool:
        """Whether one of the domain's listed values has it."""
        return self.words.indexes.is_in_list(self.key)

    @property
    def opens_sentence(self) -> bool:
        """Whether it is the first, or follows a full stop."""
        return self.at == 0 or ends_sentence(self.words, self.at - 1)

    @property
    def is_function(self) -> bool:
        """Whether it is one of the language's grammar, guards or noise, or no word at all."""
        pack, key = self.words.pack, self.key
        if key in pack.words or key in _grammar(pack):
            return True
        return not (any(map(str.isalnum, key)) or self.is_quoted)

    @property
    def is_everyday(self) -> bool:
        """Whether it is a function word, or so general that it tells nothing apart."""
        pack = self.words.pack
        return self.is_function or self.key in _everyday(pack) or self.mended in pack.words


def each_word(words: Words, positions: Iterable[int] | None = None) -> list[Word]:
    """The words at some positions, or all of them."""
    return [Word(words, at) for at in (range(len(words)) if positions is None else positions)]


@functools.cache
def _grammar(pack: Pack) -> frozenset[str]:
    return frozenset(key for name in _GRAMMAR for key in pack.clauses.singles(name))


@functools.cache
def _everyday(pack: Pack) -> frozenset[str]:
    """Stems would make "Paris" a form of "pare", so the forms themselves are listed."""
    plain = [key for name in _GENERAL for key in pack.clauses.singles(name)]
    plurals = filter(None, (pack.inflect(key, "third_person") for key in plain))
    verbs = (form for verb in pack.clauses["everyday_verb"].root for form in _forms(pack, verb))
    return frozenset((*plain, *plurals, *verbs))


def _forms(pack: Pack, verb: str) -> list[str]:
    doubled = verb + verb[-1]
    return [*pack.conjugate(verb), *pack.conjugate(doubled)[1:]]
