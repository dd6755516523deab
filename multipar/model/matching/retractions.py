"""Words that are taken back: "the north fan, no, the south fan"."""

from collections import defaultdict
from collections.abc import Iterator

from multipar.model.fillers import Filler, Values
from multipar.model.numbers import Number, read_numbers
from multipar.model.words import Words
from multipar.text import Repair

_LONGEST = 12
_ANY_NUMBER = Number()


def retractions(words: Words) -> dict[int, list[tuple[int, Repair]]]:
    """For each position where something retracted starts, where its replacement does."""
    found = defaultdict(list)
    corrections = words.pack["correction"]
    for pause in range(1, len(words)):
        ends = words.exact(corrections, pause) if words.key(pause) in corrections.root else ()
        for _, end in ends:
            # Without a pause, a lone "no" could as well deny what follows.
            if end > pause + 1 or words[pause].trail or not words.is_in(pause, "negation"):
                for start, stop in _retracted(words, pause, end) if end < len(words) else ():
                    repair = words.repair("retracted", start, stop, "", words.costs.retraction)
                    found[start].append((stop, repair))
    return found


def _retracted(words: Words, pause: int, resume: int) -> Iterator[tuple[int, int]]:
    """A value gives way only to one of its kind, and anything else only to a whole command."""
    new = _after_function_words(words, resume)
    kinds = {kind for kind, _ in _values(words, new)}
    if not kinds:
        if new == resume and pause <= _LONGEST:
            yield 0, resume
        return
    for start in range(max(0, pause - _LONGEST), pause):
        for kind, end in _values(words, start):
            # What follows the old value, such as its unit, has to be said again after the new.
            rest = [words.key(at) for at in range(end, pause)]
            said_again = [words.key(at) for at in range(new, len(words))]
            if kind in kinds and all(key in said_again for key in rest):
                yield start, new


def _after_function_words(words: Words, at: int) -> int:
    while words.is_in(at, "article") or words.is_in(at, "preposition"):
        if words.key(at) in words.pack.polar and not words.is_in(at + 1, "article"):
            break
        at += 1
    return at


def _values(words: Words, at: int) -> Iterator[tuple[Filler, int]]:
    """Each list that has a value here, with the value's end. All numbers are of one kind."""
    if at < len(words):
        yield from ((_ANY_NUMBER, b.value.end) for b in read_numbers(words, at) if not b.repair)
        for filler in words.domain.all_fillers:
            if isinstance(filler, Values):
                yield from (
                    (filler, end) for _, end in words.exact(filler.phrases(words.domain), at)
                )
