"""How far the sounds of a reading may be from those of the transcript."""

import enum
from typing import NamedTuple

# So many sounds of a sentence match by chance, and more if free text takes whatever does not.
_CHANCE = 2
_CHANCE_WITH_FREE_TEXT = 7
# A word of one or two sounds is easily lost whole, and a long stretch earns no more room.
_ALLOWANCE = 1.5
_LONGEST_SURE_CHANGE = 8

# These are in edits for each sound. Up to the first of a pair is near, and past the second far.
SENTENCE = (0.28, 0.42)
_CHANGE = (0.33, 0.46)
_PHRASE = (0.25, 0.4)
_HOMOPHONE = 0.26

LONGEST_OPENING = 2
"""So many words at the start are measured with the whole head."""
_PLAINEST = 16
"""With so many telling sounds heard as they are written, a command is plainly of the domain."""
# These are factors on the limits.
_MOST_ROOM = 1.35
_LEAST_ROOM = 0.6
"""Caseframes can say so much that, with no such sounds, something is near by chance."""


class Nearness(enum.IntEnum):
    """Whether a reading may be acted on, asked about, or neither."""

    NEAR = 0
    POSSIBLE = 1
    FAR = 2


class Tolerance(NamedTuple):
    """The limits for one command. The more of it is plain, the more garbled the rest may be.

    The limits for real words are never widened, since they may well have been said: "mocker" can
    only be a garbled "mocha", and "soda" is a drink.
    """

    sounds: int
    """How many of its sounds were read, outside free text."""
    plain: int
    """How many are of telling words that were read as they were heard."""
    has_free_text: bool
    is_rigid: bool
    """Whether a template fixes the order of its words, which is evidence too."""

    def of_sentence(self, edits: float) -> Nearness:
        """For all of its changes together."""
        evidence = max(0, self.sounds - (_CHANCE_WITH_FREE_TEXT if self.has_free_text else _CHANCE))
        return _nearness(edits / self._room(is_real=True), SENTENCE, evidence, evidence)

    def of_change(self, edits: float, sounds: int, is_real: bool = False) -> Nearness:
        """For one stretch of words that is taken for another. `sounds` are those of the longer."""
        sure, edits = min(sounds, _LONGEST_SURE_CHANGE), edits / self._room(is_real)
        return _nearness(edits, _CHANGE, sure + _ALLOWANCE, sounds + _ALLOWANCE)

    def of_phrase(self, edits: float, sounds: int, is_real: bool = False) -> Nearness:
        """For words that are taken for a listed value or a head, and may mean something else."""
        edits /= self._room(is_real)
        return _nearness(edits, _PHRASE, sounds + _ALLOWANCE / 3, sounds + _ALLOWANCE)

    def _room(self, is_real: bool) -> float:
        least = 1 if self.is_rigid else _LEAST_ROOM
        room = least + (_MOST_ROOM - least) * min(self.plain / _PLAINEST, 1)
        return min(room, 1) if is_real else room


def is_homophone(edits: float, sounds: int) -> bool:
    """Whether words sound so alike that a recogniser can hardly tell them apart."""
    return edits <= _HOMOPHONE * (sounds + _ALLOWANCE)


def _nearness(edits: float, shares: tuple[float, float], *sounds: float) -> Nearness:
    return Nearness(sum(edits > share * n for share, n in zip(shares, sounds, strict=True)))
