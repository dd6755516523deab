"""The name filler: unknown words that are taken for a name because of where they stand."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import attrs

from multipar.core import Branch
from multipar.model.fillers import Filler, Found
from multipar.text import REVERSING, Doubt, branch_for, repairs_of

if TYPE_CHECKING:
    from multipar.model.words import Words

_LONGEST = 4
_LONGEST_UNCAPITALISED = 2
_SHORT = 4


@attrs.frozen(eq=False)
class Name(Filler):
    """The name of a person or thing, kept as typed.

    `known` is a list, or the name of one, against which names are completed and corrected. Where
    nothing else shows that a person is meant, `familiar` allows only those, and a lone given name.
    """

    known: Filler | str | None = None
    familiar: bool = attrs.field(default=False, kw_only=True)

    def parts(self) -> Iterable[Filler | str]:
        return () if self.known is None else (self.known,)

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        start = at + words.is_in(at, "own")
        listed = () if self.known is None else words.fillers(self.known, start)
        yield from (_careful(words, branch) for branch in listed)
        # An unlisted name must say more than the listed ones that it starts with.
        covered = max((b.value.end for b in listed if _is_close(words, b)), default=0)
        if words[at].quoted and not covered and not self.familiar:
            yield Branch(0, Found(words[at].text, at + 1, (words.span(at, at + 1),)))
        for end, is_clear in _extents(words, start):
            if end > covered and (not self.familiar or _is_familiar(words, start, end)):
                yield _unlisted(words, at, start, end, is_clear and not covered)


def _is_familiar(words: "Words", at: int, end: int) -> bool:
    first, *rest = (
        words.key(p) for p in range(at, end) if p == end - 1 or not words.is_in(p, "title")
    )
    return first in words.pack.persons and all(len(initial) == 1 for initial in rest)


def _is_close(words: "Words", branch: Branch) -> bool:
    return branch.increment <= words.costs.real_word


def _careful(words: "Words", branch: Branch) -> Branch:
    """Changing one letter of a short name gives another name: Dan may not be Don."""
    repairs = [
        attrs.evolve(repair, doubt=max(repair.doubt, Doubt.REAL))
        if len(typed := words.text[repair.start : repair.end].lower()) <= _SHORT
        and len(typed) == len(meant := (repair.text or "").lower())
        and sorted(typed) != sorted(meant)
        else repair
        for repair in repairs_of(branch)
    ]
    return branch_for(branch.value, *repairs) if repairs else branch


def _extents(words: "Words", at: int) -> Iterator[tuple[int, bool]]:
    """Where a name that starts here could end, and whether its words clearly belong together."""
    start = at + words.is_in(at, "title")
    if start > at or _is_borrowed(words, at):
        yield at + 1, start > at and not _is_name_word(words, start, first=True)
    end, is_clear = start, True
    for count in range(_LONGEST):
        if end >= words.run_end(at) or not _is_name_word(words, end, first=not count):
            return
        capital = words[end].text[0].isupper()
        if count and (words.key(end) == words.key(end - 1) or words[end - 1].trail):
            return
        if count >= _LONGEST_UNCAPITALISED and not capital:
            return
        is_clear &= capital == words[start].text[0].isupper()
        end = words.word_end(end)
        if words.is_glued(end - 1) and words.is_in(end - 1, "possessive"):
            yield end - 1, True
            return
        yield end, is_clear


def _is_borrowed(words: "Words", at: int) -> bool:
    """Whether a word of the domain stands where only a name could: "from work"."""
    key = words.key(at)
    is_content = key.isalpha() and key in words.vocabulary and key not in words.pack.words
    is_marked = words.is_in(at - 1, "preposition") or words.is_in(at - 2, "preposition")
    return is_content and is_marked and key not in words.pack.persons


def _is_name_word(words: "Words", at: int, first: bool) -> bool:
    key, vocabulary = words.key(at), words.vocabulary
    if not key[:1].isalpha() or words[at].glued or not key.replace("_", "").isalnum():
        return False
    capital = words[at].text.istitle() and at > 0
    if key not in vocabulary:
        is_everyday = key in words.pack.everyday and words.key(at - 1) in words.pack.persons
        return first or capital or not (is_everyday or _is_near_known(words, at))
    if words.is_glued(at + 1) and not words.is_in(at + 1, "possessive"):
        return words.key(at + 1) not in vocabulary and key not in words.pack.guards
    if key in words.pack.persons or words.is_in(at, "vocative"):
        return first and (capital or not (vocabulary.guard(key) or words.is_in(at, "clause_start")))
    if len(key) == 1:
        return capital and not first and not words.is_in(at, "clause_start")
    # A word of one listed name may be part of another.
    return capital and key not in words.pack.words and words.domain.is_only_listed(key)


def _is_near_known(words: "Words", at: int) -> bool:
    """Whether a word without a capital is more likely a slip for a known word than a name."""
    key = words.key(at)
    if words[at].text.istitle() or key in words.pack.persons:
        return False
    if words.vocabulary.guard(key) in REVERSING:
        return True
    return key + words.key(at + 1) in words.vocabulary or any(
        guess.increment <= words.costs.abbreviation
        if guess.kind == "expanded"
        else (guess.increment <= words.costs.respelling and len(key) > _SHORT)
        or sorted(key) == sorted("".join(guess.keys))
        for guess in words.vocabulary.guesses(key)
    )


def _unlisted(words: "Words", at: int, start: int, end: int, is_clear: bool) -> Branch:
    text = words.slice(at, end)
    found = Found(text, end, (words.span(at, end),))
    if not is_clear:
        cost, doubt = words.costs.unknown_filler, Doubt.REAL
    elif words.key(start) not in words.vocabulary and _is_near_known(words, start):
        is_guard = words.vocabulary.guard(words.key(start))
        cost, doubt = words.costs.unknown_filler, Doubt.REAL if is_guard else Doubt.SLIGHT
    else:
        return Branch(0, found)
    # In quotes the same name costs nothing, so the corrected sentence puts it in quotes.
    return branch_for(found, words.repair("named", at, end, f'"{text}"', cost, doubt))
