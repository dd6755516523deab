"""Words that ran together across two phrases: "sendthe message toAna"."""

from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading, Words
from multipar.strategies.sentence import PHRASES, sentence
from multipar.text import branch_for

_MOST_CUTS = 3
_MOST_CANDIDATES = 6
_OTHERS = PHRASES | {"respaced"}


@strategy
def respaced(words: Words, start: int = 0, room: int = _MOST_CUTS) -> Steps[Reading]:
    """Cut an unknown word in two, and read the sentence again."""
    at, view = yield Split(*list(_cuts(words, start))[:_MOST_CANDIDATES])
    reading: Reading = yield Split(
        Branch(0, sentence(view, _OTHERS)),
        *[Branch(0, respaced(view, at + 2, room - 1))] * (room > 1),
    )
    return reading


def _cuts(words: Words, start: int) -> Iterator[Branch]:
    for at in range(start, len(words)):
        text = words[at].text
        for cut in words.vocabulary.cuts(text) if words.key(at) else ():
            spaced = f"{text[:cut]} {text[cut:]}"
            repair = words.repair("split", at, at + 1, spaced, words.costs.spacing)
            yield branch_for((at, words.cut(at, cut)), repair)
