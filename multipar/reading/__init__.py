"""The kit for writing strategies. `docs/strategies.md` names all that they may use."""

from multipar.reading.clauses import SpeechAct
from multipar.reading.frame_index import FrameIndex
from multipar.reading.indexes import indexes_of
from multipar.reading.traits import Trait, traits
from multipar.reading.words import Words
from multipar.repairs import branch_for, repairs_of
from multipar.repairs.costs import GRAIN
from multipar.text import Doubt, Phrases, Repair, Span, Use, overlaps

__all__ = [
    "GRAIN",
    "Doubt",
    "FrameIndex",
    "Phrases",
    "Repair",
    "Span",
    "SpeechAct",
    "Trait",
    "Use",
    "Words",
    "branch_for",
    "indexes_of",
    "overlaps",
    "repairs_of",
    "traits",
]
