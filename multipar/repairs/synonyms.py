"""Other words for what a domain says: the pack's synonyms, a kind for a name, a digit."""

import functools
from collections.abc import Iterator, Mapping, Sequence

from multipar.repairs.matching import Matcher
from multipar.repairs.slips import Variant, rewritten
from multipar.text import key_of
from multipar.text.numbers import spell_numbers

_LARGEST_IN_NAMES = 20


def synonyms(words: Matcher, at: int, sole_names: Sequence[Mapping[str, str]]) -> Iterator[Variant]:
    """The phrase here in other words. `sole_names` gives the only listed thing of each kind."""
    costs = words.costs
    phrases = [(words.key(at), at + 1, costs.synonym)]
    for branch in words.match(words.pack.synonyms, at) if words.pack.synonyms else ():
        text, end = branch.value
        if branch.increment <= costs.respelling and not words.is_glued(end):
            phrases.append((text, end, costs.synonym + branch.increment))
            yield rewritten(words, "synonym", at, end, text, costs.synonym + branch.increment)
    for names in sole_names:
        for text, end, cost in phrases:
            lead, space, kind = text.rpartition(" ")
            if kind in names:
                yield rewritten(words, "synonym", at, end, lead + space + names[kind], cost)


def as_digits(words: Matcher, at: int) -> Iterator[Variant]:
    """A numeral as the digits that a listed name has: "studio two" for "Studio 2"."""
    digits = _numerals(words.pack.language).get(words.key(at), "")
    if digits and words.vocabulary.means_something(digits):
        yield rewritten(words, "sound_alike", at, at + 1, digits, words.costs.sound_alike)


@functools.cache
def _numerals(language: str) -> dict[str, str]:
    spelled = spell_numbers(language, range(_LARGEST_IN_NAMES + 1))
    return {key_of(text): str(number) for text, number in spelled}
