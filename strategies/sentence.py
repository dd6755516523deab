"""The root of every search: one `Split` over the domain's strategies."""

from multipar.core import Branch, Split, Steps, StrategyError, strategy
from multipar.model import Reading, Words

PHRASES = frozenset({"noun_phrase", "chart_phrase"})
"""The names in a domain's table of strategies that read a phrase, not a whole sentence."""


@strategy
def sentence(words: Words, without: frozenset[str] = PHRASES) -> Steps[Reading]:
    """Every reading of `words` by every strategy but those named in `without`."""
    names = [name for name in words.strategies if name not in without]
    reading = yield Split(*(Branch(0, words.strategies[name](words)) for name in names))
    if type(reading) is not Reading:
        raise StrategyError(
            f"one of the strategies {', '.join(names)} returned {reading!r:.60}. "
            "A strategy for whole sentences returns a Reading."
        )
    return reading
