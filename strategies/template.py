"""Sentence templates, such as those of hassil: "turn on [the] {name}"."""

import math
from typing import TYPE_CHECKING

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Found, Reading
from multipar.reading import Trait, Words, traits

# The automaton is imported when first used, so a domain without templates starts sooner.
if TYPE_CHECKING:
    from multipar.templates.items import Item, PendingSlot


@traits(Trait.MENDS)
@strategy
def template(words: Words, start: "Item | None" = None, level: float = 0) -> Steps[Reading]:
    """The readings that the templates give at one level, or else those of the next.

    Each level is paid for on the way to it, so the branches that name the repairs add nothing.
    """
    from multipar.templates.ranking import readings_at, walk_from

    walk = walk_from(words, start)
    readings, later = readings_at(walk, level), walk.level_after(level)
    reading: Reading = yield Split(
        *readings,
        *(Branch(0, _slot(words, start, slot), r or None) for slot, r in walk.at(level).pending),
        *([Branch(later - level, template(words, start, later))] if later < math.inf else ()),
    )
    return reading


@strategy
def _slot(words: Words, start: "Item | None", slot: "PendingSlot") -> Steps[Reading]:
    """Read a filler that has strategies of its own, such as a noun phrase, and walk on."""
    from multipar.templates.ranking import walk_from

    found: Found = yield Split(*words.fillers(slot.filler, slot.item.at))
    item = walk_from(words, start).resumed(slot, found)
    reading: Reading = yield Split(*([Branch(0, template(words, item))] if item else []))
    return reading
