"""Grammars, a chart parser, and engines that find every least-cost explanation of a sentence.

Importing this package is cheap. The parser itself is `multipar.chart.analysis`.
"""

from multipar.chart.costs import EditCosts
from multipar.chart.engines import ENGINES
from multipar.chart.grammar import Grammar, GrammarWarning
from multipar.chart.rules import Rule, Terminal

__all__ = ["ENGINES", "EditCosts", "Grammar", "GrammarWarning", "Rule", "Terminal"]
