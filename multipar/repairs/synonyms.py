"""Other words for what a domain says: synonyms, a kind for a name, a digit, a sign."""

import functools
from collections.abc import Iterator, Mapping, Sequence

from multipar.repairs.matching import Matcher
from multipar.repairs.slips import Variant, rewritten
from multipar.text import Phrases, key_of
from multipar.text.numbers import spell_numbers

_LARGEST_IN_NAMES = 20


def synonyms(
    words: Matcher, at: int, known: Sequence[Phrases[str]], sole_names: Sequence[Mapping[str, str]]
) -> Iterator[Variant]:
    """The phrase here in other words. `sole_names` gives the only listed thing of each kind."""
    costs = words.costs
    phrases = [(words.key(at), at + 1, costs.synonym)]
    for branch in (branch for each in known if each for branch in words.match(each, at)):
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
    key, numerals = words.key(at), words.pack.numerals
    if numerals:
        found = numerals.read((key,)) if key.isalpha() and numerals.is_part(key) else ()
        digits = next((str(n.value) for n in found if n.words and not n.is_ordinal), "")
    else:
        digits = _numerals(words.pack.language).get(key, "")
    if digits and words.vocabulary.means_something(digits):
        yield rewritten(words, "sound_alike", at, at + 1, digits, words.costs.sound_alike)


def signs(words: Matcher, at: int) -> Iterator[Variant]:
    """A sign as its words, and words as their sign, whichever the domain has: "&" and "and"."""
    key, knows = words.key(at), words.vocabulary.means_something
    found: list[tuple[int, str]] = []
    following = words.key(at + 1)
    for sign, spoken, said in words.pack.symbols:
        if sign in key and all(map(knows, said)):
            rest = key.removesuffix(sign)  # "Disney+" is said as "Disney plus".
            found += [(at + 1, f"{rest} {spoken}".strip())] if rest != key else []
        for start, whole in (
            ((at, sign), (at + 1, key + sign)) if said[0] in (key, following) else ()
        ):
            end = start + len(said)
            if knows(whole) and [*map(words.key, range(start, end))] == said:
                found.append((end, words.vocabulary.written(whole) or whole))
    return (rewritten(words, "sign", at, end, text, words.costs.synonym) for end, text in found)


@functools.cache
def _numerals(language: str) -> dict[str, str]:
    spelled = spell_numbers(language, range(_LARGEST_IN_NAMES + 1))
    return {key_of(text): str(number) for text, number in spelled}
