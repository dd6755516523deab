"""Words that one case could take, and how surely they are a value at all."""

from typing import Any, NamedTuple

from multipar.core import Branch
from multipar.islands.senses import CaseSense
from multipar.model import Filler, Found
from multipar.reading import Words, branch_for

ENOUGH = 2.0
"""With less evidence than this, a case does not take a value. All evidence is on this scale."""

RARE_ZIPF = 3.7
"""A word below this frequency, about five in a million, is rare."""

# The strength of a sighting, by its looks alone.
COMMON = 0.25
"""A lower-case word that many sentences have."""
LEFT = 0.5
"""What is left where a name has to be."""
RARE = 0.75
FIGURE = 1.0
"""A number, for a case that keeps it as text."""
CAPITAL = 1.75
READ = 2.0
"""What a filler has read."""
QUOTED = 3.0
SIGNED = 5.0
"""A number with a sign that only its case explains."""


class Sighting(NamedTuple):
    """Words from `start` on that a case could take. The branch leads to their `Found`."""

    start: int
    sense: CaseSense
    branch: Branch
    strength: float = READ
    fills: tuple[Any, ...] = ()
    """If a strategy has read them, all that it has filled."""

    @property
    def found(self) -> Found:
        """Their value."""
        found: Found = self.branch.value
        return found

    @property
    def end(self) -> int:
        """The position after them."""
        return self.found.end

    @property
    def positions(self) -> range:
        """Those of the words."""
        return range(self.start, self.end)


def meaning(words: Words, start: int, end: int, value: Any, kind: Filler | None = None) -> Branch:
    """A branch to a value that some words mean, though no filler reads them so."""
    return branch_for(Found(value, end), words.matched("value", start, end, value, kind))


def as_typed(words: Words, sense: CaseSense, start: int, end: int, strength: float) -> Sighting:
    """Some words as a case's value, just as they were typed."""
    is_quoted = words[start].quoted and end == start + 1
    text = words[start].text if is_quoted else words.slice(start, end).removeprefix("@")
    use = words.matched("value", start, end, text, words.domain.filler(sense.case.filler or ""))
    found = Found(text, end, () if is_quoted else (words.span(start, end),))
    return Sighting(start, sense, branch_for(found, use), strength)
