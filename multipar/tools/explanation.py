"""Why a sentence parsed as it did: the search, the readings that lost, and where others stopped."""

import copy
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

import attrs

from multipar import verdict
from multipar.core import BudgetExhausted, Event, search
from multipar.model import Domain, Name, Parse, Result, Words
from multipar.parser import Parser
from multipar.questions import describe_repair
from multipar.strategies import sentence
from multipar.text import Doubt
from multipar.tools.stops import END, Stop, find_stops
from multipar.tools.trace import Trace

_MOST_RIVALS = 3
_MOST_STOPS = 3
_MOST_EXPECTED = 12
_MOST_WORDS = 6
_RIVAL_STEPS = 50_000


class Rival(NamedTuple):
    """A reading that is not in the answer."""

    level: float
    parse: Parse


class Remark(NamedTuple):
    """Something to say about the characters from `start` to `end`."""

    start: int
    end: int
    text: str


@attrs.frozen
class Explanation:
    """All that `multipar explain` shows, in the terminal or on a page."""

    domain: Domain
    result: Result
    trace: Trace
    rivals: tuple[Rival, ...] = ()
    """The runners-up or, after a failure, the nearest readings above the level limit."""
    stops: tuple[Remark, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def rivals_title(self) -> str:
        """What the rivals are."""
        return "Runners-up" if self.result.parses else "Nearest readings, above the level limit"

    @property
    def effort(self) -> str:
        """A line about the search as a whole."""
        scheduled = sum(level.steps for level in self.trace.levels.values())
        line = f"{self.result.steps:,} steps"
        if inner := self.result.steps - scheduled:
            line += f", {inner:,} of them inside strategies"
        if never := self.trace.never_ran:
            line += f"; branches that never ran: {len(never):,}, from level {min(never):g} up"
        return f"{line}."


def explain(parser: Parser, text: str, context: Mapping[str, Any] | None = None) -> Explanation:
    """Parse a sentence, and search on for what else it might have been."""
    events: list[Event] = []
    result = parser.parse(text, context, trace=events.append)
    explanation = Explanation(parser.domain, result, Trace(events))
    if not events or result.status == "error":
        return explanation
    words = parser.words(text, context)
    if result.parses:
        rivals = tuple(_runners_up(parser, words, result))
        return attrs.evolve(explanation, rivals=rivals, notes=(*_doubts(parser.domain, result),))
    rivals = _nearest(parser, words) if result.status == "rejected" else ()
    stops = _stop_remarks(words, find_stops(words))
    return attrs.evolve(explanation, rivals=rivals, stops=stops, notes=(*_obstacles(words),))


def repair_remarks(parse: Parse) -> list[Remark]:
    """A remark for each repair of a parse."""
    return [Remark(repair.start, repair.end, describe_repair(repair)) for repair in parse.repairs]


def _runners_up(parser: Parser, words: Words, result: Result) -> list[Rival]:
    # A chart gives only its least-cost diagnoses, and the answer has all of those.
    if words.domain.is_bare_grammar:
        return []
    seen = {parse.reading.meaning for parse in result.parses}
    rivals: list[Rival] = []
    with suppress(BudgetExhausted):
        for outcome in search(sentence(words), parser.max_level, max_steps=_RIVAL_STEPS):
            if outcome.value.meaning not in seen:
                seen.add(outcome.value.meaning)
                rivals.append(Rival(outcome.level, verdict.make_parse(words, outcome)))
            if len(rivals) == _MOST_RIVALS:
                break
    return rivals


def _nearest(parser: Parser, words: Words) -> tuple[Rival, ...]:
    lenient = copy.copy(parser)
    lenient.max_level = 2 * max(parser.max_level, words.costs.max_level)
    result = lenient.parse(words.text, words.context)
    return tuple(Rival(result.level or 0, parse) for parse in result.parses[:_MOST_RIVALS])


def _stop_remarks(words: Words, stops: list[Stop]) -> tuple[Remark, ...]:
    return tuple(
        Remark(*words.span(stop.at, min(stop.at + 1, len(words))), _expectation(words, stop))
        for stop in stops[:_MOST_STOPS]
    )


def _expectation(words: Words, stop: Stop) -> str:
    items = [_wording(item) for item in stop.expected]
    if len(items) > _MOST_EXPECTED + 1:
        items[_MOST_EXPECTED:] = [f"{len(items) - _MOST_EXPECTED} more"]
    if not items and stop.at == len(words):
        return f"{stop.frame} read every word, but its cases do not fit together or the context"
    *others, last = items or [_wording(END)]
    choices = f"{', '.join(others)} or {last}" if others else last
    return f"{stop.frame} expected {choices}" if stop.frame else f"expected a command: {choices}"


def _wording(item: str) -> str:
    return "the end" if item == END else item if item.startswith("{") else f'"{item}"'


def _doubts(domain: Domain, result: Result) -> Iterator[str]:
    """Why a parse is not acted on."""
    if result.status != "unsure":
        return
    parse, limit = result.parses[0], domain.costs.unsure_level
    if (result.level or 0) >= limit:
        yield f"From level {limit:g} on (unsure_level), no parse is acted on unasked."
    for repair in parse.repairs:
        if verdict.is_doubtful(domain, attrs.evolve(parse, repairs=(repair,))):
            typed = result.text[repair.start : repair.end]
            what = f'{repair.kind.replace("_", " ")} "{typed or repair.text}"'
            yield f"The repair {what} {_CONSEQUENCES[repair.doubt]}."


_CONSEQUENCES = {
    Doubt.SLIGHT: "is a slight guess, and the command is destructive",
    Doubt.REAL: "is a guess, and the command is not marked harmless",
    Doubt.GRAVE: "is a guess that is always asked about",
}


def _obstacles(words: Words) -> Iterator[str]:
    """The words that are the usual causes of a failure."""
    vocabulary, grammar = words.vocabulary, words.domain.grammar
    typed = {token.key: token.text for token in words.tokens if not token.quoted}
    if grammar and words.domain.is_bare_grammar:
        unknown = [text for text in typed.values() if text not in grammar.grammar.tables.lexicon]
    else:
        unknown = [text for key, text in typed.items() if key.isalpha() and key not in vocabulary]
        if any(isinstance(filler, Name) for filler in words.domain.all_fillers):
            unknown = [text for text in unknown if not text.istitle()]
        for key, text in typed.items():
            if guard := vocabulary.guard(key):
                yield f'"{text}" is a guard word ({guard}), so it is never skipped.'
    if unknown:
        listed = ", ".join(f'"{text}"' for text in unknown[:_MOST_WORDS])
        more = ", ..." if unknown[_MOST_WORDS:] else "."
        yield f"Not in the vocabulary of {words.domain.name}: {listed}{more}"
