"""Applies the bounds to whole right sides, so that a search starts only rules that can finish.

It looks one rule deep. A daughter is either in the chart or costs its bound, and whether that
daughter can really be had so cheaply is left to the engine.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from multipar.chart.bounds import Bounds
from multipar.chart.chart import bits
from multipar.chart.states import State, UnorderedState

Starts = int
"""Where something with a given end can start: a set of `Problem.bit(start, allowance)`.

A start that is in the set with one allowance is in it with every greater one that is affordable.
"""

# The states of an unordered rule double with each daughter. Up to this many are walked.
_MOST_UNORDERED = 6


class Step(NamedTuple):
    """A next daughter, where it ends, the least that it costs, and the state after it.

    `following` is None if the rule ends with this daughter.
    """

    label: int
    end: int
    cost: int
    following: State | None


class Lookahead:
    """What the rest of a rule costs at the least over a stretch, as far as `level`."""

    def __init__(self, bounds: Bounds, level: int) -> None:
        self.bounds = bounds
        self.problem = problem = bounds.problem
        self.level = level
        self._width = problem.width
        # Two sets: every start with every allowance, and vertex 0 with every allowance.
        self._everything = (1 << problem.bit(0, level + 1)) - 1
        self._first_vertex = self._everything // ((1 << self._width) - 1)
        self._rests: dict[tuple[State, int], Starts] = {}
        self._transitions: dict[tuple[State, int], list[tuple[int, State, Starts]]] = {}
        self._daughters: dict[tuple[int, int], Starts] = {}
        self._joins: dict[tuple[int, Starts], Starts] = {}

    def cost(self, part: int | State, start: int, end: int) -> int:
        """The least cost of a daughter, or of the rest of a rule. `level` + 1 if it is more."""
        starts = self._rest(part, end) if isinstance(part, State) else self._daughter(part, end)
        allowances = starts >> start & self._first_vertex
        lowest = allowances & -allowances
        return (lowest.bit_length() - 1) // self._width if lowest else self.level + 1

    def steps(self, state: State, start: int, end: int, allowance: int) -> Iterator[Step]:
        """Each next daughter with which a rule may finish at `end` within the allowance."""
        transitions, wanted = self._onward(state, end), 1 << self.problem.bit(start, allowance)
        self.problem.charge(1 + len(transitions) // 16)
        for label, following, starts in transitions:
            if not starts & wanted:
                continue
            rests = self._cheapest(self._rest(following, end))
            middles = [(rest, middle) for rest, middle in rests if middle >= start]
            self.problem.charge(1 + len(middles) // 2)
            for rest, middle in middles:
                if (cost := self.cost(label, start, middle)) + rest <= allowance:
                    is_done = middle == end and following.completes
                    yield Step(label, middle, cost, None if is_done else following)

    def _onward(self, state: State, end: int) -> list[tuple[int, State, Starts]]:
        """The transitions by which a rule can finish at `end`, each with where it can start."""
        known = self._transitions.get((state, end))
        if known is None:
            known = self._transitions[state, end] = [
                (label, following, starts)
                for label, following in state.next.items()
                if (rest := self._rest(following, end)) and (starts := self._joined(label, rest))
            ]
            self.problem.charge(1 + len(state.next) // 4)
        return known

    def _rest(self, state: State, end: int) -> Starts:
        """Where the rest of a rule can start."""
        starts = self._rests.get((state, end))
        if starts is None:
            if isinstance(state, UnorderedState) and state.fewest > _MOST_UNORDERED:
                starts = self._unordered(state, end)
            else:
                starts = self._first_vertex << end if state.completes else 0
                for _, _, more in self._onward(state, end):
                    starts |= more
            # The words after `end` take their part of the level.
            starts &= self._everything >> self.bounds.ahead[end] * self._width
            self._rests[state, end] = starts
        return starts

    def _unordered(self, state: State, end: int) -> Starts:
        """Where many unordered daughters can start, going by their number alone."""
        problem, bounds = self.problem, self.bounds
        costs = []
        for start in range(end + 1):
            errors = state.owed + max(0, state.fewest - bounds.room(start, end))
            costs.append((start, errors * problem.least + bounds.stretch(start, end)))
        return self._set_of(costs)

    def _joined(self, label: int, rest: Starts) -> Starts:
        """Where a daughter can start, if something that starts at `rest` follows it."""
        label = label if label < 0 else self.bounds.representative(label)
        starts = self._joins.get((label, rest))
        if starts is None:
            starts, middles = 0, self._cheapest(rest)
            for cost, middle in middles:
                starts |= self._daughter(label, middle) << cost * self._width
            starts = self._joins[label, rest] = starts & self._everything
            self.problem.charge(1 + len(middles) // 4)
        return starts

    def _daughter(self, label: int, end: int) -> Starts:
        """Where a daughter can start."""
        starts = self._daughters.get((label, end))
        if starts is None:
            if label < 0:
                moving = self.problem.tables.moving[~label]
                starts = self._set_of((s, self.cost(~label, s, end) + moving) for s in range(end))
            elif (alike := self.bounds.representative(label)) != label:
                starts = self._daughter(alike, end)
            else:
                starts = self._set_of(self._prices(label, end))
            self._daughters[label, end] = starts
        return starts

    def _prices(self, symbol: int, end: int) -> Iterator[tuple[int, int]]:
        """Each start of a symbol with its least cost, as far back as the level pays for."""
        bounds, rows = self.bounds, self.problem.chart.rows
        for start in reversed(range(end + 1)):
            if bounds.inside(symbol, start, end) + bounds.ahead[end] > self.level:
                return
            is_sound = rows[start].get(symbol, 0) >> end & 1
            yield start, 0 if is_sound else bounds.damaged(symbol, start, end)

    def _set_of(self, costs: Iterable[tuple[int, int]]) -> Starts:
        """The set for these starts, each with its least cost."""
        starts, listed = 0, list(costs)
        for start, cost in listed:
            if cost <= self.level:
                starts |= self._first_vertex << self.problem.bit(start, cost)
        self.problem.charge(1 + len(listed))
        return starts & self._everything

    def _cheapest(self, starts: Starts) -> list[tuple[int, int]]:
        """The least cost and the vertex of each start in a set."""
        return [divmod(bit, self._width) for bit in bits(starts & ~(starts << self._width))]
