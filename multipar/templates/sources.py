"""What can fill each hole in one domain, with the lists that it has now."""

import functools
from collections.abc import Iterator
from typing import NamedTuple

from multipar.fillers.numbers import numerals_of
from multipar.model.domain import Domain
from multipar.model.fillers import Filler, FreeText, OneOf, Values
from multipar.model.numbers import Number
from multipar.templates.letters import SPACE
from multipar.templates.listings import Listing, listing
from multipar.text.numerals import Numerals
from multipar.text.parts import Hole

_MOST_REMEMBERED = 20_000


class Source(NamedTuple):
    """One way to fill a hole: from a `listing`, or else as its `filler` sees fit."""

    hole: Hole
    filler: Filler
    listing: Listing | None
    numerals: Numerals | None = None
    """Those of a number in words, which most words rule out at once."""


class Sources:
    """The sources of a domain's holes, by the letter that a value starts with."""

    def __init__(self, domain: Domain, _: Domain) -> None:
        self._domain = domain
        self._starting: dict[tuple[tuple[Hole, ...], str], list[Source]] = {}
        self.fillers = functools.cache(self._fillers)

    def starting(self, holes: tuple[Hole, ...], letter: str) -> list[Source]:
        """The ways to fill any of these holes with something that starts with a letter."""
        found = self._starting.get((holes, letter))
        if found is None:
            if len(self._starting) > _MOST_REMEMBERED:
                self._starting.clear()
            found = [] if letter == SPACE else list(self._find(holes, letter))
            self._starting[holes, letter] = found
        return found

    def _fillers(self, hole: Hole) -> list[Filler]:
        """The fillers of a hole, with choices among them taken apart."""
        return list(_options(self._domain, hole.filler))

    def _find(self, holes: tuple[Hole, ...], letter: str) -> Iterator[Source]:
        domain = self._domain
        for hole in holes:
            for filler in self.fillers(hole):
                if _is_listed(domain, filler, letter):
                    assert isinstance(filler, Values | Number)
                    listed = listing(domain, filler)
                    if letter in listed.automaton.root.onward:
                        yield Source(hole, filler, listed)
                elif isinstance(filler, Number) and letter.isalpha():
                    yield Source(hole, filler, None, numerals_of(domain, filler))
                else:
                    yield Source(hole, filler, None)


def _is_listed(domain: Domain, filler: Filler, letter: str) -> bool:
    """Whether a filler is read from an automaton: a plain list, or numbers that have no grammar."""
    if isinstance(filler, Number):
        return filler.words and letter.isalpha() and not numerals_of(domain, filler)
    return isinstance(filler, Values) and not (filler.exact or filler.case_sensitive)


def _options(domain: Domain, reference: Filler | str) -> Iterator[Filler]:
    filler = domain.filler(reference)
    if isinstance(filler, OneOf):
        for option in filler.options:
            yield from _options(domain, option)
    else:
        yield filler


def sources_of(domain: Domain) -> Sources:
    """The sources of a domain, with the lists that it has now."""
    return domain.compiled(Sources, domain)


def is_wildcard(filler: Filler) -> bool:
    """Whether a filler takes any text, with no rules of its own."""
    return isinstance(filler, FreeText) and not (filler.rest or filler.guarded or filler.strict)
