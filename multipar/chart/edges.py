"""Edge completion: active edges that say which daughters are there, and so which are in error.

Unordered rules follow Meknavin, Theeramunkong and Tanaka: only the bottom-up rule runs ahead,
and the fundamental rule runs when the search asks for a category in a range.

As Kato published it, every edge of an ordered rule is built ahead of the search, from any daughter
outwards. On a large grammar that alone can use up the budget, so the pruned search has those
edges built on request too, and only where the lookahead lets them finish.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from multipar.chart.chart import Chart
from multipar.chart.lookahead import Lookahead
from multipar.chart.rules import Production
from multipar.chart.states import State, UnorderedState, without


class Found(NamedTuple):
    """Words that well-formed daughters cover. An empty one fixes where a need starts or ends."""

    start: int
    end: int


class Bag(NamedTuple):
    """The rest of an unordered rule. `rule`, `remaining` and `late` name its state.

    Each remaining daughter is in `needs`, or in `found` with its start and end, or else is empty.
    """

    rule: int
    remaining: tuple[int, ...]
    late: frozenset[int]
    needs: tuple[int, ...]
    found: tuple[tuple[int, int, int], ...]


Parts = tuple[int | Found | Bag, ...]
"""A right side. A bare symbol is needed, and holds at least one error."""


class Edge(NamedTuple):
    """An active edge with at least `holes` errors. Its last found daughter stops at `end`."""

    holes: int
    end: int
    parts: Parts


class Request(NamedTuple):
    """Asks for the edges of a category that begin at `start` and have at most `most` holes.

    They end at `limit` if `is_exact`, and otherwise at or before it.
    """

    category: int
    start: int
    limit: int
    is_exact: bool
    most: int


class Completion(NamedTuple):
    """What edge completion makes at one vertex, by category, and the cycles that it took.

    `edges` are of ordered rules. `seeds` are of unordered rules, with one daughter found.
    """

    edges: dict[int, list[Edge]]
    seeds: dict[int, list[Bag]]
    cycles: int


def complete(chart: Chart, vertex: int, as_published: bool) -> Completion:
    """The edges that are built ahead, and whose first found daughter starts at `vertex`."""
    tables, cycles = chart.tables, 0
    edges: dict[int, dict[Edge, None]] = defaultdict(dict)
    seeds: dict[int, list[Bag]] = defaultdict(list)
    phrases = [(symbol, end) for symbol in chart.rows[vertex] for end in chart.ends(vertex, symbol)]
    for symbol, end in phrases:
        # The bottom-up rule, from any daughter.
        for (category, daughters, _), index in tables.uses[symbol] if as_published else ():
            for before in _needed(chart, daughters[:index], index):
                start = Edge(len(before), end, (*before, Found(vertex, end)))
                for edge in _extended(chart, start, daughters[index + 1 :]):
                    edges[category][edge] = None
                    cycles += 1
        for number in tables.unordered_uses[symbol]:
            rule = tables.unordered[number]
            needs, found = without(rule.daughters, symbol), ((symbol, vertex, end),)
            seeds[rule.category].append(Bag(number, rule.daughters, frozenset(), needs, found))
            cycles += 1
    listed = {category: list(distinct) for category, distinct in edges.items()}
    return Completion(listed, dict(seeds), cycles)


def _needed(chart: Chart, symbols: tuple[int, ...], most: int) -> Iterable[tuple[int, ...]]:
    """Each choice of at most `most` symbols to be needs. The others must be able to be empty."""
    nullable = chart.tables.nullable
    if nullable.isdisjoint(symbols):
        return [symbols] if len(symbols) <= most else []
    choices: dict[tuple[int, ...], None] = {(): None}
    for symbol in symbols:
        longer = {(*choice, symbol): None for choice in choices if len(choice) < most}
        choices = longer | choices if symbol in nullable else longer
        chart.charge(len(choices) // 4)
    return choices


def _extended(chart: Chart, edge: Edge, rest: tuple[int, ...]) -> Iterator[Edge]:
    """The fundamental rule: each daughter in `rest` is needed, or found further to the right."""
    stack = [(edge, 0)]
    while stack:
        edge, index = stack.pop()
        holes, reached, parts = edge
        chart.charge(1)
        if index == len(rest):
            if holes:
                yield edge
            continue
        symbol, last, index = rest[index], parts[-1], index + 1
        stack.append((Edge(holes + 1, reached, (*parts, symbol)), index))
        if symbol in chart.tables.nullable:
            stack.append((edge, index))
        if isinstance(last, Found):
            for end in chart.ends(reached, symbol):
                stack.append((Edge(holes, end, (*parts[:-1], Found(last.start, end))), index))
        else:
            for start in range(reached, len(chart.words)):
                for end in chart.ends(start, symbol):
                    stack.append((Edge(holes, end, (*parts, Found(start, end))), index))


class Edges:
    """The completed chart, as the top-down search sees it."""

    def __init__(self, chart: Chart, completions: list[Completion]) -> None:
        self.chart = chart
        self.tables = chart.tables
        self.completions = completions
        self.cycles = sum(completion.cycles for completion in completions)
        self._least = chart.tables.costs.least
        self._requests: dict[Request, list[Edge]] = {}
        self._longer: dict[Bag, list[tuple[Bag, int]]] = {}

    def request(self, request: Request) -> list[Edge]:
        """The edges that can serve a request, as published."""
        if request not in self._requests:
            ordered = self.tables.expansions[request.category]
            self._requests[request] = self._serving(request, ordered)
        return self._requests[request]

    def within(
        self, lookahead: Lookahead, category: int, start: int, end: int, allowance: int
    ) -> Iterator[Parts]:
        """The pruned edges that cover exactly this stretch and may cost at most `allowance`."""
        for root in self.tables.roots[category]:
            if not isinstance(root, UnorderedState):
                yield from self._anchored(lookahead, root, start, end, allowance)
        if self.tables.unordered_of[category]:
            request = Request(category, start, end, True, allowance // self._least)
            yield from ((*edge.parts, Found(end, end)) for edge in self._serving(request, ()))

    def _anchored(
        self, lookahead: Lookahead, root: State, start: int, end: int, allowance: int
    ) -> Iterator[Parts]:
        """The fundamental rule, from left to right. Each need gets a fixed start and end."""
        edges: list[tuple[State | None, int, Parts, Found]]
        edges = [(root, allowance, (), Found(start, start))]
        seen = set(edges)
        for state, spare, parts, last in edges:
            self.chart.charge(1)
            self.cycles += 1
            if state is None:
                if parts:
                    yield *parts, last
                continue
            for symbol, reached, cost, following in lookahead.steps(state, last.end, end, spare):
                if cost:
                    longer = (
                        following,
                        spare - cost,
                        (*parts, last, symbol),
                        Found(reached, reached),
                    )
                else:
                    longer = following, spare, parts, Found(last.start, reached)
                if longer not in seen:
                    seen.add(longer)
                    edges.append(longer)

    def _serving(self, request: Request, ordered: Iterable[Production]) -> list[Edge]:
        """The edges of the refining rule, and of the top-down rule with these ordered rules."""
        edges = [*self._top_down(request, ordered), *self._refining(request)]
        self.chart.charge(1 + len(edges) // 8)
        return [edge for edge in edges if 0 < edge.holes <= request.most]

    def _top_down(self, request: Request, ordered: Iterable[Production]) -> Iterator[Edge]:
        """Kato's top-down rule, as edges in which nothing was found."""
        for _, daughters, _ in ordered:
            for needs in _needed(self.chart, daughters, request.most):
                yield Edge(len(needs), request.start, needs)
        for number in self.tables.unordered_of[request.category]:
            daughters = self.tables.unordered[number].daughters
            for needs in _needed(self.chart, daughters, request.most):
                bag = Bag(number, daughters, frozenset(), needs, ())
                yield Edge(len(needs), request.start, (bag,))

    def _refining(self, request: Request) -> Iterator[Edge]:
        """Kato's refining rule: the completed edges that fit the request's stretch."""
        category, start, limit, is_exact, _ = request
        for vertex in range(start, limit):
            completion = self.completions[vertex]
            for edge in completion.edges.get(category, ()):
                _, end, parts = edge
                if (vertex == start or type(parts[0]) is int) and (
                    end == limit or (end < limit and (not is_exact or type(parts[-1]) is int))
                ):
                    yield edge
            for seed in completion.seeds.get(category, ()):
                yield from self._fundamental(seed, request)

    def _fundamental(self, seed: Bag, request: Request) -> Iterator[Edge]:
        """The fundamental rule for an unordered rule: add found daughters in any order.

        Each gap between two of them has to be filled by a needed daughter.
        """
        _, start, limit, is_exact, most = request
        stack = [(seed, int(seed.found[0][1] > start), 0)]
        while stack:
            bag, gaps, disorder = stack.pop()
            reached = bag.found[-1][2]
            if reached > limit or gaps > min(most - disorder, len(bag.needs)):
                continue
            self.chart.charge(1)
            for needs in _needed(self.chart, bag.needs, most - disorder):
                if len(needs) >= gaps + (is_exact and reached < limit):
                    yield Edge(len(needs) + disorder, reached, (bag._replace(needs=needs),))
            for longer, clash in self._extensions(bag):
                stack.append((longer, gaps + (longer.found[-1][1] > reached), max(disorder, clash)))

    def _extensions(self, bag: Bag) -> list[tuple[Bag, int]]:
        """The edges with one more daughter, kept on record for later requests.

        Each comes with a count of holes for the order error, if the transposition rule made it.
        """
        if bag not in self._longer:
            tables, longer = self.tables, []
            for symbol in dict.fromkeys(bag.needs):
                earlier, needs = tables.unordered[bag.rule].earlier, without(bag.needs, symbol)
                rivals = [other for other, _, _ in bag.found if symbol in earlier[other]]
                clash = min(tables.moving[s] for s in (symbol, *rivals)) if rivals else 0
                for vertex in range(bag.found[-1][2], len(self.chart.words)):
                    for end in self.chart.ends(vertex, symbol):
                        found = (*bag.found, (symbol, vertex, end))
                        longer.append((Bag(*bag[:3], needs, found), clash // self._least))
            self.chart.charge(1 + len(bag.needs) + len(longer))
            self.cycles += len(longer)
            self._longer[bag] = longer
        return self._longer[bag]
