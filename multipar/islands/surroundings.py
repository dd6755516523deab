"""The words around a sighting, up to the next values or the next punctuation."""

from collections.abc import Iterator, Set
from functools import cached_property
from typing import NamedTuple

import attrs

from multipar.islands.senses import CaseSense, FrameSense, Shape
from multipar.islands.sightings import Sighting
from multipar.reading import Words
from multipar.reading.word import Word, each_word

_REACH = 4


class Cue(NamedTuple):
    """Some words that speak for a case, or against it."""

    weight: float
    positions: range = range(0)


def cue_at(word: Word, weight: float) -> Cue:
    """The cue that one word is."""
    return Cue(weight, range(word.at, word.at + 1))


@attrs.frozen(slots=False, eq=False)
class Surroundings:
    """A sighting in its sentence."""

    words: Words
    frame: FrameSense
    sighting: Sighting
    values: Set[int]
    """The positions of all that stands out as a value."""

    @property
    def sense(self) -> CaseSense:
        """The case that would take the sighting."""
        return self.sighting.sense

    @property
    def first(self) -> Word:
        """The sighting's first word."""
        return Word(self.words, self.sighting.start)

    @property
    def last(self) -> Word:
        """The sighting's last word."""
        return Word(self.words, self.sighting.end - 1)

    @property
    def own(self) -> list[Word]:
        """The sighting's words."""
        return each_word(self.words, self.sighting.positions)

    @cached_property
    def before(self) -> list[Word]:
        """The words before it, the nearest first."""
        start, found = self.sighting.start, []
        for word in each_word(self.words, reversed(range(max(0, start - 2 * _REACH), start))):
            is_value = word.at in self.values and not word.after.is_a("possessive")
            if is_value or word.trail == "," or word.after.opens_sentence:
                break
            found.append(word)
        return found

    @cached_property
    def after(self) -> list[Word]:
        """The words after it, up to the next phrase."""
        end, found = self.sighting.end, []
        for word in each_word(self.words, range(end, min(len(self.words), end + _REACH))):
            if word.at in self.values or word.before.trail or word.is_a("preposition", "and"):
                break
            found.append(word)
        return found

    @cached_property
    def marker_ends(self) -> list[int]:
        """Where a marker may end: before the value, or before the words that lead up to it."""
        first = self.first
        has_own = self.sense.shape is Shape.TIME and first.is_a("preposition")
        ends = [first.at + 1, first.at] if has_own else [first.at]
        for word in self.before:
            if not self._leads_up(word):
                break
            ends.append(word.at)
        return ends

    def _leads_up(self, word: Word) -> bool:
        """As "the nice town of" does, or "my sister's"."""
        if word.is_a("determiner", "praise", "noise", "possessive") or word.is_person:
            return True
        is_owner = word.after.is_a("possessive") and word.at + 1 < self.sighting.start
        is_link = word.is_a("name_link") and word.before.stem in self.sense.named
        return is_owner or is_link or self.sense.knows(word.stem)

    def announcing(self, name: str, sorts: Set[str]) -> Iterator[tuple[str, range]]:
        """The sort and the positions of each phrase of a class that announces the value."""
        ends, phrases = self.marker_ends, self.words.pack.clauses[name]
        for word in [self.first, *self.before][: len(ends) + _REACH]:
            for sort, end in self.words.exact(phrases, word.at):
                if end in ends and sort in sorts:
                    yield sort, range(word.at, end)
