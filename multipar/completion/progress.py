"""How far a command has got: the cases that it has, and those that it still needs."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from multipar.model import Case, Caseframe, Custom, Filler, Found, Head, Values
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.safety.plain_readings import plain_reading
from multipar.text import Phrases


class Slot(NamedTuple):
    """The marker or the value of a case. `path` leads to it from a command, through nouns."""

    path: tuple[Case, ...]
    is_marker: bool = False


class Progress:
    """What a search has found in `words`, whose last word is yet to come."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self._last = len(words) - 1
        commands, self._head_end = self._commands()
        self._slots: dict[object, list[Slot]] = {}
        self._owners: dict[Case, Caseframe] = {}
        for frame in dict.fromkeys(frame for frame, _ in commands):
            self._add_slots(frame)
        self._given = {case for case in self._owners if self._is_given(case)}
        needs = [list(self._needs(*command)) for command in commands]
        self.needed = list(dict.fromkeys(case for cases in needs for case in cases))
        """The cases that a command cannot do without, and that nothing has filled so far."""
        self._most_open = max(map(len, needs), default=0)
        self._tried: dict[Slot, bool] = {}
        self._so_far: dict[float, Account | None] = {}

    def slot_of(self, source: Filler | Phrases[Any], value: object = None) -> Slot | None:
        """The slot that a filler, or a phrase with this value, would go to."""
        slots = self._slots.get(source, [])
        fitting = [slot for slot in slots if not slot.is_marker or slot.path[-1] is value]
        return min(fitting, key=self._may_be_taken, default=None)

    def can_take(self, slot: Slot | None, phrase: str) -> bool:
        """Whether a phrase can go to a slot. A search sees a second value only at the end."""
        if slot is None or not self._may_be_taken(slot):
            return True
        if slot not in self._tried:
            self._tried[slot] = self._adds_something(phrase, slot)
        return self._tried[slot]

    def is_announced(self, case: Case) -> bool:
        """Whether one of a case's markers has been said."""
        markers = self._words.indexes.frame(self._owners[case]).markers
        return any(case in self._matched(markers, at) for at in range(self._last))

    def _may_be_taken(self, slot: Slot) -> bool:
        return not self._given.isdisjoint(slot.path[-1:] if slot.is_marker else slot.path)

    def _adds_something(self, phrase: str, slot: Slot) -> bool:
        """Whether the sentence is understood with a phrase, and means more than without it."""
        words, costs = self._words, self._words.costs
        level = (self._most_open + slot.is_marker) * costs.open_case
        if not self._given.issuperset(slot.path[:-1]):
            level += costs.missing_head
        text = words.text[: words[self._last].start]
        if (longer := plain_reading(words, text + phrase, level)) is None:
            return False
        if level not in self._so_far:
            self._so_far[level] = plain_reading(words, text, level)
        so_far = self._so_far[level]
        return so_far is None or so_far.reading.meaning != longer.reading.meaning

    def _commands(self) -> tuple[list[tuple[Caseframe, Head]], int]:
        """Those that the last head names, and where the shortest of its wordings ends."""
        words, index = self._words, self._words.indexes.commands
        for at in reversed(range(self._last)):
            found = (words.matches.get((heads, at), ()) for heads in (index.verbs, index.questions))
            if named := [b.value for branches in found for b in branches if not b.increment]:
                return [match.value for match in named], min(match.end for match in named)
        return [], 0

    def _add_slots(self, command: Caseframe) -> None:
        domain, indexes = self._words.domain, self._words.indexes
        frames: list[tuple[Caseframe, tuple[Case, ...]]] = [(command, ())]
        for frame, outer in frames:
            for case in frame.cases:
                path, self._owners[case] = (*outer, case), frame
                self._slots.setdefault(indexes.frame(frame).markers, []).append(Slot(path, True))
                for kind in domain.kinds(case.filler):
                    self._slots.setdefault(self._source(kind), []).append(Slot(path))
                    if isinstance(kind, Caseframe) and all(kind is not f for f, _ in frames):
                        frames.append((kind, path))

    def _source(self, kind: Filler) -> Filler | Phrases[Any]:
        """What a search asks for when it looks for a value of this kind."""
        if isinstance(kind, Caseframe):
            return self._words.indexes.frame(kind).heads
        return self._words.indexes.phrases(kind) if isinstance(kind, Values) else kind

    def _needs(self, frame: Caseframe, head: Head) -> Iterator[Case]:
        names = {need.partition(".")[0] for need in head.needs}
        for case in frame.cases:
            is_wanted = (case.required or case.name in names) and case.key not in head.sets
            if is_wanted and case not in self._given:
                yield case

    def _is_given(self, case: Case) -> bool:
        words, index = self._words, self._words.indexes.frame(self._owners[case])
        if case.filler is None:
            return self.is_announced(case)
        if case in index.first_markers and case not in (*index.adjectives, *index.indirect):
            return self.is_announced(case) and self._has_value(case.filler)
        # A domain's own filler leaves no record, but the search has got past it to the markers.
        is_passed = self._last > self._head_end and (index.markers, self._last) in words.matches
        is_own = any(isinstance(kind, Custom) for kind in self._kinds_within(case))
        return self._has_value(case.filler) or (case is index.object and is_own and is_passed)

    def _kinds_within(self, case: Case) -> Iterator[Filler]:
        domain = self._words.domain
        inner = (each for noun in domain.nouns(case.filler) for each in noun.cases)
        return (kind for each in (case, *inner) for kind in domain.kinds(each.filler))

    def _has_value(self, filler: Filler | str) -> bool:
        words = self._words
        sources = [self._source(kind) for kind in words.domain.kinds(filler)]
        for at in range(self._head_end, self._last):
            found = (branch.value for branch in words.readings.get((filler, at), ()))
            if any(type(each) is Found and each.end <= self._last for each in found):
                return True
            if any(isinstance(source, Phrases) and self._matched(source, at) for source in sources):
                return True
        return False

    def _matched(self, phrases: Phrases[Any], at: int) -> list[Any]:
        """The values of the phrases that the search has found here, as they are written."""
        found = self._words.matches.get((phrases, at), ())
        return [branch.value.value for branch in found if not branch.increment]
