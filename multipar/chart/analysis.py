"""Parses one sentence, and recovers from its errors one unit of penalty at a time."""

from collections.abc import Collection, Iterator, Sequence

from multipar.chart.bounds import Bounds
from multipar.chart.chart import Charge, Chart
from multipar.chart.diagnoses import Reader
from multipar.chart.engines import ENGINES, start_engine
from multipar.chart.forest import Forest
from multipar.chart.grammar import Grammar
from multipar.chart.problem import Problem
from multipar.chart.tree import Diagnosis, Tree


class Analysis:
    """The parses of `words`, or failing that its least-cost diagnoses.

    The constructor runs only the bottom-up parser. `level` is the penalty that has been
    allowed so far. `jobs` is the number of workers of the parallel engine, by default
    one for each core. `charge` is called with the steps spent, and may raise to end the work.
    `as_published` runs one of the papers' engines without the default engine's pruning.
    """

    def __init__(
        self,
        grammar: Grammar,
        words: Sequence[str],
        *,
        engine: str = ENGINES[0],
        jobs: int | None = None,
        charge: Charge = lambda steps: None,
        as_published: bool = False,
    ) -> None:
        if isinstance(words, str):
            raise TypeError("words must be a sequence of words, not one string")
        self.level = 0
        self.problem = Problem(Chart(grammar.tables, tuple(words), charge))
        self._bounds = None if as_published else Bounds(self.problem)
        self.engine = start_engine(engine, grammar, self.problem, self._bounds, jobs)
        self._forest = Forest(self.problem, 0)

    @property
    def solved(self) -> bool:
        """Whether the words have a parse at `level`."""
        return bool(self._forest)

    def advance(self) -> bool:
        """Allow one more unit of penalty, unless solved already. Returns `solved`."""
        if not self.solved:
            level = self.level + 1
            if self.problem.tables.has_sentences and self._may_suffice(level):
                self.engine.explore(level)
            self.level, self._forest = level, Forest(self.problem, level)
        return self.solved

    def solve(self, max_level: int | None = None) -> bool:
        """Advance until solved or at `max_level`. Returns `solved`."""
        while self.problem.tables.has_sentences and not self.solved:
            if max_level is not None and self.level >= max_level:
                break
            self.advance()
        return self.solved

    def count(self) -> int:
        """The exact number of trees, found without listing them."""
        return self._forest.count()

    def trees(self) -> Iterator[Tree]:
        """Every tree at this level, each built when it is asked for. Weights rank them."""
        if self.problem.tables.surprises:
            return (each.tree for each in Reader(self._forest, every_tree=True).diagnoses())
        return (Reader(self._forest).tree(each) for each in self._forest.derivations())

    def diagnoses(self, telling: Collection[str] = ()) -> Iterator[Diagnosis]:
        """Every diagnosis at this level, lazily: near spellings first, then the likelier tree.

        Each has one tree. Trees that differ in where they have the categories in `telling` count
        as different diagnoses.
        """
        return Reader(self._forest, telling).diagnoses()

    def _may_suffice(self, level: int) -> bool:
        """Whether a level pays for the errors that are certain."""
        # Counting unknown words takes no steps, so the bounds are asked only after that.
        if level < max(self.problem.unknown(0), self.problem.least):
            return False
        return self._bounds is None or level >= self._bounds.ahead[0]
