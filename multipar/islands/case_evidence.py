"""Weighs what speaks for giving some words to a case: markers, prepositions and words nearby."""

from collections.abc import Iterator, Set
from typing import NamedTuple

from multipar.islands.names import CAPITAL
from multipar.islands.senses import ROLES, CaseSense, FrameSense, Shape, case_names, known_stems
from multipar.islands.values import Sighting
from multipar.islands.vectors import for_case, is_other_noun
from multipar.reading import Words
from multipar.reading.clauses import ends_sentence, phrase_at
from multipar.reading.everyday import is_everyday, is_function_word, is_in, stem_at

_MARKER = 2.5
_ROLE = 2.0
_OTHER_ROLE = -3.0
_SORT = 1.75
_NAMED = 3.0
_DESCRIBED = 1.5
_POSITION = 1.5
_UNFIT = -6.0
_USUAL = 0.5
"""For the case that a value has where nothing else is said: a title, the start of a period."""
_PLAIN = 2
_REACH = 4
_FADING = 0.6
"""The share of a word's weight that is left after each word in between that is no function word."""


class Cue(NamedTuple):
    """Some words that speak for a case, or against it."""

    weight: float
    positions: range = range(0)


class Surroundings(NamedTuple):
    """The words around a sighting, up to the next values or full stops."""

    words: Words
    frame: FrameSense
    sighting: Sighting
    values: Set[int]
    """The positions of all that stands out as a value."""

    def cues(self) -> list[Cue]:
        """All that speaks for the sighting's case, or against it."""
        if self.sighting.fills:
            return []
        found = [*self._markers(), *self._roles(), *self._sorts(), *self._own_words()]
        match self.sighting.sense.shape:
            case Shape.NUMBER if self.sighting.strength <= _PLAIN:
                found += self._counted()
            case Shape.NAME if (
                self.words.is_number(self.sighting.start) and self.sighting.strength == 1
            ):
                found += self._counted()
            case Shape.NAME:
                found += [
                    *self._position(),
                    *self._foreign_label(),
                    Cue(for_case(self.words, self.frame, self.sighting)),
                ]
            case Shape.TIME:
                found += self._bare_hour()
        return found

    @property
    def _sense(self) -> CaseSense:
        return self.sighting.sense

    def _before(self) -> list[int]:
        """The positions before it, the nearest first."""
        found: list[int] = []
        for at in reversed(range(max(0, self.sighting.start - 2 * _REACH), self.sighting.start)):
            is_owner = self.words.is_in(at + 1, "possessive")
            if (
                (at in self.values and not is_owner)
                or ends_sentence(self.words, at)
                or self.words[at].trail == ","
            ):
                break
            found.append(at)
        return found

    def _after(self) -> list[int]:
        found: list[int] = []
        for at in range(self.sighting.end, min(len(self.words), self.sighting.end + _REACH)):
            if (
                at in self.values
                or self.words[at - 1].trail
                or self.words.is_in(at, "preposition")
                or self.words.is_in(at, "and")
            ):
                break
            found.append(at)
        return found

    def _phrase_ends(self) -> list[int]:
        """Where a marker may end: before the value, or before the words that lead up to it."""
        words, start = self.words, self.sighting.start
        ends = (
            [start + 1, start]
            if self._sense.shape is Shape.TIME and words.is_in(start, "preposition")
            else [start]
        )
        for at in self._before():
            is_leading = (
                words.is_in(at, "determiner")
                or is_in(words, at, "praise")
                or words.is_in(at, "noise")
            )
            is_label = (
                stem_at(words, at) in self._sense.named | self._sense.described
                or words.key(at) in words.pack.persons
            )
            is_label |= (
                words.key(at) in words.pack.clauses.singles("name_link")
                and stem_at(words, at - 1) in self._sense.named
            )
            is_owner = words.is_in(at, "possessive") or (
                words.is_in(at + 1, "possessive") and at + 1 < start
            )
            if not (is_leading or is_label or is_owner):
                break
            ends.append(at)
        return ends

    def _phrases_before(self, name: str) -> Iterator[tuple[str, range]]:
        """The sort and the positions of each phrase of a class that leads up to the value."""
        ends, phrases = self._phrase_ends(), self.words.pack.clauses[name]
        reach = [self.sighting.start, *self._before()]
        for at in reach[: len(ends) + _REACH]:
            yield from (
                (sort, range(at, end)) for sort, end in self.words.exact(phrases, at) if end in ends
            )

    def _markers(self) -> Iterator[Cue]:
        words, case, ends = self.words, self._sense.case, self._phrase_ends()
        markers = words.indexes.frame(self.frame.frame).markers
        for at in (self.sighting.start, *self._before()):
            for owner, end in words.exact(markers, at):
                is_named = any(stem_at(words, p) in self._sense.named for p in range(at, end))
                if owner is case and end in ends and not is_named:
                    yield Cue(_MARKER, range(at, end))
                    return
            if words.key(at) in self._sense.prepositions and at + 1 in ends:
                yield Cue(_SORT, range(at, at + 1))
                return
            if (
                words.key(at).startswith("--")
                and words.pack.clauses.stem(words.key(at)[2:]) in self._sense.named
            ):
                yield Cue(2 * _MARKER, range(at, at + 1))

    def _roles(self) -> Iterator[Cue]:
        own = self._sense.sorts & ROLES
        said = [(role, span) for role, span in self._phrases_before("before") if role in ROLES]
        if not said and self._sense.shape is Shape.NAME:
            said = [
                (role, span)
                for role, span in self._phrases_before("loosely_before")
                if role in ROLES
            ]
        if own and said:
            role, span = max(said, key=lambda each: (each[1].stop, len(each[1])))
            yield Cue(_ROLE, span) if role in own else Cue(_OTHER_ROLE)
        elif "start" in own and self._sense.shape is Shape.TIME:
            yield Cue(_USUAL)

    def _sorts(self) -> Iterator[Cue]:
        words, sorts = self.words, self._sense.sorts - ROLES
        weight = _SORT
        if self._sense.shape is Shape.NAME and not sorts:
            sorts, weight = frozenset({"kind"}), _SORT * _FADING
        before = [span for sort, span in self._phrases_before("before") if sort in sorts]
        if not before:
            before, weight = (
                [span for sort, span in self._phrases_before("loosely_before") if sort in sorts],
                weight * _FADING,
            )
        yield from [Cue(weight, max(before, key=len))] if before else ()
        end = self.sighting.end
        after = [m.end for m in words.exact(words.pack.clauses["after"], end) if m.value in sorts]
        yield from (
            [Cue(_NAMED, range(end, max(after)))] if after and not words[end - 1].trail else ()
        )
        if words.key(self.sighting.start) in words.pack.persons and self._sense.shape is Shape.NAME:
            yield Cue(_POSITION / 2 if sorts & {"person", "agent"} else 0)

    def _own_words(self) -> Iterator[Cue]:
        """The nearest word of the case's name or description, on either side."""
        found, phrase = [], self._sense.phrase
        for at in self._before() if phrase else ():
            if tuple(stem_at(self.words, p) for p in range(at, at + len(phrase))) == phrase:
                found.append(Cue(2 * _NAMED, range(at, at + len(phrase))))
        for side in (self._before(), self._after()):
            share = 1.0
            for at in side:
                if weight := self._weight_of(stem_at(self.words, at)):
                    found.append(Cue(weight * share, range(at, at + 1)))
                share *= 0.9 if is_function_word(self.words, at) else _FADING
        yield from [max(found, key=lambda cue: cue.weight)] if found else ()
        yield from (Cue(0, cue.positions) for cue in found)

    def _weight_of(self, stem: str) -> float:
        """A word counts for less if it is the frame's own, or other cases have it too."""
        sense = self._sense
        weight = _NAMED if stem in sense.named else _DESCRIBED if stem in sense.described else 0
        if stem in self.frame.described and stem not in sense.named and sense.shape is Shape.NAME:
            return 0
        if stem in self.frame.nouns and sense.shape is Shape.NAME:
            is_title = "title" in sense.sorts and not self._tells_kind()
            return weight * is_title * _FADING
        rivals = (
            o
            for o in self.frame.cases
            if o.shape is sense.shape
            and (stem in o.named or (stem in o.described and stem not in sense.named))
        )
        return weight / max(1, sum(1 for _ in rivals))

    def _tells_kind(self) -> bool:
        """In "a jazz record" and "jazz records", the word before the noun is no title."""
        words, end = self.words, self.sighting.end
        is_plural = words.key(end).endswith("s") and stem_at(words, end) in self.frame.nouns
        return is_plural or (
            is_in(words, self.sighting.start - 1, "indefinite") and not is_function_word(words, end)
        )

    def _foreign_label(self) -> Iterator[Cue]:
        """Beside the name of another frame's case, a name is for that. A title may hold the noun."""
        words, (start, end) = self.words, (self.sighting.start, self.sighting.end)
        labels = words.domain.compiled(case_names, None)
        beside = (stem_at(words, at) for at in (start - 1, end) if not is_everyday(words, at))
        yield Cue(
            _OTHER_ROLE * any(stem in labels and not self.frame.knows(stem) for stem in beside)
        )
        has_noun = any(stem_at(words, at) in self.frame.nouns for at in range(start, end))
        if "title" in self._sense.sorts:
            yield Cue(_NAMED if has_noun else _USUAL * (self.sighting.strength >= CAPITAL))

    def _position(self) -> Iterator[Cue]:
        """A word before a noun tells its kind, and a verb's object is a title."""
        words, sorts, after = self.words, self._sense.sorts - ROLES, self._after()
        noun = next((at for at in after[:2] if not is_function_word(words, at)), None)
        is_adjective = noun == self.sighting.end and (
            stem_at(words, noun) in self.frame.nouns | self._sense.described
            or is_in(words, noun, "everyday_word")
            or is_other_noun(words, self.frame, noun)
        )
        if is_adjective and sorts <= {"kind"}:
            yield Cue(_POSITION * (1.25 if sorts else 1))
        verb = next(
            (
                at
                for at in self._before()
                if not (words.is_in(at, "minor") or words.is_in(at, "infinitive"))
            ),
            None,
        )
        if verb is not None and sorts & {"title"} and not is_adjective:
            is_own = any(each.stem == stem_at(words, verb) for each in self.frame.verbs)
            is_alike = not self.frame.classes.isdisjoint(
                words.pack.clauses["verb_class"].get([words.key(verb)])
            )
            yield Cue(_POSITION * (is_own or is_alike))

    def _counted(self) -> Iterator[Cue]:
        """A number belongs to the noun or the unit after it."""
        words, sense, end = self.words, self._sense, self.sighting.end
        if not words.is_number(end - 1):
            yield Cue(_NAMED)  # Its filler has read the noun too.
            return
        if "year" in sense.sorts:
            yield Cue(_SORT if len(words.key(end - 1)) == 4 else _UNFIT)
        noun = end
        while is_in(words, noun, "praise"):
            noun += 1
        is_apart = end == len(words) or bool(words[end - 1].trail)
        if not is_apart and (
            words.is_in(end, "ordinal_suffix")
            or words.is_in(end, "month")
            or (words.is_in(end, "meridiem") and words.key(end) in words.pack.guards)
        ):
            yield Cue(_UNFIT)
        elif (
            is_apart
            or (is_function_word(words, noun) and not is_in(words, noun, "measure"))
            or (is_in(words, noun, "everyday_verb") and not is_in(words, noun, "everyday_word"))
        ):
            is_pro_form = words.is_in(end - 1, "pro_form") and not words.is_in(
                end - 2, "preposition"
            )
            yield Cue(
                -_POSITION * is_pro_form
                - _POSITION / 2 * bool(sense.case.markers and not sense.sorts)
            )
        elif not self._has_as_noun(noun):
            is_thing = noun in self.values or stem_at(words, noun) in words.domain.compiled(
                known_stems, None
            )
            is_rivals = any(
                stem_at(words, noun) in other.named
                for other in self.frame.cases
                if other.shape is Shape.NUMBER
            )
            is_other_sort = phrase_at(words, "after", noun)[0] is not None or is_in(
                words, noun, "measure"
            )
            counts = bool(sense.sorts & {"count", "people"}) and not (is_rivals or is_other_sort)
            if counts:
                yield (
                    Cue(_POSITION, range(noun, noun + (noun not in self.values)))
                    if is_thing
                    else Cue(0)
                )
            elif is_other_sort or is_thing or not any(cue.weight > 0 for cue in self._markers()):
                yield Cue(_UNFIT if is_other_sort or is_thing else -_POSITION)

    def _has_as_noun(self, at: int) -> bool:
        words, sense = self.words, self._sense
        sorts = {match.value for match in words.exact(words.pack.clauses["after"], at)}
        nouns = [stem_at(words, position) for position in self._after()[:2]]
        return (
            bool(sorts & sense.sorts)
            or any(noun in sense.named for noun in nouns)
            or stem_at(words, at) in sense.described - self.frame.nouns
        )

    def _bare_hour(self) -> Iterator[Cue]:
        """A number with no "at" is more likely something else."""
        words, start = self.words, self.sighting.start
        is_bare = (
            self.sighting.end == start + 1
            and words.is_number(start)
            and ":" not in words.key(start)
        )
        yield Cue(-2 * _MARKER * is_bare)
