"""What the engines share: the chart, the price of each error, and the damage found so far."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Protocol

from multipar.chart.chart import Chart, Row


class Engine(Protocol):
    """A way to search for errors. `cycles` counts the items that it has taken off its agenda."""

    cycles: int

    def explore(self, level: int) -> None:
        """Record at least the damaged constituents of every parse whose penalty is `level`.

        Levels rise from call to call, and no parse has a lower penalty.
        """


class Problem:
    """A sentence to diagnose.

    A *damaged* constituent covers at least one word and contains an error. Engines differ only
    in how they find those; the forest reads the diagnoses off them. Two conventions give each
    diagnosis one form: extra words belong to the next word that is kept, and a phrase with no
    word left is omitted as a whole, never part by part.
    """

    def __init__(self, chart: Chart) -> None:
        self.chart = chart
        self.tables = tables = chart.tables
        self.charge = chart.charge
        self.length = len(chart.words)
        self.width = self.length + 1
        self.least = tables.costs.least
        self.categories = [tables.lexicon.get(word, set()) for word in chart.words]
        self.damaged: list[Row] = [{} for _ in chart.rows]
        extra = [self._extra_cost(categories) for categories in self.categories]
        unknown = [0 if categories else self.least for categories in self.categories]
        self._dropped = [0, *accumulate(extra)]
        self._unknown = [*accumulate(reversed(unknown), initial=0)][::-1]

    def _extra_cost(self, categories: set[int]) -> int:
        costs, names = self.tables.costs, self.tables.names
        own = (costs.by_category.get(("extra", names[symbol])) for symbol in categories)
        return min(filter(None, own), default=costs.extra)

    def dropping(self, start: int, end: int) -> int:
        """The cost of taking these words as extra."""
        return self._dropped[end] - self._dropped[start]

    def unknown(self, start: int, end: int | None = None) -> int:
        """The least that the unknown words will cost, from `start` to `end` or to the very end."""
        return self._unknown[start] - (0 if end is None else self._unknown[end])

    def word_cost(self, symbol: int, start: int, end: int) -> int:
        """The cost of taking the last of these words as a lexical category, the others as extra."""
        fits = symbol in self.categories[end - 1]
        return self.dropping(start, end - 1) + (0 if fits else self.tables.substitution[symbol])

    def bit(self, end: int, cost: int) -> int:
        """The number of the bit that stands for a vertex with a cost, in a set of such pairs."""
        return cost * self.width + end

    def record(self, symbol: int, start: int, end: int, cost: int) -> None:
        """Note a damaged constituent."""
        row = self.damaged[start]
        row[symbol] = row.get(symbol, 0) | 1 << self.bit(end, cost)

    def word_errors(self, symbol: int, start: int, allowance: int) -> Iterator[tuple[int, int]]:
        """The garbage and unknown-word rules: each end and cost of a damaged lexical category.

        `allowance` has to cover the unknown words after it too.
        """
        substitution = self.tables.substitution.get(symbol)
        if substitution is None:
            return
        for at in range(start, self.length):
            cost = self._dropped[at] - self._dropped[start]
            if cost + self._unknown[at] > allowance:
                return
            if symbol not in self.categories[at]:
                cost += substitution
            if cost and cost + self._unknown[at + 1] <= allowance:
                yield at + 1, cost
