"""The root of the search for a recogniser's n-best list."""

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Words
from multipar.strategies.sentence import sentence


@strategy
def alternatives(transcripts: tuple[tuple[Words, float], ...]) -> Steps[Reading]:
    """Every reading of every transcript. Each outcome has its `Words` among its notes."""
    words: Words = yield Split(*map(_branch, transcripts))
    reading: Reading = yield sentence(words)
    return attrs.evolve(reading, source=(words, reading.source))


def _branch(alternative: tuple[Words, float]) -> Branch:
    words, cost = alternative
    repair = words.repair("alternative", 0, len(words), None, cost) if cost else None
    return Branch(cost, words, repair, (words,))
