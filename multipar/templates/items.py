"""How far a walk through the templates has come, and what it found on the way."""

from typing import Any, Literal, NamedTuple

from multipar.model import Filler
from multipar.reading import Words
from multipar.repairs import Repairs
from multipar.templates.automaton import Node
from multipar.templates.listings import Listing
from multipar.text.parts import Hole


class FilledSlot(NamedTuple):
    """What the characters from `start` to `end` put in a hole.

    A listed value is its `Value`, free text has none, and another filler's is its `Found`.
    """

    hole: Hole
    kind: Literal["listed", "digits", "numeral", "free", "found", "pronoun", "gap"]
    value: Any
    start: int
    end: int
    filler: Filler | None = None
    place: int = 0
    """Where a listed value stands in its list. Of two that tie, hassil offers the earlier."""


class OpenSlot(NamedTuple):
    """A hole that is being filled from a list. The template waits at `node`."""

    node: Node
    hole: Hole
    filler: Filler
    listing: Listing
    start: int


class MovedWords(NamedTuple):
    """The tokens from `start` to `end` are read later than they stand: before those at `resume`.

    `resume` is 0 for as long as they are held back.
    """

    start: int
    end: int
    resume: int = 0


class Item(NamedTuple):
    """The tokens before `at` lead to `node`: a node of a list while it has an `open_slot`."""

    at: int
    node: Node
    open_slot: OpenSlot | None = None
    fills: tuple[FilledSlot, ...] = ()
    moved: MovedWords | None = None

    def ends_in_free_text(self, words: Words) -> bool:
        """Whether the last thing read was free text, which could as well go on."""
        last = self.fills[-1] if self.fills and not self.open_slot else None
        return last is not None and last.kind == "free" and last.end >= words[self.at - 1].end


class Letters(NamedTuple):
    """The tokens from `at` up to `end`, read as `letters`."""

    letters: str
    at: int
    end: int
    repairs: Repairs = ()
    is_literal: bool = True
    """Whether the letters are those that were typed, so that free text may start among them."""


class PendingSlot(NamedTuple):
    """A hole at an item that waits for another strategy to read its filler, such as a date."""

    item: Item
    hole: Hole
    filler: Filler
