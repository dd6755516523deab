"""Edge completion: active edges that say which daughters are there, and so which are in error.

Ordered rules follow Kato: every edge is built ahead of the search, from any daughter outwards.
Unordered rules follow Meknavin, Theeramunkong and Tanaka: only the bottom-up rule runs ahead,
and the fundamental rule runs when the search asks for a category in a range.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from multipar.chart.chart import Chart, bits
from multipar.chart.states import without


class Found(NamedTuple):
    """Words that well-formed daughters cover."""

    start: int
    end: int


class Bag(NamedTuple):
    """The rest of an unordered rule: its state, and which daughters are needed or found.

    `found` holds a symbol, a start and an end for each. Daughters that are neither are empty.
    """

    rule: int
    remaining: tuple[int, ...]
    late: frozenset[int]
    needs: tuple[int, ...]
    found: tuple[tuple[int, int, int], ...]


Parts = tuple[int | Found | Bag, ...]
"""A right side. A bare symbol is needed, and holds at least one error."""


class Edge(NamedTuple):
    """An active edge. `holes` is the least number of errors in it; `end` that of its last find."""

    holes: int
    end: int
    parts: Parts


class Completion(NamedTuple):
    """What edge completion makes at one vertex, by category, and the cycles that it took."""

    edges: dict[int, list[Edge]]
    seeds: dict[int, list[Bag]]
    cycles: int


def complete(chart: Chart, vertex: int) -> Completion:
    """The edges whose first found daughter starts at `vertex`."""
    tables, cycles = chart.tables, 0
    edges: dict[int, dict[Edge, None]] = defaultdict(dict)
    seeds: dict[int, list[Bag]] = defaultdict(list)
    for symbol, end in _solid(chart, vertex, chart.rows[vertex]):
        # The bottom-up rule, from any daughter.
        for (category, daughters, _), index in tables.uses[symbol]:
            for before in _needed(chart, daughters[:index]):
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


def _solid(chart: Chart, vertex: int, symbols: Iterable[int]) -> Iterator[tuple[int, int]]:
    """Those of `symbols` that cover words from `vertex`, each with its end."""
    row = chart.rows[vertex]
    for symbol in symbols:
        for end in bits(row.get(symbol, 0) & ~(1 << vertex)):
            yield symbol, end


def _needed(chart: Chart, symbols: tuple[int, ...]) -> Iterable[tuple[int, ...]]:
    """The needs that unfound symbols can make. One that may be empty need not be in error."""
    choices: dict[tuple[int, ...], None] = {(): None}
    for symbol in symbols:
        longer = {(*choice, symbol): None for choice in choices}
        choices = longer | choices if symbol in chart.tables.nullable else longer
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
            for _, end in _solid(chart, reached, [symbol]):
                stack.append((Edge(holes, end, (*parts[:-1], Found(last.start, end))), index))
        else:
            for start in range(reached, len(chart.words)):
                for end in bits(chart.rows[start].get(symbol, 0) & ~(1 << start)):
                    stack.append((Edge(holes, end, (*parts, Found(start, end))), index))


class Edges:
    """The completed chart, as the top-down search sees it."""

    def __init__(self, chart: Chart, completions: list[Completion]) -> None:
        self.chart = chart
        self.completions = completions
        self.cycles = sum(completion.cycles for completion in completions)
        self._requests: dict[tuple[int, int, int, int], list[Edge]] = {}

    def request(self, category: int, start: int, limit: int, most: int) -> list[Edge]:
        """The edges for a category that begins at `start` and ends by `limit`.

        They have at most `most` holes, and those with the fewest come first.
        """
        key = category, start, limit, most
        if key not in self._requests:
            edges = [*self._top_down(category, start), *self._refining(*key)]
            self.chart.charge(1 + len(edges) // 8)
            self._requests[key] = sorted(
                (edge for edge in edges if 0 < edge.holes <= most), key=lambda edge: edge.holes
            )
        return self._requests[key]

    def _top_down(self, category: int, start: int) -> Iterator[Edge]:
        """Kato's top-down rule, as edges in which nothing was found."""
        tables = self.chart.tables
        for _, daughters, _ in tables.expansions[category]:
            for needs in _needed(self.chart, daughters):
                yield Edge(len(needs), start, needs)
        for number in tables.unordered_of[category]:
            daughters = tables.unordered[number].daughters
            yield from self._closed(Bag(number, daughters, frozenset(), daughters, ()), start)

    def _refining(self, category: int, start: int, limit: int, most: int) -> Iterator[Edge]:
        for vertex in range(start, limit):
            completion = self.completions[vertex]
            for edge in completion.edges.get(category, ()):
                if edge.end <= limit and (vertex == start or type(edge.parts[0]) is int):
                    yield edge
            for seed in completion.seeds.get(category, ()):
                yield from self._fundamental(seed, vertex > start, limit, most)

    def _fundamental(self, seed: Bag, gaps: int, limit: int, most: int) -> Iterator[Edge]:
        """Add found daughters in any order. Each gap between them takes a needed one to fill."""
        stack = [(seed, gaps)]
        while stack:
            bag, gaps = stack.pop()
            reached = bag.found[-1][2]
            if reached > limit or gaps > min(most, len(bag.needs)):
                continue
            self.chart.charge(3)
            self.cycles += bag is not seed
            yield from self._closed(bag, reached)
            for vertex in range(reached, limit if gaps < most else min(limit, reached + 1)):
                for symbol, end in _solid(self.chart, vertex, dict.fromkeys(bag.needs)):
                    needs, found = without(bag.needs, symbol), (*bag.found, (symbol, vertex, end))
                    stack.append(
                        (bag._replace(needs=needs, found=found), gaps + (vertex > reached))
                    )

    def _closed(self, bag: Bag, reached: int) -> Iterator[Edge]:
        """The edges in which nothing more is found. One out of order has a hole for that."""
        rule = self.chart.tables.unordered[bag.rule]
        transposed = not rule.allows(tuple(symbol for symbol, _, _ in bag.found))
        for needs in _needed(self.chart, bag.needs):
            yield Edge(len(needs) + transposed, reached, (bag._replace(needs=needs),))
