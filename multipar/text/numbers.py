"""Numbers in digits, and spelled out in any language that unicode-rbnf knows."""

import functools
import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from unicode_rbnf import RbnfEngine

_DIGITS = re.compile(r"[-+]?(?:[0-9]{1,30}|[0-9]{1,30}[.,][0-9]{1,30}|\.[0-9]{1,30})")
_GROUPED = re.compile(
    r"[-+]?[1-9][0-9]{0,2}(?:([.,])[0-9]{3})(?:\1[0-9]{3}){0,8}(?:(?!\1)[.,][0-9]{1,30})?"
)
_FRACTION = re.compile(r"([-+]?)(?:([0-9]{1,9})[/⁄]([1-9][0-9]{0,8})|([0-9]{0,9})([¼-¾⅐-⅞]))")
# These regions imply a script, which the language alone would get wrong.
_SCRIPTS = {"zh_HK": "zh_Hant", "zh_MO": "zh_Hant", "zh_TW": "zh_Hant"}


def read_digits(key: str, groups_with_comma: bool = False) -> list[int | float]:
    """What a folded word means as a number: nothing, one thing, or two, as "1,500" may."""
    if key[-1:].isalpha():
        return []
    found: list[int | float] = []
    if grouped := _GROUPED.fullmatch(key):
        is_plain = key.count(".") + key.count(",") == 1
        if not (is_plain and groups_with_comma and grouped[1] == "."):
            found.append(_number(key.replace(grouped[1], "")))
        if groups_with_comma and found:
            return found
    if fraction := _FRACTION.fullmatch(key):
        sign, above, below, whole, symbol = fraction.groups()
        size = int(above) / int(below) if above else int(whole or 0) + unicodedata.numeric(symbol)
        return [-size if sign == "-" else size]
    return found + ([_number(key)] if _DIGITS.fullmatch(key) else [])


def is_fraction(key: str) -> bool:
    """Whether a word is a fraction in digits, such as "1/2" or "¾"."""
    return _FRACTION.fullmatch(key) is not None


def _number(digits: str) -> int | float:
    return int(digits) if digits.lstrip("+-").isdecimal() else float(digits.replace(",", "."))


def spell_numbers(
    language: str, numbers: Iterable[int | float]
) -> Iterator[tuple[str, int | float]]:
    """Each way to say each number, in every gender and case that the language has."""
    engine = _engine(language)
    for number in numbers if engine else ():
        try:
            spelled = _by_ruleset(engine, number) if engine else {}
        except ValueError:
            continue
        yield from ((words, number) for words in dict.fromkeys(spelled.values()))


def _by_ruleset(engine: "RbnfEngine", number: int | float) -> dict[str, str]:
    if number >= 0 or number == int(number):
        return engine.format_number(number).text_by_ruleset
    # The library drops the fraction of a negative number, so the sign is borrowed from -1.
    signed, one, size = (engine.format_number(n).text_by_ruleset for n in (-1, 1, -number))
    shared = (name for name in size if name in signed and one.get(name, "\0") in signed[name])
    return {name: size[name].join(signed[name].rsplit(one[name], 1)) for name in shared}


@functools.cache
def _engine(language: str) -> "RbnfEngine | None":
    from unicode_rbnf import RbnfEngine

    code = language.replace("-", "_")
    supported = RbnfEngine.get_supported_languages()
    for candidate in (code, _SCRIPTS.get(code), code.partition("_")[0]):
        if candidate is not None and candidate in supported:
            return RbnfEngine.for_language(candidate)
    return None
