"""The bottom-up left-corner parser, and the chart that it leaves for the engines.

A set of positions is an integer with one bit for each, so one operation extends many edges.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache

from multipar.chart.grammar import Tables
from multipar.chart.states import State

Charge = Callable[[int], None]
"""Pays steps into a budget, and raises when that has run out."""

Row = dict[int, int]
"""The constituents that start at one vertex: for each symbol, the set of its ends."""


@lru_cache(maxsize=4096)
def bits(mask: int) -> tuple[int, ...]:
    """The members of a set of positions, in rising order."""
    members = []
    while mask:
        lowest = mask & -mask
        members.append(lowest.bit_length() - 1)
        mask ^= lowest
    return tuple(members)


class Chart:
    """Every well-formed constituent of `words`, whether or not a sentence can use it.

    Words are incorporated from the last to the first. All that an active edge could take is then
    in the chart already, so it is extended at once and never stored.
    """

    def __init__(self, tables: Tables, words: Sequence[str], charge: Charge) -> None:
        self.tables = tables
        self.words = words
        self.charge = charge
        self.rows: list[Row] = [{} for _ in range(len(words) + 1)]
        self.cycles = 0

    def fill(self) -> None:
        """Parse the words."""
        for vertex in reversed(range(len(self.rows))):
            self.rows[vertex] = self.incorporate(vertex)

    def incorporate(self, vertex: int) -> Row:
        """The constituents that start with the word at `vertex`, given the rows after it."""
        row: Row = {}
        active: dict[State, int] = {}
        corners = self.tables.corners
        categories = self.tables.lexicon.get(self.words[vertex], ()) if self.words[vertex:] else ()
        agenda = dict.fromkeys(categories, 2 << vertex)
        while agenda:
            symbol, ends = agenda.popitem()
            known = row.get(symbol, 0)
            if ends := ends & ~known:
                row[symbol] = known | ends
                if corners[symbol]:
                    self._extend([(state, ends) for state in corners[symbol]], active, agenda)
        self.cycles += sum(map(int.bit_count, row.values()))
        self.cycles += sum(ends.bit_count() for state, ends in active.items() if state.fewest)
        for symbol in self.tables.nullable:
            row[symbol] = row.get(symbol, 0) | 1 << vertex
        return row

    def _extend(
        self, edges: list[tuple[State, int]], active: dict[State, int], agenda: Row
    ) -> None:
        """The fundamental rule: take active edges as far as they go; queue what they complete."""
        rows = self.rows
        for state, ends in edges:
            known = active.get(state, 0)
            if not (ends := ends & ~known):
                continue
            active[state] = known | ends
            for category in state.completes:
                agenda[category] = agenda.get(category, 0) | ends
            if onward := state.legal:
                for end in bits(ends):
                    row = rows[end]
                    for symbol in onward.keys() & row.keys():
                        edges.append((onward[symbol], row[symbol]))
            if len(edges) > _BURST:
                self.charge(1)
        self.charge(1 + len(edges) // 4)


# A long unordered rule can make any number of edges from one corner: those pay as they go.
_BURST = 10_000
