"""The probabilities of a grammar's rules, as whole numbers that add up along a derivation."""

import math
import sys
from collections.abc import Iterable, Mapping

from multipar.chart.rules import Production

_UNITS_IN_A_BIT = 1 << 30


def surprises_of(weighted: Iterable[tuple[Production, float | None]]) -> dict[Production, int]:
    """Minus the logarithm of each rule's probability. Of a doubled rule, the likelier counts."""
    surprises: dict[Production, int] = {}
    for production, weight in weighted:
        if weight is not None:
            own = round(-math.log2(max(weight, sys.float_info.min)) * _UNITS_IN_A_BIT)
            surprises[production] = min(own, surprises.get(production, own))
    return surprises


def surprises_of_trees(
    witnesses: Mapping[int, Production], surprises: Mapping[Production, int]
) -> dict[int, int]:
    """The total for the tree that `cheapest` found for each category. Daughters come first."""
    totals: dict[int, int] = {}
    for symbol, production in witnesses.items() if surprises else ():
        below = sum(totals.get(daughter, 0) for daughter in production.daughters)
        totals[symbol] = surprises.get(production, 0) + below
    return totals
