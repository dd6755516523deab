"""MULTIPAR's control structure. It knows nothing of words."""

import math
from collections.abc import Callable

from multipar.core.calls import Branch, Call, Split, Steps, Strategy, strategy, within
from multipar.core.errors import (
    BudgetExhausted,
    DomainError,
    MultiparError,
    Place,
    SetupError,
    StrategyError,
    suggest,
)
from multipar.core.limits import Limits
from multipar.core.scheduler import Outcome, Search, charge, per_search
from multipar.core.tracing import Event, TracedSearch

__all__ = [
    "Branch",
    "BudgetExhausted",
    "Call",
    "DomainError",
    "Event",
    "Limits",
    "MultiparError",
    "Outcome",
    "Place",
    "Search",
    "SetupError",
    "Split",
    "Steps",
    "Strategy",
    "StrategyError",
    "charge",
    "per_search",
    "search",
    "strategy",
    "suggest",
    "within",
]


def search(
    call: Call,
    max_level: float | None = None,
    *,
    max_steps: int | None = None,
    trace: Callable[[Event], object] | None = None,
) -> Search:
    """Explore a strategy call, and yield its results lazily in order of level.

    Iterating raises `BudgetExhausted` when `max_steps` run out. `trace` gets every `Event`.
    """
    if not isinstance(call, Call):
        raise StrategyError(
            f"search takes the call of a @strategy, not a {type(call).__name__}. "
            "Write search(my_strategy(arguments))."
        )
    level = math.inf if max_level is None else max_level
    steps = math.inf if max_steps is None else max_steps
    return Search(call, level, steps) if trace is None else TracedSearch(call, level, steps, trace)
