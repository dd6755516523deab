"""The root of every search: one `Split` over the domain's strategies."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Trait, Words, overlaps


@strategy
def sentence(words: Words, without: Trait = Trait.NONE) -> Steps[Reading]:
    """Every reading of `words`, by every strategy for sentences that has no trait in `without`."""
    chosen = words.strategies.without(without | Trait.PHRASES)
    reading: Reading = yield Split(*(Branch(0, run(words)) for run in chosen))
    return reading


@strategy
def read_again(view: Words, without: Trait) -> Steps[Reading]:
    """The readings of a rewritten sentence. Free text is what was typed, so none is rewritten."""
    reading: Reading = yield sentence(view, without | Trait.ESTIMATES)
    if _has_rewritten_text(view, reading):
        yield Split()
    return reading


@strategy
def read_loosely(view: Words) -> Steps[Reading]:
    """The same, by just the strategies that leave words unexplained."""
    loose = view.strategies.having(Trait.LOOSE)
    reading: Reading = yield Split(*(Branch(0, run(view)) for run in loose))
    if _has_rewritten_text(view, reading):
        yield Split()
    return reading


def _has_rewritten_text(view: Words, reading: Reading) -> bool:
    rewritten = [token for token in view if token.supplied] if reading.free else ()
    return any(overlaps((token.start, token.end), reading.free) for token in rewritten)
