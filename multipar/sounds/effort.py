"""How widely to search for the sentences that sound like a transcript."""

from typing import NamedTuple

from multipar.model import Caseframe, Domain
from multipar.reading import indexes_of


class Effort(NamedTuple):
    """The settings of the search. They decide what is proposed, and not what is acted on."""

    other_word: float
    """A recogniser is mostly right, so a word that it did not write costs so many edits more."""
    lag: float
    """By how many edits a beginning or a sentence may be behind the best, and still be kept."""
    width: int
    """How many beginnings are kept."""
    candidates: int
    """How many sentences are read."""


_FOR_TEMPLATES = Effort(other_word=0.15, lag=2.5, width=40, candidates=16)
_FOR_CASEFRAMES = Effort(other_word=0.3, lag=2.5, width=30, candidates=8)
_FOR_NOUN_PHRASES = Effort(other_word=0.4, lag=1.5, width=14, candidates=4)


def effort(domain: Domain) -> Effort:
    """The more an outline allows, the more sounds alike by chance, and the slower it is to read."""
    commands = indexes_of(domain).commands
    if not (commands.verbs or commands.questions):
        return _FOR_TEMPLATES
    frames = sum(isinstance(filler, Caseframe) for filler in domain.all_fillers)
    return _FOR_NOUN_PHRASES if frames > len(domain.frames) else _FOR_CASEFRAMES
