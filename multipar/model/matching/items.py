"""How far a walk through the templates has come, and what it found on the way."""

from typing import Any, Literal, NamedTuple

from multipar.model.fillers import Filler
from multipar.model.matching.automaton import Node
from multipar.model.matching.index import Listing
from multipar.model.matching.parts import Hole
from multipar.text import Repair

Repairs = tuple[Repair, ...]


class Fill(NamedTuple):
    """What the characters from `start` to `end` put in a hole.

    A listed value is its `Value`, free text has none, and another filler's is its `Found`.
    """

    hole: Hole
    kind: Literal["listed", "digits", "numeral", "free", "found", "pronoun", "gap"]
    value: Any
    start: int
    end: int
    place: int = 0
    """Where a listed value stands in its list. Of two that tie, hassil offers the earlier."""


class Opening(NamedTuple):
    """A hole that is being filled from a list. The template waits at `node`."""

    node: Node
    hole: Hole
    filler: Filler
    listing: Listing
    start: int


class Detour(NamedTuple):
    """The tokens from `start` to `end` are read later than they stand: before those at `resume`.

    `resume` is 0 for as long as they are held back.
    """

    start: int
    end: int
    resume: int = 0


class Item(NamedTuple):
    """The tokens before `at` lead to `node`: a node of a list while there is an `opening`."""

    at: int
    node: Node
    opening: Opening | None = None
    fills: tuple[Fill, ...] = ()
    detour: Detour | None = None


class Step(NamedTuple):
    """The tokens from `at` up to `end`, read as `letters`."""

    letters: str
    at: int
    end: int
    repairs: Repairs = ()
    is_literal: bool = True
    """Whether the letters are those that were typed, so that free text may start among them."""


class Errand(NamedTuple):
    """A hole at an item whose filler the scheduler has to read, such as a date or a noun phrase."""

    item: Item
    hole: Hole
    filler: Filler


def cost_of(repairs: Repairs) -> float:
    """What repairs add to the level."""
    return sum([repair.increment or 0 for repair in repairs])
