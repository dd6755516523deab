"""Reads a sentence, or a case's value, with a grammar.

A `Split` comes before each further unit of penalty, so the chart recovers no further than the
other strategies have had to.
"""

import itertools
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from multipar.chart import ENGINES, Grammar
from multipar.core import Branch, Split, Steps, charge, per_search, strategy
from multipar.model import Found, Reading, Syntax
from multipar.reading import Repair, Trait, Words, traits
from multipar.strategies.pieces.terminals import Segment, most_errors, segmentations, unit_increment

# The parser is imported when first used: most sentences of most domains never reach a grammar.
if TYPE_CHECKING:
    from multipar.chart.analysis import Analysis
    from multipar.chart.tree import Diagnosis

MAX_DIAGNOSES = 100
"""How many diagnoses the answer of a bare grammar lists."""


@strategy
def chart(words: Words, engine: str = ENGINES[0], jobs: int | None = None) -> Steps[Reading]:
    """The whole sentence by the domain's grammar."""
    syntax = words.domain.grammar
    assert syntax is not None
    if not words.domain.is_bare_grammar:
        reading: Reading = yield from _meaning(words, syntax, 0, engine, jobs, whole=True)
        return reading
    analysis = _analysis(syntax.grammar, tuple(token.text for token in words), engine, jobs)
    yield from _recovery(analysis, 1)
    diagnosis: Reading = yield _diagnoses(words, analysis)
    return diagnosis


@traits(Trait.GRAMMAR_PHRASES)
@strategy
def chart_phrase(
    words: Words, syntax: Syntax, at: int, engine: str, jobs: int | None
) -> Steps[Found]:
    """A phrase of a grammar that starts at `at`, as the value of a case."""
    found: Found = yield from _meaning(words, syntax, at, engine, jobs, whole=False)
    return found


def _meaning(
    words: Words, syntax: Syntax, at: int, engine: str, jobs: int | None, whole: bool
) -> Steps[Any]:
    segments: tuple[Segment, ...] = yield _segmentations(words, syntax, at, whole)
    analysis = _analysis(
        syntax.grammar, tuple(segment.terminal for segment in segments), engine, jobs
    )
    errors = len(segments) if whole else most_errors(words, syntax, segments)
    yield from _recovery(analysis, unit_increment(words), errors * syntax.grammar.costs.most)
    return (yield _meanings(words, syntax, segments, analysis, whole))


def _recovery(analysis: "Analysis", increment: float, most: int | None = None) -> Steps[None]:
    """Pay for one unit of penalty after another, until there is a parse."""
    for level in itertools.count():
        # On a replay the analysis is further on already, and must not show it.
        if analysis.solve(level) and analysis.level == level:
            return
        yield Split() if level == most else Split(Branch(increment, None))


@per_search
def _analysis(
    grammar: Grammar, terminals: tuple[str, ...], engine: str, jobs: int | None
) -> "Analysis":
    from multipar.chart.analysis import Analysis

    return Analysis(grammar, terminals, engine=engine, jobs=jobs, charge=charge)


@per_search
def _segmentations(words: Words, syntax: Syntax, at: int, whole: bool) -> Split:
    return Split(*segmentations(words, syntax, at, whole))


@per_search
def _meanings(
    words: Words, syntax: Syntax, segments: tuple[Segment, ...], analysis: "Analysis", whole: bool
) -> Split:
    from multipar.strategies.pieces.diagnoses import meanings

    return Split(*meanings(words, syntax, segments, analysis, whole))


@per_search
def _diagnoses(words: Words, analysis: "Analysis") -> Split:
    """A reading for each diagnosis of a bare grammar. Its penalty has been paid."""
    found = list(itertools.islice(analysis.diagnoses(), MAX_DIAGNOSES + 1))
    answer = (
        {"truncated": len(found) > MAX_DIAGNOSES} if analysis.level else {"trees": analysis.count()}
    )
    branches = []
    for place, diagnosis in enumerate(found[:MAX_DIAGNOSES]):
        corrected = " ".join(diagnosis.corrected) if analysis.level else words.text
        details = {"tree": str(diagnosis.tree), "corrected": corrected, "answer": answer}
        reading = Reading(None, rank=(place,), details=details)
        branches.append(Branch(0, reading, tuple(_repairs(words, diagnosis))))
    return Split(*branches)


def _repairs(words: Words, diagnosis: "Diagnosis") -> Iterator[Repair]:
    for edit in diagnosis.edits:
        start, end = words.span(edit.start, edit.end) if words else (0, 0)
        text = None if edit.kind == "order" else " ".join(edit.words)
        yield Repair(edit.kind, start, end, text, edit.cost, category=edit.category)
