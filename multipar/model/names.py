"""The name filler: unknown words that are taken for a name because of where they stand."""

import itertools
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import attrs

from multipar.core import Branch
from multipar.model.fillers import Filler, Found
from multipar.text import REVERSING, Doubt, Repair, branch_for, repairs_of

if TYPE_CHECKING:
    from multipar.model.words import Words

_LONGEST_UNCAPITALISED = 2
_SHORT = 4


@attrs.frozen(eq=False)
class Name(Filler):
    """The name of a person or thing, kept as typed.

    `known` is a list, or the name of one, against which names are completed and corrected. Where
    nothing else shows that a person is meant, `familiar` allows only those, and names that start
    with a common given name. An unlisted name has `longest` words at most, titles and initials
    aside.
    """

    known: Filler | str | None = None
    familiar: bool = attrs.field(default=False, kw_only=True)
    longest: int = attrs.field(default=4, kw_only=True)

    def parts(self) -> Iterable[Filler | str]:
        return () if self.known is None else (self.known,)

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        # The "my" of "my boss" is part of the name.
        if not (words.is_in(at - 1, "own") and is_person(words, at)):
            yield from self._named(words, at, "")
        for own in words.match(words.pack["own"], at):
            if is_person(words, own.value.end) and own.increment < words.costs.real_word:
                word = own.repair.text if isinstance(own.repair, Repair) else words[at].text
                for branch in self._named(words, own.value.end, f"{word} "):
                    if not (own.repair and branch.repair):
                        yield branch_for(branch.value, *repairs_of(own), *repairs_of(branch))

    def _named(self, words: "Words", at: int, owner: str) -> Iterator[Branch]:
        listed = () if self.known is None else words.fillers(self.known, at)
        yield from (_careful(words, branch) for branch in listed)
        # An unlisted name must say more than the listed ones that it starts with.
        covered = max((b.value.end for b in listed if _is_close(words, b)), default=0)
        if words[at].quoted and not covered and not self.familiar:
            yield Branch(0, Found(words[at].text, at + 1, (words.span(at, at + 1),)))
        if _is_borrowed(words, at) and not covered and not self.familiar:
            yield _quoted(words, at, at + 1, words.costs.borrowed_word, Doubt.REAL)
        for end, is_clear in (
            _extents(words, at) if is_person(words, at) or not self.familiar else ()
        ):
            parts = range(at + words.is_in(at, "title"), end)
            if sum(len(words.key(p)) > 1 and not words.is_glued(p) for p in parts) > self.longest:
                return
            if end > covered and (is_clear or not (self.familiar or owner)):
                branch = _unlisted(words, at, end, owner, is_clear and not covered)
                yield from () if branch.repair and words.is_glued(end) else (branch,)


def is_person(words: "Words", at: int) -> bool:
    """Whether a word is a given name, a relative or a title."""
    return words.key(at) in words.pack.persons or words.is_in(at, "title")


def _is_close(words: "Words", branch: Branch) -> bool:
    return branch.increment <= words.costs.real_word


def _careful(words: "Words", branch: Branch) -> Branch:
    """Changing one letter of a short name gives another name: Dan may not be Don."""
    repairs = [
        attrs.evolve(repair, doubt=max(repair.doubt, Doubt.REAL))
        if _is_other_name(words, words.text[repair.start : repair.end].lower(), repair.text or "")
        else repair
        for repair in repairs_of(branch)
    ]
    return branch_for(branch.value, *repairs) if repairs else branch


def _is_other_name(words: "Words", typed: str, meant: str) -> bool:
    is_changed = len(typed) == len(meant) <= _SHORT and sorted(typed) != sorted(meant.lower())
    return is_changed or typed in words.pack.persons


def _extents(words: "Words", at: int) -> Iterator[tuple[int, bool]]:
    """Where a name that starts here could end, and whether its words clearly belong together."""
    start = at + words.is_in(at, "title")
    if start > at:
        yield start, not _is_name_word(words, start, first=True)
    end, is_clear = start, True
    for count in itertools.count():
        if end >= words.run_end(at) or not _is_name_word(words, end, first=not count):
            return
        capital = words[end].text[0].isupper()
        if count and (words.key(end) == words.key(end - 1) or words[end - 1].trail):
            return
        if count >= _LONGEST_UNCAPITALISED and not capital:
            return
        is_surname = count == 1 and words.key(start) in words.pack.persons
        is_clear &= is_surname or capital == words[start].text[0].isupper()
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
    if len(key) > 1 and words[at].text.isupper() and not words.text.isupper():
        return not vocabulary.means_something(key) and vocabulary.guard(key) not in REVERSING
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
    if key in words.pack.everyday:
        return any(sorted(key) == sorted(g.keys[0]) for g in words.vocabulary.guesses(key))
    if any(min(cut, len(key) - cut) > 1 for cut in words.vocabulary.cuts(words[at].text)):
        return True
    return key + words.key(at + 1) in words.vocabulary or any(
        guess.increment <= words.costs.abbreviation
        if guess.kind == "expanded"
        else guess.increment <= words.costs.respelling or sorted(key) == sorted("".join(guess.keys))
        for guess in words.vocabulary.guesses(key)
    )


def _unlisted(words: "Words", at: int, end: int, owner: str, is_clear: bool) -> Branch:
    key, cost = words.key(at), words.costs.unknown_filler
    if not is_clear:
        return _quoted(words, at, end, cost, Doubt.REAL)
    if key not in words.vocabulary and _is_near_known(words, at):
        return _quoted(
            words, at, end, cost, Doubt.REAL if words.vocabulary.guard(key) else Doubt.SLIGHT
        )
    return Branch(0, Found(owner + words.slice(at, end), end, (words.span(at, end),)))


def _quoted(words: "Words", at: int, end: int, cost: float, doubt: Doubt) -> Branch:
    """A doubtful name. In quotes it costs nothing, so the corrected sentence puts it in quotes."""
    text = words.slice(at, end)
    found = Found(text, end, (words.span(at, end),))
    return branch_for(found, words.repair("named", at, end, f'"{text}"', cost, doubt))
