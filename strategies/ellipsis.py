"""Fragments that repeat the last command with a change: "and from Bo?", "what about today?"."""

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Match, Reading
from multipar.reading import Trait, Words, branch_for, traits
from multipar.strategies.pieces.changes import changed
from multipar.strategies.pieces.opening import opened
from multipar.strategies.pieces.unmarked import assuming


@traits(Trait.CONTINUES)
@strategy
def ellipsis(words: Words) -> Steps[Reading]:
    """Read the fragment as cases of the last command, or of a noun phrase in it."""
    if not words.earlier:
        yield Split()
    cost, lead = words.costs.missing_head, words.pack.first("ellipsis")
    omitted = words.repair("omitted", 0, 0, lead, cost, role="ellipsis")
    start: Match = yield Split(
        Branch(0, opened(words, words.pack["ellipsis"])), branch_for(Match(None, 0), omitted)
    )
    last = attrs.evolve(words.earlier[0], then=())
    reading: Reading = yield changed(words, last, start.end, False)
    # In a compound, the verb was said in the same breath.
    frame, is_alone = words.domain.frame(last.frame), not words.text[: words[0].start].strip()
    yield Split(assuming(words, 0, is_alone and frame is not None and frame.destructive))
    return reading
