"""Why a sentence parsed as it did: the search, the readings that lost, and where others stopped."""

import copy
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

import attrs

from multipar.core import BudgetExhausted, Event, search
from multipar.model import Domain, Name, Parse, Result
from multipar.model.results import Cause
from multipar.parser import Parser
from multipar.reading import Words
from multipar.safety import verdict
from multipar.safety.audit import Audit
from multipar.safety.causes import with_rest
from multipar.safety.parses import make_parse
from multipar.safety.plain_readings import Trials
from multipar.strategies import sentence
from multipar.text import Doubt, Repair, key_of, overlaps
from multipar.tools import walks
from multipar.tools.mends import mends
from multipar.tools.stops import END, Stop, caseframe_stops
from multipar.tools.trace import Trace
from multipar.wording.questions import describe_repair
from multipar.wording.refusals import blame

_MOST_RIVALS = 3
_MOST_STOPS = 3
_MOST_EXPECTED = 12
_MOST_WORDS = 6
_RIVAL_STEPS = 50_000
_BUDGET_ADVICE = "The levels show where the steps went. --limit steps=N allows more."
_CAUSES = {
    "not_understood": "nothing takes this",
    "only_one": "one of two values for a case that takes one",
    "no_such_day": "no calendar has this day",
    "only_asked": "this makes a question of the command",
}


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
    refusal: str | None = None
    """What the user is told, where the result has a `cause`."""
    mends: tuple[str, ...] = ()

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
    refusal = result.reason if result.cause else None
    result = attrs.evolve(result, reason=_technical_reason(parser, result, events))
    explanation = Explanation(parser.domain, result, Trace(events), refusal=refusal)
    if result.status == "gave_up":
        return attrs.evolve(explanation, notes=(_BUDGET_ADVICE,))
    if not events or result.status == "error":
        return explanation
    words = parser.words(text, context)
    if result.parses:
        rivals = tuple(_runners_up(parser, words, result))
        notes = (*_doubts(parser.domain, result), *_about_templates(words, result))
        return attrs.evolve(explanation, rivals=rivals, notes=notes)
    cause = result.cause and with_rest(words, result.cause, Trials(words))
    return attrs.evolve(
        explanation,
        rivals=_nearest(parser, words),
        stops=tuple(_stopping_remarks(words, cause)),
        notes=(*_about_templates(words, result), *_obstacles(words, result.cause)),
        mends=tuple(mends(parser, attrs.evolve(result, cause=cause), context)),
    )


def _technical_reason(parser: Parser, result: Result, events: list[Event]) -> str | None:
    """In place of what end users are told, what happened to the search."""
    if result.status == "gave_up":
        level = max((event.level for event in events if event.kind == "run"), default=0)
        return f"No answer within {parser.limits.steps:,} steps; the level was {level}."
    if result.cause:
        return f"Nothing in {parser.domain.name} fits this within level {parser.max_level}."
    return result.reason


def repair_remarks(parse: Parse) -> list[Remark]:
    """A remark for each repair of a parse."""
    return [Remark(*repair.span, _describe(repair)) for repair in parse.repairs]


def _describe(repair: Repair) -> str:
    is_passed = repair.kind == "passed" and repair.start < repair.end
    return describe_repair(attrs.evolve(repair, kind="passed over") if is_passed else repair)


def _runners_up(parser: Parser, words: Words, result: Result) -> list[Rival]:
    # A chart gives only its least-cost diagnoses, and the answer has all of those.
    if words.domain.is_bare_grammar:
        return []
    seen = {parse.reading.meaning for parse in result.parses}
    rivals: list[Rival] = []
    with suppress(BudgetExhausted):
        run = search(sentence(words), parser.max_level, max_steps=_RIVAL_STEPS)
        for account in filter(None, map(Audit(words), run)):
            reading = account.reading
            # Any value can be read as an unknown one at some level, which tells nothing.
            is_idle = reading.frame == result.parses[0].frame and any(reading.gaps())
            if reading.meaning not in seen and not is_idle:
                seen.add(reading.meaning)
                rivals.append(Rival(account.level, make_parse(account)))
            if len(rivals) == _MOST_RIVALS:
                break
    return rivals


def _nearest(parser: Parser, words: Words) -> tuple[Rival, ...]:
    lenient = copy.copy(parser)
    lenient.max_level = 2 * max(parser.max_level, words.costs.max_level)
    result = lenient.parse(words.text, words.context)
    return tuple(Rival(result.level or 0, parse) for parse in result.parses[:_MOST_RIVALS])


def _has_templates(words: Words) -> bool:
    return any(frame.templates for frame in words.domain.frames)


def _about_templates(words: Words, result: Result) -> Iterator[str]:
    if _has_templates(words):
        yield from walks.sources(words, result.level or 0, result.parses[:_MOST_RIVALS])
        yield from walks.misfits(words) if result.status != "ok" and result.level != 0 else ()


def _stops(words: Words) -> list[Stop]:
    """The furthest first, and none that did not get half as far."""
    stops = caseframe_stops(words) if words.domain.frames else []
    stops += walks.template_stops(words) if _has_templates(words) else ()
    stops.sort(key=lambda stop: (-stop.at, stop.frame is None))
    return [stop for stop in stops if 2 * stop.at >= stops[0].at]


def _stopping_remarks(words: Words, cause: Cause | None) -> list[Remark]:
    """A search may get past the words to blame, and then stop at innocent ones."""
    stops = list(_stop_remarks(words, _stops(words)))
    if cause is None or not cause.spans:
        return stops
    if cause.kind == "not_understood":
        if at_blamed := [stop for stop in stops if overlaps(stop[:2], cause.spans)]:
            return at_blamed
        if cause.rest is None and stops:
            return stops
    return cause_remarks(cause)


def cause_remarks(cause: Cause) -> list[Remark]:
    """A remark for each of the words to blame."""
    return [Remark(*span, _CAUSES[cause.kind]) for span in cause.spans]


def _stop_remarks(words: Words, stops: list[Stop]) -> Iterator[Remark]:
    """Frames that stopped alike share a remark."""
    alike: dict[tuple[int, frozenset[str]], list[Stop]] = {}
    for stop in stops:
        if stop.frame or not alike:
            alike.setdefault((stop.at, frozenset(stop.expected)), []).append(stop)
    for group in list(alike.values())[:_MOST_STOPS]:
        frames, (_, at, expected) = [stop.frame for stop in group if stop.frame], group[0]
        who = _listed(frames, _MOST_STOPS, "and")
        choices = _listed([*map(_wording, expected or [END])], _MOST_EXPECTED, "or")
        if at == len(words) and not expected:
            text = f"{who} read every word, but the cases or the context did not fit"
        else:
            text = f"{who} expected {choices}" if frames else f"expected a command: {choices}"
        yield Remark(*words.span(at, min(at + 1, len(words))), text)


def _listed(items: list[str], most: int, joiner: str) -> str:
    shown = [*items[:most], f"{len(items) - most} more"] if len(items) > most + 1 else items
    return f" {joiner} ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))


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


def _obstacles(words: Words, cause: Cause | None) -> Iterator[str]:
    """What is wrong with the words to blame."""
    if cause and cause.kind != "not_understood":
        yield blame(words.pack, words.text, cause)
        return
    spans = cause.spans if cause and cause.spans else [(0, len(words.text))]
    blamed = (token for token in words if overlaps((token.start, token.end), spans))
    vocabulary, grammar = words.vocabulary, words.domain.grammar
    typed = {token.key: token.text for token in blamed if not token.quoted}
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
        names = [f'"{text}"{_near(words, text)}' for text in unknown]
        yield f"Not in the vocabulary: {_listed(names, _MOST_WORDS, 'and')}."


def _near(words: Words, text: str) -> str:
    guesses = () if words.domain.is_bare_grammar else words.vocabulary.guesses(key_of(text))
    slips = (" ".join(guess.keys) for guess in guesses if guess.increment <= words.costs.respelling)
    return next((f' (near "{meant}")' for meant in slips), "")
