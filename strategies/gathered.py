"""One time that is said in two places: "remind me tomorrow to call Ana at 5pm"."""

from collections.abc import Iterator
from typing import Any

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers import time_phrases
from multipar.model import Reading, Repeat, When, leaves
from multipar.reading import Trait, Words, repairs_of, traits
from multipar.strategies.sentence import sentence

_WITHOUT = Trait.JOINS | Trait.CONTINUES | Trait.SUPPOSES | Trait.REWRITES | Trait.LOOSE
_RULES = ("when", "schedule")
_LONGEST = 60


@traits(Trait.SCANS)
@strategy
def gathered(words: Words) -> Steps[Reading]:
    """Move the later part of a time behind the earlier, and read the two as one value."""
    view, filler, values = yield Split(*_gatherings(words))
    reading: Reading = yield sentence(view, _WITHOUT)
    frame = words.domain.frame(reading.frame)
    kinds = [k for case in (frame.cases if frame else ()) for k in words.domain.kinds(case.filler)]
    # With two cases for times, each part may have its own.
    is_sole = sum(type(kind) is type(filler) for kind in kinds) <= 1
    if not is_sole or not any(value in values for value in _values(reading)):
        yield Split()
    return reading


def _values(reading: Reading) -> Iterator[Any]:
    yield from reading.cases.values()
    yield from (value for _, value in leaves(reading.cases))


def _gatherings(words: Words) -> Iterator[Branch]:
    parts = list(_parts(words)) if len(words) <= _LONGEST else []
    if len(parts) < 2:
        return
    (start, middle), (later, end) = parts[0], parts[-1]
    if middle == later:
        return
    view = words.view((0, middle), (later, end), (middle, later), (end, len(words)))
    for filler in words.domain.time_fillers:
        if isinstance(filler, When | Repeat):
            found = (branch.value for branch in view.fillers(filler, start) if _is_sure(branch))
            if values := frozenset(f.value for f in found if f.end == middle + end - later):
                yield Branch(0, (view, filler, values))


def _is_sure(branch: Branch) -> bool:
    """A day and another weekday are two times, and not one doubtful time."""
    return all(repair.kind != "assumed" for repair in repairs_of(branch))


def _parts(words: Words) -> Iterator[tuple[int, int]]:
    """Where the longest times are, from left to right."""
    at = 0
    while at < len(words):
        ends = [branch.value.end for rule in _RULES for branch in time_phrases(words, rule, at)]
        if ends:
            yield at, max(ends)
        at = max(ends, default=at + 1)
