"""The first end of a range shares the scale of the last: "between 2 and 3 thousand"."""

import math
from collections.abc import Sequence

from multipar.reading import Words

_WIDE = 10
"""From this ratio on, the first end may as well be meant as it stands: "1 to 50 thousand"."""


def later_end(words: Words, at: int, end: int) -> int | None:
    """Where the last end starts, if the words around a number make it the first of a range."""
    amounts = words.pack.amounts
    is_opened = words.key(at - 1) in amounts.singles("range_opener")
    return end + 1 if is_opened and words.key(end) in amounts.singles("range_joiner") else None


def shared_scales(first: float, last: float, scales: Sequence[int]) -> list[int]:
    """What the first end may be multiplied by, if the last was said with these scales."""
    for scale in (math.prod(scales), max(scales)) if scales else ():
        if 0 < first < last / scale:
            return [scale] if last / scale < _WIDE * first else [scale, 1]
    return [1]
