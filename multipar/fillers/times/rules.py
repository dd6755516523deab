"""A language's rules of time, as a small domain of `Forms`. `times/any.yaml` has their format."""

import functools
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import attrs

from multipar.core import Branch
from multipar.fillers.numbers import number_words
from multipar.fillers.times.zones import ZoneCity
from multipar.model import Domain, Filler, Form, Forms, Found, Value, Values
from multipar.model.numbers import ANY_NUMBER, ANY_ORDINAL
from multipar.reading import Words
from multipar.reading.openings import opening
from multipar.reading.words import read
from multipar.repairs import Costs
from multipar.text import load_pack
from multipar.text.numbers import read_digits
from multipar.text.packs import read_file

_MOST_ATOMS = 3


@attrs.frozen(eq=False, kw_only=True)
class _Figure(Filler):
    """A number whose `digits` match a pattern, or whose `words` or `ordinal` lie in a range."""

    digits: str = "(?!)"
    words: tuple[float, float] | None = None
    ordinal: tuple[int, int] | None = None
    fractions: bool = False


opening.register(_Figure, number_words)


@read.register
def _figure(figure: _Figure, words: Words, at: int) -> Iterator[Branch]:
    is_word = words.key(at).isalpha()
    for end in () if is_word else range(at + 1, min(words.word_end(at), at + _MOST_ATOMS) + 1):
        text = "".join(map(words.key, range(at, end)))
        if re.fullmatch(figure.digits, text):
            numbers = read_digits(text.lstrip("'"), words.pack.groups_with_comma)
            yield from (Branch(0, Found(number, end)) for number in numbers)
    if figure.ordinal:
        low, high = figure.ordinal
        yield from (b for b in words.fillers(ANY_ORDINAL, at) if low <= b.value.value <= high)
    if figure.words and (is_word or figure.fractions):
        for branch in words.fillers(ANY_NUMBER, at):
            number = branch.value.value
            if figure.words[0] <= number <= figure.words[1]:
                yield from [branch] * (figure.fractions or isinstance(number, int))


@functools.lru_cache(32)
def rules_of(language: str, costs: Costs) -> Domain:
    """The rules that hold in every language, with those of this one added."""
    files = [read_file("times", "any"), read_file("times", language)]
    fillers: dict[str, Filler] = {"zone_city": ZoneCity()}
    for name, figure in _section(files, "figures").items():
        fillers[name] = _Figure(**figure)
    weekdays = {"weekday": dict(enumerate(load_pack(language).phrases_by_value("weekday")))}
    for name, table in (weekdays | _section(files, "words")).items():
        fillers[name] = Values(Value(value, phrase) for value, phrase in table.items())
    for name in _section(files, "rules"):
        rows = (row for file in files for row in file.get("rules", {}).get(name, ()))
        fillers[name] = Forms(map(_form, rows))
    phrases = _section(files, "phrases")
    return Domain("times", fillers=fillers, language=language, rules=phrases, costs=costs)


def _section(files: Iterable[Mapping[str, Any]], name: str) -> dict[str, Any]:
    return {key: value for file in files for key, value in file.get(name, {}).items()}


def _form(row: str | list[Any]) -> Form:
    """A row is a phrase, or a list of phrases and then the fields that they set."""
    return Form(row) if isinstance(row, str) else Form(row[:-1], sets=row[-1])
