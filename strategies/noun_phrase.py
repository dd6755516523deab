"""Noun phrases: "Ana's second unread message about lunch", "the new ones", "it"."""

from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, per_search, strategy
from multipar.model import Case, Caseframe, Found, Head, Match, Number, Record
from multipar.reading import Trait, Words, branch_for, traits
from multipar.strategies.pieces.cases import is_stray, one_case
from multipar.strategies.pieces.fills import STRAY, Fill, Filled, assemble, is_numeric, joined
from multipar.strategies.pieces.pronoun import pronouns, referents
from multipar.strategies.pieces.unmarked import assuming
from multipar.strategies.pieces.values import case_values, first_values

UNNAMED = Head(())
"""The head of a phrase that has none of its own: "the unread ones", "the latest"."""
_REPLACED = Head(())
"""The head of a phrase in which a case stands in its place."""


@traits(Trait.NOUNS)
@strategy
def noun_phrase(words: Words, frame: Caseframe, at: int) -> Steps[Found]:
    """A nested frame, as a record of its cases."""
    has_content = not all(case.silent for case in frame.cases) or not frame.cases
    stand_ins = pronouns(words, frame, at) if has_content else ()
    start = yield Split(Branch(0, through_head(words, frame, at)), *stand_ins)
    if type(start) is Found:
        return start
    head, before, at = start
    if head is UNNAMED and not any(_describes(words, fill) for fill in before):
        yield Split()
    after: Filled = yield qualifiers(words, frame, at)
    fills = yield from joined(before, after.fills)
    if head is UNNAMED and STRAY in fills:
        yield Split()
    found = yield from assemble(words, frame, head, fills, after.end)
    if head is UNNAMED and words.is_in(at - 1, "pro_form"):
        return (yield from _among_the_last(words, frame, found, at - 1))
    return found


def _among_the_last(words: Words, frame: Caseframe, found: Found, at: int) -> Steps[Found]:
    """In "the unread ones", "ones" are the things that the last command was about."""
    old = next((r for r in referents(words, frame) if type(r) is Record), Record())
    places = {case.key for case in frame.cases if is_numeric(words, case)}
    # "The last three" cannot be narrowed by a description, only replaced by another place.
    is_widened = places.intersection(old) and not places.intersection(found.value)
    yield Split(assuming(words, at, bool(is_widened)))
    kept = {key: value for key, value in old.items() if key not in places}
    return found._replace(value=Record({**kept, **found.value}))


def _describes(words: Words, fill: Fill) -> bool:
    """Whether a fill says enough to do without a head. A bare "2" could be a count or a place."""
    if fill.case is None or fill.case.silent or fill.free:
        return False
    return not isinstance(words.domain.filler(fill.case.filler or ""), Number)


@strategy
def qualifiers(words: Words, frame: Caseframe, at: int) -> Steps[Filled]:
    """Any number of cases after the head. Each place where they could stop is a result."""
    if at == len(words):
        return Filled((), at)
    first = yield Split(Branch(0, None), Branch(0, one_case(words, frame, at)))
    if first is None:
        return Filled((), at)
    rest: Filled = yield qualifiers(words, frame, first.end)
    return Filled((yield from joined(first.fills, rest.fills)), rest.end)


@strategy
def through_head(
    words: Words, frame: Caseframe, at: int, modified: bool = False
) -> Steps[tuple[Head, tuple[Fill, ...], int]]:
    """Determiners, possessors and adjectives, and then the head."""
    first = yield _starts(words, frame, at, modified)
    if type(first) is Match:
        return first.value, (), first.end
    if type(first) is Case:
        alone: Filled = yield _adjective(words, first, at, False)
        return _REPLACED, alone.fills, alone.end
    modified = modified or any(fill.case for fill in first.fills)
    head, rest, end = yield through_head(words, frame, first.end, modified)
    return head, (yield from joined(first.fills, rest)), end


@per_search
def _starts(words: Words, frame: Caseframe, at: int, modified: bool) -> Split:
    index, pack = words.indexes.frame(frame), words.pack
    branches = [*words.match(index.heads, at), *(_unnamed(words, frame, at) if modified else ())]
    if at == len(words):
        return Split(*branches)
    branches += (b.to(Filled((), b.value.end)) for b in words.match(pack["determiner"], at))
    prefixes = words.match(pack["negating"], at)
    for case in index.adjectives:
        if words.fillers(case.filler or "", at):
            branches.append(Branch(0, _adjective(words, case, at, False)))
        for prefix in prefixes if case.negatable else ():
            branches.append(prefix.to(_adjective(words, case, prefix.value.end, True)))
    branches += (Branch(0, c) for c in index.stand_ins if words.fillers(c.filler or "", at))
    for case in index.possessors:
        if first_values(words, case, at, False):
            branches.append(Branch(0, _possessor(words, case, at)))
    for skip in words.skips(at):
        branches.append(skip.to(Filled((STRAY,) if is_stray(skip) else (), skip.value)))
    return Split(*branches)


def _unnamed(words: Words, frame: Caseframe, at: int) -> Iterator[Branch]:
    for branch in words.match(words.pack["pro_form"], at):
        yield branch.to(Match(UNNAMED, branch.value.end))
    noun = words.indexes.frame(frame).first_head
    # In "the latest podcast" the head is not missing: it is foreign.
    is_foreign = (
        at < len(words) and not words.is_in(at, "preposition") and not words.skips(at, False)
    )
    is_exact = words.key(at - 1) in words.vocabulary or words.key(at - 1)[:1].isdigit()
    if noun is not None and is_exact and not is_foreign:
        repair = words.repair("omitted", at, at, noun, words.costs.missing_head, role="noun")
        yield branch_for(Match(UNNAMED, at), repair)


@strategy
def _adjective(words: Words, case: Case, at: int, negated: bool) -> Steps[Filled]:
    found: Found = yield case_values(words, case, at, False)
    return Filled((Fill(case, found.value, found.free, negated),), found.end)


@strategy
def _possessor(words: Words, case: Case, at: int) -> Steps[Filled]:
    found: Found = yield case_values(words, case, at, False)
    end = yield Split(*_possessive_endings(words, found))
    return Filled((Fill(case, found.value, found.free),), end)


def _possessive_endings(words: Words, found: Found) -> Iterator[Branch]:
    at = found.end
    if words.is_in(at, "possessive"):
        yield Branch(0, at + 1)
    elif words[at - 1].trail.startswith(("'", "’")) or words.is_in(at - 1, "personal_pronoun"):
        yield Branch(0, at)
    elif not found.free and words.key(at - 1)[-1:] in words.pack.clitics:
        yield Branch(0, at)  # A listed form that has lost its apostrophe: "todays".
    elif not words.is_glued(at) and at < len(words):
        ending, cost = words.pack.first("possessive"), words.costs.missing_marker
        yield branch_for(at, words.repair("omitted", at, at, ending, cost, role="possessive"))
