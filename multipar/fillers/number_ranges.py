"""The first end of a range shares the scale of the last: "between 2 and 3 thousand"."""

import math
from collections.abc import Sequence

from multipar.reading import Words

_WIDE = 10
"""From this ratio on, the first end may as well be meant as it stands: "1 to 50 thousand"."""


def is_joiner(words: Words, at: int) -> bool:
    """Whether the word here may stand between the ends of a range."""
    return words.key(at) in words.pack.amounts.singles("range_joiner")


def is_opened(words: Words, at: int) -> bool:
    """Whether a word such as "between" stands before a position."""
    return words.key(at - 1) in words.pack.amounts.singles("range_opener")


def shared_scales(first: float, last: float, scales: Sequence[int]) -> list[int]:
    """What the first end may be multiplied by, if the last was said with these scales."""
    for scale in (math.prod(scales), max(scales)) if scales else ():
        if 0 < first < last / scale:
            return [scale] if last / scale < _WIDE * first else [scale, 1]
    return [1]
