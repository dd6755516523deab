"""A grammar in a domain: as the filler of a case, or for whole sentences."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cached_property

import attrs

from multipar.chart import Grammar
from multipar.core import DomainError, suggest
from multipar.model.fillers import Filler, as_tuple
from multipar.text.notation import escape

_SLOT = re.compile(r"\{(\w+)\}")


@attrs.frozen(eq=False, repr=False, slots=False)
class Syntax(Filler):
    """A grammar, and what its categories mean.

    `frames` and `cases` map categories to the frames and cases that they stand for. A case named
    in `repeatable` is always a list. The terminal `"{name}"` is read by the filler of that name.
    """

    grammar: Grammar = attrs.field(validator=attrs.validators.instance_of(Grammar))
    frames: Mapping[str, str] = attrs.field(factory=dict, converter=dict, kw_only=True)
    cases: Mapping[str, str] = attrs.field(factory=dict, converter=dict, kw_only=True)
    repeatable: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)

    def __attrs_post_init__(self) -> None:
        for category in (*self.frames, *self.cases):
            if category not in self.grammar.categories:
                advice = suggest(category, self.grammar.categories)
                raise DomainError(f"the grammar has no category {category!r}.{advice}")
        for name in self.repeatable:
            if name not in self.cases.values():
                advice = suggest(name, self.cases.values())
                raise DomainError(f"no category stands for the case {name!r}.{advice}")

    def __repr__(self) -> str:
        return f"<grammar {self.grammar.start}>"

    @cached_property
    def slots(self) -> dict[str, str]:
        """The terminals that stand for fillers, each with the filler's name."""
        matches = map(_SLOT.fullmatch, self.grammar.tables.lexicon)
        return {match[0]: match[1] for match in matches if match}

    def parts(self) -> Iterable[str]:
        return self.slots.values()

    def mistakes(self, frames: Collection[str]) -> Iterator[DomainError]:
        """What is wrong with this as the grammar of a domain that has these frames."""
        if frames and not self.frames:
            yield DomainError("the grammar must say which categories stand for which 'frames'.")
        for name in self.frames.values():
            if name not in frames:
                advice = suggest(name, frames)
                yield DomainError(f"the grammar names the unknown frame {name!r}.{advice}")

    @property
    def terminals(self) -> list[str]:
        """The terminals that stand for themselves."""
        return [word for word in self.grammar.tables.lexicon if word not in self.slots]

    def wordings(self) -> Iterable[str]:
        return map(escape, self.terminals)


def as_syntax(grammar: Syntax | Grammar | None) -> Syntax | None:
    """A converter for fields that take a grammar with or without meanings."""
    return grammar if grammar is None or isinstance(grammar, Syntax) else Syntax(grammar)
