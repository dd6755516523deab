"""Spots what is said of the items of a list: their nouns, counts and parts, and what is denied."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from multipar.core import Branch
from multipar.islands.values import values_at
from multipar.model import Case, Caseframe, Found, Number
from multipar.reading import SpeechAct, Words, branch_for
from multipar.reading.word import Word


class Part(NamedTuple):
    """Words that say something of an item, with what each kind of item would take them for."""

    start: int
    end: int
    readings: Mapping[Caseframe, tuple[Case | None, Branch]]
    """A case and its value, or no case for the kind's own noun."""
    is_denied: bool = False
    otherwise: "Part | None" = None
    """The same words as another case of a kind, for an item that has the first already."""

    @property
    def cases(self) -> list[Case | None]:
        """The case that each kind would take it for."""
        return [case for case, _ in self.readings.values()]

    def branch_as(self, kind: Caseframe) -> Branch:
        """Its reading for a kind, or else any."""
        return self.readings.get(kind, next(iter(self.readings.values())))[1]

    @property
    def is_anchor(self) -> bool:
        """Whether it names an item: by its noun, or by a part that it cannot do without."""
        return all(case is None or (case.required and not is_count(case)) for case in self.cases)

    @property
    def is_noun(self) -> bool:
        """Whether it is the noun of a kind."""
        return all(case is None for case in self.cases)

    @property
    def is_count(self) -> bool:
        """Whether it says how many there are."""
        return all(case is not None and is_count(case) for case in self.cases)


def is_count(case: Case) -> bool:
    """Whether a case says how many items there are."""
    return isinstance(case.filler, Number) and ("adjective" in case.positions or not case.markers)


class _Marker(NamedTuple):
    """Words that give the next values to other cases than their usual ones: "no", "extra"."""

    start: int
    end: int
    cases: frozenset[Case]
    is_denial: bool
    is_fresh: bool = True
    """Whether no value has followed it yet."""


class _Reading(NamedTuple):
    kind: Caseframe
    case: Case | None
    branch: Branch


class PartReader(NamedTuple):
    """Reads a sentence for the parts of items of some kinds."""

    words: Words
    kinds: Sequence[Caseframe]

    def parts(self) -> Iterator[Part]:
        """From left to right, the longest match wins. A denial holds for the values after it."""
        at, marker = 0, None
        while at < len(self.words):
            word = Word(self.words, at)
            if _is_in_opening(word):
                act, start, at, _ = word.clause
                marker = self._denial(start, at) if act is SpeechAct.DENIAL else None
                continue
            part, new = self._part_at(word, marker), self._marker_at(word)
            if new and self._beats(new, part):
                # In "no extra cheese", the denial is what counts.
                is_denied = marker and marker.is_denial and marker.is_fresh and not new.is_denial
                marker = marker._replace(end=new.end) if marker and is_denied else new
                at = new.end
            elif part:
                yield part
                goes_on = marker and marker.is_denial and not (part.is_anchor or part.is_count)
                marker = marker._replace(is_fresh=False) if marker and goes_on else None
                at = part.end
            else:
                marker = None if marker and not marker.is_fresh and _ends_denial(word) else marker
                at += 1

    def _beats(self, marker: _Marker, part: Part | None) -> bool:
        """Of a marker and a value in the same words, the marker wins if a value follows it."""
        if part is None or marker.end != part.end:
            return part is None or marker.end > part.end
        return self._part_at(Word(self.words, marker.end), marker) is not None

    def _marker_at(self, word: Word) -> _Marker | None:
        found = list(self._markers(word))
        end = max((end for _, end in found), default=word.at)
        cases = frozenset(case for case, own in found if own == end)
        denied = word.phrase("exclusion")[1]
        if denied >= max(end, word.at + 1) or any(map(self._is_for_exclusions, cases)):
            return self._denial(word.at, max(denied, end))
        return _Marker(word.at, end, cases, is_denial=False) if cases else None

    def _markers(self, word: Word) -> Iterator[tuple[Case, int]]:
        """Each case that is marked from a word on, and where its marker ends."""
        usual, usual_end = word.phrase("same_marker")
        for kind in self.kinds:
            index = self.words.indexes.frame(kind)
            others = ((case, usual_end) for case in index.markers.get([usual or ""]))
            for case, end in (*self.words.exact(index.markers, word.at), *others):
                if case and "adjective" not in case.positions and case not in index.adjectives:
                    yield case, end

    def _denial(self, start: int, end: int) -> _Marker:
        cases = (case for kind in self.kinds for case in kind.cases)
        deniable = frozenset(c for c in cases if c.negatable or self._is_for_exclusions(c))
        return _Marker(start, end, deniable, is_denial=True)

    def _is_for_exclusions(self, case: Case) -> bool:
        exclusions = self.words.pack.clauses.singles("exclusion")
        return any(marker.lower() in exclusions for marker in case.markers)

    def _part_at(self, word: Word, marker: _Marker | None) -> Part | None:
        found = self._longest(word, marker)
        if not found:
            return None
        at, end = word.at, found[0].branch.value.end
        if marker and (marked := [each for each in found if each.case in marker.cases]):
            use = self.words.matched("marker", marker.start, marker.end)
            readings = {kind: (case, branch_for(b.value, b, use)) for kind, case, b in marked}
            is_denied = marker.is_denial and all(case and case.negatable for _, case, _ in marked)
            return Part(at, end, readings, is_denied)
        first = {kind: (case, branch) for kind, case, branch in reversed(found)}
        if marker and marker.is_denial and marker.is_fresh and all(r.case is None for r in found):
            use = self.words.matched("marker", marker.start, marker.end)
            nouns = {kind: (case, branch_for(b.value, b, use)) for kind, case, b in found}
            return Part(at, end, nouns, is_denied=True)
        last = {kind: (case, branch) for kind, case, branch in found}
        otherwise = Part(at, end, last) if len(found) > len(first) else None
        return Part(at, end, first, otherwise=otherwise)

    def _longest(self, word: Word, marker: _Marker | None) -> list[_Reading]:
        """The longest readings from a word on, and of those the cheapest."""
        is_no_count = _stands_for_noun(word) or self._counts_parts(word)
        shortest = word.at + (2 if is_no_count else 1)
        found = [r for r in self._readings(word.at, marker) if r.branch.value.end >= shortest]

        def rank(reading: _Reading) -> tuple[int, float]:
            return reading.branch.value.end, -reading.branch.increment

        best = max(map(rank, found), default=None)
        return [each for each in found if rank(each) == best]

    def _counts_parts(self, word: Word) -> bool:
        """Whether a number stands before the name of a list of parts, and so counts no items."""
        stem = self.words.pack.clauses.stem
        lists = (stem(case.name) for kind in self.kinds for case in kind.cases if case.repeatable)
        return word.is_number and word.after.stem in lists and not self._marker_at(word.after)

    def _readings(self, at: int, marker: _Marker | None) -> Iterator[_Reading]:
        words = self.words
        for kind in self.kinds:
            index = words.indexes.frame(kind)
            for branch in words.match(index.heads, at):
                is_light = branch.increment <= words.costs.respelling
                if is_light and not self._holds_value(kind, at, branch.value.end):
                    yield _Reading(kind, None, branch.to(Found(*branch.value)))
            for case in kind.cases:
                if case.filler and (case in index.adjectives or (marker and case in marker.cases)):
                    yield from (_Reading(kind, case, b) for b in values_at(words, case.filler, at))

    def _holds_value(self, kind: Caseframe, start: int, end: int) -> bool:
        """Whether a kind's noun of several words ends in a value that it cannot do without."""
        required = (case.filler for case in kind.cases if case.required and case.filler)
        values = (values_at(self.words, filler, end - 1) for filler in required)
        return end - start > 1 and any(values)


def _is_in_opening(word: Word) -> bool:
    """A "no" with no pause after it denies what follows, even if it could be a reply."""
    clause = word.clause
    is_denial = clause.act is SpeechAct.NO and clause.end == word.at + 1 and not word.trail
    return word.at < clause.body and not is_denial


def _ends_denial(word: Word) -> bool:
    is_turn = word.is_a("connective") and not word.is_a("and")
    return is_turn or word.is_a("having", "everyday_verb", "indefinite")


def _stands_for_noun(word: Word) -> bool:
    """The "one" of "that one" and "a nice one" is no count."""
    before = word.before
    if not word.is_a("pro_form") or before.is_a("and"):
        return False
    is_adjective = before.is_everyday and not (before.is_function or before.is_a("everyday_verb"))
    return is_adjective or before.is_a("determiner")
