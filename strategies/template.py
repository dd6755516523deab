"""Sentence templates, such as those of hassil: "turn on [the] {name}"."""

import math

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Found, Reading, Words
from multipar.model.matching.items import Errand, Item
from multipar.model.matching.matcher import readings_at, walk_from


@strategy
def template(words: Words, start: Item | None = None, level: float = 0) -> Steps[Reading]:
    """The readings that the templates give at one level, or else those of the next.

    Each level is paid for on the way to it, so the branches that name the repairs add nothing.
    """
    walk = walk_from(words, start)
    readings, later = readings_at(walk, level), walk.level_after(level)
    reading: Reading = yield Split(
        *(Branch(0, reading, repairs or None) for reading, repairs in readings),
        *(Branch(0, _filler(words, start, e), r or None) for e, r in walk.at(level).errands),
        *([Branch(later - level, template(words, start, later))] if later < math.inf else ()),
    )
    return reading


@strategy
def _filler(words: Words, start: Item | None, errand: Errand) -> Steps[Reading]:
    """Read a filler that has strategies of its own, such as a noun phrase, and walk on."""
    found = yield Split(*words.fillers(errand.filler, errand.item.at))
    item = walk_from(words, start).resumed(errand, Found(*found))
    reading: Reading = yield Split(*([Branch(0, template(words, item))] if item else []))
    return reading
