"""The cases that follow a head: marked, bare, in a relative clause, or with the marker missing."""

from collections.abc import Iterator
from typing import NamedTuple

from multipar.core import Branch, Split, Steps, per_search, strategy
from multipar.model import Case, Caseframe, Found, FreeText, Gap, Words
from multipar.strategies.clause import subject_and_verb
from multipar.strategies.filler import case_values, first_values
from multipar.strategies.fills import STRAY, Fill, Filled, joined
from multipar.text import Doubt, branch_for


class Opening(NamedTuple):
    """A case whose value starts at `at`. An aside has no case."""

    case: Case | None
    at: int
    expected: bool = False
    """Whether a value has to follow, as it has after a marker."""
    linked: bool = False
    negated: bool = False
    supplied: bool = False
    """Whether its marker is missing."""


class Detour(NamedTuple):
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


def is_stray(skip: Branch) -> bool:
    """Whether a skip passes over more than noise or an article."""
    return bool(skip.repair.doubt) and skip.repair.kind == "skipped"


@strategy
def one_case(
    words: Words, frame: Caseframe, at: int, linked: bool = False, negated: bool = False
) -> Steps[Filled]:
    """One case or aside that starts at `at`. A word before may have `linked` or `negated` it."""
    start = yield _starts(words, frame, at, linked, negated)
    if type(start) is Filled:
        return start
    if type(start) is Detour:
        later: Filled = yield one_case(words, frame, start.at, start.linked, start.negated)
        return Filled((STRAY, *later.fills), later.end) if start.stray else later
    case = start.case
    if case is None:
        return Filled((), start.at)
    if case.filler is None:
        return Filled((Fill(case, (True,), negated=negated),), start.at)
    found: Found = yield Split(*_values(words, start))
    doubt = (yield Split(*_trusted(words, frame, case, start.at, found))) if start.supplied else 0
    may_repeat = linked or not (start.expected or start.supplied)
    fill = Fill(case, found.value, found.free, negated, may_repeat)
    return Filled((STRAY, fill) if doubt else (fill,), found.end)


def _values(words: Words, start: Opening) -> Iterator[Branch]:
    case, at, expected, *_ = start
    assert case is not None
    yield Branch(0, case_values(words, case, at, expected))
    if expected and at == len(words) and not case.silent:
        repair = words.repair("open", at, at, None, words.costs.open_case)
        yield branch_for(Found((Gap("missing"),), at), repair)


@per_search
def _starts(words: Words, frame: Caseframe, at: int, linked: bool, negated: bool) -> Split:
    if at == len(words):
        return Split()
    index = words.domain.index(frame)

    def allows(case: Case | None) -> bool:
        return not negated or (case is not None and case.negatable)

    branches = [
        branch.to(Opening(branch.value.value, branch.value.end, expected=True))
        for branch in words.match(index.markers, at)
        if allows(branch.value.value)
    ]
    for case in (*index.bare, *(index.adjectives if linked else ())):
        expected = case.required and case is index.object and not case.markers
        if allows(case) and first_values(words, case, at, expected):
            branches.append(Branch(0, Opening(case, at, expected)))
    if index.first_markers and not words.is_glued(at):
        branches.append(Branch(words.costs.missing_marker, _unmarked(words, frame, at, negated)))
    if index.verbs and not negated:
        branches.append(Branch(0, subject_and_verb(words, frame, at)))
    return Split(*branches, *_detours(words, index.is_nominal, at, linked, negated))


@strategy
def _unmarked(words: Words, frame: Caseframe, at: int, negated: bool) -> Steps[Opening]:
    """Each case whose filler stands here with no marker. The caller has paid for the marker."""
    cost = words.costs.missing_marker
    opening: Opening = yield Split(
        *(
            Branch(
                0, Opening(case, at, supplied=True), words.repair("omitted", at, at, marker, cost)
            )
            for case, marker in words.domain.index(frame).first_markers.items()
            if (case.negatable or not negated) and not case.silent
            if first_values(words, case, at, False)
        )
    )
    return opening


def _detours(
    words: Words, is_nominal: bool, at: int, linked: bool, negated: bool
) -> Iterator[Branch]:
    if not linked:
        for link in words.match(words.pack["relative" if is_nominal else "joiner"], at):
            yield link.to(Detour(link.value.end, True, negated))
    if not negated:
        for denial in words.match(words.pack["denial"], at):
            yield denial.to(Detour(denial.value.end, True, True))
    # A command passes over words between its cases by itself.
    if is_nominal or linked:
        for skip in words.skips(at):
            yield skip.to(Detour(skip.value, linked, negated, is_stray(skip)))


def _trusted(words: Words, frame: Caseframe, case: Case, at: int, found: Found) -> list[Branch]:
    """Text that has neither a marker nor a list to vouch for it must look the part."""
    filler = words.domain.filler(case.filler or "")
    if isinstance(filler, FreeText):
        doubt = _text_doubt(words, at, found.end) if filler.rest or case.required else None
    elif words[at].quoted:
        has_text = any(
            isinstance(k, FreeText) for c in frame.cases for k in words.domain.kinds(c.filler)
        )
        doubt = None if has_text else Doubt.NONE
    elif found.free and type(found.value[0]) is str:
        doubt = name_doubt(words, at, case.required)
    else:
        doubt = Doubt.NONE
    return [] if doubt is None else [assuming(words, at, doubt)]


def _text_doubt(words: Words, at: int, end: int) -> Doubt | None:
    if words[at].quoted or words.exact(words.pack["clause_start"], at):
        return Doubt.NONE
    guards = [words.vocabulary.guard(words.key(position)) for position in range(at, end)]
    is_after_pause = any(mark in words[at - 1].trail for mark in ".:,")
    if guards[0] or end == at + 1 or words.is_in(at, "joiner"):
        return None
    # "to book a table" is a purpose, and "to Bo and Cy" a second recipient.
    verb = words.key(at + 1) if words.is_in(at, "infinitive") and end > at + 2 else ""
    is_purpose = (
        words.vocabulary.is_word(verb)
        and verb not in words.pack.persons
        and not words.is_in(at + 1, "determiner")
    )
    is_case = words.is_in(at, "preposition") and not is_purpose
    if not is_after_pause and (is_case or words.skips(at, strays=False)):
        return None
    # An unknown first word could as well be the end of the name before it.
    is_apart = (
        is_after_pause
        or words.key(at) in words.pack.words
        or words.key(at - 1) in words.pack.persons
    )
    return Doubt.SLIGHT if is_apart and not any(guards) else Doubt.REAL


def name_doubt(words: Words, at: int, is_required: bool = False) -> Doubt:
    """How doubtful it is that a word with no marker is a name."""
    key = words.key(at + words.is_in(at, "own"))
    if words[at].text.istitle() or key in words.pack.persons:
        return Doubt.NONE
    return Doubt.SLIGHT if is_required and key not in words.pack.everyday else Doubt.REAL


def assuming(words: Words, at: int, doubt: Doubt) -> Branch:
    """A free branch whose value and repair record a doubt about the word at `at`."""
    return Branch(0, doubt, words.repair("assumed", at, at + 1, None, 0, doubt) if doubt else None)
