"""Fillers that hand the reading on: to other fillers, or to a strategy."""

from collections.abc import Iterator

from multipar.core import Branch
from multipar.model import Caseframe, Custom, Domain, OneOf, Syntax
from multipar.reading import Trait, Words
from multipar.reading.openings import Opening, opening
from multipar.reading.user_strategy import user_value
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
    yield Branch(0, user_value(filler.strategy, words, filler, at))


@read.register
def _noun(frame: Caseframe, words: Words, at: int) -> Iterator[Branch]:
    return (Branch(0, run(words, frame, at)) for run in words.strategies.having(Trait.NOUNS))


@read.register
def _grammar(syntax: Syntax, words: Words, at: int) -> Iterator[Branch]:
    for run in words.strategies.having(Trait.GRAMMAR_PHRASES):
        if _may_start(syntax, words, at):
            yield Branch(0, run(words, syntax, at))


def _may_start(syntax: Syntax, words: Words, at: int) -> bool:
    openers = syntax.grammar.tables.first_words
    matches = words.match(words.indexes.terminals(syntax), at)
    return any(branch.value.value in openers for branch in matches) or any(
        slot in openers and words.fillers(name, at) for slot, name in syntax.slots.items()
    )
