"""A domain's templates in one automaton, and each of its lists in another."""

import functools
from collections.abc import Sequence

import attrs

from multipar.fillers.numbers import COMMON_NUMBERS
from multipar.model import Domain, Number, Value, Values
from multipar.reading import indexes_of
from multipar.templates.automaton import Automaton
from multipar.text.notation import has_notation
from multipar.text.numbers import spell_numbers
from multipar.text.parts import Parts, Scope, no_slots


def automaton_of(domain: Domain) -> Automaton:
    """The automaton whose ends index `indexes_of(domain).templates.entries`."""
    return domain.compiled(_index_templates, None)


def _index_templates(domain: Domain, _: None) -> Automaton:
    return Automaton(enumerate(entry.part for entry in indexes_of(domain).templates.entries))


@attrs.frozen(eq=False)
class Listing:
    """The values of a list or the words of a range. The automaton's ends index `values`."""

    automaton: Automaton
    values: Sequence[Value | float]


def listing(domain: Domain, filler: Values | Number) -> Listing:
    """A filler's wordings, indexed once."""
    if isinstance(filler, Values):
        return domain.compiled(_index_values, filler)
    return domain.compiled(_index_numbers, filler)


def _index_values(domain: Domain, values: Values) -> Listing:
    scope = Scope(Parts(), domain.all_rules, no_slots)
    wordings = (
        (number, scope.resolve(phrase) if has_notation(phrase) else phrase)
        for number, entry in enumerate(values.entries)
        for phrase in entry.say
    )
    return Listing(Automaton(wordings), values.entries)


def _index_numbers(domain: Domain, number: Number) -> Listing:
    # The common numbers are there so that one out of range is seen as such.
    numbers = tuple(sorted({*COMMON_NUMBERS, *number.members()}))
    return _spelled(number.language or domain.language, numbers)


@functools.lru_cache(64)
def _spelled(language: str, numbers: tuple[float, ...]) -> Listing:
    spelled = list(spell_numbers(language, numbers))
    wordings = enumerate(text.replace(" ", "-") for text, _ in spelled)
    return Listing(Automaton(wordings), [number for _, number in spelled])
