"""All the words that a parser knows, and what a word that it meets may stand for."""

import functools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from multipar.text.costs import Costs
from multipar.text.packs import REVERSING, Pack
from multipar.text.repairs import Doubt
from multipar.text.spelling import Lexicon
from multipar.text.tokens import key_of

_REMEMBERED_WORDS = 4096
_LONGEST_WORD = 48
_SHORTEST_STEM = 3
_MOST_EXPANSIONS = 6


class Guess(NamedTuple):
    """One or two known words that a typed word may stand for."""

    keys: tuple[str, ...]
    kind: str
    increment: float
    doubt: Doubt = Doubt.NONE


@functools.cache
def _pack_lexicon(pack: Pack) -> Lexicon:
    return Lexicon(pack.words)


class Vocabulary:
    """The words of a domain, in one lexicon for each part that can be replaced, and of its pack."""

    def __init__(
        self,
        pack: Pack,
        lexicons: Sequence[Lexicon],
        costs: Costs,
        opposites: Iterable[frozenset[str]] = (),
    ) -> None:
        self.pack = pack
        self._own = tuple(lexicons)
        self._all = (*lexicons, _pack_lexicon(pack))
        self._costs = costs
        self._opposites = frozenset(opposites)
        self.guesses = functools.lru_cache(_REMEMBERED_WORDS)(self._guesses)
        self.guard = functools.lru_cache(_REMEMBERED_WORDS)(self._guard)
        self.written = functools.lru_cache(_REMEMBERED_WORDS)(self._written)

    def __contains__(self, key: str) -> bool:
        return self.written(key) is not None

    def is_word(self, key: str) -> bool:
        """Whether a word is known, or is at least an everyday word of the language."""
        return key in self or key in self.pack.everyday

    def means_something(self, key: str) -> bool:
        """Whether the domain itself uses a word."""
        return any(key in lexicon.words for lexicon in self._own)

    def cuts(self, text: str) -> list[int]:
        """Where an unknown word falls into two known ones, or into a known one and a name."""
        key = key_of(text)
        if (
            len(key) != len(text)
            or len(key) > _LONGEST_WORD
            or not key.isalnum()
            or self.is_word(key)
        ):
            return []

        def is_part(part: str) -> bool:
            return part in self or part in self.pack.persons or part.isdecimal()

        return [
            cut
            for cut in range(1, len(key))
            if (key[:cut] in self or key[cut:] in self)
            and is_part(key[:cut])
            and (is_part(key[cut:]) or (text[cut:].istitle() and len(key) - cut > 1))
            and not (key[cut - 1] + key[cut]).isdecimal()
            and key[cut:] not in self.pack.clitics
        ]

    def are_opposite(self, one: str, other: str) -> bool:
        """Whether the pack or the domain holds two words to be opposites."""
        return frozenset((one, other)) in self._opposites or self.pack.are_opposite(one, other)

    def _written(self, key: str) -> str | None:
        """How a known word is written."""
        return next((lexicon.words[key] for lexicon in self._all if key in lexicon.words), None)

    def _guard(self, key: str) -> str | None:
        """The class of guard that a word is, or that it is most likely a misspelling of."""
        guards = self.pack.guards
        if key in guards or self.is_word(key):
            return guards.get(key)
        guesses = self.guesses(key)
        nearest = min((guess.increment for guess in guesses), default=0)
        likely = (guess for guess in guesses if guess.increment == nearest)
        classes = [guards[word] for guess in likely for word in guess.keys if word in guards]
        return min(classes, key=lambda name: name not in REVERSING, default=None)

    def _guesses(self, key: str) -> tuple[Guess, ...]:
        """What else a word may be meant as, the cheapest first."""
        if key in self.pack.guards or len(key) > _LONGEST_WORD:
            return ()
        found = [*self._respellings(key), *self._expansions(key), *self._halves(key)]
        best: dict[tuple[str, ...], Guess] = {}
        for guess in sorted(found, key=lambda guess: guess.increment):
            is_other = guess.keys != (key,) and not self.are_opposite(key, guess.keys[-1])
            if is_other and all(word in self for word in guess.keys):
                best.setdefault(guess.keys, guess)
        guesses = list(best.values())
        if self.is_word(key):
            return tuple(self._as_real_word(key, guesses))
        return tuple(self._doubted(guess, guesses) for guess in guesses)

    def _respellings(self, key: str) -> Iterator[Guess]:
        costs, known = self._costs, self.is_word(key)
        for lexicon in self._all:
            for word, edits in lexicon.near(key):
                if edits == 1 or not known:
                    doubt = Doubt.SLIGHT if edits > 1 else Doubt.NONE
                    yield Guess((word,), "respelled", costs.respelling * edits, doubt)
            if self.pack.phonetic and not known and key.isalpha() and len(key) > _SHORTEST_STEM:
                for word in lexicon.sounding_like(key):
                    yield Guess((word,), "sound_alike", costs.sound_alike, Doubt.SLIGHT)
        for word in self.pack.homophones.get(key, ()):
            yield Guess((word,), "sound_alike", costs.sound_alike)

    def _expansions(self, key: str) -> Iterator[Guess]:
        if key in self.pack.abbreviations:
            yield Guess(self.pack.abbreviations[key], "expanded", self._costs.abbreviation)
        if len(key) >= _SHORTEST_STEM and key.isalpha() and not self.is_word(key):
            for lexicon in self._own:
                for word in lexicon.starting_with(key, _MOST_EXPANSIONS):
                    yield Guess((word,), "expanded", self._costs.abbreviation, Doubt.SLIGHT)

    def _halves(self, key: str) -> Iterator[Guess]:
        for cut in range(1, len(key)):
            left, right = key[:cut], key[cut:]
            are_words = all(half in self and not self._is_fragment(half) for half in (left, right))
            if are_words and not (left[-1] + right[0]).isdigit():
                yield Guess((left, right), "split", self._costs.spacing)

    def _is_fragment(self, key: str) -> bool:
        """Whether a word is so short and rare that finding it inside another means nothing."""
        common = ("minor", "preposition", "negation")
        is_common = self.means_something(key) or any(key in self.pack.singles(c) for c in common)
        return len(key) < _SHORTEST_STEM and not is_common

    def _as_real_word(self, key: str, guesses: list[Guess]) -> Iterator[Guess]:
        """A real word is seldom a slip, and is never taken for a guard."""
        is_known = key in self
        for guess in guesses:
            if guess.kind == "expanded" or (
                guess.kind == "sound_alike" and guess.keys[0] not in self.pack.guards
            ):
                yield guess
            elif not any(self._is_too_far(key, word, is_known) for word in guess.keys):
                is_grammar = all(word in self.pack.words for word in (key, *guess.keys))
                doubt = Doubt.REAL if is_known and not is_grammar else Doubt.SLIGHT
                if is_known and key not in self.pack.words:
                    # The domain has its own meaning for this word.
                    yield guess._replace(increment=self._costs.borrowed_word, doubt=Doubt.GRAVE)
                else:
                    yield guess._replace(increment=self._costs.real_word, doubt=doubt)

    def _is_too_far(self, key: str, word: str, is_known: bool) -> bool:
        if len(key) == 1 or (len(key) < _SHORTEST_STEM and word not in self.pack.words):
            return True
        return is_known and word in self.pack.guards

    def _doubted(self, guess: Guess, rivals: list[Guess]) -> Guess:
        """Distrust a guess when the word could as well be a guard, or the guess's opposite."""
        guards = self.pack.guards
        if any(word in guards for word in guess.keys):
            return guess
        for rival in rivals:
            if rival.increment > guess.increment:
                break
            for word in rival.keys:
                nearer = rival.increment < guess.increment
                if guards.get(word) in REVERSING or (nearer and word in guards):
                    return guess._replace(doubt=Doubt.GRAVE)
                if nearer and self.are_opposite(word, guess.keys[0]):
                    return guess._replace(doubt=Doubt.GRAVE)
        return guess
