"""The walk of one sentence through all templates at once, a level at a time."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import Any

import attrs

from multipar.core import charge
from multipar.model.domain import Domain
from multipar.model.fillers import Found, Value, Values
from multipar.reading.words import Words
from multipar.repairs import Repairs, cost_of
from multipar.templates.automaton import Node
from multipar.templates.items import FilledSlot, Item, MovedWords, PendingSlot
from multipar.templates.listings import automaton_of
from multipar.templates.meanings import Candidate, candidate, unsuited
from multipar.templates.recovery import Move, Recovery, is_guess
from multipar.templates.spelling import Arrival, Speller
from multipar.text.parts import Hole
from multipar.text.phrases import END

_LEAST = 1e-12
_MOST_AT_ONE_PLACE = 8
_NOT_MOVES = ("courtesy", "misheard", "alternative", "unsure_level", "max_level")


@attrs.define
class LevelWork:
    """All that a walk reaches at one level, and what it has put off until then."""

    arrivals: list[Arrival] = attrs.field(factory=list)
    moves: list[tuple[Move, Item, Repairs, float]] = attrs.field(factory=list)
    """Each is to be tried on an item of an earlier level."""
    items: list[tuple[Item, Repairs]] = attrs.field(factory=list)
    candidates: list[Candidate] = attrs.field(factory=list)
    pending: list[tuple[PendingSlot, Repairs]] = attrs.field(factory=list)


class Walk:
    """A best-first search in plain loops, which goes no further than the scheduler's level.

    No repair is even looked for until the level could pay for it, so a clean sentence costs one
    pass over its letters.
    """

    def __init__(self, words: Words, start: Item | None = None) -> None:
        self.words = words
        self.index = words.indexes.templates
        self.speller = Speller(words, self.index.ignores_whitespace)
        self._levels: dict[float, LevelWork] = defaultdict(LevelWork)
        self._root = automaton_of(words.domain).root
        self._levels[0].arrivals.append((start or Item(0, self._root), ()))
        self._done = -math.inf
        self._least_cost = words.domain.compiled(_least_cost, None)
        self._courtesies = _courtesies(words)
        self._crowds: dict[Hashable, set[Hashable]] = defaultdict(set)
        self._text_starts: dict[Node, int] = defaultdict(int)
        self._reached: set[Item | PendingSlot] = set()

    def at(self, level: float) -> LevelWork:
        """What is found at a level, which is 0 or comes from `level_after`."""
        while self._done < level:
            self._run(self.level_after(self._done))
        return self._levels[level]

    def level_after(self, level: float) -> float:
        """The next level at which there is something to do; infinite if there is none."""
        waiting = [later for later in self._levels if later > level]
        if level == self._done and self._levels[level].items:
            # Its moves are not planned before the search goes on, which it seldom does.
            waiting.append(level + self._least_cost)
        return min(waiting, default=math.inf)

    def resumed(self, slot: PendingSlot, found: Found) -> Item | None:
        """Continue the walk after a filler that another strategy has read."""
        fill = FilledSlot(
            slot.hole, "found", found, *self.words.span(slot.item.at, found.end), slot.filler
        )
        return self.speller.filled(slot.item, fill, found.end)

    @cached_property
    def _recovery(self) -> Recovery:
        return Recovery(self.speller, self._root)

    def _add_dead_ends(self) -> None:
        """Now that repairs are needed, let free text end at every word."""
        self.speller.keeps_dead_ends = True
        items = self._levels[0].items
        for item, repairs in [pair for pair in items if pair[0].node.holes]:
            steps = self.speller.steps[item.at : item.at + 1]
            for arrival, more in (a for step in steps for a in self.speller.read(item, step)):
                if isinstance(arrival, Item) and not more and arrival not in self._reached:
                    self._reached.add(arrival)
                    items.append((arrival, repairs))

    def _put_off_moves(self, level: float) -> None:
        for item, repairs in self._levels[level].items:
            for cost, move in self._recovery.moves(item, repairs):
                # Even a repair that a domain makes free comes after the readings that need none.
                self._levels[level + (cost or _LEAST)].moves.append((move, item, repairs, level))

    def _run(self, level: float) -> None:
        if self._done == 0:
            self._add_dead_ends()
        if self._done >= 0:
            self._put_off_moves(self._done)
        self._done, current = level, self._levels[level]
        charge(2 * len(current.moves))
        for move, item, repairs, earlier in current.moves:
            for arrival, more in move(item, repairs):
                self._arrive(arrival, repairs + more, earlier + cost_of(more))
        # Of two ways to one item, the first is kept, so those with small repairs go first.
        for first in sorted(current.arrivals, key=_costliest_repair):
            arrivals = current.arrivals = [first]
            for arrival, repairs in arrivals:
                if arrival not in self._reached:
                    self._reached.add(arrival)
                    self._visit(arrival, repairs, current)
            charge(2 * len(arrivals))

    def _arrive(self, arrival: Item | PendingSlot, repairs: Repairs, level: float) -> None:
        self._levels[max(level, self._done)].arrivals.append((arrival, repairs))

    def _visit(self, item: Item | PendingSlot, repairs: Repairs, current: LevelWork) -> None:
        if isinstance(item, PendingSlot):
            current.pending += [] if item.item.moved else [(item, repairs)]
        elif self._done and self._is_crowded(item):
            return
        elif not item.moved or self._follow_moved_words(item, repairs):
            current.items.append((item, repairs))
            if item.at == len(self.speller.steps):
                self._finish(item, repairs)
                return
            for arrival, more in self._free_moves(item, repairs):
                if more:
                    self._arrive(arrival, repairs + more, self._done + cost_of(more))
                else:
                    current.arrivals.append((arrival, repairs))

    def _is_crowded(self, item: Item) -> bool:
        """Whether enough cheaper repairs have led to this place, with other values on the way.

        Rivals for the same words count as one: to drop some would make another look certain.
        """
        crowd = self._crowds[item.at, item.node, item.open_slot and item.open_slot.node, item.moved]
        way = (self._done, *((fill.hole, fill.start, fill.end) for fill in item.fills))
        if len(crowd) < _MOST_AT_ONE_PLACE:
            crowd.add(way)
        return way not in crowd

    def _follow_moved_words(self, item: Item, repairs: Repairs) -> bool:
        """Turn to the words held back, or back from them. True if the item can also go on."""
        assert item.moved is not None
        (start, end, resume), words = item.moved, self.words
        if not resume:
            if item.at > end and not item.open_slot and not words.is_glued(item.at):
                target = words.span(item.at, item.at)[0]
                placed = (
                    attrs.evolve(r, moved_to=target) if r.kind == "reordered" else r
                    for r in repairs
                )
                turned = item._replace(at=start, moved=MovedWords(start, end, item.at))
                self._arrive(turned, tuple(placed), self._done)
            return item.at < len(words)
        if item.at == end and not item.open_slot:
            self._arrive(item._replace(at=resume), repairs, self._done)
        return not end <= item.at < resume

    def _free_moves(self, item: Item, repairs: Repairs) -> list[Arrival]:
        """The next token as it stands, and what else is no departure from the templates."""
        words, at, node = self.words, item.at, item.node
        step, arrivals = self.speller.steps[at], []
        if node.holes or step.letters[0] in node.onward or not step.letters[0].isalnum():
            if repairs and node.holes and not self._may_start_text(node, repairs):
                step = self.speller.closed_steps[at]
            arrivals = self.speller.read(item, step)
        for end in self._courtesies.get(at, ()):
            skip = words.repair("skipped", at, end, "", words.costs.courtesy, role="noise")
            arrivals.append((item._replace(at=end), (skip,)))
        if words.earlier and node.holes:
            arrivals += self._pronouns(item)
        return arrivals

    def _may_start_text(self, node: Node, repairs: Repairs) -> bool:
        """Not after a guess, when free text would take whatever else is wrong with the sentence.

        Nor very often at one node: each start costs as much as the rest of the sentence is long.
        """
        if any(
            is_guess(self.words, r) and r.role != "marker" and r.kind != "reordered"
            for r in repairs
        ):
            return False
        self._text_starts[node] += 1
        return self._text_starts[node] <= _MOST_AT_ONE_PLACE

    def _pronouns(self, item: Item) -> Iterator[Arrival]:
        """A pronoun in a list's slot is the value that the last command had in that case."""
        words, cases = self.words, self.words.earlier[0].cases
        for _, end in words.exact(words.pack["pronoun"], item.at):
            for hole in (hole for hole in item.node.holes if hole.case in cases):
                for value in self._listed(hole, cases[hole.case]):
                    fill = FilledSlot(hole, "pronoun", value, *words.span(item.at, end))
                    if after := self.speller.filled(item, fill, end):
                        yield after, ()

    def _listed(self, hole: Hole, value: Any) -> Iterator[Value]:
        for filler in self.speller.sources.fillers(hole):
            if isinstance(filler, Values):
                yield from (entry for entry in filler.entries if entry.value == value)

    def _finish(self, item: Item, repairs: Repairs) -> None:
        words, entries, ends = self.words, self.index.entries, item.node.ends
        if item.open_slot or not ends:
            return
        fitting = [c for n in ends if (c := candidate(words, n, entries[n], item.fills, repairs))]
        if not (fitting or any(is_guess(words, repair) for repair in repairs)):
            fitting = unsuited(words, ends[0], entries[ends[0]], item.fills, repairs)
        for found in fitting:
            level = self._done + cost_of(found.repairs[len(repairs) :])
            self._levels[level].candidates.append(found)


def _least_cost(domain: Domain, _: None) -> float:
    """No move costs less than this."""
    costs = attrs.asdict(domain.costs)
    return min(costs[name] for name in costs.keys() - _NOT_MOVES) or _LEAST


def _courtesies(words: Words) -> dict[int, list[int]]:
    """The ends of the courtesies at each position. `words.exact` would look for slips as well."""
    found: dict[int, list[int]] = {}
    for at, token in enumerate(words.tokens):
        node, end = words.courtesies.root, at
        while token.key in words.courtesies.root and (key := words.key(end)) and key in node:
            node, end = node[key], end + 1
            if END in node and not (token.glued or words.is_glued(end)):
                found.setdefault(at, []).append(end)
    return found


def _costliest_repair(arrival: Arrival) -> float:
    return max([repair.increment or 0 for repair in arrival[1]], default=0)
