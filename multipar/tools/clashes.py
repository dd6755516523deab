"""Checks by trial: frames that accept the same sentence, and examples that do not parse."""

import itertools
import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from multipar.core import BudgetExhausted, Place, search
from multipar.model import Domain, Values
from multipar.parser import Parser
from multipar.reading import Trait, Words, indexes_of
from multipar.strategies import sentence
from multipar.templates.walk import Walk
from multipar.text import Span
from multipar.text.phrases import END
from multipar.tools.findings import Finding
from multipar.wording.questions import describe
from multipar.wording.samples import Sample

_STEPS = 20_000
_NOT_WHOLE = Trait.JOINS | Trait.SCANS


class Tried(NamedTuple):
    """A sample, and how it is read without a repair."""

    sample: Sample
    accepting: dict[str, Place | None]
    """The frames that take the fewest of its words on trust, each with its wording's place."""
    winners: frozenset[str]
    """Those of them that no preference sets aside."""
    is_accepted: bool
    """Whether its own frame reads it at all."""


def try_sample(parser: Parser, sample: Sample) -> Tried:
    """Read a sample at level 0."""
    words = parser.words(sample.text, sample.context)
    found = list(_readings(words)) if words else []

    def trusted(spans: tuple[Span, ...]) -> int:
        return sum(len("".join(sample.text[start:end].split())) for start, end in spans)

    # That listed words win over free text is a rule that authors count on, and no accident.
    least = min((trusted(free) for _, _, free in found), default=0)
    accepting = {frame: place for frame, place, free in reversed(found) if trusted(free) == least}
    is_accepted = any(frame == sample.frame for frame, _, _ in found)
    winners = frozenset(accepting)
    if len({frame for frame, _, _ in found}) > 1:
        winners = frozenset(str(p.frame) for p in parser.parse(sample.text, sample.context).parses)
    return Tried(sample, accepting, winners, is_accepted)


def _readings(words: Words) -> Iterator[tuple[str, Place | None, tuple[Span, ...]]]:
    """The frame, the place and the free text of each clean reading, before any preference."""
    if words.indexes.templates.entries and words.strategies.having(Trait.MENDS):
        for found in Walk(words).at(0).candidates:
            frame = found.entry.frame
            yield frame.name, found.entry.template.place or frame.place, found.free
    with suppress(BudgetExhausted):
        for outcome in search(sentence(words, _NOT_WHOLE), 0, max_steps=_STEPS):
            if (owner := words.domain.frame(outcome.value.frame)) and not outcome.value.then:
                yield owner.name, owner.place, outcome.value.free


def check_overlaps(tried: Iterable[Tried]) -> Iterator[Finding]:
    """Each pair of frames that accept one sentence, with the shortest such sentence."""
    examples: dict[frozenset[str], Tried] = {}
    for one in sorted(tried, key=lambda one: (len(one.winners) < 2, len(one.sample.text))):
        for pair in itertools.combinations(one.accepting, 2):
            examples.setdefault(frozenset(pair), one)
    for names, (sample, accepting, winners, _) in examples.items():
        first, second = sorted(names, key=lambda name: (name != sample.frame, name))
        fate = f"and {min(winners)!r} wins" if len(winners) == 1 else "so the parser has to ask"
        context = f" in the context {json.dumps(sample.context)}" if sample.context else ""
        message = (
            f"{first!r} and {second!r}{_beside(accepting[second], accepting[first])} both accept "
            f'"{sample.text}"{context}, {fate}.'
        )
        yield Finding("overlap", message, accepting[first], accepting[second])


def _beside(place: Place | None, here: Place | None) -> str:
    """A second place for a message, as short as it can be."""
    if place is None:
        return ""
    is_near = here is not None and here.file == place.file
    return f" (line {place.line})" if is_near else f" ({place.file}:{place.line})"


def check_shadows(tried: Iterable[Tried]) -> Iterator[Finding]:
    """Each frame or template all of whose sentences go to other frames."""
    by_wording: dict[tuple[str | None, Place | None], list[Tried]] = {}
    for one in tried:
        if one.is_accepted and one.winners:
            by_wording.setdefault((one.sample.frame, one.sample.place), []).append(one)
    for (frame, place), group in by_wording.items():
        if not any(frame in one.winners for one in group):
            sample, _, winners, _ = min(group, key=lambda one: len(one.sample.text))
            winner = min(winners, default=None)
            message = f'this wording of {frame!r} never wins: "{sample.text}" goes to {winner!r}.'
            yield Finding("unreachable", message, place)


def check_templates(domain: Domain, tried: Sequence[Tried]) -> Iterator[Finding]:
    """Each template whose conditions let no sentence through."""
    refused = {one.sample.template: one.sample.text for one in reversed(tried)}
    working = {one.sample.template for one in tried if one.is_accepted}
    for frame in domain.frames:
        for template in frame.templates:
            # A few samples may all happen to lack a keyword.
            if template in refused and template not in working and not template.keywords:
                message = f'this template of {frame.name!r} rejects even "{refused[template]}".'
                yield Finding("unreachable", f"{message} Check its context.", template.place)


def check_lists(domain: Domain) -> Iterator[Finding]:
    """Each list in which one phrase means two values, and no context tells them apart.

    Whoever loads tools has seldom written them, so there it is one note for each pair of values.
    """
    is_loaded, noted = any(frame.definition for frame in domain.frames), set[str]()
    for values in domain.all_fillers:
        if not isinstance(values, Values):
            continue
        name, phrases = domain.name_of(values), indexes_of(domain).phrases(values)
        nodes = [("", phrases.root)]
        for text, node in nodes:
            nodes += ((f"{text} {phrases.words[k]}", n) for k, n in node.items() if k != END)
            for one, other in itertools.pairwise(node.get(END, ())):
                if one.value != other.value and one.context == other.context:
                    where = f"the list {name!r}" if name else "one list"
                    meanings = f"{one.value!r} and {other.value!r}"
                    message = f'in {where}, "{text.strip()}" means both {meanings}.'
                    if not is_loaded:
                        yield Finding("overlap", message, _place_of(domain, values))
                    elif meanings not in noted:
                        noted.add(meanings)
                        advice = "The parser asks which."
                        yield Finding("note", f"{message} {advice}", _place_of(domain, values))


def _place_of(domain: Domain, values: Values) -> Place | None:
    """Where a list is defined: under its name, or in the case that it fills."""
    cases = (case for frame in domain.all_fillers for case in getattr(frame, "cases", ()))
    users = (c.place for c in cases if values in domain.kinds(getattr(c, "filler", None)))
    return domain.places.get(f"{{{domain.name_of(values)}}}") or next(users, None)


def check_examples(parser: Parser) -> Iterator[Finding]:
    """Each example, as `help` shows it, that is not understood as its frame."""
    for frame in parser.domain.frames:
        for text, _ in frame.marked:
            result = parser.parse(text)
            if result.status != "ok" or result.parses[0].frame != frame.name:
                is_other = result.status == "ok"
                fate = f"read as {describe(result.parses[0])}" if is_other else result.status
                message = f'the example "{text}" of {frame.name!r} is {fate}.'
                yield Finding("example", message, frame.place)
