"""The words of a sentence that its domain has no use for."""

from multipar.model import Name
from multipar.reading import Words
from multipar.repairs import cost_of

MOST_WORDS = 30
"""A refusal looks no further into a sentence."""


def foreign_words(words: Words) -> list[int]:
    """The positions of the words that are in no head, marker or list."""
    keys = ((at, words.key(at)) for at in range(min(len(words), MOST_WORDS)))
    return [at for at, key in keys if key and not words.vocabulary.means_something(key)]


def unknown_words(words: Words) -> set[int]:
    """Of those, the ones that are no word of the language's pack, no slip and no name."""
    domain, foreign = words.domain, foreign_words(words)
    if domain.grammar and domain.is_bare_grammar:
        return {at for at in foreign if words.key(at) not in domain.grammar.grammar.tables.lexicon}
    has_names = any(isinstance(filler, Name) for filler in domain.all_fillers)
    names = {at for at in foreign if has_names and words.looks_like_name(at)}
    return {at for at in foreign if _is_unknown(words, at)} - names


def _is_unknown(words: Words, at: int) -> bool:
    costs = (cost_of(variant.repairs) for variant in words.variants(at))
    is_slip = any(0 < cost <= words.costs.respelling for cost in costs)
    return words.key(at).isalpha() and not (words.key(at) in words.vocabulary or is_slip)
