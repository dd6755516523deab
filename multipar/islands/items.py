"""Lists of things with parts of their own: "two large teas with no milk and a scone".

A new item starts at a count, or where a part is said that the present one has already.
"""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import attrs

from multipar.core import Branch
from multipar.islands.parts import Part, PartReader, is_count
from multipar.islands.senses import FrameSense, Shape
from multipar.islands.sightings import ENOUGH
from multipar.islands.spotting import islands_of
from multipar.model import NEGATED, Case, Caseframe, Gap, Record
from multipar.reading import Use, Words, branch_for
from multipar.reading.word import Word, each_word

_LONGEST_LEAD = 4
_NUMERIC = (Shape.TIME, Shape.NUMBER)
_MOST_BETWEEN = 2


@attrs.define(eq=False)
class Item:
    """The parts of one item, and the kinds that it can still be."""

    kinds: list[Caseframe]
    parts: list[Part] = attrs.field(factory=list)
    labels: list[Part] = attrs.field(factory=list)
    """Nouns that are said apart from it: its own, and those of kinds that are not wanted."""

    def add(self, part: Part) -> None:
        """Take a part, and stop being of the kinds that have no room for it."""
        self.kinds = [kind for kind in self.kinds if self._has_room(kind, part)]
        self.parts.append(part)

    def takes(self, part: Part) -> bool:
        """Whether one of its kinds has room for one more part."""
        return any(self._has_room(kind, part) for kind in self.kinds)

    def _has_room(self, kind: Caseframe, part: Part) -> bool:
        if kind not in part.readings:
            return False
        case, branch = part.readings[kind]
        if case is None or case.repeatable:
            return True
        said = (each.readings[kind] for each in self.parts)
        values = [other.value.value for own, other in said if own is case]
        # An optional part may be said twice. A required one that is said again is another item.
        return all(value == branch.value.value and not case.required for value in values)

    @property
    def kind(self) -> Caseframe:
        """The kind that lacks the least."""
        is_named = any(part.is_noun for part in self.parts)

        def lack(kind: Caseframe) -> tuple[int, bool]:
            has_anchor = is_named or any(case.required for case in kind.cases)
            return len(self._missing(kind)), not has_anchor

        return min(self.kinds, key=lack)

    @property
    def is_label(self) -> bool:
        """Whether it is nothing but a noun, which is too little for its kind."""
        return all(part.is_noun for part in self.parts) and bool(self._missing(self.kind))

    def _missing(self, kind: Caseframe) -> list[Case]:
        said = {part.readings[kind][0] for part in self.parts}
        return [case for case in kind.cases if case.required and case not in said]

    def branch(self, words: Words) -> Branch:
        """A branch to the item's cases, with the uses and repairs of its parts."""
        kind = self.kind
        cases: dict[str, Any] = dict(kind.sets)
        said: list[Branch | Use] = [label.branch_as(kind) for label in self.labels]
        for part in self.parts:
            case, branch = part.readings[kind]
            value = branch.value.value
            said.append(branch)
            if case is None:
                cases |= value.sets
            else:
                _put(cases.setdefault(NEGATED, {}) if part.is_denied else cases, case, value)
                said.append(Use("case", *words.span(part.start, part.end), case.key, value))
        cases |= {case.key: 1 if is_count(case) else Gap("missing") for case in self._missing(kind)}
        return branch_for(Record(cases), *said)


def _put(cases: dict[str, Any], case: Case, value: Any) -> None:
    old = cases.get(case.key, ())
    cases[case.key] = tuple(dict.fromkeys((*old, value))) if case.repeatable else value


def items_in(words: Words, frame: FrameSense, case: Case) -> list[Item]:
    """The items of a sentence that a case of a frame could take."""
    kinds, items = words.domain.nouns(case.filler), list[Item]()
    others = _numbers_of_other_cases(words, frame)
    every = [p for p in PartReader(words, kinds).parts() if not (p.is_count and p.start in others)]
    unwanted = [part for part in every if part.is_noun and part.is_denied]
    parts = [part for part in every if part not in unwanted]
    for number, said in enumerate(parts):
        part = _as_it_fits(words, items[-1], said) if items else said
        phrase = [part, *_same_phrase(words, part, parts[number + 1 :])]
        if not items or _starts_item(words, items[-1], phrase):
            items.append(Item(list(kinds)))
        items[-1].add(part)
    # "For my drink" and "on the side" speak of an item that is said elsewhere.
    for label in [item for item in items if item.is_label]:
        if owner := next((i for i in items if not i.is_label and i.kind in label.kinds), None):
            owner.labels += label.parts
            items.remove(label)
    items = [item for item in items if not all(part.is_count for part in item.parts)]
    # "No drinks" changes nothing, unless there is one. Then it is left for the audit to find.
    for part in unwanted:
        if items and not any(item.kind in part.readings for item in items):
            items[-1].labels.append(part)
    return items


def _numbers_of_other_cases(words: Words, frame: FrameSense) -> set[int]:
    """Neither "at 1pm" nor "table 4" counts an item."""
    offers = (each.best for each in islands_of(words, frame) if each.best.evidence > ENOUGH)
    marked = (o for o in offers if o.sense.shape in _NUMERIC and len(o.positions) > 1)
    return {at for offer in marked for at in offer.positions}


def _as_it_fits(words: Words, item: Item, part: Part) -> Part:
    """Words that the item has no room for may be another of its cases, unless "a" leads them."""
    if part.otherwise and not item.takes(part) and item.takes(part.otherwise):
        return part if _follows_article(words, part) else part.otherwise
    return part


def _starts_item(words: Words, item: Item, phrase: Sequence[Part]) -> bool:
    """Whether the first part of a phrase is of a new item."""
    part, *following = phrase
    if not item.takes(part):
        return True
    if not any(each.is_anchor for each in item.parts):
        return False
    is_of_other = any(each.is_anchor or not item.takes(each) for each in following)
    if part.is_count:
        is_first_count = not any(each.is_count for each in item.parts)
        runs_on = bool(following) and not words[part.start - 1].trail
        return is_of_other or (is_first_count and runs_on)
    if following and _describes_next(words, item, part, following[0]):
        return True
    is_indefinite = _follows_article(words, part) and item.parts[-1].end < part.start
    return is_indefinite and (part.is_anchor or is_of_other)


def _describes_next(words: Words, item: Item, part: Part, noun: Part) -> bool:
    """In "a tea large fries" and "a tea and ham rolls", a word goes with the noun after it."""
    if item.takes(noun):
        return False
    is_single = all(case and not case.repeatable for case in part.cases)
    if is_single and not part.is_anchor and noun.is_anchor:
        return True
    is_after_list = words.is_in(part.start - 1, "and") or item.parts[-1].is_anchor
    is_adjacent = noun.start == part.end and not words[part.end - 1].trail
    return is_after_list and is_adjacent and noun.is_noun


def _follows_article(words: Words, part: Part) -> bool:
    """Whether "a" or "another" leads up to a part, as in "and a nice portion of"."""
    word = Word(words, part.start)
    for _ in range(_LONGEST_LEAD):
        word = word.before
        if word.is_a("indefinite"):
            return True
        if not _may_stand_inside(word):
            break
    return False


def _same_phrase(words: Words, first: Part, ahead: Sequence[Part]) -> Iterator[Part]:
    """The parts that follow one, up to a noun, a count or a preposition."""
    for before, part in itertools.pairwise((first, *ahead)):
        between = each_word(words, range(before.end, part.start))
        is_joined = all(word.is_a("and") or _may_stand_inside(word) for word in between)
        if not is_joined or len(between) > _MOST_BETWEEN or part.is_count or before.is_anchor:
            return
        yield part


def _may_stand_inside(word: Word) -> bool:
    """Whether a word leaves a noun phrase open, as an adjective or an "of" does."""
    return not word.is_function or (word.is_a("name_link") and not word.is_a("article"))
