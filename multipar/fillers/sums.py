"""The grammar of sums of money: "$2k", "EUR 20", "five dollars and twenty cents", "3€50"."""

import functools
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from multipar.core import Branch
from multipar.fillers.numbers import as_grouped
from multipar.model import Domain, Filler, Value, Values
from multipar.model.money import currencies
from multipar.model.numbers import ANY_NUMBER
from multipar.reading import Words
from multipar.repairs import Costs, Match, Repairs, repairs_of
from multipar.text import Repair, Token, key_of, load_pack
from multipar.text.notation import escape

_PIECE = re.compile(r"\.?\d+(?:[.,]\d+)*|[^\W\d_]*\$|[^\W\d_]+|\S")
OPEN = "?"
"""Stands first among currencies of which none is the usual one."""
_CENTS = 100
_PLACES_OF_CENTS = 2
_EXACT_DIGITS = 15
_SHORTEST_MENDED = 5
_COMMON = 3.0  # A Zipf value.


class Sum(NamedTuple):
    """A sum as far as it has been read, up to `end`."""

    amount: Decimal
    end: int
    codes: tuple[str, ...] = ()
    """The currencies that it may be in, as `packs/amounts/any.yaml` lists them."""
    is_plain: bool = True
    """Whether nothing shows it to be money."""
    repairs: Repairs = ()


def sums_at(words: Words, at: int) -> list[Sum]:
    """Each sum that starts here. As with numbers, the beginning of a longer one is one too."""
    return words.kept(_Pieces, None).sums(at) if 0 <= at < len(words) else []


def currency_at(words: Words, at: int) -> list[Match]:
    """The codes and the end of each word or sign for a currency that starts here."""
    found = (words.exact(words.pack.amounts[name], at) for name in ("currency", "currency_sign"))
    return [Match(tuple(codes.split()), end) for each in found for codes, end in each]


def scales_of(words: Words, start: int, end: int) -> list[int]:
    """The scales that the sum from `start` up to `end` was said with."""
    return words.kept(_Pieces, None).scales(start, end)


class _Pieces:
    """A sentence with its digits cut from signs and letters: "US$2k" is three pieces."""

    def __init__(self, words: Words, _: None) -> None:
        tokens: list[Token] = []
        self._starts: list[int] = []
        for token in words.tokens:
            self._starts.append(len(tokens))
            tokens += _cut(token)
        self._starts.append(len(tokens))
        self._ends = {start: at for at, start in enumerate(self._starts)}
        self._known = words.vocabulary
        self._sums: dict[int, list[Sum]] = {}
        self._words = Words(
            words.text, _currency_words(words.domain.language, words.costs), {}, tokens=tokens
        )
        self._words.seams = [self._starts[seam] for seam in words.seams]

    def sums(self, at: int) -> list[Sum]:
        """The sums that start with a token of the whole sentence, and end with one."""
        if at not in self._sums:
            whole = (each for each in self._signed(self._starts[at]) if each.end in self._ends)
            found = (each._replace(end=self._ends[each.end]) for each in whole)
            self._sums[at] = list(dict.fromkeys(found))
        return self._sums[at]

    def scales(self, start: int, end: int) -> list[int]:
        """Those that some tokens of the whole sentence have."""
        words, pieces = self._words, range(self._starts[start], self._starts[end])
        numerals, short = words.pack.numerals, words.pack.amounts["money_scale"]
        keys = [words.key(at) for at in pieces]
        spelled = (s for key in keys if numerals.is_part(key) for s in numerals.scales_in(key))
        return [*spelled, *(scale for key in keys for scale in short.get([key]))]

    def _signed(self, at: int) -> Iterator[Sum]:
        if self._is_minus(at):
            return (each._replace(amount=-each.amount) for each in self._signed(at + 1))
        return self._unsigned(at)

    def _is_minus(self, at: int) -> bool:
        """The dash of "lunch - $5" is none."""
        return self._words.key(at) == "-" and self._words.is_glued(at + 1)

    def _unsigned(self, at: int) -> Iterator[Sum]:
        nothing = Sum(Decimal(0), at)
        for lead in (nothing, *self._currency(nothing, "sign")):
            for number in self._scaled(lead):
                yield from self._as_cents(number) if lead is nothing else ()
                for whole in self._named(number):
                    yield whole
                    yield from self._with_cents(whole) if whole.codes else ()

    def _scaled(self, lead: Sum) -> Iterator[Sum]:
        """The numbers after `lead`. Only money has the scale of "$5m", or the count of "a euro"."""
        words, start = self._words, lead.end + self._is_minus(lead.end)
        sign = -1 if start > lead.end else 1
        if self._is_piece(start, "article"):
            yield from self._currency(lead._replace(amount=Decimal(1), end=start + 1), "currency")
        for number in self._numbers(lead._replace(end=start)):
            number = number._replace(amount=sign * number.amount)
            yield number
            for scale, end in words.exact(words.pack.amounts["money_scale"], number.end):
                scaled = number._replace(amount=number.amount * scale, end=end)
                yield from [scaled] if lead.codes else self._currency(scaled, "currency")
            if number.amount < 1 and self._is_piece(number.end, "article"):  # "half a dollar"
                yield from self._currency(number._replace(end=number.end + 1), "currency")

    def _numbers(self, so_far: Sum) -> Iterator[Sum]:
        words, at = self._words, so_far.end
        if words.pack.numerals and (grouped := as_grouped(words, at)):
            yield so_far._replace(amount=Decimal(grouped), end=at + 1)
            if not words.pack.groups_with_comma:
                return  # That is just how this language writes it.
        for branch in self._read(ANY_NUMBER, at):
            amount = Decimal(repr(branch.value.value))
            if len(amount.as_tuple().digits) <= _EXACT_DIGITS:  # It has come through a float.
                yield _then(so_far, branch)._replace(amount=amount)

    def _named(self, number: Sum) -> Iterator[Sum]:
        """A number alone, and with each currency after it: "$20 CAD", "20 dollars US"."""
        yield number
        for named in self._currency(number, "currency"):
            yield named
            yield from self._currency(named, "currency")

    def _currency(self, so_far: Sum, name: str) -> Iterator[Sum]:
        if self._is_cut_off(so_far.end) and name != "sign":
            return
        for branch in self._read(name, so_far.end):
            codes = _narrowed(so_far.codes, branch.value.value)
            if codes and not self._is_plain_word(so_far.end, branch.value.value):
                yield _then(so_far, branch)._replace(codes=codes, is_plain=False)

    def _is_plain_word(self, at: int, codes: tuple[str, ...]) -> bool:
        """Whether a code such as ALL or BOB is only the word that it spells."""
        words, text = self._words, self._words[at].text
        is_listed = words.key(at) in words.pack.amounts.singles("currency_sign")
        if is_listed or codes != (text.upper(),) or words.is_glued(at):
            return False
        is_word = (
            self._known.is_word(words.key(at)) or self._known.frequency(words.key(at)) > _COMMON
        )
        return is_word and (not text.isupper() or words.text.isupper())

    def _as_cents(self, number: Sum) -> Iterator[Sum]:
        for branch in () if self._is_cut_off(number.end) else self._read("cent", number.end):
            cents = _then(number, branch)
            yield cents._replace(
                amount=number.amount / _CENTS, codes=branch.value.value, is_plain=False
            )

    def _with_cents(self, whole: Sum) -> Iterator[Sum]:
        if whole.amount % 1 or currencies()[whole.codes[-1]].places != _PLACES_OF_CENTS:
            return
        for part in (each for each in self._parts(whole) if 0 < each.amount < 1):
            amount = whole.amount + part.amount.copy_sign(whole.amount)
            yield part._replace(amount=amount, codes=whole.codes)

    def _parts(self, whole: Sum) -> Iterator[Sum]:
        """What may follow "3 euros": "and 20 cents", "and a half", or a bare "50"."""
        words, at = self._words, whole.end
        has_and, has_point = self._is_piece(at, "and"), self._is_piece(at, "inner_point")
        is_after_name = not (has_and or words.is_number(at - 1) or self._is_cut_off(at))
        for rest in self._numbers(whole._replace(end=at + (has_and or has_point))):
            yield from (each for each in self._as_cents(rest) if _narrowed(whole.codes, each.codes))
            has_two_places = rest.amount in range(10, _CENTS) or words.key(at).startswith("0")
            if has_two_places and is_after_name:
                yield rest._replace(amount=rest.amount / _CENTS)
            elif has_and and words.key(at + 1).isalpha() and whole.amount < _CENTS:
                yield rest

    def _read(self, filler: Filler | str, at: int) -> list[Branch]:
        """Only a long word that means nothing as it is may be a slip."""
        found = self._words.fillers(filler, at)
        return [branch for branch in found if all(map(self._is_slip, repairs_of(branch)))]

    def _is_slip(self, repair: Repair) -> bool:
        typed = key_of(self._words.text[repair.start : repair.end])
        is_number = self._words.pack.numerals.is_number(repair.text or "")
        is_long = is_number or len(typed) >= _SHORTEST_MENDED
        is_light = (repair.increment or 0) <= self._words.costs.respelling
        return is_long and is_light and typed not in self._known

    def _is_piece(self, at: int, kind: str) -> bool:
        return self._words.pack.numerals.has_piece(self._words.key(at), kind)

    def _is_cut_off(self, at: int) -> bool:
        """Whether punctuation or other words stand before a piece."""
        return at > 0 and (bool(self._words[at - 1].trail) or at in self._words.seams)


def _then(so_far: Sum, branch: Branch) -> Sum:
    return so_far._replace(end=branch.value.end, repairs=so_far.repairs + repairs_of(branch))


def _narrowed(old: tuple[str, ...], new: tuple[str, ...]) -> tuple[str, ...]:
    """The currencies that two words both allow. One that names none allows all."""
    if not (old and new):
        return old or new
    both = tuple(code for code in new if code in old and code != OPEN)
    return (OPEN, *both) if both[1:] and OPEN in (*old, *new) else both


def _cut(token: Token) -> Iterator[Token]:
    has_digits = any(map(str.isdecimal, token.text))
    if token.quoted or not has_digits or re.fullmatch(r"[-+]?[\d.,/]+", token.key):
        yield token
        return
    for piece in _PIECE.finditer(token.text):
        yield token._replace(
            text=piece[0],
            key=key_of(piece[0]),
            glued=token.glued or piece.start() > 0,
            trail=token.trail if piece.end() == len(token.text) else "",
        )


@functools.lru_cache(32)
def _currency_words(language: str, costs: Costs) -> Domain:
    """A domain of the words for money, so that slips in them are mended as in any list."""
    amounts = load_pack(language).amounts

    def listed(*classes: str) -> list[Value]:
        entries = (entry for name in classes for entry in amounts.members(name).items())
        return [Value(tuple(codes.split()), phrases) for codes, phrases in entries]

    signs = [*listed("currency_sign"), *(Value((code,), code) for code in currencies())]
    names = listed("currency")
    if amounts.first("has_iso_names"):
        names += (Value((code,), f"{escape(c.name)}[s]") for code, c in currencies().items())
    lists = {"sign": signs, "currency": signs + names, "cent": listed("cent", "cent_sign")}
    fillers = {name: Values(entries) for name, entries in lists.items()}
    return Domain("money", fillers=fillers, language=language, costs=costs)
