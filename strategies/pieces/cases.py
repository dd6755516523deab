"""The cases that follow a head: marked, bare, in a relative clause, or with the marker missing."""

from collections.abc import Iterator
from typing import NamedTuple

from multipar.core import Branch, Call, Split, Steps, per_search, strategy
from multipar.model import Case, Caseframe, Found, Gap
from multipar.reading import FrameIndex, Words, branch_for
from multipar.strategies.pieces.clause import subject_and_verb
from multipar.strategies.pieces.fills import STRAY, Fill, Filled, is_numeric, is_text, joined
from multipar.strategies.pieces.unmarked import is_evident, may_lack_marker
from multipar.strategies.pieces.values import case_values, first_values


class CaseStart(NamedTuple):
    """A case whose value starts at `at`. An aside has no case."""

    case: Case | None
    at: int
    expected: bool = False
    """Whether a value has to follow, as it has after a marker."""
    linked: bool = False
    negated: bool = False
    supplied: bool = False
    """Whether its marker is missing."""


class Link(NamedTuple):
    """Words before a case that add nothing of their own: noise, "that is", "and not"."""

    at: int
    linked: bool
    negated: bool
    stray: bool = False


@strategy
def remaining_cases(words: Words, frame: Caseframe, at: int) -> Steps[tuple[Fill, ...]]:
    """The fills of a command's cases, in any order, from `at` to the end of the sentence."""
    if at == len(words):
        return ()
    first: Filled = yield Split(Branch(0, one_case(words, frame, at)), *_trailing(words, at))
    rest = yield remaining_cases(words, frame, first.end)
    return (yield from joined(first.fills, rest))


def _trailing(words: Words, at: int) -> Iterator[Branch]:
    for skip in words.skips(at):
        yield skip.to(Filled((STRAY,) if is_stray(skip) else (), skip.value))


def past_asides(words: Words, frame: Caseframe | None, at: int) -> list[Branch]:
    """Branches to here, and to the position after an aside or noise that stands here."""
    markers = words.match(words.indexes.frame(frame).markers, at) if frame else []
    asides = (branch.to(branch.value.end) for branch in markers if branch.value.value is None)
    return [Branch(0, at), *asides, *words.skips(at, strays=False)]


def is_stray(skip: Branch) -> bool:
    """Whether a skip passes over more than noise or an article."""
    return skip.repair.role in ("minor", "unknown")


@strategy
def one_case(
    words: Words, frame: Caseframe, at: int, linked: bool = False, negated: bool = False
) -> Steps[Filled]:
    """One case or aside that starts at `at`. A word before may have `linked` or `negated` it."""
    start = yield _starts(words, frame, at, linked, negated)
    if type(start) is Filled:
        return start
    if type(start) is Link:
        later: Filled = yield one_case(words, frame, start.at, start.linked, start.negated)
        return Filled((STRAY, *later.fills), later.end) if start.stray else later
    case = start.case
    if case is None:
        return Filled((), start.at)
    if case.filler is None:
        yield Split(words.use(at, start.at, case.key, True))
        return Filled((Fill(case, (True,), negated=negated),), start.at)
    found: Found = yield _values(words, start)
    if start.supplied and not may_lack_marker(words, frame, case, start.at, found.end):
        yield Split()
    is_guess = start.supplied and not is_evident(words, case, start.at, found)
    # Nothing shows where one free text ends and the next begins.
    may_repeat = linked or not (start.expected or start.supplied or is_text(words, case))
    fill = Fill(case, found.value, found.free, negated, may_repeat)
    return Filled((STRAY, fill) if is_guess else (fill,), found.end)


def _values(words: Words, start: CaseStart) -> Split | Call:
    """The case's values. A marker at the very end of the sentence leaves it open."""
    case, at, expected, *_ = start
    assert case is not None
    if expected and at == len(words) and not case.silent:
        repair = words.repair("open", at, at, None, words.costs.open_case)
        return Split(branch_for(Found((Gap("missing"),), at), repair))
    return case_values(words, case, at, expected)


@per_search
def _starts(words: Words, frame: Caseframe, at: int, linked: bool, negated: bool) -> Split:
    if at == len(words):
        return Split()
    index = words.indexes.frame(frame)

    def allows(case: Case | None) -> bool:
        return not negated or (case is not None and case.negatable)

    branches = [
        branch.to(CaseStart(branch.value.value, branch.value.end, expected=True))
        for branch in words.match(index.markers, at)
        if allows(branch.value.value)
    ]
    # "Messages that are unread" has an adjective after its noun, but "messages 2 and 3" has none.
    late = (case for case in index.adjectives if linked and not is_numeric(words, case))
    may_be_unmarked = words.is_near_end(at)
    for case in (*index.bare, *late) if may_be_unmarked else ():
        expected = case.required and case is index.object and not case.markers
        if allows(case) and first_values(words, case, at, expected):
            branches.append(Branch(0, CaseStart(case, at, expected)))
    if index.first_markers and may_be_unmarked and not words.is_glued(at):
        branches.append(Branch(words.costs.missing_marker, _unmarked(words, frame, at, negated)))
    if index.verbs and not negated:
        branches.append(Branch(0, subject_and_verb(words, frame, at)))
    return Split(*branches, *_links(words, index, at, linked, negated))


@strategy
def _unmarked(words: Words, frame: Caseframe, at: int, negated: bool) -> Steps[CaseStart]:
    """Each case whose filler stands here with no marker. The caller has paid for the marker."""
    cost = words.costs.missing_marker
    opening: CaseStart = yield Split(
        *(
            Branch(
                0,
                CaseStart(case, at, supplied=True),
                words.repair("omitted", at, at, marker, cost, role="marker"),
            )
            for case, marker in words.indexes.frame(frame).first_markers.items()
            if (case.negatable or not negated) and not case.silent
            if first_values(words, case, at, False)
        )
    )
    return opening


def _links(
    words: Words, index: FrameIndex, at: int, linked: bool, negated: bool
) -> Iterator[Branch]:
    if not linked:
        for link in words.match(words.pack["relative" if index.is_nominal else "joiner"], at):
            if not _is_exception(words, index, at):
                yield link.to(Link(link.value.end, True, negated))
    if not negated:
        for denial in words.match(words.pack["denial"], at):
            yield denial.to(Link(denial.value.end, True, True))
    # A command passes over words between its cases by itself.
    if index.is_nominal or linked:
        for skip in words.skips(at):
            yield skip.to(Link(skip.value, linked, negated, is_stray(skip)))


def _is_exception(words: Words, index: FrameIndex, at: int) -> bool:
    """Whether "but" takes something away here. It adds a case only after another of a noun's."""
    follows_noun = words.key(at - 1) in index.heads.words or words.is_in(at - 1, "quantity")
    return words.is_in(at, "exception") and (follows_noun or not index.is_nominal)
