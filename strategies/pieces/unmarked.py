"""Whether a name or free text may stand where its marker is missing."""

from multipar.core import Branch
from multipar.model import Case, Caseframe, Found, FreeText
from multipar.reading import Words
from multipar.strategies.pieces.fills import is_text


def may_lack_marker(words: Words, frame: Caseframe, case: Case, at: int, end: int) -> bool:
    """Whether the words from `at` up to `end` look like a value of `case` by themselves."""
    filler = words.domain.filler(case.filler or "")
    if not isinstance(filler, FreeText):
        return not (words[at].quoted and any(is_text(words, other) for other in frame.cases))
    markers = words.exact(words.indexes.frame(frame).markers, at)
    is_other_case = any(m.value for m in markers) and words.key(at) not in words.pack.words
    return (filler.rest or case.required) and not is_other_case and _opens_text(words, at, end)


def is_evident(words: Words, case: Case, at: int, found: Found) -> bool:
    """Whether an unmarked value shows by its own words that it is one."""
    if is_text(words, case):
        return words[at].quoted or bool(words.exact(words.pack["clause_start"], at))
    return not is_unlisted(found) or words.looks_like_name(at)


def _opens_text(words: Words, at: int, end: int) -> bool:
    if words[at].quoted or words.exact(words.pack["clause_start"], at):
        return True
    if words.exact(words.pack["correction"], at) or words.vocabulary.guard(words.key(at)):
        return False
    if end == at + 1 or words.is_in(at, "joiner"):
        return False
    if any(mark in words[at - 1].trail for mark in ".:,"):
        return True
    # "to book a table" is a purpose, and "to Bo and Cy" a second value.
    verb = words.key(at + 1) if words.is_in(at, "infinitive") and end > at + 2 else ""
    is_purpose = (
        (verb in words.vocabulary or words.vocabulary.is_common(verb))
        and verb not in words.pack.persons
        and not words.is_in(at + 1, "determiner")
    )
    is_case = words.is_in(at, "preposition") and not is_purpose
    return not (is_case or words.skips(at, strays=False))


def is_unlisted(found: Found) -> bool:
    """Whether a case's values are words that were taken on trust, and not a noun phrase."""
    return bool(found.free) and type(found.value[0]) is str


def assuming(words: Words, at: int, is_guess: bool) -> Branch:
    """A free branch. If it `is_guess`, it records that the word at `at` could mean otherwise."""
    return Branch(0, None, words.repair("assumed", at, at + 1, None, 0) if is_guess else None)
