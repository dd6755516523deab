"""Lists of things with parts of their own: "two large teas with no milk and a scone".

A new item starts at a count, or where a part is said that the present one has already.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import attrs

from multipar.core import Branch
from multipar.islands.values import values_at
from multipar.model import NEGATED, Case, Caseframe, Found, Gap, Number, Record
from multipar.reading import SpeechAct, Use, Words, branch_for
from multipar.reading.clauses import phrase_at
from multipar.reading.everyday import is_everyday, is_function_word, is_in


class Part(NamedTuple):
    """Words that say something of an item, with what each kind of item would take them for."""

    start: int
    end: int
    readings: Mapping[Caseframe, tuple[Case | None, Branch]]
    """A case and its value, or no case for the kind's own noun."""
    is_denied: bool = False
    otherwise: "Part | None" = None
    """The same words as another case of a kind, for an item that has the first already."""

    def is_anchor(self) -> bool:
        """Whether it names an item: by its noun, or by a part that it cannot do without."""
        return all(
            case is None or (case.required and not _is_count(case))
            for case, _ in self.readings.values()
        )

    def is_noun(self) -> bool:
        """Whether it is the noun of a kind."""
        return all(case is None for case, _ in self.readings.values())

    def is_count(self) -> bool:
        """Whether it says how many there are."""
        return all(case is not None and _is_count(case) for case, _ in self.readings.values())


@attrs.define(eq=False)
class Item:
    """The parts of one item, and the kinds that it can still be."""

    kinds: list[Caseframe]
    parts: list[Part] = attrs.field(factory=list)
    labels: list[Part] = attrs.field(factory=list)
    """Its noun, where that is said apart from it."""

    def is_label(self) -> bool:
        """Whether it is nothing but a noun, which is too little for its kind."""
        is_bare = all(part.is_noun() for part in self.parts)
        return is_bare and bool(self._missing(self.kind()))

    def kinds_with(self, part: Part) -> list[Caseframe]:
        """The kinds that have room for one more part."""
        return [kind for kind in self.kinds if kind in part.readings and self._has_room(kind, part)]

    def _has_room(self, kind: Caseframe, part: Part) -> bool:
        case, branch = part.readings[kind]
        same = (other for own, other in (each.readings[kind] for each in self.parts) if own is case)
        return (
            case is None
            or case.repeatable
            or all(o.value.value == branch.value.value and not case.required for o in same)
        )

    def kind(self) -> Caseframe:
        """The kind that lacks the least."""
        is_named = any(part.is_noun() for part in self.parts)
        return min(
            self.kinds,
            key=lambda kind: (
                len(self._missing(kind)),
                not is_named and not any(case.required for case in kind.cases),
            ),
        )

    def _missing(self, kind: Caseframe) -> list[Case]:
        said = {part.readings[kind][0] for part in self.parts}
        return [case for case in kind.cases if case.required and case not in said]

    def branch(self, words: Words) -> Branch:
        """A branch to the item's cases, with the uses and repairs of its parts."""
        kind = self.kind()
        cases: dict[str, Any] = dict(kind.sets)
        said: list[Branch | Use] = [label.readings[kind][1] for label in self.labels]
        for part in self.parts:
            case, branch = part.readings[kind]
            said.append(branch)
            if case is None:
                cases |= branch.value.value.sets
                continue
            own, value = (
                cases.setdefault(NEGATED, {}) if part.is_denied else cases,
                branch.value.value,
            )
            own[case.key] = (
                tuple(dict.fromkeys((*own.get(case.key, ()), value))) if case.repeatable else value
            )
            said.append(Use("case", *words.span(part.start, part.end), case.key, value))
        cases |= {
            case.key: 1 if _is_count(case) else Gap("missing") for case in self._missing(kind)
        }
        return branch_for(Record(cases), *said)


def items_in(words: Words, kinds: Sequence[Caseframe]) -> list[Item]:
    """The items of a sentence, each of which is of one of these kinds."""
    parts, items = list(_parts(words, kinds)), list[Item]()
    for number, part in enumerate(parts):
        if (
            items
            and part.otherwise
            and not items[-1].kinds_with(part)
            and not _article_before(words, part.start)
        ):
            part = parts[number] = part.otherwise if items[-1].kinds_with(part.otherwise) else part
        if not items or _starts_item(words, items[-1], parts[number:]):
            items.append(Item(list(kinds)))
        items[-1].kinds = items[-1].kinds_with(part)
        items[-1].parts.append(part)
    # "For my drink" and "on the side" speak of an item that is said elsewhere.
    for label in [item for item in items if item.is_label()]:
        if owner := next((i for i in items if not i.is_label() and i.kind() in label.kinds), None):
            owner.labels += label.parts
            items.remove(label)
    return [item for item in items if any(not part.is_count() for part in item.parts)]


def _starts_item(words: Words, item: Item, ahead: Sequence[Part]) -> bool:
    part, phrase = ahead[0], list(_phrase(words, ahead))
    if not item.kinds_with(part):
        return True
    if not any(each.is_anchor() for each in item.parts):
        return False
    if part.is_count():
        return any(each.is_anchor() or not item.kinds_with(each) for each in phrase[1:]) or (
            not any(each.is_count() for each in item.parts)
            and words[part.start - 1].trail == ""
            and len(phrase) > 1
        )
    # "A tea large fries", and "a pizza and a ham pizza": an adjective goes with the noun after it.
    is_single = all(case and not case.repeatable for case, _ in part.readings.values())
    if (
        is_single
        and not part.is_anchor()
        and any(each.is_anchor() and not item.kinds_with(each) for each in phrase[1:2])
    ):
        return True
    is_after_list = words.is_in(part.start - 1, "and") or item.parts[-1].is_anchor()
    noun = next((each for each in phrase[1:2] if each.start == part.end), None)
    if (
        is_after_list
        and noun
        and noun.is_noun()
        and not words[part.end - 1].trail
        and not item.kinds_with(noun)
    ):
        return True
    is_indefinite = _article_before(words, part.start) and item.parts[-1].end < part.start
    return is_indefinite and any(each.is_anchor() or not item.kinds_with(each) for each in phrase)


def _article_before(words: Words, at: int) -> bool:
    """Whether "a" or "another" leads up to a position, as in "and a nice portion of"."""
    for position in reversed(range(max(0, at - 4), at)):
        if is_in(words, position, "indefinite"):
            return True
        if (
            is_function_word(words, position) and not is_in(words, position, "name_link")
        ) or words.is_in(position, "article"):
            return False
    return False


def _phrase(words: Words, ahead: Sequence[Part]) -> Iterator[Part]:
    """The parts that follow each other up to a noun, a count or a preposition."""
    for before, part in zip([None, *ahead], ahead, strict=False):
        between = range(before.end, part.start) if before else ()
        is_joined = all(
            words.is_in(at, "and")
            or (is_in(words, at, "name_link") and not words.is_in(at, "article"))
            or not is_function_word(words, at)
            for at in between
        )
        if before and (not is_joined or len(between) > 2 or part.is_count() or before.is_anchor()):
            return
        yield part


def _parts(words: Words, kinds: Sequence[Caseframe]) -> Iterator[Part]:
    """From left to right, the longest match wins. A marker holds for the values that follow it."""
    marker: _Marker | None = None
    at = 0
    while at < len(words):
        clause = words.clause_at(at)
        if at < clause.body and not (
            clause.act is SpeechAct.NO and clause.end == at + 1 and not words[at].trail
        ):
            is_denial = clause.act is SpeechAct.DENIAL
            marker, at = (
                _denial(words, kinds, clause.start, clause.body) if is_denial else None,
                clause.body,
            )
            continue
        part, new = _part_at(words, kinds, at, marker), _marker_at(words, kinds, at)
        if new and (
            not part
            or new.end > part.end
            or (new.end == part.end and _part_at(words, kinds, new.end, new))
        ):
            marker, at = (
                marker._replace(end=new.end)
                if marker and marker.is_denial and not new.is_denial and marker.is_fresh
                else new,
                new.end,
            )
        elif part:
            yield part
            goes_on = marker and marker.is_denial and not (part.is_anchor() or part.is_count())
            marker, at = marker._replace(is_fresh=False) if marker and goes_on else None, part.end
        else:
            is_turn = (
                is_in(words, at, "having")
                or is_in(words, at, "everyday_verb")
                or (is_in(words, at, "connective") and not words.is_in(at, "and"))
            )
            is_indefinite = is_in(words, at, "indefinite")
            marker = (
                None if marker and not marker.is_fresh and (is_turn or is_indefinite) else marker
            )
            at += 1


class _Marker(NamedTuple):
    """Words that give the next values to other cases than their usual ones: "no", "extra"."""

    start: int
    end: int
    cases: frozenset[Case]
    is_denial: bool
    is_fresh: bool = True
    """Whether no value has followed it yet."""


def _marker_at(words: Words, kinds: Sequence[Caseframe], at: int) -> _Marker | None:
    usual, stop = phrase_at(words, "same_marker", at)
    found = [
        (end, case)
        for kind in kinds
        for markers in [words.indexes.frame(kind).markers]
        for case, end in (
            *words.exact(markers, at),
            *((c, stop) for c in markers.get([usual or ""])),
        )
        if case
        and "adjective" not in case.positions
        and case not in words.indexes.frame(kind).adjectives
    ]
    end, denied = max((end for end, _ in found), default=at), phrase_at(words, "exclusion", at)[1]
    if (denied > at and denied >= end) or any(
        _is_for_exclusions(words, case) for own, case in found if own == end
    ):
        return _denial(words, kinds, at, max(denied, end))
    return (
        _Marker(at, end, frozenset(c for own, c in found if own == end), False) if found else None
    )


def _denial(words: Words, kinds: Sequence[Caseframe], start: int, end: int) -> _Marker:
    cases = frozenset(
        c for kind in kinds for c in kind.cases if _is_for_exclusions(words, c) or c.negatable
    )
    return _Marker(start, end, cases, True)


def _is_for_exclusions(words: Words, case: Case) -> bool:
    exclusions = words.pack.clauses.singles("exclusion")
    return any(marker.lower() in exclusions for marker in case.markers)


def _is_count(case: Case) -> bool:
    return isinstance(case.filler, Number) and ("adjective" in case.positions or not case.markers)


def _part_at(
    words: Words, kinds: Sequence[Caseframe], at: int, marker: _Marker | None
) -> Part | None:
    found: list[tuple[Caseframe, Case | None, Branch]] = []
    for kind in kinds:
        index = words.indexes.frame(kind)
        nouns = (b for b in words.match(index.heads, at) if b.increment <= words.costs.respelling)
        found += ((kind, None, branch.to(Found(*branch.value))) for branch in nouns)
        for case in (
            c
            for c in kind.cases
            if c.filler and (c in index.adjectives or (marker and c in marker.cases))
        ):
            found += ((kind, case, branch) for branch in values_at(words, case.filler or "", at))
    if (
        words.is_in(at, "pro_form")
        and not words.is_in(at - 1, "and")
        and (
            words.is_in(at - 1, "determiner")
            or (
                not is_function_word(words, at - 1)
                and is_everyday(words, at - 1)
                and not is_in(words, at - 1, "everyday_verb")
            )
        )
    ):
        found = [each for each in found if each[2].value.end > at + 1]
    if not found:
        return None
    end, least = max((branch.value.end, -branch.increment) for _, _, branch in found)
    found = [each for each in found if (each[2].value.end, -each[2].increment) == (end, least)]
    marked = [each for each in found if marker and each[1] in marker.cases]
    if marker and marked:
        use = words.matched("marker", marker.start, marker.end)
        readings = {kind: (case, branch_for(b.value, b, use)) for kind, case, b in marked}
        return Part(
            at, end, readings, marker.is_denial and all(c and c.negatable for _, c, _ in marked)
        )
    plain = [
        each
        for each in found
        if each[1] is None or each[1] in words.indexes.frame(each[0]).adjectives
    ]
    first, last = (
        {kind: (case, b) for kind, case, b in order} for order in (reversed(plain), plain)
    )
    return Part(at, end, first, otherwise=Part(at, end, last) if len(plain) > len(first) else None)
