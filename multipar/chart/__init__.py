"""Grammars, a chart parser, and engines that find every least-cost explanation of a sentence."""

from typing import TYPE_CHECKING

from multipar.chart.edit_costs import EditCosts
from multipar.chart.engines import ENGINES
from multipar.chart.grammar import Grammar, GrammarWarning
from multipar.chart.rules import Rule, Terminal

__all__ = ["ENGINES", "Analysis", "EditCosts", "Grammar", "GrammarWarning", "Rule", "Terminal"]

if TYPE_CHECKING:
    from multipar.chart.analysis import Analysis
else:

    def __getattr__(name: str) -> object:
        # Loading a domain needs its grammars, but most sentences never need their parser.
        if name != "Analysis":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from multipar.chart.analysis import Analysis

        return Analysis
