"""Mellish's engine: a top-down chart parser over generalised edges, ordered by six scores.

They are compared in this order: best penalty of a whole hypothesis, mode of formation, best number
of words, words used, penalty so far, best penalty of the edge. With the first in front, the first
solution is minimal.

As published, the top-down rule makes an edge for each rule of a category, and a need may end in
`*`. Pruned, one edge stands for all the rules, and is split a daughter at a time from the left.
Every need then has a fixed end.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from enum import IntEnum
from itertools import count
from typing import NamedTuple

from multipar.chart.bounds import Bounds
from multipar.chart.chart import bits
from multipar.chart.lookahead import Lookahead
from multipar.chart.problem import Problem
from multipar.chart.states import State

_GOAL = -1

Categories = tuple[int | State, ...]


class Mode(IntEnum):
    """How an edge was formed, the most promising way first."""

    FUNDAMENTAL = 0
    ERROR = 1
    TOP_DOWN = 2


class Need(NamedTuple):
    """Categories that must fill a stretch. An `end` of None is Mellish's `*`.

    A state stands for the remaining daughters of the rules that pass through it.
    """

    categories: Categories
    start: int
    end: int | None


class Edge(NamedTuple):
    """A generalised edge.

    `before` and `after` are the least penalties of the hypothesis on either side of it. As in
    the paper they are part of the edge, so an edge that is wanted more cheaply is made again.
    """

    category: int
    start: int
    end: int | None
    needs: tuple[Need, ...]
    penalty: int
    before: int
    after: int


class Mellish:
    """The engine. `first` is the cycle in which it met its first solution."""

    def __init__(self, problem: Problem, bounds: Bounds | None) -> None:
        self.problem = problem
        self.bounds = bounds
        self._published_scores = _Scores(problem)
        self.cycles = 0
        self.first = 0

    def explore(self, level: int) -> None:
        if self.bounds:
            parser: _Parser = _PrunedParser(Lookahead(self.bounds, level))
        else:
            parser = _Parser(self.problem, self._published_scores, level)
        for edge in parser.run():
            self.cycles += 1
            if edge.category == _GOAL and not edge.needs:
                self.first = self.first or self.cycles


class _Parser:
    """The chart and the agenda for one level. `used` counts the words that an edge accounts for."""

    def __init__(self, problem: Problem, scores: "_Scores", level: int) -> None:
        self.problem = problem
        self.tables = problem.tables
        self.scores = scores
        self.level = level
        self.agenda: list[tuple[tuple[int, ...], int, Edge, int]] = []
        self.tickets = count()
        self.seen: set[Edge] = set()
        self.waiting: dict[tuple[int, int], list[tuple[Edge, int]]] = defaultdict(list)
        self.inactive: dict[tuple[int, int], dict[tuple[int, int], int]] = defaultdict(dict)
        self.sought: dict[tuple[int, int, int | None], list[tuple[int, int]]] = defaultdict(list)

    def run(self) -> Iterator[Edge]:
        """Work through the agenda, and yield each edge as it enters the chart."""
        length = self.problem.length
        for end in range(length + 1):
            needs = (Need((self.tables.start,), 0, end),)
            garbage = self.problem.dropping(end, length)
            self._add(Edge(_GOAL, 0, end, needs, 0, 0, garbage), 0, Mode.TOP_DOWN)
        while self.agenda:
            *_, edge, used = heapq.heappop(self.agenda)
            yield edge
            if not edge.needs:
                self._inactive(edge, used)
            elif isinstance(first := edge.needs[0].categories[0], State):
                self._select(edge, used, first)
            else:
                self._fundamental(edge, used)
                self._errors(edge, used, first)
                self._top_down(edge, used, first)

    def _add(self, edge: Edge, used: int, mode: Mode) -> None:
        self.problem.charge(2)
        simple = _simplified(edge)
        if simple and simple not in self.seen:
            self.seen.add(simple)
            scores = self.scores.of(simple, used, mode)
            if scores[0] <= self.level:
                heapq.heappush(self.agenda, (scores, next(self.tickets), simple, used))

    def _advance(self, edge: Edge, used: int, end: int, cost: int, mode: Mode) -> None:
        """Satisfy the first category of an edge's first need with a phrase that ends at `end`."""
        categories, _, limit = edge.needs[0]
        if limit is None or end <= limit:
            needs = (Need(categories[1:], end, limit), *edge.needs[1:])
            self._add(edge._replace(needs=needs, penalty=edge.penalty + cost), used, mode)

    def _fundamental(self, edge: Edge, used: int) -> None:
        """The fundamental rule: absorb a well-formed phrase for any category of the first need."""
        (categories, start, end), *others = edge.needs
        rows, limit = self.problem.chart.rows, self.problem.length if end is None else end
        for index, category in enumerate(categories):
            if isinstance(category, State):
                break
            for left in range(start, limit + 1) if index else [start]:
                for right in bits(rows[left].get(category, 0) & (2 << limit) - 1):
                    before = Need(categories[:index], start, left)
                    needs = (before, Need(categories[index + 1 :], right, end), *others)
                    self._add(edge._replace(needs=needs), used + right - left, Mode.FUNDAMENTAL)

    def _inactive(self, edge: Edge, used: int) -> None:
        """The fundamental rule again, for a damaged phrase that has been completed."""
        assert edge.end is not None
        known = self.inactive[edge.category, edge.start]
        if edge.category == _GOAL or edge.end == edge.start or (edge.end, edge.penalty) in known:
            return
        known[edge.end, edge.penalty] = used
        self.problem.record(edge.category, edge.start, edge.end, edge.penalty)
        for waiter, more in self.waiting[edge.category, edge.start]:
            self._advance(waiter, used + more, edge.end, edge.penalty, Mode.FUNDAMENTAL)

    def _errors(self, edge: Edge, used: int, category: int) -> None:
        """The empty-category, garbage and unknown-word rules."""
        problem, start = self.problem, edge.needs[0].start
        if omission := self.tables.omission.get(category):
            self._advance(edge, used, start, omission, Mode.ERROR)
        allowance = self.level - edge.before - edge.penalty
        for end, cost in problem.word_errors(category, start, allowance):
            problem.record(category, start, end, cost)
            kept = category in problem.categories[end - 1]
            self._advance(edge, used + kept, end, cost, Mode.ERROR)

    def _top_down(self, edge: Edge, used: int, category: int) -> None:
        """The top-down rule, unless the category is already sought here with no more penalty."""
        (categories, start, end), *others = edge.needs
        self.waiting[category, start].append((edge, used))
        for (reached, cost), more in self.inactive[category, start].items():
            self._advance(edge, used + more, reached, cost, Mode.FUNDAMENTAL)

        before = edge.before + edge.penalty
        after = edge.after + self.scores.absent(Need(categories[1:], start, end))
        after += sum(map(self.scores.need, others))
        end = None if categories[1:] else end
        sought = self.sought[category, start, end]
        if start == end or any(left <= before and right <= after for left, right in sought):
            return
        sought.append((before, after))
        for side in self._right_sides(category):
            needs = (Need(side, start, end),)
            self._add(Edge(category, start, end, needs, 0, before, after), 0, Mode.TOP_DOWN)

    def _right_sides(self, category: int) -> list[Categories]:
        ordered = [daughters for _, daughters, _ in self.tables.expansions[category]]
        unordered = [(self.tables.unordered[n].root,) for n in self.tables.unordered_of[category]]
        return [*ordered, *unordered]

    def _select(self, edge: Edge, used: int, state: State) -> None:
        """Choose the next daughter of an unordered rule. The paper has no such rules."""
        for label, following in state.next.items():
            daughter, moving = self.tables.daughter_of(label)
            categories = (daughter,) if following.completes else (daughter, following)
            needs = (edge.needs[0]._replace(categories=categories),)
            self._add(
                edge._replace(needs=needs, penalty=edge.penalty + moving), used, Mode.TOP_DOWN
            )


class _PrunedParser(_Parser):
    """Mellish's parser with the lookahead in its top-down rule and in its scores.

    In the paper the top-down rule makes an edge for every rule of a category, and a large grammar
    has hundreds for one. Here one edge stands for them all, and is split a daughter at a time.
    The lookahead says where each daughter ends, so every need has one category and no `*`.
    """

    def __init__(self, lookahead: Lookahead) -> None:
        super().__init__(lookahead.problem, _PrunedScores(lookahead), lookahead.level)
        self.lookahead = lookahead

    def _advance(self, edge: Edge, used: int, end: int, cost: int, mode: Mode) -> None:
        if end == edge.needs[0].end:
            super()._advance(edge, used, end, cost, mode)

    def _right_sides(self, category: int) -> list[Categories]:
        return [(root,) for root in self.tables.roots[category]]

    def _select(self, edge: Edge, used: int, state: State) -> None:
        """Choose the next daughter. If it is well formed, the fundamental rule absorbs it."""
        [(_, start, end)] = edge.needs
        assert end is not None
        allowance = self.level - edge.before - edge.penalty - edge.after
        for label, middle, cost, following in self.lookahead.steps(state, start, end, allowance):
            daughter, moving = self.tables.daughter_of(label)
            rest = (Need((following,), middle, end),) if following else ()
            longer = edge._replace(needs=rest, penalty=edge.penalty + moving)
            if cost == moving:
                self._add(longer, used + middle - start, Mode.FUNDAMENTAL)
            else:
                needs = (Need((daughter,), start, middle), *rest)
                self._add(longer._replace(needs=needs), used, Mode.TOP_DOWN)


def _simplified(edge: Edge) -> Edge | None:
    """The simplification rule: drop satisfied needs. None if one leaves words unaccounted for."""
    end, needs = edge.end, []
    for need in edge.needs:
        if need.categories:
            needs.append(need)
        elif need.end is None:
            end = need.start
        elif need.end != need.start:
            return None
    # A complete phrase without errors is in the chart already.
    if not needs and not edge.penalty and edge.category != _GOAL:
        return None
    return edge._replace(end=end, needs=tuple(needs))


class _Scores:
    """Mellish's six scores. No estimate of a penalty is too high, even with empty rules."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._needs: dict[Need, int] = {}

    def of(self, edge: Edge, used: int, mode: Mode) -> tuple[int, ...]:
        """The scores in the order in which they are compared. Lower is better."""
        problem = self.problem
        position = edge.needs[0].start if edge.needs else edge.end or 0
        own = max(edge.penalty + sum(map(self.need, edge.needs)), self._floor(edge))
        whole = edge.before + max(own + edge.after, edge.penalty + problem.unknown(position))
        open_stretches = [(0, edge.start), *(need[1:] for need in edge.needs)]
        if edge.end is not None:
            open_stretches.append((edge.end, None))
        words = used + sum(self._known(start, end) for start, end in open_stretches)
        return whole, mode, -words, -used, edge.penalty, own

    def _floor(self, edge: Edge) -> int:
        """The least penalty of any edge: each holds an error, except perhaps the goal's."""
        return 0 if edge.category == _GOAL else self.problem.least

    def _known(self, start: int, end: int | None) -> int:
        """How many words of a stretch the lexicon has."""
        problem = self.problem
        end = problem.length if end is None else end
        return end - start - problem.unknown(start, end) // problem.least

    def need(self, need: Need) -> int:
        """The least penalty for satisfying a need."""
        if need not in self._needs:
            unknown = 0 if need.end is None else self.problem.unknown(need.start, need.end)
            blocked = 0 if self._may_be_well_formed(need) else self.problem.least
            self._needs[need] = max(unknown, blocked, self.absent(need))
        return self._needs[need]

    def absent(self, need: Need) -> int:
        """The penalty for the categories that the chart has nowhere in the need's stretch."""
        limit = self.problem.length if need.end is None else need.end
        rows, within = self.problem.chart.rows[need.start : limit + 1], (2 << limit) - 1
        self.problem.charge(len(need.categories) * len(rows) // 16)
        return self.problem.least * sum(
            category.owed
            if isinstance(category, State)
            else not any(row.get(category, 0) & within for row in rows)
            for category in need.categories
        )

    def _may_be_well_formed(self, need: Need) -> bool:
        ends = 1 << need.start
        for category in need.categories:
            if isinstance(category, State):
                return bool(ends)
            starts, ends = bits(ends), 0
            for start in starts:
                ends |= self.problem.chart.rows[start].get(category, 0)
        return bool(ends if need.end is None else ends >> need.end & 1)


class _PrunedScores(_Scores):
    """The same scores, with the lookahead's estimate of a need."""

    def __init__(self, lookahead: Lookahead) -> None:
        super().__init__(lookahead.problem)
        self.lookahead = lookahead

    def need(self, need: Need) -> int:
        (part,), start, end = need
        assert end is not None
        return self.lookahead.cost(part, start, end)
