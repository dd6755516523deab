"""Lower bounds on the cost of errors, known before any search. Every engine prunes by them.

An error is certain at an unknown word, and at two words that cannot be neighbours. In a given
phrase it is also certain at a word that the phrase cannot begin with, end with or have at all,
and where the phrase has too few words. Neighbours count only if no rule is unordered, and only the
papers' engines know where a phrase must end.
"""

from collections.abc import Iterable
from functools import cached_property
from itertools import accumulate

from multipar.chart.problem import Problem
from multipar.chart.rules import MAX_DAUGHTERS


class Bounds:
    """The bounds for one sentence. Each is worked out when it is first asked for."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.tables = problem.tables
        self._stretches: dict[int, list[int]] = {}
        self._representatives: dict[int, int] = {}
        self._foreigners: dict[int, list[int]] = {}
        self._by_traits: dict[object, int] = {}

    @cached_property
    def openers(self) -> list[set[int]]:
        """For each vertex, the symbols that can begin with its word or be empty."""
        return [self._closure(row, self.tables.begins) for row in self.problem.chart.rows]

    @cached_property
    def ahead(self) -> list[int]:
        """For each vertex, the least that the rest of the sentence will cost."""
        length = self.problem.length
        if not length or self._closes(self.tables.start, length):
            return self._up_to(length)
        return [*(bound + self.problem.least for bound in self._up_to(length - 1)), 0]

    def room(self, start: int, end: int) -> int:
        """How many daughters a stretch can supply before one has to be omitted."""
        return MAX_DAUGHTERS if self.tables.nullable else end - start

    def stretch(self, start: int, end: int) -> int:
        """The least that these words will cost, whatever phrases they are in."""
        return self._up_to(end)[start]

    def inside(self, symbol: int, start: int, end: int) -> int:
        """The least that these words will cost as a symbol or a part of it."""
        if not self.tables.roots[symbol]:
            return self.problem.dropping(start, max(start, end - 1))
        foreign = self._foreign(symbol)
        return max(self.stretch(start, end), foreign[end] - foreign[start])

    def damaged(self, symbol: int, start: int, end: int) -> int:
        """The least that a symbol costs over a stretch, given that it holds an error."""
        least = self.problem.least
        if start == end:
            return max(least, self.tables.omission[symbol])
        if not self.tables.roots[symbol]:
            return max(least, self.problem.word_cost(symbol, start, end))
        # An error at either edge may be in the word there, so that word counts no further.
        first = start + (symbol not in self.openers[start])
        last = max(first, end - (not self._closes(symbol, end)))
        edges = (first - start + end - last) * least
        foreign = self._foreign(symbol)
        unfit = foreign[end] - foreign[start]
        lacking = self._omitting(self.tables.lengths[symbol] - (end - start))
        return max(least, edges + self.inside(symbol, first, last), unfit + lacking)

    def representative(self, symbol: int) -> int:
        """One symbol for all that have the same constituents and the same `damaged` bounds.

        Most symbols of a large grammar have nothing to do with the sentence, and so are alike.
        """
        if symbol not in self._representatives:
            tables, rows = self.tables, self.problem.chart.rows
            traits = (
                tables.omission[symbol],
                tables.lengths[symbol],
                None if tables.roots[symbol] else tables.substitution[symbol],
                *self._foreign(symbol),
                *[row.get(symbol) for row in rows],
                *[symbol in symbols for symbols in (*self.openers, *self._closers)],
            )
            self._representatives[symbol] = self._by_traits.setdefault(traits, symbol)
            self.problem.charge(1 + len(rows) // 4)
        return self._representatives[symbol]

    def _up_to(self, end: int) -> list[int]:
        """For each vertex, the least that the words from there to `end` will cost."""
        if end not in self._stretches:
            problem, bounds = self.problem, [0] * (end + 1)
            for at in reversed(range(end)):
                bounds[at] = bounds[at + 1]
                if not problem.categories[at]:
                    bounds[at] += problem.least
                elif at + 1 < end and self._clashes[at]:
                    # The error may be in the next word, so that word's own pair does not count.
                    bounds[at] = max(bounds[at], bounds[at + 2] + problem.least)
            problem.charge(end // 8)
            self._stretches[end] = bounds
        return self._stretches[end]

    def _omitting(self, words: int) -> int:
        """The least that it costs to omit so many words."""
        costs = self.tables.costs
        # With these, one cheap omission may stand for any number of words.
        if costs.phrase or costs.by_category:
            return self.problem.least if words > 0 else 0
        return max(0, words) * costs.omitted

    def _foreign(self, symbol: int) -> list[int]:
        """For each vertex, the least cost of the words before it that the symbol cannot have."""
        if symbol not in self._foreigners:
            costs = [0 if symbol in holders else self.problem.least for holders in self._holders]
            self._foreigners[symbol] = [0, *accumulate(costs)]
        return self._foreigners[symbol]

    @cached_property
    def _holders(self) -> list[set[int]]:
        """For each word, the symbols that can have it anywhere among their words."""
        return [self._closure(own, self.tables.mothers) for own in self.problem.categories]

    def _closes(self, symbol: int, end: int) -> bool:
        """Whether a symbol may end with the word before `end`."""
        return bool(self.tables.unordered) or symbol in self._closers[end - 1]

    @cached_property
    def _closers(self) -> list[set[int]]:
        """For each word, the symbols that can end with it by ordered rules."""
        ends, _ = self.tables.right_neighbours
        return [self._closure(categories, ends) for categories in self.problem.categories]

    @cached_property
    def _clashes(self) -> list[bool]:
        """For each word, whether the next one cannot follow it."""
        # One daughter that moves can mend several pairs.
        if self.tables.unordered:
            return [False] * self.problem.length
        _, followers = self.tables.right_neighbours
        return [
            all(followers[symbol].isdisjoint(openers) for symbol in closers)
            for closers, openers in zip(self._closers, self.openers[1:], strict=True)
        ]

    def _closure(self, symbols: Iterable[int], links: list[set[int]]) -> set[int]:
        found = set(symbols)
        frontier = found
        while frontier:
            frontier = set().union(*map(links.__getitem__, frontier)) - found
            found |= frontier
        self.problem.charge(len(found) // 8)
        return found
