"""What the rest of a flawed sentence looks like, by which the walk bounds its guesses."""

import functools
from collections.abc import Collection

from multipar.model import Domain
from multipar.reading import Words, indexes_of
from multipar.repairs import cost_of
from multipar.text import key_of

TOO_MANY_UNKNOWN = 2
"""With so many stretches of unknown words ahead, no guess at a template is worth making."""


class Lookahead:
    """Facts about one sentence that hold whatever template it may turn out to fit."""

    def __init__(self, words: Words) -> None:
        self.words = words
        self._stretches = [0]

    def looks_flawed(self, at: int) -> bool:
        """Whether there is any sign of a slip here, as there must be to cut free text short."""
        words, key, following = self.words, self.words.key(at), self.words.key(at + 1)
        if not following or key == following or key + following in words.vocabulary:
            return bool(key)
        is_known = key in words.vocabulary and words.vocabulary.is_word(following)
        return not is_known or key in words.pack["noise"].root

    def unknown_from(self, at: int) -> int:
        """How many stretches of words from here on nothing but free text or a guess could take."""
        counts, words = self._stretches, self.words
        while len(counts) <= len(words) - at and counts[-1] < TOO_MANY_UNKNOWN:
            position = len(words) - len(counts)
            count = counts[-1]
            if self._is_unknown(position):
                is_guard = words.key(position) in words.pack.guards
                count += TOO_MANY_UNKNOWN if is_guard else not self._is_unknown(position + 1)
            counts.append(count)
        return counts[min(len(words) - at, len(counts) - 1)]

    def _is_unknown(self, at: int) -> bool:
        words, key = self.words, self.words.key(at)
        if not key.isalpha() or words.vocabulary.means_something(key) or at in self._accounted_for:
            return False
        if key in words.pack.words:
            return key in words.pack.guards and not words.is_in(at, "numeral")
        if words.key(at - 1) + key in words.vocabulary or words.skips(at, strays=False):
            return False
        is_short_form = key in words.pack.abbreviations or key in words.pack.homophones
        return not any(
            repairs and (is_short_form or cost_of(repairs) <= words.costs.respelling)
            for _, _, repairs in words.variants(at)
        )

    @functools.cached_property
    def _accounted_for(self) -> set[int]:
        """The positions inside synonyms and corrections."""
        words, found = self.words, set[int]()
        for phrases in (*words.known_synonyms(), words.pack["correction"]):
            for at in (at for at in range(len(words)) if words.key(at) in phrases.root):
                found.update(p for _, end in words.exact(phrases, at) for p in range(at, end))
        return found

    @functools.cached_property
    def markers(self) -> Collection[str]:
        """The words that announce a slot, as the templates show them."""
        return self.words.domain.compiled(_markers, None)

    @functools.cached_property
    def omissible(self) -> Collection[str]:
        """The function words that may be missing; with no pack, the markers."""
        return self.words.pack.singles("omissible") or self.markers

    @functools.cached_property
    def inside_names(self) -> set[int]:
        """The positions between the words of a listed value."""
        words, domain = self.words, self.words.domain
        lists = list(map(indexes_of(domain).phrases, domain.lists))
        keys = [*map(words.key, range(len(words) + 1))]
        return {
            position
            for at in range(len(words))
            for phrases in lists
            if keys[at + 1] in phrases.root.get(keys[at], ())
            for _, end in words.exact(phrases, at)
            for position in range(at + 1, end)
        }

    @functools.cached_property
    def has_numbers(self) -> bool:
        """Whether there is a number, whose meaning depends on the words that it stands by."""
        return any(map(self.words.is_number, range(len(self.words))))


def _markers(domain: Domain, _: None) -> dict[str, None]:
    found = (marker for frame in domain.frames for case in frame.cases for marker in case.markers)
    return dict.fromkeys(sorted(key for key in map(key_of, found) if key.isalpha()))
