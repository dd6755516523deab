"""Caseframes and their values in words: a head, and each case after its marker."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import attrs

from multipar.model import (
    Case,
    Caseframe,
    Domain,
    Filler,
    Forms,
    Gap,
    Head,
    OneOf,
    Record,
    Values,
    When,
)
from multipar.model.forms import slot_of
from multipar.model.frames import NEGATED
from multipar.model.times import Dated, Duration
from multipar.reading import indexes_of
from multipar.wording import times
from multipar.wording.voices import voice_of

_MOST_BLANKS = 2


@attrs.frozen
class Phraser:
    """Puts meanings into words. If it is `exact`, quotes show where each value ends."""

    domain: Domain
    exact: bool = False

    def frame(self, frame: Caseframe, cases: Mapping[str, Any]) -> str:
        """A command or a noun phrase. Its head says what no case can."""
        unsaid = cases.keys() - {case.key for case in frame.cases}
        heads = (h for h in (*frame.heads, *frame.questions) if h.sets.items() <= cases.items())
        head = max(heads, key=lambda head: len(unsaid & head.sets.keys()), default=Head(()))
        rest = {key: value for key, value in cases.items() if key not in head.sets}
        rest = {key: value for key, value in rest.items() if key not in unsaid & frame.sets.keys()}
        index, known = indexes_of(self.domain).frame(frame), _by_key(frame)
        for key in [key for key, value in rest.items() if value == Gap("missing")][_MOST_BLANKS:]:
            del rest[key]
        adjectives = [case for case in index.adjectives if case not in index.bare]
        first = {key: rest.pop(key) for key in list(rest) if known.get(key) in adjectives}
        name = self.domain.plainest(head.say[0]) if head.say else ""
        parts = filter(None, (*self.cases(frame, first), name, *self.cases(frame, rest)))
        blank = self.domain.pack.say("blank")
        return re.sub(rf"(?:{re.escape(blank)} )+(?={re.escape(blank)})", "", " ".join(parts))

    def cases(self, frame: Caseframe, cases: Mapping[str, Any]) -> Iterator[str]:
        """Each of a frame's cases: counts and objects, those with markers, and then times."""
        known = _by_key(frame)
        order = {
            key: (
                self._is_time(case) or self._is_length(case),
                self._is_marked(frame, case),
                type(cases.get(key)) is not int,
            )
            for key, case in known.items()
        }
        for key in sorted(cases, key=lambda key: order.get(key, (False, True, True))):
            if key in known:
                yield self._case(frame, known[key], cases[key])
            elif key == NEGATED:
                denied = self.cases(frame, cases[key])
                yield from (self.domain.pack.say("denied", text=text) for text in denied)
            else:
                merged = OneOf(*(case.filler for case in frame.cases if case.merge and case.filler))
                yield self.value(merged, Record({key: cases[key]}))

    def value(self, filler: Filler | str | None, value: Any) -> str:
        """What a filler would read as this value or list of values, or else the value itself."""
        pack = self.domain.pack
        if type(value) is Gap:
            is_shown = value.reason == "partial" or (self.exact and value.text)
            return value.text if is_shown else pack.say("blank")
        if filler and (text := self._read_as(filler, value)):
            return pack.say("inner_quoted", text=text) if self.exact else text
        if type(value) is tuple:
            return pack.listed(self.value(filler, item) for item in value)
        if isinstance(value, Mapping):
            fields = ((name.replace("_", " "), item) for name, item in value.items())
            return " ".join(n if v is True else f"{n} {self.value(None, v)}" for n, v in fields)
        return str(value)

    def _read_as(self, filler: Filler | str, value: Any) -> str | None:
        """Words that this filler reads as the value, if it has any."""
        match kind := self.domain.filler(filler):
            case OneOf():
                return next(filter(None, (self._read_as(k, value) for k in kind.options)), None)
            case Values():
                said = (entry.say[0] for entry in kind.entries if entry.value == value)
                return next(map(self.domain.plainest, said), None)
            case Forms():
                return next(filter(None, (self._form(*row, value) for row in kind.rows())), None)
            case Caseframe():
                can_say = isinstance(value, Mapping) and _can_say(kind, value)
                return Phraser(self.domain).frame(kind, value) if can_say else None
        return voice_of(kind).spoken(self.domain.pack, kind, value)

    def _form(self, pieces: list[str], sets: Record, value: Any) -> str | None:
        """A form with the value's fields in its slots. A slot with no name takes all the rest."""
        fields = dict(value) if isinstance(value, Mapping) else {}
        if any(fields.pop(name, None) != implied for name, implied in sets.items()):
            return None
        slots = [slot_of(piece) for piece in pieces]
        named = {slot: fields.pop(slot[1], None) for slot in slots if slot and slot[1]}
        rest = Record(fields) or None if isinstance(value, Mapping) else value
        said: list[str | None] = []
        for piece, slot in zip(pieces, slots, strict=True):
            is_optional = piece[0] + piece[-1] == "[]"
            if slot is None:
                said += [] if is_optional else [self.domain.plainest(piece)]
                continue
            own, rest = (named[slot], rest) if slot in named else (rest, None)
            if own is not None or not is_optional:
                items = own if type(own) is tuple else (own,)
                texts = [self._read_as(slot[0], item) or "" for item in items]
                said.append(self.domain.pack.listed(texts) if all(texts) else None)
        return None if rest is not None or None in said else " ".join(filter(None, said))

    def _case(self, frame: Caseframe, case: Case, value: Any) -> str:
        marker = self.domain.plainest(case.markers[0]) if case.markers else ""
        if case.filler is None:
            return marker
        spare = {*self.domain.pack.singles("before_choice")}
        if frame.is_derived and frame.harmless and spare and spare <= {*case.markers}:
            marker = case.name.replace("_", " ")  # It is clearer than any preposition.
        text = self.value(case.filler, value)
        is_unit = frame.is_derived and case.name in self.domain.pack.clauses.singles("measure")
        if is_unit and text == str(value) and type(value) is int:
            return f"{text} {case.name}"
        # In "number of guests 3 guests", the value has said it all.
        is_repeated = " " in marker and text.endswith(marker[marker.rindex(" ") :])
        if marker and has_twin(frame, case):
            return f"{marker} {times.bare(self.domain.pack, text)}"
        if is_repeated or not self._is_marked(frame, case):
            return text
        # A time brings its own preposition, which gives way to a marker that cannot be left out.
        if self._is_time(case):
            bare = times.bare(self.domain.pack, text)
            return text if "bare" in case.positions else f"{marker} {bare}"
        return f"{marker} {text}"

    def _is_marked(self, frame: Caseframe, case: Case) -> bool:
        """Whether a case is best said after its marker."""
        if not case.markers or case in indexes_of(self.domain).frame(frame).adjectives:
            return False
        name = case.name.replace("_", " ")
        pack, marker = self.domain.pack, case.markers[0]
        is_label = marker == name and name not in pack.singles("preposition")
        # These are allowed before an app's unmarked value, but nobody has said that they suit it.
        spare = (pack.clauses.first("text_label"), *pack.singles("before_choice"))
        is_label |= frame.is_derived and marker in spare and "bare" in case.positions
        return not (is_label and {"bare", "indirect"} & {*case.positions})

    def _is_length(self, case: Case) -> bool:
        return any(isinstance(kind, Duration) for kind in self.domain.kinds(case.filler))

    def _is_time(self, case: Case) -> bool:
        return any(isinstance(kind, Dated) for kind in self.domain.kinds(case.filler))


def has_twin(frame: Caseframe, case: Case) -> bool:
    """Whether an app's or a tool's command has another time of the same kind, as a period has."""
    own, others = case.filler, (each.filler for each in frame.cases if each is not case)
    if not (frame.is_derived and isinstance(own, When)):
        return False
    return any(isinstance(other, When) and other.need == own.need for other in others)


def _by_key(frame: Caseframe) -> dict[str, Case]:
    """The case that says each key of a frame's meaning: that of its name, or else the first."""
    cases = [case for case in frame.cases if not (case.silent or case.merge)]
    return {case.key: case for case in reversed(cases)} | {c.key: c for c in cases if not c.into}


def _can_say(noun: Caseframe, cases: Mapping[str, Any]) -> bool:
    if any(cases.get(key, value) != value for key, value in noun.sets.items()):
        return False
    implied = (*noun.sets, *(key for head in noun.heads for key in head.sets))
    others = cases.keys() - {*_by_key(noun), *implied, NEGATED}
    return not others or any(case.merge for case in noun.cases)
