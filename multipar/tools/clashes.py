"""Checks by trial: frames that accept the same sentence, and examples that do not parse."""

import itertools
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from multipar.core import BudgetExhausted, Place, search
from multipar.model import Domain, Reading, Values
from multipar.parser import Parser
from multipar.questions import describe
from multipar.strategies import sentence
from multipar.text.phrases import END
from multipar.tools.findings import Finding
from multipar.tools.samples import Sample

_STEPS = 20_000


class Tried(NamedTuple):
    """A sample, and the frames that read it without a repair."""

    sample: Sample
    frames: tuple[str, ...]
    """Those that take the fewest of its words on trust."""
    is_accepted: bool
    """Whether its own frame reads it at all."""


def try_sample(parser: Parser, sample: Sample) -> Tried:
    """Read a sample at level 0."""
    words = parser.words(sample.text, sample.context)
    readings: list[Reading] = []
    with suppress(BudgetExhausted):
        readings += (o.value for o in search(sentence(words), 0, max_steps=_STEPS) if words)
    readings = [reading for reading in readings if not reading.then]

    def trusted(reading: Reading) -> int:
        return sum(len("".join(sample.text[start:end].split())) for start, end in reading.free)

    # That listed words win over free text is a rule that authors count on, and no accident.
    least = min(map(trusted, readings), default=0)
    frames = dict.fromkeys(str(reading.frame) for reading in readings if trusted(reading) == least)
    return Tried(sample, tuple(frames), any(r.frame == sample.frame for r in readings))


def check_overlaps(parser: Parser, tried: Iterable[Tried]) -> Iterator[Finding]:
    """Each pair of frames that accept one sentence, with the shortest such sentence."""
    examples: dict[frozenset[str], Sample] = {}
    for sample, frames, _ in sorted(tried, key=lambda one: len(one.sample.text)):
        for pair in itertools.combinations(frames, 2):
            examples.setdefault(frozenset(pair), sample)
    for names, sample in examples.items():
        pair_of_frames = (frame for frame in parser.domain.frames if frame.name in names)
        one, other = sorted(pair_of_frames, key=lambda frame: frame.name != sample.frame)
        result = parser.parse(sample.text, sample.context)
        is_settled = result.status == "ok"
        fate = f"{result.parses[0].frame!r} wins" if is_settled else "so the parser has to ask"
        message = (
            f"{one.name!r} and {other.name!r}{beside(other.place, sample.place)} both accept "
            f'"{sample.text}"{", and" if is_settled else ","} {fate}.'
        )
        place = sample.place if sample.frame == one.name else one.place
        yield Finding("overlap", message, place, other.place)


def beside(place: Place | None, here: Place | None) -> str:
    """A second place for a message, as short as it can be."""
    if place is None:
        return ""
    is_near = here is not None and here.file == place.file
    return f" (line {place.line})" if is_near else f" ({place.file}:{place.line})"


def check_shadows(tried: Iterable[Tried]) -> Iterator[Finding]:
    """Each frame or template all of whose sentences go to other frames."""
    by_wording: dict[tuple[str | None, Place | None], list[Tried]] = {}
    for one in tried:
        if one.is_accepted:
            by_wording.setdefault((one.sample.frame, one.sample.place), []).append(one)
    for (frame, place), group in by_wording.items():
        if not any(frame in one.frames for one in group):
            sample, (winner, *_), _ = min(group, key=lambda one: len(one.sample.text))
            message = f'this wording of {frame!r} never wins: "{sample.text}" goes to {winner!r}.'
            yield Finding("unreachable", message, place)


def check_lists(domain: Domain) -> Iterator[Finding]:
    """Each list in which one phrase means two values, and no context tells them apart."""
    for values in domain.all_fillers:
        if not isinstance(values, Values):
            continue
        name, phrases = domain.name_of(values), values.phrases(domain)
        nodes = [("", phrases.root)]
        for text, node in nodes:
            nodes += ((f"{text} {phrases.words[k]}", n) for k, n in node.items() if k != END)
            for one, other in itertools.pairwise(node.get(END, ())):
                if one.value != other.value and one.context == other.context:
                    where = f"the list {name!r}" if name else "one list"
                    meanings = f"{one.value!r} and {other.value!r}"
                    message = f'in {where}, "{text.strip()}" means both {meanings}.'
                    yield Finding("overlap", message, _place_of(domain, values))


def _place_of(domain: Domain, values: Values) -> Place | None:
    """Where a list is defined: under its name, or in the case that it fills."""
    cases = (case for frame in domain.all_fillers for case in getattr(frame, "cases", ()))
    users = (c.place for c in cases if values in domain.kinds(getattr(c, "filler", None)))
    return domain.places.get(f"{{{domain.name_of(values)}}}") or next(users, None)


def check_examples(parser: Parser) -> Iterator[Finding]:
    """Each example, as `help` shows it, that is not understood as its frame."""
    for frame in parser.domain.frames:
        for text in frame.examples:
            result = parser.parse(text)
            if result.status != "ok" or result.parses[0].frame != frame.name:
                is_other = result.status == "ok"
                fate = f"read as {describe(result.parses[0])}" if is_other else result.status
                message = f'the example "{text}" of {frame.name!r} is {fate}.'
                yield Finding("example", message, frame.place)
