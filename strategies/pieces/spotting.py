"""The cases of a paraphrase: values that are picked out of words which no rule reads."""

from typing import NamedTuple

from multipar.core import Branch, Split, Steps, strategy, within
from multipar.model import Case, Caseframe, Found, FreeText, Gap, Name
from multipar.reading import Use, Words, branch_for
from multipar.strategies.pieces.cases import one_case
from multipar.strategies.pieces.fills import STRAY, Fill, Filled, clash, is_text, nominal_of
from multipar.strategies.pieces.values import case_values

_FREE_WORD = 0.5
"""What a word that is taken on trust counts for, beside 1 for a word that is understood."""


class Spot(NamedTuple):
    """The fills that were read from the tokens between two positions."""

    start: int
    end: int
    fills: tuple[Fill, ...]


def spotted(
    words: Words, frame: Caseframe, tagged: list[tuple[Case, int, int]]
) -> Steps[tuple[tuple[Fill, ...], list[Branch]]]:
    """Fills that go together, and the branches that read them.

    What a case's own markers and fillers read comes first, the longest stretches before others.
    But where they would take words on trust, the examples know better how far those go.
    """
    found = (
        (yield within(_case_anywhere(words, frame), words.costs.respelling))
        if frame.has_wording
        else ()
    )
    read = sorted(found, key=lambda branch: branch.increment - _worth(words, branch.value))
    certain = [branch for branch in read if not (tagged and _free(branch.value))]
    chosen: list[Branch] = []
    for branch in (*certain, *(_tagged(words, *stretch) for stretch in tagged), *read):
        if all(_go_together(branch.value, other.value) for other in chosen):
            chosen.append(branch)
    chosen.sort(key=lambda branch: branch.value.start)
    return tuple(fill for branch in chosen for fill in branch.value.fills), chosen


@strategy
def _case_anywhere(words: Words, frame: Caseframe) -> Steps[Spot]:
    at = yield Split(*(Branch(0, at) for at in range(len(words)) if not words.is_glued(at)))
    # Only one case can be meant by a listed value or a number that no other case reads.
    unmarked = (case for case in frame.cases if _needs_no_marker(words, frame, case, at))
    fills, end = yield Split(
        Branch(0, one_case(words, frame, at)),
        *(Branch(0, _unmarked(words, case, at)) for case in unmarked),
    )
    if not fills or not all(_is_evident(words, fill, at) for fill in fills):
        yield Split()
    return Spot(at, end, fills)


@strategy
def _unmarked(words: Words, case: Case, at: int) -> Steps[Filled]:
    found: Found = yield case_values(words, case, at, False)
    return Filled((Fill(case, found.value, found.free),), found.end)


def _needs_no_marker(words: Words, frame: Caseframe, case: Case, at: int) -> bool:
    if "indirect" in case.positions:
        return not words.is_in(at - 1, "preposition")
    kinds = words.domain.kinds(case.filler)
    if not kinds or any(isinstance(kind, FreeText | Name | Caseframe) for kind in kinds):
        return False
    readers = [
        c for c in frame.cases if c.filler and not is_text(words, c) and words.fillers(c.filler, at)
    ]
    return readers == [case] and not words.is_in(at - 1, "preposition")


def _is_evident(words: Words, fill: Fill, at: int) -> bool:
    """Any word could be a name or a text, so one needs a marker, a noun or the looks of a name."""
    if fill is STRAY or any(
        type(value) is Gap and value.reason in ("missing", "unknown") for value in fill.values
    ):
        return False
    if not fill.free or nominal_of(words, fill.case):
        return True
    first = next(p for p in range(at, len(words)) if words[p].end > fill.free[0][0])
    has_marker = any(not words.is_in(p, "determiner") for p in range(at, first))
    if fill.case and is_text(words, fill.case):
        return has_marker
    is_name = words.looks_like_name(first) and (first > 0 or words.key(first) in words.pack.persons)
    return is_name or (has_marker and not words.vocabulary.is_common(words.key(first)))


def _tagged(words: Words, case: Case, start: int, end: int) -> Branch:
    """A stretch as its case's filler reads it. A listed value comes before free text."""
    text, span = words.slice(start, end), words.span(start, end)
    readings = (b for b in words.fillers(case.filler or "", start) if type(b.value) is Found)
    whole = [b for b in readings if b.value.end == end and not b.value.free]
    if case.filler is None:
        best = Branch(0, Found(True, end))
    elif is_text(words, case) or any(isinstance(k, Name) for k in words.domain.kinds(case.filler)):
        exact = (branch for branch in whole if not branch.increment)
        best = next(exact, Branch(0, Found(text, end, (span,))))
    else:
        unknown = Branch(0, Found(Gap("unknown", text), end, (span,)))
        best = min(whole, key=lambda branch: branch.increment, default=unknown)
    found: Found = best.value
    spot = Spot(start, end, (Fill(case, (found.value,), found.free),))
    return branch_for(spot, best, Use("value", *span, case.key, found.value))


def _free(spot: Spot) -> list[tuple[int, int]]:
    return [span for fill in spot.fills for span in fill.free]


def _worth(words: Words, spot: Spot) -> float:
    tokens = [words[at] for at in range(spot.start, spot.end)]
    free = sum(any(a <= token.start < b for a, b in _free(spot)) for token in tokens)
    return len(tokens) - (1 - _FREE_WORD) * free


def _go_together(one: Spot, other: Spot) -> bool:
    is_apart = one.end <= other.start or other.end <= one.start
    return is_apart and not any(clash(a, b) for a in one.fills for b in other.fills)
