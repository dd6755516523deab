"""Grammars, a chart parser, and engines that find every least-cost explanation of a sentence."""

from multipar.chart.analysis import ENGINES, Analysis
from multipar.chart.costs import EditCosts
from multipar.chart.grammar import Grammar, GrammarWarning
from multipar.chart.rules import Rule, Terminal
from multipar.chart.tree import Diagnosis, Edit, Leaf, Tree

__all__ = [
    "ENGINES",
    "Analysis",
    "Diagnosis",
    "Edit",
    "EditCosts",
    "Grammar",
    "GrammarWarning",
    "Leaf",
    "Rule",
    "Terminal",
    "Tree",
]
