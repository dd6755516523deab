"""Spots a flag by its marker, or by a word of its name or description."""

from collections.abc import Iterator

from multipar.islands.senses import CaseSense, FrameSense, Shape
from multipar.islands.sightings import Sighting, meaning
from multipar.islands.values import value_starts, values_at
from multipar.reading import Words
from multipar.reading.clauses import stems_in
from multipar.reading.word import Word, each_word
from multipar.text.identifiers import words_of

_LONGEST_DENIAL = 4


def flags(words: Words, frame: FrameSense) -> Iterator[Sighting]:
    """Each place where a flag is said or denied. One with no filler cannot be denied."""
    for sense in frame.shaped(Shape.FLAG):
        for word in value_starts(words):
            if sense.case.filler is None:
                end = _marker_end(word, frame, sense)
            else:
                yield from _listed(word, sense)
                yield from _contrary(word, sense)
                end = _own_words_end(word, frame, sense)
            if end > word.at:
                yield from _said(word, end, sense)


def _said(first: Word, end: int, sense: CaseSense) -> Iterator[Sighting]:
    """For `sugar_free`, "no sugar" is a yes, and "sugar" alone is nothing."""
    words, start = first.words, _denial_start(first)
    is_denied, is_inverse = start < first.at, _lacks_absence(first, end, sense)
    if is_denied and sense.case.filler is None:
        return
    if is_denied or not is_inverse:
        yield Sighting(start, sense, meaning(words, start, end, is_denied == is_inverse))


def _lacks_absence(first: Word, end: int, sense: CaseSense) -> bool:
    """Whether some words lack the "free" of `sugar_free`."""
    absence = sense.named & stems_in(first.words.pack.clauses, "absence")
    return not absence <= {word.stem for word in each_word(first.words, range(first.at, end))}


def _contrary(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    """As "unread" denies `read`, and "public" `private`."""
    words, pack, at = word.words, word.words.pack.clauses, word.at
    prefixes = filter(word.key.startswith, pack.singles("denying_prefix"))
    stems = {pack.stem(word.key.removeprefix(prefix)) for prefix in prefixes}
    is_opposite = not word.is_function and any(
        words.pack.are_opposite(word.key, key) for key in _name_of(sense)
    )
    is_contrary = (stems & sense.named or is_opposite) and word.stem not in sense.named
    if is_contrary and _denial_start(word) == at:
        yield Sighting(at, sense, meaning(words, at, at + 1, False))


def _name_of(sense: CaseSense) -> list[str]:
    return words_of(sense.case.name).lower().split()


def _marker_end(word: Word, frame: FrameSense, sense: CaseSense) -> int:
    words = word.words
    matches = words.exact(words.indexes.frame(frame.frame).markers, word.at)
    return max((end for case, end in matches if case is sense.case), default=word.at)


def _listed(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    """A bare yes or no is about something else, unless the flag was asked for."""
    for branch in values_at(word.words, sense.case.filler or "", word.at):
        is_bare = branch.value.end == word.at + 1 and word.is_a("approval", "refusal")
        is_half = word.stem in sense.named and _lacks_absence(word, branch.value.end, sense)
        if not (is_bare or is_half):
            yield Sighting(word.at, sense, branch)


def _own_words_end(first: Word, frame: FrameSense, sense: CaseSense) -> int:
    run, word = [], first
    while _is_own(word, frame, sense):
        run.append(word)
        word = word.after
    if run and word.is_a("suiting"):
        return word.at + 1
    is_vague = len(run) < len(sense.named - frame.nouns) and all(each.is_everyday for each in run)
    is_noun = run and run[-1].has_form("plural") and run[-1].key == _name_of(sense)[-1]
    return first.at if is_vague and not is_noun and word.stem not in frame.nouns else word.at


def _is_own(word: Word, frame: FrameSense, sense: CaseSense) -> bool:
    stem = word.stem
    is_told = stem in sense.named or (stem in sense.described and stem not in frame.described)
    if not is_told or word.is_function or stem in frame.nouns:
        return False
    return not any(stem in other.named for other in frame.cases if other is not sense)


def _denial_start(word: Word) -> int:
    """Where a "no" or a "without" stands shortly before a word; else the word's own position."""
    before = range(max(word.clause.start, word.at - _LONGEST_DENIAL), word.at)
    every = each_word(word.words, before)
    idle = {at for each in every for at in range(each.at, each.phrase("indifference")[1])}
    denials = (w for w in every if w.is_a("negation", "exclusion") and w.at not in idle)
    return next(denials, word).at
