"""A grammar in a domain: as the filler of a case, or for whole sentences."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

import attrs

from multipar.chart import Grammar
from multipar.core import Branch, DomainError, suggest
from multipar.model.fillers import Custom, Filler, FreeText, as_tuple
from multipar.model.frames import Caseframe
from multipar.model.names import Name
from multipar.text import Lexicon, Phrases

if TYPE_CHECKING:
    from multipar.model.domain import Domain
    from multipar.model.words import Words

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

    def terminals(self, domain: "Domain") -> Phrases[str]:
        """The other terminals, indexed."""
        return domain.compiled(_index_terminals, self)

    def lexicon(self, domain: "Domain") -> Lexicon:
        return Lexicon(self.terminals(domain).words)

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        chart_phrase = words.strategies.get("chart_phrase")
        if chart_phrase and self._may_start(words, at):
            yield Branch(0, chart_phrase(words, self, at))

    def _may_start(self, words: "Words", at: int) -> bool:
        openers = self.grammar.tables.first_words
        matches = words.match(self.terminals(words.domain), at)
        return any(branch.value.value in openers for branch in matches) or any(
            slot in openers and words.fillers(name, at) for slot, name in self.slots.items()
        )


def as_syntax(grammar: Syntax | Grammar | None) -> Syntax | None:
    """A converter for fields that take a grammar with or without meanings."""
    return grammar if grammar is None or isinstance(grammar, Syntax) else Syntax(grammar)


def _index_terminals(domain: "Domain", syntax: Syntax) -> Phrases[str]:
    for slot, name in syntax.slots.items():
        # These could cover any words, so the sentence could be cut up in endless ways.
        if any(
            isinstance(k, FreeText | Name | Caseframe | Custom | Syntax) for k in domain.kinds(name)
        ):
            raise DomainError(
                f"the terminal {slot!r} must stand for a list, number, ordinal, date or pattern."
            )
    terminals = (word for word in syntax.grammar.tables.lexicon if word not in syntax.slots)
    return Phrases(((domain.pack.spell(word), word) for word in terminals), "word")
