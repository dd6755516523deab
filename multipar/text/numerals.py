"""The grammar of numbers in words: "two hundred and a half", "einundzwanzigste", "3 million".

A word is cut into the pieces that a language pack lists, so compounds need no list of their own.
"""

import functools
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from multipar.text.numbers import is_fraction, read_digits

_MOST_DECIMALS = 12
_REMEMBERED = 4096
_TOP = 10**18
_NUMBERS = ("cardinal", "stem", "ordinal", "scale")
_SCALES = ("scale", "short_scale")


class Numeral(NamedTuple):
    """A number that takes `words` whole words, and `letters` of the next."""

    value: int | float
    words: int
    letters: int = 0
    is_ordinal: bool = False


class _Cursor(NamedTuple):
    """A place among the words. `form` is that of the piece before: "", "ordinal" or "parts"."""

    word: int
    letter: int = 0
    form: str = ""


_Readings: TypeAlias = list[tuple[Fraction, _Cursor]]
NumeralPiece: TypeAlias = tuple[str, Fraction]
"""A kind of piece, as `packs/en.yaml` lists them, and its value."""


class Numerals:
    """The number words of one language. `pieces` gives what each folded piece may be."""

    def __init__(
        self,
        pieces: Iterable[tuple[str, NumeralPiece]],
        style: Mapping[str, object],
        groups_with_comma: bool,
    ) -> None:
        self.pieces: dict[str, list[NumeralPiece]] = {}
        for text, piece in pieces:
            self.pieces.setdefault(text.replace(" ", ""), []).append(piece)
            for word in text.split() if " " in text else ():
                self.pieces.setdefault(word, []).append(("word", piece[1]))
        self.units_first = bool(style.get("units_first"))
        self.counts_in_twenties = bool(style.get("counts_in_twenties"))
        self.groups_with_comma = groups_with_comma
        self._longest = max(map(len, self.pieces), default=0)
        self.may_start = functools.lru_cache(_REMEMBERED)(self._may_start)
        self.read = functools.lru_cache(_REMEMBERED)(self._read)
        self.scales_in = functools.lru_cache(_REMEMBERED)(self._scales_in)
        self.is_part = functools.lru_cache(_REMEMBERED)(self._is_part)

    def __bool__(self) -> bool:
        return bool(self.pieces)

    def is_number(self, key: str) -> bool:
        """Whether a word is by itself a number or an ordinal."""
        return self.is_part(key) and any(found.words for found in self.read((key,)))

    def has_piece(self, key: str, kind: str) -> bool:
        """Whether a word is by itself a piece of this kind."""
        return any(own == kind for own, _ in self.pieces.get(key, ()))

    def starts(self, key: str, letter: int) -> Iterator[tuple[int, NumeralPiece]]:
        """Each piece that starts at a letter of a word, with the letter after it."""
        for end in range(letter + 1, min(len(key), letter + self._longest) + 1):
            for piece in self.pieces.get(key[letter:end], ()):
                yield end, piece

    def _may_start(self, text: str) -> bool:
        """Whether a text starts with a piece. Few words get past this."""
        return any(self.starts(text, 0))

    def _scales_in(self, key: str) -> frozenset[int]:
        """The scales, such as 100 and 1000, that a word may hold."""
        pieces = (piece for letter in range(len(key)) for _, piece in self.starts(key, letter))
        return frozenset(int(value) for kind, value in pieces if _size(kind, value) in _SCALES)

    def _is_part(self, key: str) -> bool:
        """Whether a word is made of pieces or digits, and so could be part of a number."""
        reached = {0}
        for letter in range(len(key)):
            if letter in reached:
                reached.update(end for end, _ in self.starts(key, letter))
        return bool(key) and (len(key) in reached or bool(read_digits(key)))

    def _read(self, keys: tuple[str, ...]) -> tuple[Numeral, ...]:
        """Every number that these words start with, the whole or a beginning of it."""
        is_possible = not keys[0].isalpha() or self.may_start(keys[0])
        return tuple(_Reading(self, keys).numerals()) if is_possible else ()


class _Reading:
    """Each method gives the values of one part of the grammar, with the place after each."""

    def __init__(self, language: Numerals, keys: Sequence[str]) -> None:
        self._language = language
        self._keys = keys
        self._whole = functools.cache(self._find_whole)
        self._amount = functools.cache(self._find_amount)
        self._edges = functools.cache(self._find_edges)

    def numerals(self) -> Iterator[Numeral]:
        seen = set()
        start = _Cursor(0)
        signs = [(1, start), *((-1, at) for _, at in self._take("minus", start))]
        signs += [(1, at) for _, at in self._take("plus", start)]
        for sign, at in signs:
            for value, end in self._amount(at, _TOP):
                is_ordinal = end.form == "ordinal"
                # Digits may mean two things, as "1,500" does. Words mean the first that fits.
                key = (end, value if end == (1, 0, "") else None)
                if key not in seen and end.form != "parts" and not (is_ordinal and at != start):
                    seen.add(key)
                    number = int(value) if value.denominator == 1 else float(value)
                    yield Numeral(sign * number, end.word, end.letter, is_ordinal)

    def _find_amount(self, at: _Cursor, top: int) -> _Readings:
        """A whole number below the scale `top`, with or without decimals or a fraction."""
        found = list(self._whole(at, top))
        for whole, end in self._plain(self._whole(at, top)):
            if whole.denominator != 1:
                continue
            for _, start in (*self._take("point", end), *self._take("inner_point", end)):
                found += ((whole + part, after) for part, after in self._decimals(start))
            for _, start in self._take("and", end):
                parts = self._fraction(start)
                found += ((whole + part, after) for part, after in parts if part < 1 <= whole)
            found += self._mixed(at, whole, end)
            for _, start in self._take("over", end):
                found += (
                    (whole / n, after) for n, after in self._plain(self._whole(start, top)) if n
                )
        found += self._fraction(at, top=top)
        return found + [
            pair for _, start in self._take("point", at) for pair in self._decimals(start)
        ]

    def _mixed(self, start: _Cursor, whole: Fraction, at: _Cursor) -> _Readings:
        """A whole number with a fraction right after it: "1 1/2", "zweieinhalb"."""
        is_article = any(end == at for _, end in self._take("article", start))
        # In "twenty-two fifths" the two goes with the twenty.
        is_tens = any(end.word > at.word for _, end in self._below_hundred(start) if end > at)
        if whole < 1 or is_article or (is_tens and not self._language.units_first):
            return []
        parts = self._fraction(at, may_stand_alone=False)
        return [(whole + part, end) for part, end in parts if part < 1]

    def _find_whole(self, at: _Cursor, top: int) -> _Readings:
        """Groups of falling scales, all below `top`: "two million three hundred and one"."""
        found = [*self._below_hundred(at), *self._take("digits", at)]
        for hundreds, end in self._take("hundreds", at):
            found += self._with_rest(hundreds, end, 100)
        for scale in self._scales(at, top):
            for count, start in self._counts(at, scale):
                # Without a count, "k" and "grand" are no numbers.
                edges = self._take("scale", start) + self._take("short_scale", start) * (start > at)
                for _, end in (edge for edge in edges if edge[0] == scale):
                    found += self._with_rest(count * scale, end, scale)
        return found

    def _scales(self, at: _Cursor, top: int) -> list[int]:
        """The scales below `top` that the words from here on have."""
        scales = map(self._language.scales_in, self._keys[at.word :])
        return sorted({scale for each in scales for scale in each if scale < top})

    def _counts(self, at: _Cursor, scale: int) -> Iterator[tuple[Fraction, _Cursor]]:
        """What may stand before a scale: nothing, "a", "two point five" or "half a"."""
        yield Fraction(1), at
        yield from self._take("article", at)
        for count, end in self._plain(self._amount(at, scale)):
            starts = self._optional("article", end) if count < 1 else [end]
            yield from ((count, start) for start in starts if count)

    def _with_rest(self, value: Fraction, at: _Cursor, scale: int) -> _Readings:
        found = [(value, at)]
        for start in self._optional("and", at):
            rests = self._whole(start, scale)
            found += ((value + rest, end) for rest, end in rests if 0 < rest < scale >= 100)
            # "A million and a half" adds half a million, but "a hundred and a half" adds 0.5.
            halves = self._fraction(start) if scale != 100 and start != at else ()
            found += ((value + Fraction(scale, 2), end) for part, end in halves if part == 0.5)
        return found

    def _below_hundred(self, at: _Cursor) -> _Readings:
        language, found = self._language, self._take("cardinal", at)
        if language.counts_in_twenties:
            found += self._pairs(at, 4, (20,), operator.mul)
        for first, end in list(found):
            for start in self._optional("link", end):
                seconds = self._take("cardinal", start)
                if language.counts_in_twenties:
                    seconds += self._pairs(start, 10, (7, 8, 9), operator.add)
                found += (
                    (first + n, after)
                    for n, after in seconds
                    if self._joins(first, n, start != end, bool(end.form))
                )
        return found

    def _pairs(
        self, at: _Cursor, first: int, seconds: tuple[int, ...], combine: Callable[..., Fraction]
    ) -> _Readings:
        """Two pieces that act as one: "quatre-vingt", "dix-sept"."""
        starts = (end for value, end in self._take("cardinal", at) if value == first)
        found = (pair for start in starts for pair in self._take("cardinal", start))
        return [(combine(first, second), end) for second, end in found if second in seconds]

    def _joins(
        self, first: Fraction, second: Fraction, is_linked: bool, are_ordinals: bool
    ) -> bool:
        """Whether two words are the tens and the units of one number."""
        if self._language.units_first:
            return is_linked and first in range(1, 10) and second in range(20, 100, 10)
        if self._language.counts_in_twenties and first in (10, 60, 80):
            return second in (range(7, 10) if first == 10 else range(1, 20))
        return first in range(10 if are_ordinals else 20, 100, 10) and second in range(1, 10)

    def _fraction(self, at: _Cursor, may_stand_alone: bool = True, top: int = 1000) -> _Readings:
        """A count of parts: "three quarters", "a fifth", "half", "1/2"."""
        digits = self._take("digits", at)
        found = digits if digits and is_fraction(self._keys[at.word]) else []
        found += [(1 / n, end) for n, end in self._take("fraction", at) if may_stand_alone]
        for count, start in (*self._take("article", at), *self._plain(self._whole(at, top))):
            found += ((count / n, end) for n, end in self._take("fraction", start))
            for n, end in self._whole(start, _TOP) if count.denominator == 1 else ():
                if n > 2 and (end.form == "parts" or (end.form == "ordinal" and count == 1)):
                    found.append((count / n, end._replace(form="")))
        return found

    def _decimals(self, at: _Cursor) -> _Readings:
        """What follows a point: digits one by one, or zeros and then a number."""
        found: _Readings = []
        rows = [("", at)]
        for digits, start in rows:
            numbers = [*self._take("zero", start), *self._plain(self._whole(start, 1000))]
            for n, end in (pair for pair in numbers if pair[0].denominator == 1 and pair[0] >= 0):
                is_digits = self._keys[start.word].isdecimal()
                more = digits + (
                    self._keys[start.word] if is_digits and end.word == start.word + 1 else str(n)
                )
                if n < 10 or not digits.strip("0"):
                    found.append((Fraction(int(more), 10 ** len(more)), end))
                    rows += [(more, end)] if n < 10 and len(more) < _MOST_DECIMALS else []
        return found

    def _optional(self, kind: str, at: _Cursor) -> list[_Cursor]:
        return [at, *(end for _, end in self._take(kind, at))]

    def _plain(self, readings: _Readings) -> _Readings:
        return [(value, end) for value, end in readings if not end.form]

    def _take(self, kind: str, at: _Cursor) -> _Readings:
        return [(value, end) for own, value, end in self._edges(at) if own == kind]

    def _find_edges(self, at: _Cursor) -> list[tuple[str, Fraction, _Cursor]]:
        """Each piece that starts here. After an ordinal, only another may: "vigésimo primero"."""
        if at.word == len(self._keys) or at.form == "parts":
            return []
        key, edges = self._keys[at.word], []
        for number in read_digits(key, self._language.groups_with_comma) if not at.letter else ():
            edges.append(
                ("digits", Fraction(number).limit_denominator(10**15), _Cursor(at.word + 1))
            )
        for end, (kind, value) in self._language.starts(key, at.letter):
            edges += self._inflected(kind, value, at.word, end)
        # A piece such as "out of" is listed without its space.
        pair = "".join(self._keys[at.word : at.word + 2]) if at.word + 1 < len(self._keys) else ""
        over = (value for kind, value in self._language.pieces.get(pair, ()) if kind == "over")
        edges += (("over", value, _Cursor(at.word + 2)) for value in over if not at.letter)
        return [edge for edge in edges if edge[2].form == at.form or not at.form]

    def _inflected(
        self, kind: str, value: Fraction, word: int, end: int
    ) -> Iterator[tuple[str, Fraction, _Cursor]]:
        """A piece as it stands, and with each ending that makes it an ordinal or a part."""
        key = self._keys[word]
        is_last, form = end == len(key), "ordinal" if kind == "ordinal" else ""
        if kind not in _NUMBERS:
            if is_last or kind in ("and", "link", "fraction"):
                yield kind, value, _Cursor(word + 1) if is_last else _Cursor(word, end)
            return
        size = _size(kind, value)
        if kind != "stem" or (value >= 20 and not is_last):
            yield size, value, _Cursor(word + 1, 0, form) if is_last else _Cursor(word, end, form)
        for ending, _ in self._language.pieces.get(key[end:], ()):
            if not form and ending in ("ordinal_ending", "parts_ending"):
                yield size, value, _Cursor(word + 1, 0, ending.removesuffix("_ending"))
            elif form and ending == "plural":
                yield size, value, _Cursor(word + 1, 0, "parts")


def _size(kind: str, value: Fraction) -> str:
    """The part that a number piece plays: "cardinal", "hundreds" or "scale"."""
    if kind not in _NUMBERS:
        return kind
    if value in range(200, 1000, 100):
        return "hundreds"
    return "scale" if value >= 100 or kind == "scale" else "cardinal"
