"""The readings of one part of a compound, of which each is tried with each of the other parts."""

from multipar.core import Branch, Split, Steps, strategy, within
from multipar.model import Reading
from multipar.reading import Trait, Words
from multipar.strategies.pieces.deferred_split import less
from multipar.strategies.sentence import sentence


@strategy
def cheapest(part: Words, without: Trait) -> Steps[Reading]:
    """The clean readings; or else those with a slip or two; or else the next, and so on."""
    paid, costs = 0.0, part.costs
    for most in sorted({0, 2 * costs.respelling, costs.unsure_level / 2, costs.max_level}):
        if found := (yield within(sentence(part, without), most)):
            break
        yield Split(Branch(most - paid, None))
        paid = most
    reading: Reading = yield Split(*less(paid, found))
    return reading
