"""Reads numbers and ordinals. Digits are never respelled, and never clamped."""

import functools
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from multipar.core import Branch, charge
from multipar.fillers.number_ranges import is_joiner, is_opened, shared_scales
from multipar.model import Domain, Filler, Found, Gap, Number, Ordinal
from multipar.model.numbers import ANY_NUMBER
from multipar.reading import Words
from multipar.reading.openings import Opening, opening
from multipar.reading.words import read
from multipar.repairs import Match, Repairs, branch_for
from multipar.text import Pack, Phrases, Repair, Span, load_pack
from multipar.text.numbers import read_digits, spell_numbers
from multipar.text.numerals import Numeral, Numerals

COMMON_NUMBERS = (*range(101), *range(200, 1000, 100), *range(1000, 10_001, 1000))
_MOST_WORDS = 32
_MOST_REPAIRED = 2
_DIGITS_IN_GROUP = 3
_GROUP = 10**_DIGITS_IN_GROUP
_ONE_GROUP = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


class _Run(NamedTuple):
    """Words that could make up a number, the position after each, and their repairs."""

    keys: tuple[str, ...]
    ends: tuple[int, ...]
    repairs: Repairs = ()
    repaired: int = 0
    """How many of the words it takes to reach the last repair."""


@opening.register(Number)
@opening.register(Ordinal)
def number_words(filler: Filler, domain: Domain) -> Opening | None:
    """A number starts with a digit, a sign, or a word of its language's numerals."""
    grammar = numerals_of(domain, filler if isinstance(filler, Number) else ANY_NUMBER)
    others = {*domain.pack["ordinal"].root, *domain.pack.amounts.singles("number_label")}
    if not grammar:
        return None
    return Opening(lambda word: not word.isalpha() or grammar.is_part(word) or word in others)


@read.register
def _number(filler: Number, words: Words, at: int) -> Iterator[Branch]:
    others = (*_labelled(words, at), *_grouped_price(words, at)) if filler.digits else ()
    for branch in (*read_numbers(words, at, filler), *others):
        said, end = branch.value
        scales = scales_from(words, said, end)
        # With no opening word, only the cases show a range: "channel 2 to 3 thousand" is none.
        for scale in scales if is_opened(words, at) else dict.fromkeys([*scales, 1]):
            number = said if scale == 1 else round(said * scale)
            if number in filler:
                yield branch.to(Found(number * filler.multiplier, end))
            else:
                gap, repair = out_of_range(words, filler, words.span(at, end))
                yield branch_for(Found(gap, end), branch, repair)


def scales_from(words: Words, first: float, joint: int) -> list[int]:
    """What a number is multiplied by, if it is the first end of a range and stops at `joint`."""
    start = joint + 1
    found = list(read_numbers(words, start, ANY_NUMBER, True)) if is_joiner(words, joint) else []
    if not found:
        return [1]
    last, end = max((branch.value for branch in found), key=lambda match: match.end)
    scales = [words.pack.numerals.scales_in(words.key(at)) for at in range(start, end)]
    return shared_scales(first, last, [s for each in scales for s in each] if scales[-1] else [])


def as_grouped(words: Words, at: int) -> int | None:
    """Few prices have three places, so "1.200" may be twelve hundred in any language."""
    key = words.key(at)
    return int(key.replace(".", "")) if _ONE_GROUP.fullmatch(key) else None


def _grouped_price(words: Words, at: int) -> Iterator[Branch]:
    number = as_grouped(words, at) if words.pack.groups_with_comma else None
    names = ("currency", "currency_sign")
    if number and any(words.key(at + 1) in words.pack.amounts.singles(name) for name in names):
        yield Branch(0, Match(number, at + 1))


def _labelled(words: Words, at: int) -> Iterator[Branch]:
    """The number of "#412" or "no. 77". After a pause or a number, "no." takes something back."""
    key, digits, end = words.key(at), "", at + 1
    if key.startswith("#"):
        digits, end = (key[1:], end) if key[1:] else (words.key(end), end + 1)
    elif at and key in words.pack.amounts.singles("number_label"):
        is_answer = words.is_in(at, "negation") and words[at].trail != "."
        if not (is_answer or words[at - 1].trail or words.is_number(at - 1)):
            digits, end = words.key(end), end + 1
    if digits[:1].isdecimal() and not words.vocabulary.means_something(key):
        numbers = read_digits(digits, words.pack.groups_with_comma)
        yield from (Branch(0, Match(n, end)) for n in numbers if type(n) is int)


def out_of_range(words: Words, filler: Number, span: Span) -> tuple[Gap, Repair]:
    """The gap and the repair for a number that its filler does not allow."""
    low, high = ("…" if bound is None else bound for bound in (filler.low, filler.high))
    name = "range" if filler.step is None or filler.fractions else "whole_range"
    name = name if filler.step in (1, None) else "stepped_range"
    name = "whole" if name == "whole_range" and low == high == "…" else name
    hint = words.pack.say(name, low=low, high=high, step=filler.step)
    gap = Gap("out_of_range", words.text[slice(*span)], hint)
    return gap, Repair("out_of_range", *span, None, words.costs.unknown_filler)


def numerals_of(domain: Domain, kind: Number) -> Numerals:
    """The grammar of a filler's number words; an empty one if its language has none."""
    return (load_pack(kind.language) if kind.language else domain.pack).numerals


def read_numbers(words: Words, at: int, kind: Number, exact: bool = False) -> Iterator[Branch]:
    """A branch to a `Match` for each number that starts here, in or out of the range.

    The beginning of a longer number is one too. The audit sees to it that the rest is not lost.
    """
    grammar = numerals_of(words.domain, kind)
    if kind.words and grammar:
        for numeral, end, repairs in _numerals(words, at, grammar, exact):
            if not numeral.is_ordinal and (kind.digits or words.key(at).isalpha()):
                yield branch_for(Match(numeral.value, end), *repairs)
        return
    numbers = read_digits(words.key(at), words.pack.groups_with_comma) if kind.digits else ()
    yield from (Branch(0, Match(number, at + 1)) for number in numbers)
    if kind.words and words.key(at).isalpha():
        yield from words.match(_spelled(words.pack, kind.language or words.pack.language, kind), at)


def _numerals(
    words: Words, at: int, grammar: Numerals, exact: bool
) -> Iterator[tuple[Numeral, int, Repairs]]:
    for run in _runs(words, at, grammar, _Run((), ()), 0 if exact else _MOST_REPAIRED):
        charge(len(run.keys))
        for numeral in grammar.read(run.keys) if run.keys else ():
            if not numeral.letters and numeral.words >= run.repaired:
                yield numeral, run.ends[numeral.words - 1], run.repairs


def _runs(words: Words, at: int, grammar: Numerals, run: _Run, room: int) -> Iterator[_Run]:
    """The longest run of number words from here, and one for each slip that would prolong it."""
    while len(run.keys) < _MOST_WORDS and (key := words.key(at)):
        if run.keys and _is_break(words, at, grammar):
            break
        if key == "-" and words.key(at + 1).isalpha() and run.keys[-1:] and run.keys[-1].isalpha():
            at += 1  # "fifty - two"
        elif _is_next_group(words, at, run):
            run, at = (
                run._replace(
                    keys=(*run.keys[:-1], run.keys[-1] + key), ends=(*run.ends[:-1], at + 1)
                ),
                at + 1,
            )
        elif grammar.has_piece(key, "short_scale") and words.vocabulary.means_something(key):
            break  # The domain's own "k" may be kelvin or kilobytes.
        elif grammar.is_part(key):
            run, at = run._replace(keys=(*run.keys, key), ends=(*run.ends, at + 1)), at + 1
        else:
            for keys, end, repairs in words.variants(at) if room else ():
                if repairs and all(map(grammar.is_number, keys)):
                    more = (*run.keys, *keys)
                    longer = _Run(
                        more, (*run.ends, *[end] * len(keys)), run.repairs + repairs, len(more)
                    )
                    yield from _runs(words, end, grammar, longer, room - 1)
            break
    yield run


def _is_break(words: Words, at: int, grammar: Numerals) -> bool:
    """Whether punctuation ends a number. A comma does not after "thousand" and its like."""
    trail, pieces = words[at - 1].trail, grammar.pieces.get(words.key(at - 1), ())
    is_inner = trail == "," and any(value >= _GROUP for _, value in pieces)
    return (bool(trail) and not is_inner) or words.run_end(at - 1) == at


def _is_next_group(words: Words, at: int, run: _Run) -> bool:
    """Whether three digits go on the number before them: "10 000"."""
    key = words.key(at)
    is_group = len(key) == _DIGITS_IN_GROUP and key.isdecimal() and not words[at].glued
    is_spaced = key[:1] == "0" or not words.pack.groups_with_comma
    return (
        is_group
        and is_spaced
        and bool(run.keys)
        and run.keys[-1].isdecimal()
        and len(words.key(at - 1)) <= _DIGITS_IN_GROUP
    )


@functools.lru_cache(256)
def _spelled(pack: Pack, language: str, kind: Number) -> Phrases[float]:
    """In a language with no grammar of numbers, the words for a range and the common numbers."""
    numbers: Iterable[float] = dict.fromkeys((*COMMON_NUMBERS, *kind.members()))
    entries = ((pack.spell(text), number) for text, number in spell_numbers(language, numbers))
    return Phrases(entries, "number")


@read.register
def _ordinal(_: Ordinal, words: Words, at: int) -> Iterator[Branch]:
    grammar = words.pack.numerals
    for branch in words.match(words.pack["ordinal"], at):
        if not grammar or branch.value.value < 0:
            yield branch.to(Found(*branch.value))
    for numeral, end, repairs in _numerals(words, at, grammar, False) if grammar else ():
        yield from [branch_for(Found(numeral.value, end), *repairs)] * numeral.is_ordinal
    if (key := words.key(at)).isdecimal():
        has_suffix = words.is_glued(at + 1) and words.is_in(at + 1, "ordinal_suffix")
        has_point = words[at].trail[:1] == "." and "." in words.pack.singles("ordinal_suffix")
        numbers = read_digits(key) if has_suffix or has_point else ()
        yield from (Branch(0, Found(number, at + 1 + has_suffix)) for number in numbers)
