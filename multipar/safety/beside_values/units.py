"""A number keeps its unit: "50 cents" is not 50, and "20 euros" is not 20 dollars."""

import re

from multipar.fillers.sums import currency_at
from multipar.model import Amount
from multipar.safety.beside_values.said import Said

_MEASURES = ("unit", "unit_sign", "cent", "cent_sign", "money_scale")
_CODE = re.compile(r"[A-Z]{3}")


def lacks_unit(said: Said) -> bool:
    """Whether a unit or a scale after it went unread."""
    words, after = said.words, said.own.stop
    if after == len(words) or words[after - 1].trail or after in said.read or said.is_spare(after):
        return False
    if said.has(after, "degree"):
        return not any(map(said.knows, said.members("in_degrees")))
    if currency_at(words, after):
        is_sum = isinstance(said.use.filler, Amount)
        return is_sum or _own_currencies(said).isdisjoint(_currencies(said))
    is_measure = said.has_piece(after, "scale") or any(said.has(after, n) for n in _MEASURES)
    return is_measure or _CODE.fullmatch(words[after].text) is not None


def has_other_currency(said: Said) -> bool:
    """Whether a plain number has a currency, and its command's words name only others."""
    codes = _currencies(said)
    own = _own_currencies(said) if codes else set()
    return bool(own) and own.isdisjoint(codes)


def sign_of(said: Said) -> list[str]:
    """The codes that a sign before its digits may stand for."""
    return _codes(said, "currency_sign", said.words.key(said.own.start)[:1])


def _currencies(said: Said) -> set[str]:
    words, after = said.words, said.own.stop
    named = () if words[after - 1].trail else currency_at(words, after)
    return {*sign_of(said), *(code for match in named for code in match.value)}


def _own_currencies(said: Said) -> set[str]:
    words = said.words
    return {
        code
        for name in ("currency", "currency_sign")
        for key in said.members(name)
        if key not in words.pack.words
        if words.vocabulary.means_something(key) or said.knows(key)
        for code in _codes(said, name, key)
    }


def _codes(said: Said, name: str, key: str) -> list[str]:
    return [code for codes in said.words.pack.amounts[name].get([key]) for code in codes.split()]
