"""All the words that a parser knows, and what a word that it meets may stand for."""

import functools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from multipar.repairs.costs import Costs
from multipar.repairs.lexicon import Lexicon
from multipar.text import REVERSING, Pack, key_of
from multipar.text.frequencies import frequencies

LONGEST_WORD = 48
_REMEMBERED_WORDS = 4096
_SHORTEST_STEM = 3
_MOST_EXPANSIONS = 6
# Zipf values. Word lists hold typos too, but "teh" is over a thousand times as rare as "the".
_COMMON = 4.0
_TYPO_GAP = 3.0
_DENYING_EMOJI = frozenset("🚫❌❎⛔✖✗✘🛑🙅👎")


class Guess(NamedTuple):
    """One or two known words that a typed word may stand for."""

    keys: tuple[str, ...]
    kind: str
    increment: float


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
        self.one_edit_from = functools.lru_cache(_REMEMBERED_WORDS)(self._one_edit_from)
        self.guard = functools.lru_cache(_REMEMBERED_WORDS)(self._guard)
        self.written = functools.lru_cache(_REMEMBERED_WORDS)(self._written)
        self.is_word = functools.lru_cache(_REMEMBERED_WORDS)(self._is_word)
        self.means_something = functools.lru_cache(_REMEMBERED_WORDS)(self._means_something)

    def __contains__(self, key: str) -> bool:
        return self.written(key) is not None

    def frequency(self, key: str) -> float:
        """A word's Zipf value in the language; 0 if it is rare or there is no list."""
        return frequencies(self.pack.language).get(key, 0)

    def is_common(self, key: str) -> bool:
        """Whether everyone knows this word of the language."""
        return self.frequency(key) >= _COMMON

    def near(self, key: str) -> Iterator[tuple[str, int]]:
        """The known words within the allowed edits, each with its distance."""
        return (found for lexicon in self._all for found in lexicon.near(key))

    def cuts(self, text: str) -> list[int]:
        """Where an unknown word falls into a known one and another word, a number or a name."""
        key = key_of(text)
        if len(key) != len(text) or len(key) > LONGEST_WORD or not key.isalnum():
            return []

        def is_part(part: str) -> bool:
            is_long = len(part) > _SHORTEST_STEM
            is_listed = part in self or part in self.pack.persons
            return is_listed or part.isdecimal() or (is_long and self.is_common(part))

        return [
            cut
            for cut in (() if self.is_word(key) else range(1, len(key)))
            if (key[:cut] in self or key[cut:] in self)
            and is_part(key[:cut])
            and (is_part(key[cut:]) or (text[cut:].istitle() and len(key) - cut > 1))
            and not (key[cut - 1] + key[cut]).isdecimal()
            and key[cut:] not in self.pack.clitics
        ]

    def are_opposite(self, one: str, other: str) -> bool:
        """Whether the pack or the domain holds two words to be opposites."""
        return frozenset((one, other)) in self._opposites or self.pack.are_opposite(one, other)

    def _means_something(self, key: str) -> bool:
        """Whether the domain itself uses a word."""
        return any(key in lexicon.words for lexicon in self._own)

    def _written(self, key: str) -> str | None:
        """How a known word is written."""
        for lexicon in self._all:
            if key in lexicon.words:
                return lexicon.words[key]
        return None

    def _is_word(self, key: str) -> bool:
        """Whether a word is known, or is a real word of the language and no frequent typo."""
        if key in self or key in self.pack.persons:
            return True
        if not key.isalpha() or not (frequency := self.frequency(key)):
            return False
        if frequency >= _COMMON and len(key) >= _SHORTEST_STEM:
            return True
        # Nearly any two or three letters abbreviate something.
        return len(key) > _SHORTEST_STEM and not any(
            edits == 1 and self.frequency(word) - frequency >= _TYPO_GAP
            for word, edits in self.near(key)
        )

    def _guard(self, key: str) -> str | None:
        """The class of guard that a word is, or that it is most likely a misspelling of."""
        guards = self.pack.guards
        if key in guards:
            return guards[key]
        if key not in self and key.isalpha() and self.pack.numerals.is_number(key):
            return "quantity"
        if self.is_word(key):
            return None
        if key[:1] in _DENYING_EMOJI:
            return "negation"
        guesses = self.guesses(key)
        nearest = min((guess.increment for guess in guesses), default=0)
        likely = (guess for guess in guesses if guess.increment == nearest)
        classes = [guards[word] for guess in likely for word in guess.keys if word in guards]
        return min(classes, key=lambda name: name not in REVERSING, default=None)

    def _guesses(self, key: str) -> tuple[Guess, ...]:
        """What else a word may be meant as, the cheapest first."""
        if key in self.pack.guards or len(key) > LONGEST_WORD or self.pack.numerals.is_number(key):
            return ()
        found = [*self._respellings(key), *self._expansions(key), *self._halves(key)]
        best: dict[tuple[str, ...], Guess] = {}
        for guess in sorted(found, key=lambda guess: guess.increment):
            is_other = guess.keys != (key,) and not self.are_opposite(key, guess.keys[-1])
            if is_other and all(word in self for word in guess.keys):
                best.setdefault(guess.keys, guess)
        return tuple(self._as_real_word(key, best.values()) if self.is_word(key) else best.values())

    def _one_edit_from(self, key: str) -> list[str]:
        """The known words that a string which is no word is one plain slip from."""
        if key in self or not any(edits == 1 for _, edits in self.near(key)):
            return []  # This is what nearly all get, and much sooner than from `guesses`.
        guesses = (guess for guess in self.guesses(key) if guess.kind == "respelled")
        return [guess.keys[0] for guess in guesses if guess.increment <= self._costs.respelling]

    def _respellings(self, key: str) -> Iterator[Guess]:
        costs, is_word = self._costs, self.is_word(key)
        homophones = self.pack.homophones.get(key, ())
        for word, edits in self.near(key):
            if (edits == 1 or not is_word) and word not in homophones:
                yield Guess((word,), "respelled", costs.respelling * edits)
        yield from (Guess((word,), "sound_alike", costs.sound_alike) for word in homophones)
        if self.pack.phonetic and not is_word and key.isalpha() and len(key) > _SHORTEST_STEM:
            for lexicon in self._all:
                for word in lexicon.sounding_like(key):
                    yield Guess((word,), "sound_alike", costs.sound_alike)

    def _expansions(self, key: str) -> Iterator[Guess]:
        if key in self.pack.abbreviations:
            yield Guess(self.pack.abbreviations[key], "expanded", self._costs.abbreviation)
        if (
            len(key) >= _SHORTEST_STEM
            and key.isalpha()
            and not (key in self or self.is_common(key))
        ):
            for lexicon in self._own:
                for word in lexicon.starting_with(key, _MOST_EXPANSIONS):
                    yield Guess((word,), "expanded", self._costs.abbreviation)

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

    def _as_real_word(self, key: str, guesses: Iterable[Guess]) -> Iterator[Guess]:
        """A real word is seldom a slip, so its guesses cost more. A known one is never a guard."""
        is_domains = key in self and key not in self.pack.words
        cost = self._costs.borrowed_word if is_domains else self._costs.real_word
        for guess in guesses:
            if guess.kind == "expanded" or (
                guess.kind == "sound_alike" and guess.keys[0] not in self.pack.guards
            ):
                yield guess
            elif not any(self._is_too_far(key, word) for word in guess.keys):
                yield guess._replace(increment=cost)

    def _is_too_far(self, key: str, word: str) -> bool:
        if len(key) == 1 or (len(key) < _SHORTEST_STEM and word not in self.pack.words):
            return True
        return key in self and word in self.pack.guards
