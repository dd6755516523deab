"""How far the sounds of a reading may be from those of the transcript."""

import enum
from typing import NamedTuple

from multipar.model import Domain
from multipar.reading import indexes_of

# So many sounds of a sentence match by chance, and more if free text takes whatever does not.
_CHANCE = 2
_CHANCE_WITH_FREE_TEXT = 7
# A word of one or two sounds is easily lost whole, and a long stretch earns no more room.
_ALLOWANCE = 1.5
_LONGEST_SURE_CHANGE = 7


class Nearness(enum.IntEnum):
    """Whether a reading may be acted on, asked about, or neither."""

    NEAR = 0
    POSSIBLE = 1
    FAR = 2


class Tolerance(NamedTuple):
    """Each pair is in edits for each sound: up to the first is near, and past the second far."""

    sentence: tuple[float, float]
    change: tuple[float, float]
    value: tuple[float, float]
    other_word: float
    """A recogniser is mostly right, so a word that it did not write costs so many edits more."""
    lag: float
    """By how many edits a beginning or a sentence may be behind the best, and still be kept."""
    width: int
    """How many beginnings are kept."""
    candidates: int
    """How many sentences are read."""

    def of_sentence(self, edits: float, sounds: int, has_free_text: bool) -> Nearness:
        """For all the changes to a command that has so many sounds outside its free text."""
        evidence = max(0, sounds - (_CHANCE_WITH_FREE_TEXT if has_free_text else _CHANCE))
        return _nearness(edits, self.sentence, evidence, evidence)

    def of_change(self, edits: float, sounds: int) -> Nearness:
        """For one stretch of words that is taken for another. `sounds` are those of the longer."""
        sure = min(sounds, _LONGEST_SURE_CHANGE)
        return _nearness(edits, self.change, sure + _ALLOWANCE, sounds + _ALLOWANCE)

    def of_value(self, edits: float, sounds: int) -> Nearness:
        """For words that are taken for a listed value, and may as well name something unlisted."""
        return _nearness(edits, self.value, sounds + _ALLOWANCE / 3, sounds + _ALLOWANCE)


_FOR_TEMPLATES = Tolerance(
    sentence=(0.24, 0.42), change=(0.33, 0.46), value=(0.25, 0.4),
    other_word=0.15, lag=2.5, width=40, candidates=16,
)  # fmt: skip
_FOR_CASEFRAMES = Tolerance(
    sentence=(0.17, 0.27), change=(0.22, 0.33), value=(0.22, 0.33),
    other_word=0.4, lag=1.5, width=14, candidates=4,
)  # fmt: skip


def tolerance(domain: Domain) -> Tolerance:
    """Caseframes can say far more than templates, so more of it sounds like a text by chance."""
    commands = indexes_of(domain).commands
    return _FOR_CASEFRAMES if commands.verbs or commands.questions else _FOR_TEMPLATES


def _nearness(edits: float, shares: tuple[float, float], *sounds: float) -> Nearness:
    return Nearness(sum(edits > share * n for share, n in zip(shares, sounds, strict=True)))
