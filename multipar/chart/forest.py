"""The packed forest of all parses with one penalty, read from the chart on demand."""

from collections.abc import Iterator
from math import prod
from typing import NamedTuple

from multipar.chart.chart import bits
from multipar.chart.problem import Problem
from multipar.chart.states import State
from multipar.chart.tree import Recursion, unwind

_NOTHING: frozenset[int] = frozenset()


class Node(NamedTuple):
    """A part of the sentence with an exact penalty.

    `label` is a symbol, `~symbol` for one out of order, a state for the rest of a rule, or None
    for the whole sentence. `above` holds the categories over the very same words. None may come
    again, so that unary cycles give finitely many trees.
    """

    label: int | State | None
    start: int
    end: int
    cost: int
    above: frozenset[int] = _NOTHING


Way = tuple[Node, ...]
"""The parts that a node is built from. A word, an omitted phrase and a rule's end have none."""

Derivation = tuple[Node, tuple["Derivation", ...]]


class _Reach(NamedTuple):
    """How a rule can finish within `allowance`. `ends` is a set of `Problem.bit(end, cost)`.

    Each step is a next daughter: its label, end and cost, the state after it, and the part of
    `ends` that is reached through it.
    """

    allowance: int
    ends: int
    steps: list[tuple[int, int, int, State, int]]


class Forest:
    """The parses whose penalty is `level`."""

    def __init__(self, problem: Problem, level: int) -> None:
        self.problem = problem
        self.tables = problem.tables
        self.root = Node(None, 0, problem.length, level)
        self._ways: dict[Node, list[Way]] = {}
        self._counts: dict[Node, int] = {}
        self._reaches: dict[tuple[State, int], _Reach] = {}
        self._daughters: dict[tuple[int, int], list[tuple[int, int]]] = {}

    def __bool__(self) -> bool:
        return bool(self.ways(self.root))

    def count(self) -> int:
        """The number of derivations."""
        return unwind(self._count(self.root))

    def derivations(self) -> Iterator[Derivation]:
        """Every derivation, each made when it is asked for."""
        for index in range(self.count()):
            yield unwind(self._derivation(self.root, index))

    def _count(self, node: Node) -> Recursion[int]:
        counts, total = self._counts, 0
        for way in self.ways(node):
            product = 1
            for part in way:
                product *= counts[part] if part in counts else (yield self._count(part))
            total += product
        counts[node] = total
        return total

    def _derivation(self, node: Node, index: int) -> Recursion[Derivation]:
        for way in self.ways(node):
            size = prod(self._counts[part] for part in way)
            if index < size:
                break
            index -= size
        parts = []
        for part in way:
            index, own = divmod(index, self._counts[part])
            parts.append((yield self._derivation(part, own)))
        return node, tuple(parts)

    def ways(self, node: Node) -> list[Way]:
        """The ways to build a node, in an order that does not depend on the engine."""
        ways = self._ways.get(node)
        if ways is None:
            label, start, end, cost, above = node
            if label is None:
                ways = self._sentences(cost)
            elif isinstance(label, State):
                ways = self._rests(label, start, end, cost, above)
            elif label < 0:
                ways = [(Node(~label, start, end, cost - self.tables.moving[~label], above),)]
            else:
                ways = self._phrases(label, start, end, cost, above)
            self._ways[node] = ways
            self.problem.charge(1 + len(ways))
        return ways

    def _sentences(self, level: int) -> list[Way]:
        """The ways to build the whole sentence: the start category, then extra words."""
        problem, symbol = self.problem, self.tables.start
        return [
            (Node(symbol, 0, end, cost),)
            for end, cost in self._ends(symbol, 0)
            if cost + problem.dropping(end, problem.length) == level
        ]

    def _phrases(
        self, symbol: int, start: int, end: int, cost: int, above: frozenset[int]
    ) -> list[Way]:
        if start == end and cost:
            return [()]
        if symbol in above:
            return []
        if symbol in self.tables.cyclic:
            above |= {symbol}
        ways: list[Way] = [()] if self._is_word(symbol, start, end, cost) else []
        for root in self.tables.roots[symbol]:
            if self._reach(root, start, cost).ends >> self.problem.bit(end, cost) & 1:
                ways.append((Node(root, start, end, cost, above),))
        return ways

    def _is_word(self, symbol: int, start: int, end: int, cost: int) -> bool:
        """Whether the last of these words can be the symbol, and the others extra."""
        if start == end or symbol not in self.tables.members:
            return False
        return cost == self.problem.word_cost(symbol, start, end)

    def _rests(
        self, state: State, start: int, end: int, cost: int, above: frozenset[int]
    ) -> list[Way]:
        ways: list[Way] = [()] if state.completes and start == end and not cost else []
        wanted = self.problem.bit(end, cost)
        for label, middle, own, following, reach in self._reach(state, start, cost).steps:
            if reach >> wanted & 1:
                first = Node(label, start, middle, own, above if middle == end else _NOTHING)
                if following.is_last:
                    ways.append((first,))
                else:
                    over = above if middle == start else _NOTHING
                    ways.append((first, Node(following, middle, end, cost - own, over)))
        return ways

    def _reach(self, state: State, start: int, allowance: int) -> _Reach:
        """How a rule can finish from `start`. A result for a greater allowance is reused."""
        reaches = self._reaches
        known = reaches.get((state, start))
        if known and known.allowance >= allowance:
            return known
        total, steps = 1 << start if state.completes else 0, []
        onward = state.next if allowance else state.legal
        labels = onward if allowance else onward.keys() & self.problem.chart.rows[start].keys()
        for label in sorted(labels, reverse=True):
            following = onward[label]
            spare = allowance - following.owed * self.problem.least
            for end, cost in self._ends(label, start):
                if cost > spare:
                    break
                if following.is_last:
                    ends = 1 << end
                else:
                    ends = self._reach(following, end, allowance - cost).ends
                if ends := ends << cost * self.problem.width:
                    steps.append((label, end, cost, following, ends))
                    total |= ends
        self.problem.charge(1 + (len(labels) + len(steps)) // 4)
        known = reaches[state, start] = _Reach(allowance, total, steps)
        return known

    def _ends(self, label: int, start: int) -> list[tuple[int, int]]:
        """Where a daughter can end, and at what cost, the cheapest first."""
        ends = self._daughters.get((label, start))
        if ends is not None:
            return ends
        if label < 0:
            moving = self.tables.moving[~label]
            ends = [(end, cost + moving) for end, cost in self._ends(~label, start) if end > start]
        else:
            mask = self.problem.chart.rows[start].get(label, 0)
            if self.root.cost:
                mask |= self.problem.damaged[start].get(label, 0)
                if 0 < self.tables.omission.get(label, 0) <= self.root.cost:
                    mask |= 1 << self.problem.bit(start, self.tables.omission[label])
            ends = [divmod(bit, self.problem.width)[::-1] for bit in bits(mask)]
        self._daughters[label, start] = ends
        return ends
