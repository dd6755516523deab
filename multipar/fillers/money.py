"""The reader of `Amount`: which currency a sum is in, and whether it is in range."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from multipar.core import Branch
from multipar.fillers.number_ranges import is_joiner, is_opened, shared_scales
from multipar.fillers.numbers import out_of_range
from multipar.fillers.sums import OPEN, Sum, scales_of, sums_at
from multipar.model import Amount, Domain, Found, Record
from multipar.model.money import currencies, sum_of
from multipar.reading import Words
from multipar.reading.openings import Opening, opening
from multipar.reading.words import read
from multipar.repairs import branch_for

_LONGEST = 8


@opening.register
def _first_words(_: Amount, domain: Domain) -> Opening | None:
    """A sum starts as a number does, or with the sign or the code of its currency."""
    is_part, signs = domain.pack.numerals.is_part, domain.pack.amounts.singles("currency_sign")

    def accepts(word: str) -> bool:
        return not word.isalpha() or is_part(word) or word in signs or word.upper() in currencies()

    return Opening(accepts) if domain.pack.numerals else None


@read.register
def _amount(filler: Amount, words: Words, at: int) -> Iterator[Branch]:
    for said in (each for found in sums_at(words, at) for each in in_range(words, at, found)):
        if float(said.amount) not in filler.range:
            gap, repair = out_of_range(words, filler.range, words.span(at, said.end))
            yield branch_for(Found(gap, said.end), *said.repairs, repair)
            continue
        for code in _meant(said.codes, filler.currency):
            yield branch_for(Found(sum_of(said.amount, code), said.end), *said.repairs)


def with_old_currency(words: Words, old: Any, new: Any) -> Any:
    """After "20 euros", "no, 30" is in euros too."""
    said = (each for at in range(len(words)) for each in sums_at(words, at))
    if type(old) is not Record or type(new) is not Record or any(each.codes for each in said):
        return new
    return sum_of(Decimal(new["amount"]), old.get("currency"))


def _meant(codes: tuple[str, ...], own: str | None) -> tuple[str | None, ...]:
    if not codes or own in codes:
        return (own,)
    return codes[1:] if codes[0] == OPEN else codes[:1]


def in_range(words: Words, at: int, own: Sum) -> list[Sum]:
    """The ends of "between 2 and 3 thousand euros" share their scale and their currency."""
    later = sums_at(words, own.end + 1) if is_joiner(words, own.end) else []
    starts = range(at - _LONGEST, at - 1) if is_joiner(words, at - 1) else ()
    earlier = (each for p in starts for each in sums_at(words, p) if each.end == at - 1)
    last = max(later, key=lambda each: each.end, default=own)
    codes = next((each.codes for each in (own, last, *earlier) if each.codes), ())
    scales = [1]
    if later:
        said = scales_of(words, own.end + 1, last.end)
        scales = shared_scales(float(own.amount), float(last.amount), said)
    if not is_opened(words, at):
        scales = [*dict.fromkeys([*scales, 1])]
    return [own._replace(amount=own.amount * scale, codes=codes) for scale in scales]
