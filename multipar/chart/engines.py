"""The engines by name. Each is imported when first used: most programs need one, or none.

Unless they run as published, all prune by `bounds`, and take a category apart only once for the
same words. Neither changes an answer. Each engine's module says what that is in its terms.

With and without pruning, they depart from the papers in these ways:

- An omitted phrase costs its shortest yield, so the level is the edit distance to a sentence.
- Empty rules are allowed. A category that may be empty counts in an estimate only where it is
  assumed to hold an error, which keeps estimates admissible.
- Extra words belong to the next word that is kept, or to the end of the sentence. Kato's garbage
  rule cannot drop words at the end of a need, and so each diagnosis has one form.
- Engines record constituents. Diagnoses are read from one packed forest, since there may be
  exponentially many.
- The search starts again for each unit of penalty, so that other strategies run in between.
- The bottom-up parser takes words from last to first, and stores no active edges: all that an
  edge could take is in the chart already.
- The transposition rule charges for each daughter that must move, and not for each clash, so that
  the cost does not depend on the order in which daughters were attached.
- Two misprints are mended. In the ID/LP paper's empty-category rule, the new count of holes comes
  from `Hole`. In the parallel paper's unknown-word rule, the edge must not exist.
"""

from typing import TYPE_CHECKING

from multipar.chart.grammar import Grammar
from multipar.core.errors import DomainError, suggest

if TYPE_CHECKING:
    from multipar.chart.bounds import Bounds
    from multipar.chart.problem import Engine, Problem

ENGINES = ("earley", "mellish", "kato", "parallel")
"""The names of the recovery engines. The first is the default."""


def check_engine(name: str) -> None:
    """Refuse a name that is not an engine's."""
    if name not in ENGINES:
        raise DomainError(f"there is no engine {name!r}.{suggest(name, ENGINES)}")


def start_engine(
    name: str, grammar: Grammar, problem: "Problem", bounds: "Bounds | None", jobs: int | None
) -> "Engine":
    """Fill the problem's chart, and return the engine that will search it.

    Without `bounds`, the papers' engines run as published.
    """
    check_engine(name)
    if name == "parallel":
        from multipar.chart.parallel import Parallel

        manager = Parallel(grammar, problem, jobs, as_published=bounds is None)
        manager.fill()
        return manager
    problem.chart.fill()
    if name == "kato":
        from multipar.chart.kato import Kato

        return Kato(problem, bounds)
    if name == "mellish":
        from multipar.chart.mellish import Mellish

        return Mellish(problem, bounds)
    from multipar.chart.earley import Earley

    if bounds is None:
        raise ValueError(f"the engine {name!r} has no published form")
    return Earley(bounds)
