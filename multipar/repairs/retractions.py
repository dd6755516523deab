"""Words that are taken back: "the north gate, no, the south gate"."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeAlias

from multipar.core import Branch
from multipar.repairs.branches import branch_for
from multipar.repairs.matching import Matcher

ValuesAt: TypeAlias = Callable[[int], Iterable[tuple[Hashable, int]]]
"""Gives the kind and the end of each value that starts at a position."""

_LONGEST = 12


def retractions(words: Matcher, values_at: ValuesAt) -> dict[int, list[Branch]]:
    """By the position where something retracted starts, branches to where its replacement does."""
    found = defaultdict(list)
    corrections = words.pack["correction"]
    for pause in range(1, len(words)):
        ends = words.exact(corrections, pause) if words.key(pause) in corrections.root else ()
        for resume in (end for _, end in ends if end < len(words)):
            for start, end in _retracted(words, values_at, pause, resume):
                repair = words.repair("retracted", start, end, "", words.costs.retraction)
                found[start].append(branch_for(end, repair))
    return found


def _retracted(
    words: Matcher, values_at: ValuesAt, pause: int, resume: int
) -> Iterator[tuple[int, int]]:
    """A value gives way only to one of its kind, and anything else only to a whole command."""
    new = _after_function_words(words, resume)
    kinds = {kind for kind, _ in values_at(new)}
    if not kinds:
        if new == resume and pause <= _LONGEST and _opens_command(words, pause):
            yield 0, resume
        return
    said_again = {words.key(at) for at in range(new, len(words))}
    for start in range(max(0, pause - _LONGEST), pause):
        for kind, end in values_at(start):
            # What follows the old value, such as its unit, has to be said again after the new.
            if (
                kind in kinds
                and end <= pause
                and said_again.issuperset(map(words.key, range(end, pause)))
            ):
                yield start - _takes_count(words, start, new - 1), new


def _takes_count(words: Matcher, start: int, article: int) -> bool:
    """Whether the count before `start` goes too, as in "two teas, no, a coffee"."""
    return words.is_number(start - 1) and words.pack["amount"].get([words.key(article)]) == [1]


def _opens_command(words: Matcher, pause: int) -> bool:
    """Whether the first words are a command. In "if it rains, actually, close it" they are not."""
    for key in map(words.key, range(pause)):
        if words.vocabulary.means_something(key) and words.pack.guards.get(key) != "condition":
            return True
        if words.vocabulary.guard(key):
            return False
    return False


def _after_function_words(words: Matcher, at: int) -> int:
    while words.is_in(at, "article") or words.is_in(at, "preposition"):
        if words.key(at) in words.pack.polar and not words.is_in(at + 1, "article"):
            break
        at += 1
    return at
