"""Numbers, in digits and in the words of a language."""

import functools
import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from unicode_rbnf import RbnfEngine

_DIGITS = re.compile(r"[-+]?[0-9]{1,30}([.,][0-9]{1,30})?")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3}){1,9}")
# These regions imply a script, which the language alone would get wrong.
_SCRIPTS = {"zh_HK": "zh_Hant", "zh_MO": "zh_Hant", "zh_TW": "zh_Hant"}


def read_digits(key: str) -> list[int | float]:
    """What a folded word means as a number: nothing, one thing, or two, as "1,500" does."""
    if _THOUSANDS.fullmatch(key):
        whole = int(key.replace(",", ""))
        return [whole] if key.count(",") > 1 else [whole, float(key.replace(",", "."))]
    if number := _DIGITS.fullmatch(key):
        return [float(key.replace(",", ".")) if number[1] else int(key)]
    return []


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
