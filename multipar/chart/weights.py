"""The probabilities of a grammar's rules, as whole numbers that add up along a derivation.

Such a number is a *surprise*: minus the logarithm of a probability.
"""

import math
import sys
from collections.abc import Iterable, Mapping

from multipar.chart.rules import Production

_UNITS_IN_A_BIT = 1 << 30


def surprises_of(weighted: Iterable[tuple[Production, float | None]]) -> dict[Production, int]:
    """The surprise of each weighted rule. If a rule is given twice, the likelier counts."""
    surprises: dict[Production, int] = {}
    for production, weight in weighted:
        if weight is not None:
            own = round(-math.log2(max(weight, sys.float_info.min)) * _UNITS_IN_A_BIT)
            surprises[production] = min(own, surprises.get(production, own))
    return surprises


def surprises_of_trees(
    witnesses: Mapping[int, Production], surprises: Mapping[Production, int]
) -> dict[int, int]:
    """The surprise of the tree that `cheapest` found for each category.

    `witnesses` lists each daughter before its mother.
    """
    totals: dict[int, int] = {}
    for symbol, production in witnesses.items() if surprises else ():
        below = sum(totals.get(daughter, 0) for daughter in production.daughters)
        totals[symbol] = surprises.get(production, 0) + below
    return totals
