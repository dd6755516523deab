"""Questions about a part of something: "what is the meeting time in Ana's last message?".

Showing the thing answers them, so the part that was asked for may go unread.
"""

from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Trait, Words, branch_for, traits
from multipar.strategies.pieces.cases import remaining_cases
from multipar.strategies.pieces.fills import STRAY, nominal_of, reading_of
from multipar.strategies.pieces.opening import opened

_LONGEST_PADDING = 9


@traits(Trait.SCANS)
@strategy
def padded(words: Words) -> Steps[Reading]:
    """For a harmless frame only: pass over the words between its head and a preposition."""
    commands = words.indexes.commands
    (frame, head), at = yield Split(
        Branch(0, opened(words, commands.verbs, "request")),
        Branch(0, opened(words, commands.questions, "embedding")),
    )
    start = yield Split(*_paddings(words, at) if frame.harmless else ())
    fills = yield remaining_cases(words, frame, start)
    if STRAY in fills or not any(nominal_of(words, fill.case) for fill in fills):
        yield Split()
    return (yield from reading_of(words, frame, head, fills))


def _paddings(words: Words, start: int) -> Iterator[Branch]:
    for at in range(start, min(len(words) - 1, start + _LONGEST_PADDING)):
        if _matters(words, at):
            return
        if words.is_in(at, "preposition") and at > start:
            repair = words.repair(
                "skipped", start, at + 1, "", words.costs.unknown_word, role="padding"
            )
            yield branch_for(at + 1, repair)


def _matters(words: Words, at: int) -> bool:
    """Whether a word is a guard, a name, or one of the domain's that is no mere function word."""
    key = words.key(at)
    if words.is_protected(at, at + 1) or words[at].text.istitle() or key in words.pack.persons:
        return key not in words.pack.words or key in words.pack.guards
    return words.vocabulary.means_something(key) and key not in words.pack.words
