"""Runs a domain's own strategies, and works out which words they used."""

import re
from collections.abc import Callable, Iterator

import attrs

from multipar.core import Branch, Call, Split, Steps, StrategyError, strategy, suggest
from multipar.model import Caseframe, Custom, Filler, Found, Gap, Reading, freeze, leaves
from multipar.reading.words import Words
from multipar.text import Use, key_of

_DIGITS = re.compile(r"[0-9]{1,30}")


@strategy
def user_reading(name: str, run: Callable[[Words], Call], words: Words) -> Steps[Reading]:
    """The readings of a domain's own strategy. A required case that it leaves out is a gap."""
    words = words.copy_for(name)
    reading = yield run(words)
    if type(reading) is not Reading:
        raise StrategyError(
            f"strategy {name!r} returned {reading!r:.60}. "
            "Return a Reading, or yield Split() to fail."
        )
    frame = words.domain.frame(reading.frame)
    if frame is None:
        advice = suggest(str(reading.frame), (known.name for known in words.domain.frames))
        raise StrategyError(f"strategy {name!r} gave the unknown frame {reading.frame!r}.{advice}")
    uses = (*_heads(words, frame), *_values(words, frame, reading), *_copied(words, reading))
    yield Split(Branch(0, None, notes=uses))
    shown = (case for case in frame.cases if not (case.silent or case.merge))
    gaps = {c.key: Gap("missing") for c in shown if c.required and c.key not in reading.cases}
    return attrs.evolve(reading, cases={**reading.cases, **gaps}, source=(name, reading.source))


@strategy
def user_value(run: Callable[..., Call], words: Words, filler: Filler, at: int) -> Steps[Found]:
    """The value that a domain's own strategy reads. All the words that it covers are its value."""
    call = run(words, at) if isinstance(filler, Custom) else run(words, filler, at)
    result = yield call
    if not (isinstance(result, tuple) and len(result) in (2, 3) and isinstance(result[1], int)):
        raise StrategyError(
            f"the filler {call.strategy.name!r} returned {result!r:.60}. "
            "Return (value, end position)."
        )
    found = Found(freeze(result[0]), *result[1:])
    yield Split(Branch(0, None, notes=(words.use_of(filler, at, found),)))
    return found


def _heads(words: Words, frame: Caseframe) -> Iterator[Use]:
    """The frame's own heads, and the words that the strategy asked for by name."""
    commands = words.indexes.commands
    for at in range(len(words)):
        matches = (*words.exact(commands.verbs, at), *words.exact(commands.questions, at))
        ends = [end for (owner, _), end in matches if owner is frame]
        if at in words.named or words.key(at) == key_of(frame.name):
            yield words.matched("named", at, at + 1)
        yield from (words.matched("head", at, end) for end in ends)


def _values(words: Words, frame: Caseframe, reading: Reading) -> Iterator[Use]:
    """Where a case's filler finds the value that the reading has."""
    for case in frame.cases:
        value = reading.cases.get(case.key)
        wanted = [*value] if case.repeatable and type(value) is tuple else [value]
        for at in range(len(words)) if case.filler and case.key in reading.cases else ():
            for branch in words.fillers(case.filler or "", at):
                found = branch.value
                if type(found) is Found and not branch.repair and found.value in wanted:
                    wanted.remove(found.value)
                    yield words.matched("value", at, found.end, found.value)._replace(case=case.key)


def _copied(words: Words, reading: Reading) -> Iterator[Use]:
    """The words that stand in a value as they were typed, or whose numbers do: "2d6" as (2, 6)."""
    values = [value for _, value in leaves(reading.cases) if type(value) is not Gap]
    said = {token.key for value in values for token in words.pack.tokenize(str(value))}
    numbers = {int(run) for value in values for run in _DIGITS.findall(str(value))}
    for at, token in enumerate(words.tokens):
        own = {int(run) for run in _DIGITS.findall(token.key)}
        if token.key in said or (own and own <= numbers):
            yield words.matched("marker", at, at + 1)
