"""A paraphrase is acted on only if it is clearly like the examples of one frame."""

from collections.abc import Iterator

from multipar.learning.precedents import Classifier
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.text import Doubt

_SHORTEST_COMMAND = 2


def judge(account: Account) -> Iterator[Finding]:
    """Even then, a destructive command is asked about."""
    if likeness := account.likeness:
        is_sure = likeness.is_clear and not _has_two_commands(account.words, likeness.model)
        yield Finding(account.whole, Doubt.SLIGHT if is_sure else Doubt.GRAVE)


def _has_two_commands(words: Words, model: Classifier) -> bool:
    """Whether the words on the two sides of an "and" surely mean different frames."""
    for at in range(_SHORTEST_COMMAND, len(words) - _SHORTEST_COMMAND):
        if words.is_in(at, "then"):
            halves = (words.view((0, at)), words.view((at + 1, len(words))))
            if len({frame for half in halves for frame in model.sure_frames(half)}) > 1:
                return True
    return False
