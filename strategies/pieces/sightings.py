"""What may be a value of a frame, with those that only a strategy can read: noun phrases."""

from collections.abc import Set

from multipar.core import Branch, Split, Steps, strategy, within
from multipar.islands.senses import FrameSense, Shape
from multipar.islands.sightings import ENOUGH, Sighting
from multipar.islands.spotting import sightings_of
from multipar.model import Case, Caseframe, Found, Gap
from multipar.reading import Words
from multipar.strategies.pieces.cases import one_case
from multipar.strategies.pieces.fills import STRAY, Fill, Filled, is_text, nominal_of
from multipar.strategies.pieces.values import case_values


def sightings(
    words: Words, sense: FrameSense, read: Set[int] = frozenset()
) -> Steps[list[Sighting]]:
    """All of a frame's, outside the words that have been `read`."""
    found = list(sightings_of(words, sense))
    if sense.shaped(Shape.PHRASE):
        # Where cases are phrases, the written rules read each, with one slip mended at most.
        branches = yield within(_case_anywhere(words, sense.frame), words.costs.respelling)
        found += (_sighting(sense, branch) for branch in branches)
    return [each for each in found if read.isdisjoint(each.positions)]


def _sighting(sense: FrameSense, branch: Branch) -> Sighting:
    start, (fills, end) = branch.value
    key = fills[0].case.key if fills[0].case else None
    owner = next((each for each in sense.cases if each.case.key == key), sense.cases[0])
    free = tuple(span for fill in fills for span in fill.free)
    return Sighting(start, owner, branch.to(Found(None, end, free)), 2 * ENOUGH, fills)


@strategy
def _case_anywhere(words: Words, frame: Caseframe) -> Steps[tuple[int, Filled]]:
    at = yield Split(*(Branch(0, at) for at in range(len(words)) if not words.is_glued(at)))
    is_unmarked = not words.is_in(at - 1, "preposition")
    indirect = words.indexes.frame(frame).indirect if is_unmarked else ()
    filled: Filled = yield Split(
        Branch(0, one_case(words, frame, at)),
        *(Branch(0, _unmarked(words, c, at)) for c in indirect),
    )
    if not filled.fills or not all(_is_evident(words, fill, at) for fill in filled.fills):
        yield Split()
    return at, filled


@strategy
def _unmarked(words: Words, case: Case, at: int) -> Steps[Filled]:
    found: Found = yield case_values(words, case, at, False)
    return Filled((Fill(case, found.value, found.free),), found.end)


def _is_evident(words: Words, fill: Fill, at: int) -> bool:
    """Any word could be a name or a text, so one needs a marker, a noun or the looks of a name."""
    reasons = {value.reason for value in fill.values if type(value) is Gap}
    if fill is STRAY or reasons & {"missing", "unknown"}:
        return False
    if not fill.free or nominal_of(words, fill.case):
        return True
    first = next(p for p in range(at, len(words)) if words[p].end > fill.free[0][0])
    has_marker = any(not words.is_in(p, "determiner") for p in range(at, first))
    if fill.case and is_text(words, fill.case):
        return has_marker
    is_name = words.looks_like_name(first) and (first > 0 or words.key(first) in words.pack.persons)
    return is_name or (has_marker and not words.vocabulary.is_common(words.key(first)))
