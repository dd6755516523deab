"""Where the values stand of those cases that no example marks. Their fillers find them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from multipar.fillers.times.phrases import phrases_at
from multipar.model import Case, Found, When
from multipar.model.numbers import ANY_ORDINAL
from multipar.reading import Words
from multipar.reading.word import Word, each_word


class Stretch(NamedTuple):
    """The tokens from `start` up to `end`, as a value of a case."""

    case: Case
    start: int
    end: int


def unmarked_values(
    words: Words, cases: Sequence[Case], tagged: Sequence[Stretch]
) -> tuple[list[Stretch], bool]:
    """The longest values beside those that were tagged, and whether they can be read in one way."""
    readings = Counter(stretch for case in cases for stretch in _values(words, case))
    taken = {at for each in tagged for at in range(each.start, each.end)}
    found = []
    for stretch in sorted(readings, key=lambda each: each.start - each.end):
        if taken.isdisjoint(positions := range(stretch.start, stretch.end)):
            found.append(stretch)
            taken.update(positions)
    single = Counter(stretch.case for stretch in found if not stretch.case.repeatable)
    return found, all(readings[each] == 1 and single[each.case] <= 1 for each in found)


def _values(words: Words, case: Case) -> Iterator[Stretch]:
    """A stretch for each value that needs no repair, and is no free text."""
    if case.filler is None:
        return
    takes_time = any(isinstance(kind, When) for kind in words.domain.kinds(case.filler))
    for at in range(len(words)):
        exact = dict.fromkeys(b.value for b in words.fillers(case.filler, at) if not b.increment)
        for end in (each.end for each in exact if type(each) is Found and not each.free):
            if not takes_time or _is_time(words, at, end):
                yield Stretch(case, at, end)


def _is_time(words: Words, start: int, end: int) -> bool:
    """Among other words, "may" and "5" are no times, and nor is "on the third" before "floor"."""
    inside, after = each_word(words, range(start, end)), Word(words, end)
    first = next((word.at for word in inside if not word.is_a("preposition", "article")), start)
    is_ordinal = any(branch.value.end == end for branch in words.fillers(ANY_ORDINAL, first))
    has_noun = after.exists and not (after.before.trail or after.is_function)
    if is_ordinal and has_noun:
        return False
    return any(branch.value.end == end for branch in phrases_at(words, "when", start))
