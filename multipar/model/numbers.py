"""The fillers for numbers, and for places in a list or an order."""

import math
import re

import attrs

from multipar.core import DomainError
from multipar.model.fillers import Filler, as_tuple

_MOST_SPELLED = 2000
_INLINE_RANGE = re.compile(r"([0-9]{1,15})\.\.([0-9]{1,15})(?:,([0-9]{1,15}))?")


@attrs.frozen(eq=False)
class Number(Filler):
    """A number in digits or words, from `low` to `high` in steps of `step`.

    `fractions` are what may be added to each step, such as 0.5. A `step` of None allows any
    decimal. The value is multiplied by `multiplier`.
    """

    low: float | None = None
    high: float | None = None
    step: float | None = attrs.field(default=1, kw_only=True)
    fractions: tuple[float, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    multiplier: float = attrs.field(default=1, kw_only=True)
    digits: bool = attrs.field(default=True, kw_only=True)
    words: bool = attrs.field(default=True, kw_only=True)
    language: str | None = attrs.field(default=None, kw_only=True)
    """The language of the number words, if it is not the domain's."""

    def __attrs_post_init__(self) -> None:
        if self.low is not None and self.high is not None and self.low > self.high:
            raise DomainError(f"a range cannot run from {self.low} down to {self.high}.")
        if self.step is not None and self.step <= 0:
            raise DomainError(f"the step of a range must be above 0, not {self.step}.")

    def __contains__(self, number: float) -> bool:
        return any(self._is_step(number - fraction) for fraction in (0, *self.fractions))

    def _is_step(self, number: float) -> bool:
        number = round(number, 9)
        if (self.low is not None and number < self.low) or (
            self.high is not None and number > self.high
        ):
            return False
        return self.step is None or abs(math.remainder(number - (self.low or 0), self.step)) < 1e-9

    def members(self) -> tuple[float, ...]:
        """Every number in the range, or none if there are too many to spell."""
        if self.low is None or self.high is None or self.step is None:
            return ()
        count = int((self.high - self.low) // self.step) + 1
        if count * (1 + len(self.fractions)) > _MOST_SPELLED:
            return ()
        steps = (self.low + index * self.step for index in range(count))
        return tuple(round(step + part, 9) for step in steps for part in (0, *self.fractions))


@attrs.frozen(eq=False)
class Ordinal(Filler):
    """A place in a list: "second" and "2nd" are 2, and "last" is -1."""


@attrs.frozen(eq=False)
class Places(Filler):
    """Places in a list, as a list of numbers: "2", "1, 3 and 5", "2 to 5", "first and last"."""


@attrs.frozen(eq=False)
class Superlative(Filler):
    """The top of an order, with or without a count: "newest", "10 largest", "largest ten".

    The value is `{"order": "largest", "count": 10}`. `orders` are the ones that the domain has,
    by their names in the language pack.
    """

    orders: tuple[str, ...] = attrs.field(default=(), converter=as_tuple)


def inline_range(name: str) -> Number | None:
    """The filler that a slot such as `{1..10}` or `{0..100,5}` spells out."""
    match = _INLINE_RANGE.fullmatch(name)
    return Number(int(match[1]), int(match[2]), step=int(match[3] or 1)) if match else None


ANY_NUMBER = Number(step=None)
ANY_ORDINAL = Ordinal()
"""Readings are kept by filler, so whoever looks for any number shares these two."""
