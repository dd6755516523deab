"""Pronouns, which stand for what an earlier command was about."""

from collections.abc import Iterator

from multipar.core import Branch
from multipar.model import Case, Caseframe, Filler, Forms, Found, Gap, Name, Record
from multipar.reading import Use, Words, branch_for


def pronouns(words: Words, filler: Filler | str, at: int) -> Iterator[Branch]:
    """A branch for each thing that a pronoun here could stand for. With none, it is a gap."""
    classes = (words.pack["pronoun"], words.pack["personal_pronoun"])
    if words.key(at) not in words.pack.words or not any(words.match(each, at) for each in classes):
        return
    is_person = any(isinstance(kind, Name) for kind in _kinds(words, filler))
    matches = words.match(words.pack["personal_pronoun" if is_person else "pronoun"], at)
    for match in (match for match in matches if match.repair is None):
        end, meant = match.value.end, referents(words, filler)
        if len(meant) > 1 and words.is_in(at, "plural_pronoun") and _has_list(words):
            continue  # It means all of them, which `plural` reads.
        for found in (Found(referent, end) for referent in meant):
            yield branch_for(found, match, Use("value", *words.span(at, end), value=found.value))
        if not meant:
            repair = words.repair("open", at, end, None, words.costs.open_case)
            found = Found(Gap("unresolved", words.slice(at, end)), end)
            yield branch_for(found, match, repair, Use("value", *repair.span, value=found.value))


def _has_list(words: Words) -> bool:
    return any(type(value) is tuple and len(value) > 1 for value in words.earlier[0].cases.values())


def referents(words: Words, filler: Filler | str) -> list[object]:
    """What the last command had that could be a value of this filler."""
    frame = words.domain.frame(words.earlier[0].frame) if words.earlier else None
    kinds = set(_kinds(words, filler))
    is_person = any(isinstance(kind, Name) for kind in kinds)
    found = _referents(words, frame, words.earlier[0].cases, kinds, is_person) if frame else ()
    return list(dict.fromkeys(found))


def _referents(
    words: Words, frame: Caseframe, cases: Record, kinds: set[Filler], is_person: bool
) -> Iterator[object]:
    """The values of these `kinds` in the last command. A person may be deep in a noun phrase."""
    for case in frame.cases:
        values = _values(case, cases)
        theirs = list(_kinds(words, case.filler))
        if kinds.intersection(theirs):
            yield from values
        elif is_person:
            for noun in (kind for kind in theirs if isinstance(kind, Caseframe)):
                for inner in [cases] if case.merge else values:
                    if type(inner) is Record and noun is not frame:
                        yield from _referents(words, noun, inner, kinds, is_person)


def _kinds(words: Words, filler: Filler | str | None) -> Iterator[Filler]:
    """A filler, and those whose values it may give as its own."""
    if filler is not None:
        yield (whole := words.domain.filler(filler))
        for part in whole.unnamed_parts() if isinstance(whole, Forms) else whole.parts():
            yield from _kinds(words, part)


def _values(case: Case, cases: Record) -> tuple[object, ...]:
    if case.key not in cases:
        return ()
    value = cases[case.key]
    return value if case.repeatable and type(value) is tuple else (value,)
