"""Changing a command that was just said: "no, 9 am", "actually make it 8"."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Doubt, Trait, Words, branch_for
from multipar.strategies.pieces.changes import changed
from multipar.strategies.pieces.unmarked import assuming
from multipar.strategies.sentence import sentence

_WHOLE = Trait.CONTINUES | Trait.SUPPOSES | Trait.LOOSE
_MOST_OPENERS = 3


def opening_of(words: Words) -> int:
    """The position after the words that open a correction; 0 if there are none."""
    at = end = 0
    for _ in range(_MOST_OPENERS):
        ends = [match.end for match in words.exact(words.pack["correction"], at)]
        end = max(ends, default=end)
        idle = (*words.skips(at, strays=False), *words.requests(at))
        at = max(ends or [branch.value for branch in idle], default=at)
    return end


@strategy
def correction(words: Words, commands: tuple[Reading, ...]) -> Steps[Reading]:
    """One of `commands` with other values, or after a pause a whole command in its place."""
    at = opening_of(words)
    if not 0 < at < len(words):
        yield Split()
    branches = [Branch(0, _revised(words, command, at)) for command in commands]
    if words[at - 1].trail and words.is_in(0, "negation"):
        repair = words.repair("retracted", 0, at, "", words.costs.retraction)
        branches.append(branch_for(sentence(words.view((at, len(words))), _WHOLE), repair))
    reading: Reading = yield Split(*branches)
    return reading


@strategy
def _revised(words: Words, command: Reading, at: int) -> Steps[Reading]:
    repair = words.repair("revised", 0, at, None, words.costs.retraction, Doubt.SLIGHT)
    call = changed(words, command, at)
    reading: Reading = yield Split(branch_for(call, repair))
    # Without a pause, "no milk" denies the milk and "wait for me" is no correction at all.
    is_set_off = at > 1 or bool(words[at - 1].trail)
    if reading.free and not is_set_off:
        yield Split()
    is_clear = is_set_off or words.is_number(at) or words.is_in(at, "preposition")
    yield Split(assuming(words, at, not is_clear or _drops_several(command, reading)))
    return reading


def _drops_several(old: Reading, new: Reading) -> bool:
    """After "eggs and milk", "no, bread" may be meant for both or for one."""
    lists = ((v, new.cases.get(key)) for key, v in old.cases.items() if type(v) is tuple)
    return any(type(after) is tuple and len(after) < len(before) for before, after in lists)
