"""Reads names: listed ones, and unknown words that stand where a name may."""

import itertools
from collections.abc import Iterator, Sequence

from multipar.core import Branch
from multipar.model import Found, Name
from multipar.reading import Words
from multipar.reading.words import read
from multipar.repairs import branch_for, repairs_of
from multipar.text import REVERSING, Repair, key_of

_LONGEST_UNCAPITALISED = 2


@read.register
def _name(filler: Name, words: Words, at: int) -> Iterator[Branch]:
    # The "my" of "my boss" is part of the name.
    if not (words.is_in(at - 1, "own") and is_person(words, at)):
        yield from _named(filler, words, at, "")
    for own in words.match(words.pack["own"], at):
        if is_person(words, own.value.end) and own.increment < words.costs.real_word:
            word = own.repair.text if isinstance(own.repair, Repair) else words[at].text
            for branch in _named(filler, words, own.value.end, f"{word} "):
                if not (own.repair and branch.repair):
                    yield branch_for(branch.value, own, branch)


def _named(filler: Name, words: Words, at: int, owner: str) -> Iterator[Branch]:
    listed = () if filler.known is None else words.fillers(filler.known, at)
    yield from listed
    yield from () if filler.familiar else _rivals(words, at, listed)
    # An unlisted name must say more than the listed ones that it starts with.
    covered = max((b.value.end for b in listed if b.increment <= words.costs.real_word), default=0)
    if words[at].quoted and not covered and not filler.familiar:
        yield Branch(0, Found(words[at].text, at + 1, (words.span(at, at + 1),)))
    if _is_borrowed(words, at) and not covered and not filler.familiar:
        yield _quoted(words, at, at + 1, words.costs.borrowed_word)
    for end, is_clear in _extents(words, at) if is_person(words, at) or not filler.familiar else ():
        parts = range(at + words.is_in(at, "title"), end)
        if sum(len(words.key(p)) > 1 and not words.is_glued(p) for p in parts) > filler.longest:
            return
        if end > covered and (is_clear or not (filler.familiar or owner)):
            branch = _unlisted(words, at, end, owner, is_clear and not covered)
            yield from () if branch.repair and words.is_glued(end) else (branch,)


def _rivals(words: Words, at: int, listed: Sequence[Branch]) -> Iterator[Branch]:
    """The words as they were typed, beside each listed name that they were respelled to.

    The list is open, so another name is as likely as a slip. Only swapped letters are no name.
    """
    for branch in listed if all(branch.increment for branch in listed) else ():
        slips = [r for r in repairs_of(branch) if r.kind in ("respelled", "sound_alike")]
        letters = ((key_of(words.text[r.start : r.end]), key_of(r.text or "")) for r in slips)
        if any(sorted(typed) != sorted(meant) for typed, meant in letters):
            end = branch.value.end
            rival = _quoted(words, at, end, branch.increment)
            yield rival.to(Found(rival.value.value, end))


def is_person(words: Words, at: int) -> bool:
    """Whether a word is a given name, a relative or a title."""
    return words.key(at) in words.pack.persons or words.is_in(at, "title")


def _extents(words: Words, at: int) -> Iterator[tuple[int, bool]]:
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


def _is_borrowed(words: Words, at: int) -> bool:
    """Whether a word of the domain stands where only a name could: "from work"."""
    key = words.key(at)
    is_content = key.isalpha() and key in words.vocabulary and key not in words.pack.words
    is_marked = words.is_in(at - 1, "preposition") or words.is_in(at - 2, "preposition")
    return is_content and is_marked and key not in words.pack.persons


def _is_name_word(words: Words, at: int, first: bool) -> bool:
    """Whether a word can be the `first` of a name, or a later one."""
    key, vocabulary = words.key(at), words.vocabulary
    if not key[:1].isalpha() or words[at].glued or not key.replace("_", "").isalnum():
        return False
    capital = words[at].text.istitle() and at > 0
    if key not in vocabulary:
        # After "Ana", a surname would have a capital too.
        is_next_word = not first and vocabulary.is_common(key) and words[at - 1].text.istitle()
        return first or capital or not (is_next_word or _is_near_known(words, at))
    if words.is_glued(at + 1) and not words.is_in(at + 1, "possessive"):
        return words.key(at + 1) not in vocabulary and key not in words.pack.guards
    if key in words.pack.persons or words.is_in(at, "vocative"):
        return first and (capital or not (vocabulary.guard(key) or words.is_in(at, "clause_start")))
    if len(key) > 1 and words[at].text.isupper() and not words.text.isupper():
        return not vocabulary.means_something(key) and vocabulary.guard(key) not in REVERSING
    if len(key) == 1:
        return capital and not first and not words.is_in(at, "clause_start")
    if capital and _is_capitalised_run(words, at):
        return words.indexes.is_only_listed(key) and vocabulary.guard(key) not in REVERSING
    # A word of one listed name may be part of another.
    return capital and key not in words.pack.words and words.indexes.is_only_listed(key)


def _is_capitalised_run(words: Words, at: int) -> bool:
    """Whether capitals make a name of words that the language knows: "Three Rivers"."""
    if words.text.istitle():
        return False
    beside = (p for p in (at - 1, at + 1) if 0 < p < len(words) and not words[min(p, at)].trail)
    return any(words[p].text.istitle() and words.key(p) not in words.pack.guards for p in beside)


def _is_near_known(words: Words, at: int) -> bool:
    """Whether a word without a capital is more likely a slip for a known word than a name."""
    key = words.key(at)
    if words[at].text.istitle() or key in words.pack.persons:
        return False
    if words.vocabulary.guard(key) in REVERSING:
        return True
    if words.vocabulary.is_word(key):
        return any(sorted(key) == sorted(g.keys[0]) for g in words.vocabulary.guesses(key))
    if any(min(cut, len(key) - cut) > 1 for cut in words.vocabulary.cuts(words[at].text)):
        return True
    return key + words.key(at + 1) in words.vocabulary or any(
        guess.increment <= words.costs.abbreviation
        if guess.kind == "expanded"
        else guess.increment <= words.costs.respelling or sorted(key) == sorted("".join(guess.keys))
        for guess in words.vocabulary.guesses(key)
    )


def _unlisted(words: Words, at: int, end: int, owner: str, is_clear: bool) -> Branch:
    # "Ana Tomorrow" may be a name, or a name and a time.
    is_clear &= not any(words.vocabulary.guard(words.key(p)) == "time" for p in range(at + 1, end))
    is_clear &= (
        end == at + 1 or words.pack.guards.get(words.key(at)) != "time" or is_person(words, at)
    )
    if not is_clear or (words.key(at) not in words.vocabulary and _is_near_known(words, at)):
        return _quoted(words, at, end, words.costs.unknown_filler)
    return Branch(0, Found(owner + words.slice(at, end), end, (words.span(at, end),)))


def _quoted(words: Words, at: int, end: int, cost: float) -> Branch:
    """A doubtful name. In quotes it costs nothing, so the corrected sentence puts it in quotes."""
    text = words.slice(at, end)
    found = Found(text, end, (words.span(at, end),))
    return branch_for(found, words.repair("named", at, end, f'"{text}"', cost))
