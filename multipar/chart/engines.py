"""The engines by name. Each is imported when first used: most programs need one, or none."""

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
