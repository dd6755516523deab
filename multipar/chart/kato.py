"""Kato's engine: edge completion, then an A* search whose states hold all that is still needed.

The refining and top-down rules are in `edges`, and the garbage and unknown-word rules in
`problem`. Only the leftmost need is refined, which loses nothing and avoids reaching one state
in many orders.
"""

import heapq
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from multipar.chart.edges import Bag, Edges, Found, complete
from multipar.chart.problem import Problem
from multipar.chart.states import UnorderedState, without


class Close(NamedTuple):
    """The end of a category that was refined at `start`, with `spent` on errors before it."""

    symbol: int
    start: int
    spent: int


Needs = tuple[int | Found | Bag | Close, ...]
Searcher = tuple[int, int, Needs]
"""A position, the cost of the errors before it (Kato's g), and all that must follow it."""


class Kato:
    """The serial engine. `first` is the cycle in which it met its first solution."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.edges: Edges | None = None
        self.cycles = 0
        self.first = 0

    def explore(self, level: int) -> None:
        chart = self.problem.chart
        if self.edges is None:
            self.edges = Edges(chart, [complete(chart, v) for v in range(len(chart.words))])
        search = Search(self.problem, self.edges, level)
        agenda: list[tuple[int, int, int, Searcher]] = []
        tickets = count()
        found = search.goals()
        while True:
            for estimate, searcher in found:
                heapq.heappush(agenda, (searcher[1] + estimate, estimate, next(tickets), searcher))
            if not agenda:
                return
            *_, searcher = heapq.heappop(agenda)
            self.cycles += 1
            if not searcher[2]:
                self.first = self.first or self.cycles
            found = search.successors(searcher)


class Search:
    """The rules of the top-down phase. They give each searcher within `level` once, with its h."""

    def __init__(self, problem: Problem, edges: Edges, level: int) -> None:
        self.problem = problem
        self.tables = problem.tables
        self.edges = edges
        self.level = level
        self._seen: set[Searcher] = set()

    def goals(self) -> Iterator[tuple[int, Searcher]]:
        """The start category is needed. Words after it are garbage, which Kato cannot drop."""
        ends = range(self.problem.length + 1)
        return self._admitted((0, 0, (self.tables.start, Found(end, end))) for end in ends)

    def successors(self, searcher: Searcher) -> Iterator[tuple[int, Searcher]]:
        """What the rules make of a searcher's first need."""
        position, spent, needs = searcher
        if not needs:
            return iter(())
        first, rest = needs[0], needs[1:]
        if isinstance(first, Bag):
            return self._admitted(self._select(first, position, spent, rest))
        assert isinstance(first, int)
        return self._admitted(self._satisfy(first, position, spent, rest))

    def _satisfy(self, symbol: int, position: int, spent: int, rest: Needs) -> Iterator[Searcher]:
        problem = self.problem
        # The empty-category rule.
        if omission := self.tables.omission.get(symbol):
            yield position, spent + omission, rest
        # The garbage and unknown-word rules.
        for end, cost in problem.word_errors(symbol, position, self.level - spent):
            problem.record(symbol, position, end, cost)
            yield end, spent + cost, rest
        # The refining and top-down rules.
        if not _is_cycle(symbol, position, rest):
            limit, holes = _surroundings(rest)
            most = (self.level - spent) // problem.least - holes
            rest = (Close(symbol, position, spent), *rest)
            for edge in self.edges.request(symbol, position, limit, most):
                yield position, spent, edge.parts + rest

    def _select(self, bag: Bag, position: int, spent: int, rest: Needs) -> Iterator[Searcher]:
        """Choose the next daughter of an unordered rule, by the transposition rule if need be."""
        if not bag.remaining:
            yield position, spent, rest
        found = [symbol for symbol, _, _ in bag.found]
        for label, state in self.tables.unordered[bag.rule].state(*bag[1:3]).next.items():
            assert isinstance(state, UnorderedState)
            symbol = max(label, ~label)
            total = spent + (self.tables.moving[symbol] if label < 0 else 0)
            onward = bag._replace(remaining=state.remaining, late=state.late)
            if bag.found and bag.found[0][:2] == (symbol, position):
                yield bag.found[0][2], total, (onward._replace(found=bag.found[1:]), *rest)
            if symbol in bag.needs:
                onward_needs = onward._replace(needs=without(bag.needs, symbol))
                yield position, total, (symbol, onward_needs, *rest)
            if bag.remaining.count(symbol) > bag.needs.count(symbol) + found.count(symbol):
                yield position, total, (onward, *rest)

    def _admitted(self, searchers: Iterator[Searcher]) -> Iterator[tuple[int, Searcher]]:
        for position, spent, needs in searchers:
            self.problem.charge(1 + len(needs) // 16)
            estimate = self._estimate(position, needs)
            if estimate is not None and spent + estimate <= self.level:
                searcher = self._simplified(position, spent, needs)
                if searcher and searcher not in self._seen:
                    self._seen.add(searcher)
                    yield estimate, searcher

    def _simplified(self, position: int, spent: int, needs: Needs) -> Searcher | None:
        """Pass over what is found already, and record the categories that end on the way."""
        for index, need in enumerate(needs):
            if isinstance(need, Found):
                position = need.end
            elif not isinstance(need, Close):
                return position, spent, needs[index:]
            elif position == need.start:
                return None
            else:
                self.problem.record(need.symbol, need.start, position, spent - need.spent)
        return position, spent, ()

    def _estimate(self, position: int, needs: Needs) -> int | None:
        """Kato's h, raised where unknown words outnumber needs. None if the parts cannot fit."""
        ahead, least = self.problem.ahead, self.problem.least
        total = holes = gaps = 0
        since = position
        for need in needs:
            if type(need) is int:
                holes += 1
            elif type(need) is Found:
                if need.start < position or gaps + (need.start > position) > holes:
                    return None
                total += max(holes * least, ahead[since] - ahead[need.start])
                since = position = need.end
                holes = gaps = 0
            elif type(need) is Bag:
                holes += len(need.needs)
                total += least * len(need.late)
                for _, start, end in need.found:
                    if start < position:
                        return None
                    gaps += start > position
                    position = end
        return total + self.problem.dropping(position, self.problem.length)


def _surroundings(needs: Needs) -> tuple[int, int]:
    """Where the first found daughter starts, and how many categories are needed in all."""
    starts, holes = [], 0
    for need in needs:
        if type(need) is int:
            holes += 1
        elif type(need) is Found:
            starts.append(need.start)
        elif type(need) is Bag:
            starts += [start for _, start, _ in need.found[:1]]
            holes += len(need.needs)
    return starts[0], holes


def _is_cycle(symbol: int, position: int, needs: Needs) -> bool:
    """Whether the same category is already being sought over the very same words."""
    for need in needs:
        if isinstance(need, Close):
            if need[:2] == (symbol, position):
                return True
        elif not isinstance(need, Bag) or need.needs or need.found:
            return False
    return False
