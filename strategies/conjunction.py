"""Compound commands: "open the gate and then lock it"."""

import itertools
from collections.abc import Iterator

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Trait, Use, Words, branch_for, traits
from multipar.strategies.pieces.cheapest import cheapest
from multipar.strategies.sentence import sentence

# Each part has to be a command by itself, which is why "salt and pepper" is never cut.
_LATER = Trait.SUPPOSES | Trait.REWRITES | Trait.LOOSE
_FIRST = _LATER | Trait.JOINS
_MOST_JOINTS = 6
_LONGEST_PART = 40


@traits(Trait.JOINS)
@strategy
def conjunction(words: Words) -> Steps[Reading]:
    """Read the words on each side of a joint as commands. The later may refer to the earlier."""
    end, start = yield Split(*itertools.islice(_joints(words), _MOST_JOINTS))
    first: Reading = yield cheapest(words.view((0, end)), _FIRST)
    if len(words) > 2 * _LONGEST_PART and any(" " in words.text[a:b] for a, b in first.free):
        yield Split()  # A long text is not searched for commands.
    rest = words.view((start, len(words)), after=attrs.evolve(first, source=None))
    later: Reading = yield sentence(rest, _LATER)
    then = (attrs.evolve(later, then=()), *later.then)
    return attrs.evolve(first, free=first.free + later.free, rank=(), then=then)


def _joints(words: Words) -> Iterator[Branch]:
    """Where one command may end, and the next start."""
    joiners = words.pack["then"]
    for at in range(1, min(len(words), _LONGEST_PART)):
        if words.key(at) in joiners.root:
            for joiner in words.match(joiners, at):
                if joiner.repair is None and joiner.value.end < len(words):
                    yield _joint(words, at, joiner.value.end, *joiner.notes)
        elif words[at - 1].trail[:1] in (";", ".", "?") and not words.is_in(at - 1, "title"):
            yield _joint(words, at, at)


def _joint(words: Words, end: int, start: int, *uses: Use) -> Branch:
    return branch_for((end, start), Use("command", *words.span(0, end)), *uses)
