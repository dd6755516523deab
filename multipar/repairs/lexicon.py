"""Finding the words that a typed word may stand for."""

import bisect
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property

_SHORT = 4
_LONG = 6


def allowed_edits(typed: str, meant: str) -> int:
    """How far a word may be from the one that it is taken for.

    A digit or a lone letter tells things apart ("pump 1", "bell A"), so none is ever changed.
    """
    if len(meant) < 2 or (len(typed) == len(meant) == 2 and typed != meant[::-1]):
        return 0
    if not (typed.isalpha() and meant.isalpha()) and _digits(typed + meant):
        return 0
    return 2 if max(len(typed), len(meant)) >= _LONG and min(len(typed), len(meant)) > _SHORT else 1


def _digits(text: str) -> bool:
    return any(character.isnumeric() for character in text)


def sound_of(word: str) -> str:
    """A key that English words of like sound share."""
    import jellyfish

    return jellyfish.metaphone(word)


class Lexicon:
    """A set of words, indexed so that a look-up takes about as long in 50,000 as in 500.

    A word is compared only with those that share its first two or its last two letters. One edit
    always leaves one of these pairs in a word of five letters; shorter words are all compared.
    """

    def __init__(self, words: Mapping[str, str]) -> None:
        self.words = words
        """How each word is written, by its key."""
        self._sounds: dict[str, dict[str, list[str]]] = {}

    def near(self, typed: str) -> Iterator[tuple[str, int]]:
        """The other words within the allowed edits, each with its distance."""
        candidates = [word for shelf in _shelves(typed) for word in self._shelved.get(shelf, ())]
        for word, edits in _within(typed, candidates, 2).items():
            if 0 < edits <= allowed_edits(typed, word):
                yield word, edits

    def sounding_like(self, typed: str) -> Iterator[str]:
        """The words that sound the same and are not spelled very differently."""
        # Like sounds nearly always start or end alike, which spares a phonetic index of them all.
        sound = sound_of(typed)
        alike = [word for shelf in _shelves(typed) for word in self._by_sound(shelf).get(sound, ())]
        distances = _within(typed, alike, None) if alike else {}
        for word in dict.fromkeys(alike):
            if distances[word] <= max(len(typed), len(word)) // 2:
                yield word

    def starting_with(self, typed: str, most: int) -> list[str]:
        """The first few words that `typed` could be cut short from."""
        at = bisect.bisect_right(self._sorted, typed)
        return [word for word in self._sorted[at : at + most] if word.startswith(typed)]

    def _by_sound(self, shelf: str) -> dict[str, list[str]]:
        if shelf in self._shelved and shelf not in self._sounds:
            sounds: dict[str, list[str]] = {}
            for word in self._shelved[shelf]:
                sounds.setdefault(sound_of(word), []).append(word)
            self._sounds[shelf] = sounds
        return self._sounds.get(shelf, {})

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(self.words)

    @cached_property
    def _shelved(self) -> dict[str, list[str]]:
        shelves = defaultdict(list)
        for word in self.words:
            for shelf in _shelves(word):
                shelves[shelf].append(word)
        return dict(shelves)


def _within(typed: str, words: list[str], most: int | None) -> dict[str, int]:
    """The words that are at `most` so many edits from `typed`, the nearest first."""
    import rapidfuzz

    distance = rapidfuzz.distance.OSA.distance
    found = rapidfuzz.process.extract(typed, words, scorer=distance, score_cutoff=most, limit=None)
    return {word: int(edits) for word, edits, _ in found}


def _shelves(word: str) -> list[str]:
    return [f"{word[:2]}-", f"-{word[-2:]}", *(["short"] if len(word) <= _SHORT else [])]
