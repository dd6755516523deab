"""What may come before a command proper: noise, false starts, "could you"."""

from collections.abc import Iterator
from typing import Any

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Match, Words
from multipar.text import Phrases, branch_for

_LONGEST_FALSE_START = 12


@strategy
def opened(words: Words, phrases: Phrases[Any], lead: str = "", at: int = 0) -> Steps[Match]:
    """One of `phrases` at the start of the sentence, after any of the pack's class `lead`."""
    start = yield Split(
        *words.match(phrases, at),
        *(branch.to(branch.value.end) for branch in words.match(words.pack[lead], at)),
        *words.skips(at),
        *_false_starts(words, at),
    )
    if type(start) is Match:
        return start
    found: Match = yield opened(words, phrases, lead, start)
    return found


def _false_starts(words: Words, at: int) -> Iterator[Branch]:
    """A command that is taken back for another: "save it, no, delete it"."""
    if not words.match(words.domain.commands.verbs, at):
        return
    for pause in range(at + 1, min(len(words), at + _LONGEST_FALSE_START)):
        for _, end in words.exact(words.pack["correction"], pause):
            # A bare "no" may belong to what follows: "delete nothing, no delete".
            if end > pause + 1 or words[pause].trail or not words.is_in(pause, "negation"):
                yield branch_for(
                    end, words.repair("retracted", at, end, "", words.costs.retraction)
                )
