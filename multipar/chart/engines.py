"""The engines by name. Each is imported when first used: most programs need one, or none."""

from typing import TYPE_CHECKING

from multipar.chart.grammar import Grammar
from multipar.core.errors import DomainError, suggest

if TYPE_CHECKING:
    from multipar.chart.problem import Engine, Problem

ENGINES = ("earley", "mellish", "kato", "parallel")
"""The names of the recovery engines. The first is the default."""


def check_engine(name: str) -> None:
    """Refuse a name that is not an engine's."""
    if name not in ENGINES:
        raise DomainError(f"there is no engine {name!r}.{suggest(name, ENGINES)}")


def start_engine(name: str, grammar: Grammar, problem: "Problem", jobs: int | None) -> "Engine":
    """Fill the problem's chart, and return the engine that will search it."""
    check_engine(name)
    if name == "parallel":
        from multipar.chart.parallel import Parallel

        manager = Parallel(grammar, problem, jobs)
        manager.fill()
        return manager
    problem.chart.fill()
    if name == "kato":
        from multipar.chart.kato import Kato

        return Kato(problem)
    if name == "mellish":
        from multipar.chart.mellish import Mellish

        return Mellish(problem)
    from multipar.chart.bounds import Bounds
    from multipar.chart.earley import Earley

    return Earley(Bounds(problem))
