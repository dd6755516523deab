"""Tokens with offsets, folding, notation, language packs, and what can be said of a span."""

from multipar.text.folding import fold
from multipar.text.packs import GUARDS, REVERSING, Pack, load_pack
from multipar.text.phrases import Phrases
from multipar.text.spans import Doubt, Repair, Span, Use, apply_repairs, overlaps
from multipar.text.tokens import Token, key_of

__all__ = [
    "GUARDS",
    "REVERSING",
    "Doubt",
    "Pack",
    "Phrases",
    "Repair",
    "Span",
    "Token",
    "Use",
    "apply_repairs",
    "fold",
    "key_of",
    "load_pack",
    "overlaps",
]
