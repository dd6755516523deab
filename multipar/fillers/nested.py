"""Fillers that hand the reading on: to other fillers, or to a strategy."""

from collections.abc import Iterator

from multipar.core import Branch, Call, Split, Steps, StrategyError, strategy
from multipar.model import Caseframe, Custom, Domain, Filler, Found, OneOf, Syntax, freeze
from multipar.reading import Words
from multipar.reading.openings import Opening, opening
from multipar.reading.words import read


@opening.register
def _options(filler: OneOf, _: Domain) -> Opening:
    return Opening(fillers=filler.options)


@read.register
def _one_of(filler: OneOf, words: Words, at: int) -> Iterator[Branch]:
    for option in filler.options:
        yield from words.fillers(option, at)


@read.register
def _custom(filler: Custom, words: Words, at: int) -> Iterator[Branch]:
    yield Branch(0, _own_value(words, at, filler, filler.strategy(words, at)))


@read.register
def _noun(frame: Caseframe, words: Words, at: int) -> Iterator[Branch]:
    if noun_phrase := words.strategies.get("noun_phrase"):
        call = noun_phrase(words, frame, at)
        is_own = "noun_phrase" in words.domain.strategies
        yield Branch(0, _own_value(words, at, frame, call) if is_own else call)


@strategy
def _own_value(words: Words, at: int, filler: Filler, call: Call) -> Steps[Found]:
    """The value that a domain's own strategy reads. All the words that it covers are its value."""
    result = yield call
    if not (isinstance(result, tuple) and len(result) in (2, 3) and isinstance(result[1], int)):
        raise StrategyError(
            f"the filler {call.strategy.name!r} returned {result!r:.60}. "
            "Return (value, end position)."
        )
    found = Found(freeze(result[0]), *result[1:])
    yield Split(Branch(0, None, notes=(words.use_of(filler, at, found),)))
    return found


@read.register
def _grammar(syntax: Syntax, words: Words, at: int) -> Iterator[Branch]:
    chart_phrase = words.strategies.get("chart_phrase")
    if chart_phrase and _may_start(syntax, words, at):
        yield Branch(0, chart_phrase(words, syntax, at))


def _may_start(syntax: Syntax, words: Words, at: int) -> bool:
    openers = syntax.grammar.tables.first_words
    matches = words.match(words.indexes.terminals(syntax), at)
    return any(branch.value.value in openers for branch in matches) or any(
        slot in openers and words.fillers(name, at) for slot, name in syntax.slots.items()
    )
