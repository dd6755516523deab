"""Cuts a sentence into the segments that a grammar's terminals stand for."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from multipar.core import Branch, charge
from multipar.model import Gap, Syntax
from multipar.reading import Words, branch_for, repairs_of

UNKNOWN = " "
"""The terminal of a word that the grammar does not have."""

_MOST_REPAIRED = 2


class Segment(NamedTuple):
    """The tokens from `start` to `end` as one terminal. `value` is that of a filler."""

    terminal: str
    start: int
    end: int
    value: Any = None


def unit_increment(words: Words) -> float:
    """What a unit of the chart's penalty costs at the least."""
    return min(words.costs.respelling, words.costs.noise, words.costs.repetition)


def segmentations(words: Words, syntax: Syntax, at: int, whole: bool) -> Iterator[Branch]:
    """A branch to each row of segments from `at`: to the end if `whole`, and else to anywhere."""
    last = len(words) if whole else words.run_end(at)
    paths = [(at, Branch(0, ()))]
    for request in words.requests(at) if whole else ():
        paths.append((request.value, request.to(())))
    while paths:
        position, path = paths.pop()
        segments = path.value
        charge(2 + len(segments) // 8)
        if segments and (
            position == last if whole else _may_end(words, syntax, segments, position)
        ):
            yield path
        if position < last and (whole or not _has_strayed(words, syntax, segments)):
            for branch in _segments(words, syntax, position):
                segment = branch.value
                longer = branch_for(
                    (*segments, segment) if segment.terminal else segments, path, branch
                )
                if sum(bool(repair.increment) for repair in repairs_of(longer)) <= _MOST_REPAIRED:
                    paths.append((segment.end, longer))


def most_errors(words: Words, syntax: Syntax, segments: tuple[Segment, ...]) -> int:
    """Apart from misspellings, a phrase needs more sound words than errors to stand out."""
    return (len(segments) - 1) // 2 + sum(_is_slip(words, syntax, segment) for segment in segments)


def _is_slip(words: Words, syntax: Syntax, segment: Segment) -> bool:
    near = words.match(words.indexes.terminals(syntax), segment.start)
    return segment.terminal == UNKNOWN and bool(near)


def _has_strayed(words: Words, syntax: Syntax, segments: tuple[Segment, ...]) -> bool:
    """Two strange words in a row are past the end of a phrase."""
    return len(segments) > 1 and all(
        segment.terminal == UNKNOWN and not _is_slip(words, syntax, segment)
        for segment in segments[-2:]
    )


def _may_end(words: Words, syntax: Syntax, segments: tuple[Segment, ...], position: int) -> bool:
    if segments[-1].end != position or words.is_glued(position):
        return False
    return segments[-1].terminal != UNKNOWN or _is_slip(words, syntax, segments[-1])


def _segments(words: Words, syntax: Syntax, at: int) -> list[Branch]:
    """Each segment that starts here. One with no terminal is passed over."""
    # The chart finds a slip in one word by itself. It cannot join words or split them.
    found = [
        branch.to(Segment(branch.value.value, at, branch.value.end))
        for branch in words.match(words.indexes.terminals(syntax), at)
        if branch.repair is None or branch.value.end > at + 1
    ]
    for slot, name in syntax.slots.items():
        found += _longest(words, slot, name, at)
    skips = words.skips(at, strays=False)
    if not all(branch.increment for branch in found):
        found += [
            skip.to(Segment("", at, skip.value)) for skip in skips if skip.repair.kind == "repeated"
        ]
    else:
        # Noise may be several words long, and a courtesy costs less than any error of the chart.
        found += [skip.to(Segment("", at, skip.value)) for skip in skips]
        if all(skip.increment for skip in skips):
            found.append(Branch(0, Segment(UNKNOWN, at, words.word_end(at))))
    return found


def _longest(words: Words, slot: str, name: str, at: int) -> Iterator[Branch]:
    """A filler's longest readings at each cost: "march 3" is not a month and a stray number."""
    readings = words.fillers(name, at)
    for branch in readings:
        value, end, _ = branch.value
        rivals = (other for other in readings if type(other.value.value) is not Gap)
        if not any(r.value.end > end and r.increment <= branch.increment for r in rivals):
            yield branch.to(Segment(slot, at, end, value))
