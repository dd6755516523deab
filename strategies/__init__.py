"""The built-in strategies, one to a file."""

import importlib
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import multipar.fillers  # noqa: F401  Registers the readers that `Words.fillers` calls.
from multipar.chart import ENGINES
from multipar.core import Call, Strategy
from multipar.model import Domain, Repeat, Syntax, When
from multipar.reading import indexes_of
from multipar.reading.traits import Installed, Strategies, Trait, traits_of
from multipar.reading.user_strategy import user_reading, user_value
from multipar.strategies.chart import chart, chart_phrase
from multipar.strategies.conjunction import conjunction
from multipar.strategies.declarative import declarative
from multipar.strategies.distributed import distributed
from multipar.strategies.ellipsis import ellipsis
from multipar.strategies.gathered import gathered
from multipar.strategies.headless import headless
from multipar.strategies.heard import heard
from multipar.strategies.imperative import imperative
from multipar.strategies.islands import islands
from multipar.strategies.noun_phrase import noun_phrase
from multipar.strategies.padded import padded
from multipar.strategies.parted import parted
from multipar.strategies.plural import plural
from multipar.strategies.proposed import Proposer, proposed
from multipar.strategies.question import question
from multipar.strategies.reordered import reordered
from multipar.strategies.respaced import respaced
from multipar.strategies.reworded import reworded
from multipar.strategies.sentence import sentence
from multipar.strategies.template import template
from multipar.strategies.wrapped import wrapped

if TYPE_CHECKING:
    from multipar.learning.learner import Learner

__all__ = [
    "chart",
    "chart_phrase",
    "conjunction",
    "declarative",
    "distributed",
    "ellipsis",
    "gathered",
    "headless",
    "heard",
    "imperative",
    "islands",
    "noun_phrase",
    "padded",
    "parted",
    "plural",
    "question",
    "reordered",
    "respaced",
    "reworded",
    "sentence",
    "strategies_for",
    "template",
    "wrapped",
]


def strategies_for(
    domain: Domain,
    engine: str = ENGINES[0],
    jobs: int | None = None,
    *,
    is_heard: bool = False,
    learner: "Learner | None" = None,
    proposer: Proposer | None = None,
) -> Strategies:
    """The built-in strategies that have work to do in a domain, with the domain's own changes."""
    commands = indexes_of(domain).commands
    useful: list[Strategy[...]] = [noun_phrase]
    if commands.verbs:
        useful += (imperative, declarative, reordered, headless, plural)
    # Whoever replaces the imperative decides which ones are read.
    has_imperative = domain.strategies.get("imperative", imperative) is imperative
    if commands.verbs and has_imperative:
        useful.append(parted)
    if any(frame.harmless for frame in domain.frames):
        useful.append(padded)
    if commands.questions:
        useful.append(question)
    if indexes_of(domain).templates.entries:
        importlib.import_module("multipar.templates.ranking")  # Not in the first sentence's time.
        useful += (template, wrapped)
    if domain.frames and (
        commands.verbs or commands.questions or domain.grammar or domain.strategies
    ):
        useful += (respaced, reworded)
    if any(isinstance(filler, When | Repeat) for filler in domain.time_fillers):
        useful.append(gathered)
    if domain.frames:
        useful += (conjunction, distributed, ellipsis)
    if (commands.verbs or commands.questions) and has_imperative and domain.pack.has_clauses:
        useful.append(islands)
    if is_heard:
        useful.append(heard)
    table = {strategy.name: _installed(strategy) for strategy in useful}
    if domain.grammar:
        table[chart.name] = _installed(chart, engine=engine, jobs=jobs)
    if any(isinstance(filler, Syntax) for filler in domain.all_fillers):
        table[chart_phrase.name] = _installed(chart_phrase, engine=engine, jobs=jobs)
    if learner:
        from multipar.strategies.learned import learned

        table[learned.name] = _installed(learned, learner=learner)
    if proposer and domain.frames:
        table[proposed.name] = _installed(proposed, proposer=proposer)
    for name, run in domain.strategies.items():
        if run is None:
            table.pop(name, None)
        else:
            table[name] = _users(name, run, traits_of(table.get(name)))
    return Strategies(table, learner.alike if learner else None)


def _installed(strategy: Strategy[...], **settings: Any) -> Installed:
    return Installed(partial(strategy, **settings), traits_of(strategy))


def _users(name: str, run: Callable[..., Call], replaced: Trait) -> Installed:
    """A domain's own strategy. Unless it declares traits, it has those of the one it replaces."""
    own = traits_of(run, replaced)
    is_phrase = own & Trait.PHRASES
    return Installed(
        partial(user_value, run) if is_phrase else partial(user_reading, name, run), own
    )
