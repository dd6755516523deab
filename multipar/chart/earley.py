"""The default engine: a graph search for damaged constituents, in the manner of Earley.

As in Kato's search, well-formed daughters come from the chart and only a category that must hold
an error is taken apart. But a need is searched once for each vertex, whatever asked for it, so a
level takes time cubic in the sentence's length, however many errors it allows.
"""

from collections import defaultdict

from multipar.chart.bounds import Bounds
from multipar.chart.chart import bits
from multipar.chart.states import State

Waiter = tuple[int, State, int]
"""The penalty of the sentence so far, the state that a daughter leads to, and a set of origins."""

# Work is counted in dictionary operations, more or less, and paid for in lumps.
_WORK_A_STEP = 9
_WORK_ON_CREDIT = 1000


class Earley:
    """Sweeps the sentence once for each level, dropping whatever would exceed it."""

    def __init__(self, bounds: Bounds) -> None:
        self.problem = bounds.problem
        self.bounds = bounds
        self.cycles = 0

    def explore(self, level: int) -> None:
        columns: list[_Column] = []
        for vertex in range(self.problem.length + 1):
            columns.append(_Column(self.bounds, columns, vertex, level))
        columns[0].need(self.problem.tables.start, 0)
        for column in columns:
            self.cycles += column.close()
        # The columns refer to this list, so they would otherwise wait for the cycle collector.
        columns.clear()


class _Column:
    """The edges that end at one vertex. Edges that differ only in origin are handled as one."""

    def __init__(self, bounds: Bounds, columns: list["_Column"], vertex: int, level: int) -> None:
        self.problem = problem = bounds.problem
        self.columns = columns
        self.vertex = vertex
        self.level = level
        # The most that the words before this vertex may cost: at all, and with an error here.
        self.most = level - bounds.ahead[vertex]
        self.most_for_error = level - problem.least - bounds.ahead[min(vertex + 1, problem.length)]
        # With no certain error ahead, a daughter that cannot afford an error is in the chart.
        row = problem.chart.rows[vertex]
        self.openers = bounds.openers[vertex] if bounds.ahead[vertex] else row.keys()
        self.room = bounds.room(vertex, problem.length)
        # One agenda for each penalty that the words before this vertex can have.
        self.agendas: list[dict[State, int]] = [{} for _ in range(self.most + 1)]
        self.arrivals: list[tuple[int, int, int]] = []
        self.waiting: dict[int, list[Waiter]] = defaultdict(list)
        self.needs: dict[int, int] = {}
        self.completed: dict[tuple[int, int], int] = {}
        self.work = 0

    def close(self) -> int:
        """Process the edges, cheapest first, and return how many there were."""
        for symbol, start, cost in self.arrivals:
            self._complete(symbol, start, cost)
        self.arrivals.clear()
        seen: dict[State, int] = {}
        unknown = self.problem.unknown(self.vertex)
        for penalty, agenda in enumerate(self.agendas):
            expect = self._expect_word if penalty > self.most_for_error else self._expect_anything
            affordable = (self.level - unknown - penalty) // self.problem.least
            while agenda:
                state, origins = agenda.popitem()
                known = seen.get(state, 0)
                if not (origins := origins & ~known):
                    continue
                seen[state] = known | origins
                if state.completes:
                    self._finish(state.completes[0], origins, penalty)
                # Daughters that are out of order, or for which no word is left, are errors to come.
                wordless = state.fewest - self.room if state.fewest > self.room else 0
                if not state.is_last and state.owed + wordless <= affordable:
                    expect(state, origins, penalty)
                if self.work > _WORK_ON_CREDIT:
                    self._pay()
        chart = self.problem.chart
        for symbol in chart.rows[self.vertex].keys() & self.waiting.keys():
            for end in chart.ends(self.vertex, symbol):
                self.columns[end].arrivals.append((symbol, self.vertex, 0))
        self._pay()
        return len(seen)

    def _pay(self) -> None:
        self.problem.charge(1 + self.work // _WORK_A_STEP)
        self.work = 0

    def _finish(self, category: int, origins: int, penalty: int) -> None:
        for origin in bits(origins):
            if origin < self.vertex and (cost := penalty - self.columns[origin].needs[category]):
                self._complete(category, origin, cost)

    def _expect_word(self, state: State, origins: int, penalty: int) -> None:
        """Wait for the daughters that can begin with the next word: no error is affordable here."""
        onward, agenda = state.legal, self.agendas[penalty]
        nullable = self.problem.tables.nullable
        self.work += 2
        for symbol in onward.keys() & self.openers:
            following = onward[symbol]
            self.waiting[symbol].append((penalty, following, origins))
            if symbol in nullable:
                agenda[following] = agenda.get(following, 0) | origins
            if penalty < self.level and symbol not in self.needs:
                self.need(symbol, penalty)

    def _expect_anything(self, state: State, origins: int, penalty: int) -> None:
        """Wait for every next daughter: well formed, damaged, omitted or out of order."""
        tables, waiting, needs = self.problem.tables, self.waiting, self.needs
        self.work += 2 + 2 * len(state.next)
        for symbol, following in state.next.items():
            if symbol < 0:
                symbol = ~symbol
                waiting[symbol].append((penalty + tables.moving[symbol], following, origins))
            else:
                waiting[symbol].append((penalty, following, origins))
                if (total := penalty + tables.omission[symbol]) <= self.most:
                    agenda = self.agendas[total]
                    agenda[following] = agenda.get(following, 0) | origins
            if symbol not in needs:
                self.need(symbol, penalty)

    def need(self, symbol: int, penalty: int) -> None:
        """Start the search for a damaged `symbol` here, with `penalty` spent before it.

        Edges are processed cheapest first, so the first to ask has the least penalty.
        """
        self.needs[symbol] = penalty
        self.work += 4
        agenda = self.agendas[penalty]
        for root in self.problem.tables.roots[symbol]:
            agenda[root] = agenda.get(root, 0) | 1 << self.vertex
        if symbol in self.problem.tables.members:
            for end, cost in self.problem.word_errors(symbol, self.vertex, self.level - penalty):
                self.columns[end].arrivals.append((symbol, self.vertex, cost))
                self.work += 6

    def _complete(self, symbol: int, start: int, cost: int) -> None:
        """The fundamental rule, for a constituent that ends here."""
        if self.completed.get((symbol, start), cost + 1) <= cost:
            return
        self.completed[symbol, start] = cost
        if cost:
            self.problem.record(symbol, start, self.vertex, cost)
        waiters = self.columns[start].waiting.get(symbol, ())
        self.work += 4 + len(waiters) // 2
        agendas, most = self.agendas, self.most - cost
        for penalty, following, origins in waiters:
            if penalty <= most:
                agenda = agendas[penalty + cost]
                agenda[following] = agenda.get(following, 0) | origins
