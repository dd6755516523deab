"""Tokens with offsets, folding, word-level repairs and language packs."""

from multipar.text.costs import Costs
from multipar.text.folding import fold
from multipar.text.packs import GUARDS, REVERSING, Pack, load_pack
from multipar.text.phrases import Phrases
from multipar.text.repairs import Doubt, Repair, apply_repairs
from multipar.text.sentence import Match, Sentence, branch_for, repairs_of
from multipar.text.spelling import Lexicon
from multipar.text.tokens import Token, key_of
from multipar.text.vocabulary import Vocabulary

__all__ = [
    "GUARDS",
    "REVERSING",
    "Costs",
    "Doubt",
    "Lexicon",
    "Match",
    "Pack",
    "Phrases",
    "Repair",
    "Sentence",
    "Token",
    "Vocabulary",
    "apply_repairs",
    "branch_for",
    "fold",
    "key_of",
    "load_pack",
    "repairs_of",
]
