"""Fillers for numbers and ordinals. Digits are never respelled, and never clamped."""

import functools
import math
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import attrs

from multipar.core import Branch, DomainError
from multipar.model.fillers import Filler, Found, as_tuple
from multipar.model.records import Gap
from multipar.text import Match, Pack, Phrases, branch_for, repairs_of
from multipar.text.numbers import read_digits, spell_numbers

if TYPE_CHECKING:
    from multipar.model.words import Words

COMMON_NUMBERS = (*range(101), *range(200, 1000, 100), *range(1000, 10_001, 1000))
_REACH = 3
_MOST_SPELLED = 2000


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

    @property
    def bounds(self) -> str:
        """The range, for a message."""
        low, high = ("…" if bound is None else bound for bound in (self.low, self.high))
        if self.step in (1, None):
            is_whole = self.step and not self.fractions
            return f"{'whole numbers, ' if is_whole else ''}{low} to {high}"
        return f"{low} to {high} in steps of {self.step}"

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        for branch in read_numbers(words, at, self):
            number, end = branch.value
            if number in self:
                yield branch.to(Found(number * self.multiplier, end))
            else:
                gap = Gap("out_of_range", words.slice(at, end), self.bounds)
                repair = words.repair("out_of_range", at, end, None, words.costs.unknown_filler)
                yield branch_for(Found(gap, end), *repairs_of(branch), repair)


def read_numbers(words: "Words", at: int, kind: Number = Number()) -> Iterator[Branch]:
    """A branch to a `Match` for each number that starts here, in or out of the range."""
    if kind.digits and not words.key(at).isalpha():
        numbers = read_digits(words.key(at))[: 1 if words.pack.groups_with_comma else None]
        yield from (Branch(0, Match(number, at + 1)) for number in numbers)
    if not kind.words:
        return
    # Spelling out numbers takes time, so the pack's own numerals serve wherever they are enough.
    numerals = words.pack["numeral"]
    is_simple = numerals and not kind.language and not kind.fractions and (kind.low or 0) >= 0
    here = words.match(numerals, at)
    if is_simple and (not here or _is_lone(words, at, here)):
        yield from here
    else:
        yield from words.match(_spelled(words.pack, kind.language or words.pack.language, kind), at)


def _is_lone(words: "Words", at: int, found: list[Branch]) -> bool:
    """Whether the pack gives a numeral's value, and no other numeral follows to add to it."""
    later = (words.match(words.pack["numeral"], p) for p in range(at + 1, at + _REACH))
    return all(isinstance(branch.value.value, int) for branch in found) and not any(later)


@functools.lru_cache(256)
def _spelled(pack: Pack, language: str, kind: Number) -> Phrases[float]:
    numbers: Iterable[float] = dict.fromkeys((*COMMON_NUMBERS, *kind.members()))
    entries = ((pack.spell(text), number) for text, number in spell_numbers(language, numbers))
    return Phrases(entries, "number")


@attrs.frozen(eq=False)
class Ordinal(Filler):
    """A place in a list: "second" and "2nd" are 2, and "last" is -1."""

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        for branch in words.match(words.pack["ordinal"], at):
            yield branch.to(Found(*branch.value))
        key = words.key(at)
        if key.isdecimal() and words.is_glued(at + 1) and words.is_in(at + 1, "ordinal_suffix"):
            yield from (Branch(0, Found(number, at + 2)) for number in read_digits(key))
