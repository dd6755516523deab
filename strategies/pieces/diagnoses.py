"""From a chart's diagnosis to frames, cases and repairs.

The chart assumes whatever is cheapest. Here each of its errors has to be a repair that the
sentence's table has, and a word that would carry meaning is asked for, never made up.
"""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import attrs

from multipar.chart.analysis import Analysis
from multipar.chart.tree import Diagnosis, Edit, Leaf, Tree
from multipar.core import Branch, charge
from multipar.model import Found, Gap, Reading, Record, Syntax
from multipar.reading import Repair, Use, Words, repairs_of
from multipar.strategies.pieces.terminals import UNKNOWN, Segment, unit_increment


class _Choice(NamedTuple):
    """One way to account for an error. `word` is what a substituted word then stands for."""

    repair: Repair
    word: str | Gap | None = None
    uses: tuple[Use, ...] = ()


def meanings(
    words: Words, syntax: Syntax, segments: Sequence[Segment], analysis: Analysis, whole: bool
) -> Iterator[Branch]:
    """A branch to each `Reading` of a whole sentence, or to each `Found` for a phrase.

    Its increment is the cost of its repairs, less the penalty that has been paid.
    """
    unit = unit_increment(words)
    for diagnosis in analysis.diagnoses({*syntax.frames, *syntax.cases}):
        charge(4 * len(segments))
        repairer = _Repairer(words, syntax, segments, diagnosis, whole)
        for choices in itertools.product(*map(repairer.choices, diagnosis.edits)):
            charge(4 * len(segments))
            said = [
                segment.terminal if segment.value is None else segment.value for segment in segments
            ]
            repairs = []
            for edit, (repair, word, _) in zip(diagnosis.edits, choices, strict=True):
                increment = max(repair.increment or 0, edit.cost * unit)
                repairs.append(attrs.evolve(repair, increment=increment))
                if word is not None:
                    said[edit.start] = word
            surplus = max(0, sum(r.increment or 0 for r in repairs) - analysis.level * unit)
            tree, reader = diagnosis.tree, _TreeReader(syntax, said)
            meaning = reader.reading(tree) if whole else Found(reader.value(tree), segments[-1].end)
            if meaning is not None:
                uses = (*reader.uses(words, segments, tree), *(u for c in choices for u in c.uses))
                yield Branch(surplus, meaning, tuple(repairs) or None, uses)


def _outermost(tree: Tree, *names: Mapping[str, str]) -> Iterator[Tree]:
    """The highest phrases below `tree` whose categories have a name. Empty ones do not count."""
    stack = list(reversed(tree.children))
    while stack:
        if isinstance(part := stack.pop(), Tree):
            if not any(part.category in table for table in names):
                stack += reversed(part.children)
            elif part.words():
                yield part


@attrs.frozen
class _TreeReader:
    """The meaning of a tree. `said` holds the value of each segment."""

    syntax: Syntax
    said: Sequence[Any]

    def reading(self, tree: Tree) -> Reading | None:
        """A command for each innermost frame. Cases outside all of them are given to each."""
        frames, cases = self.syntax.frames, self.syntax.cases
        commands = [
            phrase
            for phrase in tree.subtrees()
            if phrase.category in frames and not any(_outermost(phrase, frames))
        ]
        if not commands or any(
            phrase.start == phrase.end and phrase.words() for phrase in commands
        ):
            return None
        owned = [list(_outermost(command, cases)) for command in commands]
        shared = [part for part in _outermost(tree, cases) if not any(part in own for own in owned)]
        first, *then = (
            Reading(frames[command.category], self._record([*shared, *own]))
            for command, own in zip(commands, owned, strict=True)
        )
        return attrs.evolve(first, then=tuple(then))

    def value(self, tree: Tree) -> Any:
        """The cases inside a phrase, or else the value of its one filler, or else its words."""
        if parts := list(_outermost(tree, self.syntax.cases)):
            return self._record(parts)
        values = [
            self.said[leaf.start] if leaf.start < leaf.end else Gap("missing")
            for leaf in tree.leaves()
        ]
        gaps = [value for value in values if type(value) is Gap]
        return (gaps or values)[0] if gaps or len(values) == 1 else " ".join(map(str, values))

    def uses(self, words: Words, segments: Sequence[Segment], tree: Tree) -> Iterator[Use]:
        """The words of each case's value."""
        for part in tree.subtrees():
            if part.category in self.syntax.cases and part.start < part.end:
                span = words.span(segments[part.start].start, segments[part.end - 1].end)
                is_nested = any(_outermost(part, self.syntax.cases))
                case = self.syntax.cases[part.category]
                yield Use(
                    "case" if is_nested else "value", *span, case, self.value(part), self.syntax
                )

    def _record(self, parts: list[Tree]) -> Record:
        cases: dict[str, list[Any]] = {}
        for part in sorted(parts, key=lambda part: part.start):
            cases.setdefault(self.syntax.cases[part.category], []).append(self.value(part))
        listed = self.syntax.repeatable
        return Record({k: v if k in listed or len(v) > 1 else v[0] for k, v in cases.items()})


@attrs.frozen
class _Repairer:
    """What the errors of one diagnosis may be, as repairs."""

    words: Words
    syntax: Syntax
    segments: Sequence[Segment]
    diagnosis: Diagnosis
    whole: bool

    def choices(self, edit: Edit) -> list[_Choice]:
        """The repairs that an error may count as. If there is none, its diagnosis is dropped."""
        if edit.kind == "order":
            return [_Choice(self._move(edit))]
        respellings = list(self._respellings(edit)) if edit.kind == "substituted" else []
        # Only its first and last words show where a phrase is, so they may only be misspelt.
        if not self.whole and (edit.start == 0 or edit.end == len(self.segments)):
            return respellings
        if edit.kind == "substituted":
            return [*respellings, *self._unknown(edit)]
        if edit.kind == "omitted":
            return self._omissions(edit)
        start, end = self._tokens(edit)
        skips = (skip for skip in self.words.skips(start) if skip.value == end)
        return [_Choice(repair) for skip in skips for repair in repairs_of(skip)]

    def _respellings(self, edit: Edit) -> Iterator[_Choice]:
        tables, (start, end) = self.syntax.grammar.tables, self._tokens(edit)
        for branch in self.words.match(self.words.indexes.terminals(self.syntax), start):
            categories = [tables.names[symbol] for symbol in tables.lexicon[branch.value.value]]
            if branch.value.end == end and edit.category in categories:
                for repair in repairs_of(branch):
                    yield _Choice(repair, branch.value.value, branch.notes)

    def _unknown(self, edit: Edit) -> Iterator[_Choice]:
        """Take an unknown word as an unknown value, if it stands in the value of a case."""
        words, (start, end) = self.words, self._tokens(edit)
        if (
            self.segments[edit.start].terminal == UNKNOWN
            and words.key(start) not in words.vocabulary
            and not words.is_protected(start, end)
            and self._is_in_value(edit)
        ):
            repair = words.repair("unknown", start, end, None, words.costs.unknown_filler)
            yield _Choice(repair, Gap("unknown", words.slice(start, end)))

    def _omissions(self, edit: Edit) -> list[_Choice]:
        words, (at, _) = self.words, self._tokens(edit)
        if self._is_in_value(edit):
            return [_Choice(words.repair("open", at, at, None, words.costs.open_case))]
        if any(word in self.syntax.slots for word in edit.words):
            return []
        keys = [key for word in edit.words for key, _ in words.pack.spell(word)]
        if all(words.pack["minor"].get([key]) for key in keys):
            cost, role = words.costs.function_word, "minor"
        elif words.pack["preposition"].get(keys):
            cost, role = words.costs.missing_marker, "marker"
        else:
            cost, role = words.costs.missing_head, "head"
        return [_Choice(words.repair("omitted", at, at, " ".join(edit.words), cost, role=role))]

    def _is_in_value(self, edit: Edit) -> bool:
        """Whether an error is among the words that make up the value of a case."""
        tree, cases = self.diagnosis.tree, self.syntax.cases
        values = [
            phrase
            for phrase in tree.subtrees()
            if (phrase.category in cases or (phrase is tree and not self.whole))
            and not any(_outermost(phrase, cases))
        ]
        made = {Leaf(word, edit.start, edit.end) for word in edit.words}
        return any(made.intersection(phrase.leaves()) for phrase in values)

    def _move(self, edit: Edit) -> Repair:
        """The repair that moves a phrase to just before the next word that stays in place."""
        moves = [other for other in self.diagnosis.edits if other.kind == "order"]
        inside = [move for move in moves if not move.start <= edit.start < edit.end <= move.end]
        places = [leaf.start for leaf in self.diagnosis.tree.leaves() if leaf.start < leaf.end]
        staying = (
            place
            for place in places[places.index(edit.start) :]
            if not any(move.start <= place < move.end for move in (edit, *inside))
        )
        if (place := next(staying, None)) is None:
            _, target = self.words.span(self.segments[-1].start, self.segments[-1].end)
        else:
            target = self.words[self.segments[place].start].start
        repair = self.words.repair("order", *self._tokens(edit), None, self.words.costs.reordering)
        return attrs.evolve(repair, category=edit.category, moved_to=target)

    def _tokens(self, edit: Edit) -> tuple[int, int]:
        if edit.start < edit.end:
            return self.segments[edit.start].start, self.segments[edit.end - 1].end
        at = self.segments[edit.start - 1].end if edit.start else self.segments[0].start
        return at, at
