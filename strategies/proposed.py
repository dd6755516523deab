"""The dearest strategy: a function of the user's, such as a language model, proposes the calls."""

from collections.abc import Callable

from multipar.core import Branch, Split, Steps, per_search, strategy
from multipar.model import Reading
from multipar.reading import Doubt, Trait, Words, traits
from multipar.strategies.claimed import by_islands

Proposer = Callable[[Words], tuple[Reading, ...]]


@traits(Trait.LOOSE | Trait.SCANS)
@strategy
def proposed(words: Words, proposer: Proposer) -> Steps[Reading]:
    """What it proposes, held against the sentence. Several calls are a compound, to ask about."""
    if words is not next(iter(words.alternatives), words):
        yield Split()  # Of an n-best list, it gets the likeliest.
    # Paying first keeps a sentence that anything else can read from waiting for it.
    yield Split(Branch(words.costs.proposal, None))
    if not (claims := _claims(words, proposer)):
        yield Split()
    rest = max(0, words.costs.proposal - words.costs.loose)
    doubt = Doubt.GRAVE if claims[1:] else Doubt.NONE
    repair = words.repair("proposed", 0, len(words), None, rest, doubt)
    yield Split(Branch(0, None, repair))
    reading: Reading = yield by_islands(words, claims)
    return reading


@per_search
def _claims(words: Words, proposer: Proposer) -> tuple[Reading, ...]:
    return proposer(words)
