"""Kato's engine: edge completion, then an A* search whose states hold all that is still needed.

The refining and top-down rules are in `edges`, and the garbage and unknown-word rules in
`problem`. Only the leftmost need is refined, which loses nothing and avoids reaching one state
in many orders. Equal states are merged, and unknown words count in the estimate.

As published, all edges of ordered rules are completed before the search, and a need is refined in
every state that has it. Pruned, edges are completed on request, and one state refines a need
while the others wait. For unordered rules, edges are completed by the bottom-up rule alone.
"""

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import NamedTuple

from multipar.chart.bounds import Bounds
from multipar.chart.edges import Bag, Edges, Found, Request, complete
from multipar.chart.lookahead import Lookahead
from multipar.chart.problem import Problem
from multipar.chart.states import UnorderedState, without


class Close(NamedTuple):
    """The end of a category that was refined at `start`, with `spent` on errors before it."""

    symbol: int
    start: int
    spent: int


class Resume(NamedTuple):
    """The end of a need that is refined once for all the searchers that have it.

    The first of them had `spent` on errors before it, and expects `after` for what follows.
    """

    symbol: int
    start: int
    spent: int
    after: int


Needs = tuple[int | Found | Bag | Close | Resume, ...]
Searcher = tuple[int, int, Needs]
"""A position, the cost of the errors before it (Kato's g), and all that must follow it."""

Estimated = tuple[int, Searcher]
"""The least that a searcher's needs will cost (Kato's h), and the searcher."""


class Kato:
    """The serial engine. `first` is the cycle in which it met its first solution."""

    def __init__(self, problem: Problem, bounds: Bounds | None) -> None:
        self.problem = problem
        self.bounds = bounds
        self.edges: Edges | None = None
        self.cycles = 0
        self.first = 0

    def explore(self, level: int) -> None:
        chart, bounds = self.problem.chart, self.bounds
        if self.edges is None:
            vertices = range(len(chart.words))
            self.edges = Edges(chart, [complete(chart, v, bounds is None) for v in vertices])
        search = start_search(self.problem, self.edges, bounds, level)
        for _, (_, _, needs) in search.best_first(search.goals()):
            self.cycles += 1
            if not needs:
                self.first = self.first or self.cycles


def start_search(problem: Problem, edges: Edges, bounds: Bounds | None, level: int) -> "Search":
    """The search for one level: pruned by `bounds`, or without them as published."""
    return PrunedSearch(bounds, edges, level) if bounds else Search(problem, edges, level)


class Search:
    """The rules of the top-down phase. A searcher is made once, and only if g + h <= `level`."""

    def __init__(self, problem: Problem, edges: Edges, level: int) -> None:
        self.problem = problem
        self.tables = problem.tables
        self.edges = edges
        self.level = level
        self._seen: set[Searcher] = set()

    def best_first(
        self, found: Iterable[Estimated], is_ours: Callable[[Searcher], bool] = lambda _: True
    ) -> Iterator[Estimated]:
        """The A* search: each searcher by its g + h, then by its h.

        One that `is_ours` refuses is yielded, but not expanded: it is another worker's.
        """
        agenda: list[tuple[int, int, int, Searcher]] = []
        tickets = count()
        while True:
            for estimate, searcher in found:
                heapq.heappush(agenda, (searcher[1] + estimate, estimate, next(tickets), searcher))
            if not agenda:
                return
            _, estimate, _, searcher = heapq.heappop(agenda)
            yield estimate, searcher
            found = self.successors(searcher) if is_ours(searcher) else ()

    def goals(self) -> Iterator[Estimated]:
        """The first searchers: one that needs the start category for each place where it may end.

        The words after it are garbage. The paper's garbage rule cannot drop words at the end.
        """
        ends = range(self.problem.length + 1)
        return self._admitted((0, 0, (self.tables.start, Found(end, end))) for end in ends)

    def successors(self, searcher: Searcher) -> Iterator[Estimated]:
        """The searchers that result from applying each rule to the first need."""
        position, spent, needs = searcher
        if not needs:
            return iter(())
        first, rest = needs[0], needs[1:]
        assert isinstance(first, int)
        return self._admitted(self._satisfy(first, position, spent, rest))

    def _satisfy(self, symbol: int, position: int, spent: int, rest: Needs) -> Iterator[Searcher]:
        problem = self.problem
        limit, is_exact, holes = _surroundings(rest)
        spare = self.level - spent - holes * problem.least
        # The empty-category rule.
        omission = self.tables.omission.get(symbol, 0)
        if 0 < omission <= spare and (position == limit or not is_exact):
            yield position, spent + omission, rest
        if position == limit:
            return
        # The garbage and unknown-word rules.
        for end, cost in problem.word_errors(symbol, position, self.level - spent):
            if cost <= spare and (end == limit or (end < limit and not is_exact)):
                problem.record(symbol, position, end, cost)
                yield end, spent + cost, rest
        if self.tables.roots[symbol]:
            request = Request(symbol, position, limit, is_exact, spare // problem.least)
            yield from self._refine(request, spent, rest)

    def _refine(self, request: Request, spent: int, rest: Needs) -> Iterator[Searcher]:
        """The refining and top-down rules."""
        symbol, position = request.category, request.start
        if not _is_cycle(symbol, position, rest):
            rest = (Close(symbol, position, spent), *rest)
            for edge in self.edges.request(request):
                yield position, spent, edge.parts + rest

    def _select(self, bag: Bag, position: int, spent: int, rest: Needs) -> Iterator[Searcher]:
        """Order the daughters of an unordered rule up to the next one that is needed."""
        rule, remaining, late, needs, found = bag
        self.problem.charge(2)
        if not remaining:
            yield position, spent, rest
        empty = len(remaining) > len(needs) + len(found)
        here = found[0][0] if found and found[0][1] == position else None
        for label, state in self.tables.unordered[rule].state(remaining, late).next.items():
            symbol, moving = self.tables.daughter_of(label)
            if symbol != here and symbol not in needs and not empty:
                continue
            assert isinstance(state, UnorderedState)
            total = spent + moving
            if total + sum(map(self.tables.moving.__getitem__, state.late)) > self.level:
                continue
            onward = rule, state.remaining, state.late
            if symbol == here:
                yield from self._select(Bag(*onward, needs, found[1:]), found[0][2], total, rest)
            if symbol in needs:
                after = (Bag(*onward, without(needs, symbol), found),) if state.remaining else ()
                yield position, total, (symbol, *after, *rest)
            if remaining.count(symbol) > needs.count(symbol) + sum(f[0] == symbol for f in found):
                yield position, total, (Bag(*onward, needs, found), *rest)

    def _admitted(self, searchers: Iterator[Searcher]) -> Iterator[Estimated]:
        """Those that are new and within the level, each simplified to begin with a need."""
        candidates = list(searchers)
        for position, spent, needs in candidates:
            self.problem.charge(2 + len(needs) // 8)
            estimate = self._estimate(position, needs)
            if estimate is None or spent + estimate > self.level:
                continue
            searcher = self._simplified(position, spent, needs)
            if searcher and searcher not in self._seen:
                self._seen.add(searcher)
                position, _, needs = searcher
                if needs and isinstance(needs[0], Bag):
                    candidates += self._select(needs[0], position, spent, needs[1:])
                else:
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
        least = self.problem.least
        # Up to the next fixed point: the categories needed, and the gaps that they have to fill.
        total = holes = gaps = filling = 0
        for index, need in enumerate(needs):
            if type(need) is int:
                holes += 1
            elif type(need) is Resume:
                return total + need.after
            elif type(need) is Found:
                if need.start < position or gaps + (need.start > position) > holes:
                    return None
                if holes == 1 and type(symbol := needs[index - 1]) is int:
                    filling += self._alone(symbol, position, need.start)
                elif need.start > position:
                    filling += max(least, self.problem.unknown(position, need.start))
                total += max(holes * least, filling)
                position, holes, gaps, filling = need.end, 0, 0, 0
            elif type(need) is Bag:
                holes += len(need.needs)
                total += least * len(need.late)
                for _, start, end in need.found:
                    if start < position:
                        return None
                    if start > position:
                        gaps += 1
                        filling += max(least, self.problem.unknown(position, start))
                    position = end
        return total + self.problem.dropping(position, self.problem.length)

    def _alone(self, symbol: int, start: int, end: int) -> int:
        """The least cost of a need that has to fill a stretch by itself."""
        return max(self.problem.least, self.problem.unknown(start, end))


class _Sought:
    """A category over a stretch: the most that it was sought for, and what it was found for.

    `waiting` holds what each searcher that needs it has spent, and what that one needs next.
    """

    def __init__(self) -> None:
        self.allowance = 0
        self.costs: list[int] = []
        self.waiting: list[tuple[int, Needs]] = []


class PrunedSearch(Search):
    """Kato's search with the bounds in its estimate, and as a graph search.

    In the paper a need is refined again under every chain of categories that leads to it, and a
    large grammar has thousands of those. Here one searcher refines it and the others wait, which
    is how the default engine takes a category apart only once.
    """

    def __init__(self, bounds: Bounds, edges: Edges, level: int) -> None:
        super().__init__(bounds.problem, edges, level)
        self.bounds = bounds
        self.lookahead = Lookahead(bounds, level)
        self._sought: dict[tuple[int, int, int], _Sought] = defaultdict(_Sought)

    def successors(self, searcher: Searcher) -> Iterator[Estimated]:
        """Apply the rules, or resume the searchers that wait for a need that is now satisfied."""
        end, spent, needs = searcher
        if not needs or not isinstance(done := needs[0], Resume):
            return super().successors(searcher)
        sought, cost = self._sought[done.symbol, done.start, end], spent - done.spent
        if cost in sought.costs:
            return iter(())
        sought.costs.append(cost)
        self.problem.record(done.symbol, done.start, end, cost)
        return self._admitted((end, before + cost, rest) for before, rest in sought.waiting)

    def _refine(self, request: Request, spent: int, rest: Needs) -> Iterator[Searcher]:
        """The refining and top-down rules. They run again for a need only if it may cost more."""
        symbol, start, end, is_exact, _ = request
        if not is_exact:
            # Only a need whose end is fixed can be shared.
            for middle in range(start + 1, end + 1):
                yield start, spent, (symbol, Found(middle, middle), *rest)
            return
        self.problem.charge(1)
        if (after := self._estimate(end, rest)) is None:
            return
        sought, allowance = self._sought[symbol, start, end], self.level - spent - after
        sought.waiting.append((spent, rest))
        yield from ((end, spent + cost, rest) for cost in sought.costs)
        if allowance > sought.allowance:
            sought.allowance = allowance
            resume = Resume(symbol, start, spent, after)
            for parts in self.edges.within(self.lookahead, symbol, start, end, allowance):
                yield start, spent, (*parts, resume)

    def _alone(self, symbol: int, start: int, end: int) -> int:
        return self.bounds.damaged(symbol, start, end)


def vertex_of(searcher: Searcher) -> int:
    """Where a searcher's first need ends, or may end at the latest."""
    position, _, needs = searcher
    return position if not needs or isinstance(needs[0], Resume) else _surroundings(needs)[0]


def _surroundings(needs: Needs) -> tuple[int, bool, int]:
    """The start of the first found part, whether no need precedes it, and the number of needs."""
    limits, holes = [], 0
    for need in needs:
        if type(need) is int:
            holes += 1
        elif type(need) is Found:
            limits.append((need.start, not holes))
        elif type(need) is Bag:
            holes += len(need.needs)
            limits += [(start, not holes) for _, start, _ in need.found[:1]]
    return *limits[0], holes


def _is_cycle(symbol: int, position: int, needs: Needs) -> bool:
    """Whether the same category is already being sought over the very same words."""
    for need in needs:
        if isinstance(need, Close):
            if need[:2] == (symbol, position):
                return True
        elif not isinstance(need, Bag) or need.needs or need.found:
            return False
    return False
