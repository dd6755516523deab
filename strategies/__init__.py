"""The built-in strategies, one to a file."""

from collections.abc import Callable
from functools import partial

from multipar.chart import ENGINES
from multipar.core import Call, Strategy
from multipar.model import Domain, Syntax
from multipar.strategies.chart import chart, chart_phrase
from multipar.strategies.conjunction import conjunction
from multipar.strategies.declarative import declarative
from multipar.strategies.ellipsis import ellipsis
from multipar.strategies.headless import headless
from multipar.strategies.imperative import imperative
from multipar.strategies.noun_phrase import noun_phrase
from multipar.strategies.padded import padded
from multipar.strategies.question import question
from multipar.strategies.reordered import reordered
from multipar.strategies.respaced import respaced
from multipar.strategies.sentence import sentence

__all__ = [
    "chart",
    "chart_phrase",
    "conjunction",
    "declarative",
    "ellipsis",
    "headless",
    "imperative",
    "noun_phrase",
    "padded",
    "question",
    "reordered",
    "respaced",
    "sentence",
    "strategies_for",
]


def strategies_for(
    domain: Domain, engine: str = ENGINES[0], jobs: int | None = None
) -> dict[str, Callable[..., Call]]:
    """The built-in strategies that have work to do in a domain, with the domain's own changes."""
    useful: list[Strategy[...]] = [noun_phrase]
    if domain.commands.verbs:
        useful += (imperative, declarative, reordered, respaced, headless)
    if any(frame.harmless for frame in domain.frames):
        useful.append(padded)
    if domain.commands.questions:
        useful.append(question)
    if any(frame.templates for frame in domain.frames):
        from multipar.strategies.template import template

        useful.append(template)
    if domain.frames:
        useful += (conjunction, ellipsis)
    table: dict[str, Callable[..., Call] | None] = {strategy.name: strategy for strategy in useful}
    if domain.grammar:
        table[chart.name] = partial(chart, engine=engine, jobs=jobs)
    if any(isinstance(filler, Syntax) for filler in domain.all_fillers):
        table[chart_phrase.name] = partial(chart_phrase, engine=engine, jobs=jobs)
    table |= domain.strategies
    return {name: strategy for name, strategy in table.items() if strategy is not None}
