"""The root of every search: one `Split` over the domain's strategies."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Words
from multipar.reading.user_strategy import own_reading

PHRASES = frozenset({"noun_phrase", "chart_phrase"})
"""The names in a domain's table of strategies that read a phrase, not a whole sentence."""
SEARCHING = frozenset({"heard", "learned"})
"""The strategies that cost too much to run again on each rewriting of a sentence."""


@strategy
def sentence(words: Words, without: frozenset[str] = PHRASES) -> Steps[Reading]:
    """Every reading of `words` by every strategy but those named in `without`."""
    branches = (
        Branch(0, own_reading(words, name) if name in words.domain.strategies else run(words))
        for name, run in words.strategies.items()
        if name not in without
    )
    reading: Reading = yield Split(*branches)
    return reading
