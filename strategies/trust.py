"""How far to trust a name or free text that no marker or list vouches for."""

from multipar.core import Branch
from multipar.model import Case, Caseframe, Found, FreeText, Words
from multipar.strategies.fills import is_text
from multipar.text import Doubt


def trusted(words: Words, frame: Caseframe, case: Case, at: int, found: Found) -> list[Branch]:
    """Text that has neither a marker nor a list to vouch for it must look the part."""
    filler = words.domain.filler(case.filler or "")
    if isinstance(filler, FreeText):
        markers = words.exact(words.domain.index(frame).markers, at)
        is_case = any(m.value for m in markers) and words.key(at) not in words.pack.words
        is_wanted = (filler.rest or case.required) and not is_case
        doubt = _text_doubt(words, at, found.end) if is_wanted else None
    elif words[at].quoted:
        doubt = None if any(is_text(words, other) for other in frame.cases) else Doubt.NONE
    elif is_unlisted(found):
        doubt = name_doubt(words, at, case.required)
    else:
        doubt = Doubt.NONE
    return [] if doubt is None else [assuming(words, at, doubt)]


def _text_doubt(words: Words, at: int, end: int) -> Doubt | None:
    if words[at].quoted or words.exact(words.pack["clause_start"], at):
        return Doubt.NONE
    if words.exact(words.pack["correction"], at):
        return None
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


def is_unlisted(found: Found) -> bool:
    """Whether a case's values are words that were taken on trust, and not a noun phrase."""
    return bool(found.free) and type(found.value[0]) is str


def name_doubt(words: Words, at: int, is_required: bool = False) -> Doubt:
    """How doubtful it is that a word with no marker is a name."""
    key = words.key(at + words.is_in(at, "own"))
    if words[at].text.istitle() or key in words.pack.persons or words[at].quoted:
        return Doubt.NONE
    return Doubt.SLIGHT if is_required and key not in words.pack.everyday else Doubt.REAL


def assuming(words: Words, at: int, doubt: Doubt) -> Branch:
    """A free branch whose value and repair record a doubt about the word at `at`."""
    return Branch(0, doubt, words.repair("assumed", at, at + 1, None, 0, doubt) if doubt else None)
