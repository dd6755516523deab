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

# Edges are paid for this many at a time. About three of them make a step.
_INSTALMENT = 600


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

    def ends(self, vertex: int, symbol: int) -> tuple[int, ...]:
        """Where a constituent that starts at `vertex` ends, if it has at least one word."""
        return bits(self.rows[vertex].get(symbol, 0) & ~(1 << vertex))

    def incorporate(self, vertex: int) -> Row:
        """The constituents that start with the word at `vertex`, given the rows after it."""
        row = self._constituents(vertex) if vertex < len(self.words) else {}
        for symbol in self.tables.nullable:
            row[symbol] = row.get(symbol, 0) | 1 << vertex
        return row

    def _constituents(self, vertex: int) -> Row:
        # Nearly all the time for a well-formed sentence is spent here, so it is one flat loop.
        rows, corners = self.rows, self.tables.corners
        row = dict.fromkeys(self.tables.lexicon.get(self.words[vertex], ()), 2 << vertex)
        agenda = [(state, ends) for symbol, ends in row.items() for state in corners[symbol]]
        active: dict[State, int] = {}
        for cycle, (state, ends) in enumerate(agenda, 1):
            if not cycle % _INSTALMENT:
                self.charge(_INSTALMENT // 3)
            known = active.get(state, 0)
            if not (ends := ends & ~known):
                continue
            active[state] = known | ends
            # The bottom-up rule: a finished constituent starts the rules whose left corner it is.
            for category in state.completes:
                known = row.get(category, 0)
                if news := ends & ~known:
                    row[category] = known | news
                    for corner in corners[category]:
                        agenda.append((corner, news))
            # The fundamental rule.
            if onward := state.legal:
                for end in bits(ends):
                    following = rows[end]
                    for symbol in onward.keys() & following.keys():
                        agenda.append((onward[symbol], following[symbol]))
        self.charge(1 + len(agenda) % _INSTALMENT // 3)
        self.cycles += len(agenda) + len(row)
        return row
