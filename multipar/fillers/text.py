"""Reads free text, as an exact slice of the sentence."""

from collections.abc import Iterator

from multipar.core import Branch, charge
from multipar.model import Found, FreeText
from multipar.reading import Words
from multipar.reading.word import Word, each_word
from multipar.reading.words import read
from multipar.repairs import branch_for
from multipar.repairs.sentence import END_ZONE
from multipar.text import GUARDS, REVERSING, Repair, Span

_LONGEST_NAME = 4
_LONGEST_ITEM = 8


@read.register
def _text(filler: FreeText, words: Words, at: int) -> Iterator[Branch]:
    token = words[at]
    if token.glued:
        return
    if token.quoted:
        yield Branch(0, Found(token.text, at + 1))
    last = words.run_end(at)
    ends = _ends(filler, at, last, len(words))
    charge(len(ends))
    guard = _first_guard(filler, words, at, last)
    plain = _end_of_name(words, at, last) if filler.name else last
    for end in ends:
        if not words.is_glued(end) and not (token.quoted and end == at + 1):
            start, stop = _span(filler, words, at, end)
            found = Found(words.text[start:stop], end, ((start, stop),))
            if guard is None or end <= guard:
                yield Branch(0, found) if end <= plain else _on_trust(words, at, found)
            else:
                cost = words.costs.unknown_filler
                yield branch_for(found, Repair("quoted", start, stop, f'"{found.value}"', cost))


def _on_trust(words: Words, at: int, found: Found) -> Branch:
    """Ordinary words as a name. A reading that finds the name among them is cheaper."""
    cost = words.costs.loose + 1
    if found.end - at <= _LONGEST_NAME:
        return Branch(cost, found)
    return branch_for(found, Repair("quoted", *found.free[0], f'"{found.value}"', cost))


def _ends(filler: FreeText, at: int, last: int, length: int) -> list[int]:
    """Long text may end only near an end of the sentence. An item of a list is short."""
    if filler.rest:
        return [last] if last == length else []
    reach = max(END_ZONE, at + _LONGEST_ITEM) if filler.guarded else END_ZONE
    early = range(at + 1, min(last, reach) + 1)
    return [*early, *range(max(at + 1, early.stop, last - END_ZONE), last + 1)]


def _end_of_name(words: Words, start: int, last: int) -> int:
    """How far the words from here on can be taken for a name at a glance."""
    if start + 1 < last and Word(words, start).is_a("definite", "own"):
        end = _end_of_name(words, start + 1, last)
        return end if end > start + 1 else start
    is_upper = words[start].text[:1].isupper()
    for word in each_word(words, range(start, last)):
        is_alike = words.is_glued(word.at) or word.text[:1].isupper() == is_upper
        is_common = word.is_everyday or words.vocabulary.is_common(word.key)
        stands_out = is_alike and ((is_upper and start > 0) or word.is_person or not is_common)
        is_after_pause = word.at > start and word.before.trail
        if not stands_out or is_after_pause or words.vocabulary.means_something(word.key):
            return word.at
    return last


def _first_guard(filler: FreeText, words: Words, at: int, end: int) -> int | None:
    """The position of the first word that guarded text may not hold unasked."""
    classes = GUARDS if filler.strict else REVERSING
    positions = range(at, end) if filler.guarded or filler.strict else ()
    return next((p for p in positions if words.vocabulary.guard(words.key(p)) in classes), None)


def _span(filler: FreeText, words: Words, at: int, end: int) -> Span:
    start, stop = words.span(at, end)
    trail = words[end - 1].trail
    if filler.name and end == at + 1 and words.key(at).startswith("@") and stop > start + 1:
        return start + 1, stop  # "@ana" names Ana.
    if filler.rest:
        return start, stop + len(trail)
    unclosed = trail[:1] == ")" and "(" in words.text[start:stop]
    return start, stop + unclosed
