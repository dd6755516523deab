"""Reads numbers and ordinals. Digits are never respelled, and never clamped."""

import functools
from collections.abc import Iterable, Iterator

from multipar.core import Branch
from multipar.model import Found, Gap, Number, Ordinal, Words
from multipar.model.words import read
from multipar.repairs import Match, branch_for
from multipar.text import Pack, Phrases, Repair, Span
from multipar.text.numbers import read_digits, spell_numbers

COMMON_NUMBERS = (*range(101), *range(200, 1000, 100), *range(1000, 10_001, 1000))
_REACH = 3
_WHOLE = Number()


@read.register
def _number(filler: Number, words: Words, at: int) -> Iterator[Branch]:
    for branch in read_numbers(words, at, filler):
        number, end = branch.value
        if number in filler:
            yield branch.to(Found(number * filler.multiplier, end))
        else:
            gap, repair = out_of_range(words, filler, words.span(at, end))
            yield branch_for(Found(gap, end), branch, repair)


def out_of_range(words: Words, filler: Number, span: Span) -> tuple[Gap, Repair]:
    """The gap and the repair for a number that its filler does not allow."""
    low, high = ("…" if bound is None else bound for bound in (filler.low, filler.high))
    name = "range" if filler.step is None or filler.fractions else "whole_range"
    name = name if filler.step in (1, None) else "stepped_range"
    hint = words.pack.say(name, low=low, high=high, step=filler.step)
    gap = Gap("out_of_range", words.text[slice(*span)], hint)
    return gap, Repair("out_of_range", *span, None, words.costs.unknown_filler)


def read_numbers(words: Words, at: int, kind: Number = _WHOLE) -> Iterator[Branch]:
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


def _is_lone(words: Words, at: int, found: list[Branch]) -> bool:
    """Whether the pack gives a numeral's value, and no other numeral follows to add to it."""
    later = (words.match(words.pack["numeral"], p) for p in range(at + 1, at + _REACH))
    return all(isinstance(branch.value.value, int) for branch in found) and not any(later)


@functools.lru_cache(256)
def _spelled(pack: Pack, language: str, kind: Number) -> Phrases[float]:
    numbers: Iterable[float] = dict.fromkeys((*COMMON_NUMBERS, *kind.members()))
    entries = ((pack.spell(text), number) for text, number in spell_numbers(language, numbers))
    return Phrases(entries, "number")


@read.register
def _ordinal(_: Ordinal, words: Words, at: int) -> Iterator[Branch]:
    for branch in words.match(words.pack["ordinal"], at):
        yield branch.to(Found(*branch.value))
    key = words.key(at)
    if key.isdecimal() and words.is_glued(at + 1) and words.is_in(at + 1, "ordinal_suffix"):
        yield from (Branch(0, Found(number, at + 2)) for number in read_digits(key))
