"""The alphabet in which templates and sentences are compared."""

import functools
import re

from multipar.text import fold

SPACE = " "
JOINT = "-"
"""Where a word may end but need not: at a hyphen, an apostrophe or other punctuation."""
MINUS = "−"
"""The sign of a number, which must not get lost as a hyphen would."""

# A point, comma or colon between digits belongs to the number, as does the point of ".5".
_PUNCTUATION = re.compile(
    r"""[-_'";!?¿¡…—–―()\[\]«»“”„。、؟،।]|(?<!\d)[,:]|(?<=[^\d\s])\.|[.,:](?!\d)"""
)
_SIGN = re.compile(r"(?<!\w)-(?=\.?\d)")
_WHITE = re.compile(r"\s")


def letters_of_key(key: str) -> str:
    """A token's key in this alphabet, character for character."""
    if key.isalnum() or not key:
        return key
    if not fold(key):
        return JOINT  # A zero-width space, as Thai has between its words.
    parts = _SIGN.split(_WHITE.sub(SPACE, key))
    return MINUS.join(_PUNCTUATION.sub(JOINT, part) for part in parts)


@functools.lru_cache(8192)
def letters_of(literal: str) -> str:
    """The text of a template or of a listed value in this alphabet."""
    folded = fold(literal)
    if folded.replace(SPACE, "").isalnum():
        return folded
    return _PUNCTUATION.sub(JOINT, _WHITE.sub(SPACE, folded))
