"""What may come before a command proper: noise, "could you"."""

from typing import Any

from multipar.core import Split, Steps, strategy
from multipar.model import Match
from multipar.reading import Phrases, Words


@strategy
def opened(words: Words, phrases: Phrases[Any], lead: str = "", at: int = 0) -> Steps[Match]:
    """One of `phrases` at the start of the sentence, after any of the pack's class `lead`."""
    start = yield Split(
        *words.match(phrases, at),
        *(branch.to(branch.value.end) for branch in words.match(words.pack[lead], at)),
        *words.skips(at),
    )
    if type(start) is Match:
        return start
    found: Match = yield opened(words, phrases, lead, start)
    return found
