"""The value of one case: a filler, a list of fillers, or a filler that is taken back."""

from collections.abc import Iterable, Iterator

from multipar.core import Branch, Split, Steps, charge, per_search, strategy
from multipar.fillers import is_person, unknown_values
from multipar.model import Case, Caseframe, Filler, Found, FreeText, Gap
from multipar.reading import Use, Words, branch_for
from multipar.strategies.pieces.fills import Fill, Filled, is_text, nominal_of
from multipar.strategies.pieces.pronoun import pronouns, referents
from multipar.strategies.pieces.unmarked import assuming

_MOST_LEADING = 3
_LONGEST_REST = 3
"""A list may stop with so many values to come, which are then something else. More would make the
work quadratic."""
_COPIED_IN_A_STEP = 32


@strategy
def case_values(words: Words, case: Case, at: int, expected: bool) -> Steps[Found]:
    """A tuple of the case's values, as in "Ana, Bo and Cy" and "Ana, no, Bo".

    Where a value is `expected`, as after a marker, unknown words are an unknown filler.
    """
    found: Found = yield Split(*first_values(words, case, at, expected))
    alone = Found((found.value,), found.end, found.free)
    filler = words.domain.filler(case.filler or "")
    use = Use("case", *words.span(at, found.end), case.key, found.value, filler)
    stops = [] if _goes_on(words, case, found.end) else [Branch(0, (True, None), notes=(use,))]
    keeps, start = yield Split(
        *stops,
        *(branch_for(more.value, more, use) for more in _more(words, case, found.end)),
        *_corrections(words, case, at, found.end),
    )
    if start is None:
        return alone
    rest: Found = yield case_values(words, case, start, True)
    charge(1 + len(rest.value) // _COPIED_IN_A_STEP)
    return Found(alone.value + rest.value, rest.end, alone.free + rest.free) if keeps else rest


def _goes_on(words: Words, case: Case, at: int, count: int = _LONGEST_REST + 1) -> bool:
    """Whether so many more values of a list follow, with no repair."""
    if count == 0:
        return True
    starts = (more.value[1] for more in _more(words, case, at) if more.repair is None)
    values = (b for start in starts for b in first_values(words, case, start, True))
    ends = {b.value.end for b in values if type(b.value) is Found and not b.increment}
    return any(_goes_on(words, case, end, count - 1) for end in ends)


def indirect_object(words: Words, frame: Caseframe, at: int) -> Steps[Filled]:
    """The unmarked case that may stand right after a verb, or nothing."""
    cases = [c for c in words.indexes.frame(frame).indirect if first_values(words, c, at, False)]
    case = yield Split(Branch(0, None), *(Branch(0, case) for case in cases))
    if case is None:
        return Filled((), at)
    found: Found = yield case_values(words, case, at, False)
    return Filled((Fill(case, found.value, found.free),), found.end)


@per_search
def first_values(words: Words, case: Case, at: int, expected: bool) -> list[Branch]:
    """Each way to read one value here, after any noise and an article."""
    return _values(words, case, at, expected, _MOST_LEADING)


def _values(words: Words, case: Case, at: int, expected: bool, room: int) -> list[Branch]:
    assert case.filler is not None
    branches = list(words.fillers(case.filler, at))
    if case.repeatable and is_text(words, case):
        end = _end_of_item(words, case, at)
        branches = [b for b in branches if type(b.value) is not Found or b.value.end <= end]
    if _reads_own_start(words, case):
        return [*branches, *_pronouns_for_text(words, case.filler, at)]
    if words.key(at) in words.pack.words and _takes_pronoun(words, case, expected):
        branches += pronouns(words, case.filler, at)
    for lead in _leads(words, at, expected) if room else ():
        for branch in _values(words, case, lead.value, expected, room - 1):
            if _may_follow(words, at, lead.value, branch.value, expected):
                branches.append(branch_for(branch.value, lead, branch))
    if expected and all(branch.increment for branch in branches) and not case.silent:
        branches += unknown_values(words, case.filler, at)
    return branches


@per_search
def _leads(words: Words, at: int, expected: bool) -> list[Branch]:
    articles = [branch.to(branch.value.end) for branch in words.match(words.pack["article"], at)]
    return [*articles, *words.skips(at, strays=False)] if expected else articles


def _end_of_item(words: Words, case: Case, start: int) -> int:
    """A text in a list ends at the next "and" or comma. Each other cut would lose to that one."""
    for at in range(start + 1, len(words)):
        if any(more.repair is None for more in _more(words, case, at)):
            return at
    return len(words)


def _pronouns_for_text(words: Words, filler: Filler | str, at: int) -> Iterable[Branch]:
    """In a text, "it" is a word like any other, unless a handler has said what it means."""
    kind = words.domain.filler(filler)
    if not (isinstance(kind, FreeText) and words.earlier and words.is_in(at, "pronoun")):
        return ()
    is_announced = words.domain.frame(words.earlier[0].frame) not in words.domain.frames
    is_meant = (kind.name or is_announced) and referents(words, filler)
    return pronouns(words, filler, at) if is_meant else ()


def _takes_pronoun(words: Words, case: Case, expected: bool) -> bool:
    """Not every filler may: "this" before a noun is no adjective. A noun phrase reads its own."""
    has_place = expected or case.required or bool(case.verbs) or "possessive" in case.positions
    return has_place and not case.silent and nominal_of(words, case) is None


def _may_follow(words: Words, at: int, start: int, found: object, expected: bool) -> bool:
    """After an article other than "my", a name needs a marker: "call a taxi" names nobody."""
    is_name = type(found) is Found and found.free and type(found.value) is not Gap
    if is_name and words.match(words.pack["own"], at):
        return not is_person(words, start)  # Such a name has read its "my" itself.
    return not is_name or expected


def _reads_own_start(words: Words, case: Case) -> bool:
    """Noun phrases deal with articles and noise themselves, and free text keeps them."""
    assert case.filler is not None
    return isinstance(words.domain.filler(case.filler), Caseframe | FreeText)


def _more(words: Words, case: Case, at: int) -> Iterator[Branch]:
    """Where the next value of a list may start."""
    if not case.repeatable or at == len(words):
        return
    for name in ("and", "or") if case.any_of else ("and",):
        for branch in words.match(words.pack[name], at):
            # Reading "an" as "and" would add a value on no evidence.
            if branch.increment < words.costs.real_word:
                yield branch.to((True, branch.value.end))
    # "to Ana, computer" is said to the computer, not about it.
    has_comma = words[at - 1].trail.startswith((",", ";")) and not words.is_in(at, "vocative")
    # "to Ana, er, Bo" may be a list or a correction, and "to Ana, actually Bo" is no list.
    if has_comma and not words.exact(words.pack["correction"], at):
        hesitates = words.skips(at, strays=False)
        yield assuming(words, at, bool(hesitates)).to((True, at))


def _corrections(words: Words, case: Case, start: int, at: int) -> Iterator[Branch]:
    """Where a value may start that replaces the one from `start` to `at`."""
    for _, end in words.exact(words.pack["correction"], at):
        is_set_off = words[at - 1].trail and words[end - 1].trail
        is_new_case = words.is_in(end, "preposition")
        if words.is_in(end, "and") or (is_text(words, case) and (is_new_case or not is_set_off)):
            continue
        if words.is_number(start - 1) and words.pack["amount"].get([words.key(end)]):
            continue  # In "two teas, no, a coffee", more than this case is taken back.
        markers = [
            match.end
            for frame in words.domain.all_fillers
            if isinstance(frame, Caseframe) and case in frame.cases
            for match in words.exact(words.indexes.frame(frame).markers, end)
            if match.value is case
        ]
        for resume in dict.fromkeys((end, *markers)):
            repair = words.repair("retracted", start, resume, "", words.costs.retraction)
            yield branch_for((False, resume), repair)
