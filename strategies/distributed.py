"""Several values where a command takes one: "turn on the kitchen and hallway lights"."""

import itertools
from collections.abc import Iterator

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Trait, Words, branch_for
from multipar.strategies.pieces.cheapest import cheapest

_WITHOUT = Trait.ESTIMATES | Trait.JOINS | Trait.CONTINUES | Trait.SUPPOSES
_LONGEST = 30
_LONGEST_VALUE = 5
_MOST_LISTS = 16

Runs = tuple[tuple[int, int], ...]


@strategy
def distributed(words: Words) -> Steps[Reading]:
    """Read the sentence once for each value of a list in it. That gives a compound."""
    joints = (
        [at for at in range(len(words)) if words.is_in(at, "and")] if len(words) <= _LONGEST else []
    )
    # Paying first keeps a clean sentence from looking any further.
    last = yield Split(*(Branch(words.costs.coordination, at) for at in joints[-1:]))
    lists = itertools.islice(_lists(words, last), _MOST_LISTS)
    values: Runs = yield Split(*(Branch(0, b.value, b.repair, b.notes) for b in lists))
    if words.is_number(values[0][0] - 1):
        yield Split()  # In "two teas and a coffee", the count is of the teas alone.
    before, after = (0, values[0][0]), (values[-1][1], len(words))
    commands: list[Reading] = []
    for value in values:
        command: Reading = yield cheapest(words.view(before, value, after), _WITHOUT)
        if command.free or command.then or any(not _is_alike(command, other) for other in commands):
            yield Split()
        commands.append(command)
    return attrs.evolve(commands[0], rank=(), then=tuple(commands[1:]))


def _is_alike(one: Reading, other: Reading) -> bool:
    return one.frame == other.frame and one.cases != other.cases


def _lists(words: Words, at: int) -> Iterator[Branch]:
    """A branch to the runs of each list of values, "a, b and c", whose last "and" is here."""
    for joint in (b for b in words.match(words.pack["and"], at) if b.repair is None):
        start = joint.value.end
        repair = words.repair("distributed", at, start, None, words.costs.coordination)
        for end in range(start + 1, min(len(words), start + _LONGEST_VALUE) + 1):
            for earlier in _runs_up_to(words, at) if _is_value(words, start, end) else ():
                yield branch_for((*earlier, (start, end)), repair, joint)


def _runs_up_to(words: Words, end: int) -> Iterator[Runs]:
    """The ways to cut values out of the words before `end`, with "and" or a comma between them."""
    for start in range(max(0, end - _LONGEST_VALUE), end):
        if _is_value(words, start, end):
            yield ((start, end),)
            is_joined = words.is_in(start - 1, "and")
            if is_joined or (start and words[start - 1].trail == ","):
                yield from ((*runs, (start, end)) for runs in _runs_up_to(words, start - is_joined))


def _is_value(words: Words, start: int, end: int) -> bool:
    """Whether these are all words of listed values, slips allowed, perhaps after an article."""
    first = start + words.is_in(start, "article")
    return first < end and all(
        _is_listed(words, at) and not (at < end - 1 and words[at].trail) for at in range(first, end)
    )


def _is_listed(words: Words, at: int) -> bool:
    if words.is_in(at, "and") or words.is_in(at, "particle"):
        return False
    keys = [
        variant.keys[0]
        for variant in words.variants(at)
        if sum(repair.increment or 0 for repair in variant.repairs) <= words.costs.respelling
    ]
    return any(map(words.indexes.is_in_list, keys))
