"""Cases that come before their verb: "to Ana, send the message", "the last message delete"."""

from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Caseframe, Head, Reading
from multipar.reading import Phrases, Repair, Trait, Words, branch_for, traits
from multipar.strategies.imperative import imperative

_LONGEST_FRONTED = 8


@traits(Trait.SCANS)
@strategy
def reordered(words: Words) -> Steps[Reading]:
    """Move what stands before a head to behind it, or to the end, and read an imperative."""
    view, unmarked = yield Split(*_rearrangements(words))
    reading: Reading = yield imperative(view)
    if any(start == unmarked for start, _ in reading.free):
        yield Split()  # "Zed, send the message" is said to Zed, not about him.
    return reading


def _rearrangements(words: Words) -> Iterator[Branch]:
    start = 0
    while skips := words.skips(start, strays=False):
        start = max(skip.value for skip in skips)
    verbs = words.indexes.commands.verbs
    if words.exact(verbs, start) or words.exact(words.pack["request"], start):
        return
    for head in range(start + 1, min(len(words), start + _LONGEST_FRONTED + 1)):
        if words.is_in(head - 1, "auxiliary") or words.is_in(head - 1, "negation"):
            return
        ends = [
            b.value.end for b in words.match(verbs, head) if b.increment < words.costs.real_word
        ]
        if not (ends or words.exact(words.pack["request"], head)) or _is_inside_word(words, head):
            continue
        # Only a marker or a pause shows that this is a case, and not the subject of a statement.
        is_marked = words.is_in(start, "preposition")
        is_clear = is_marked or words[head - 1].trail
        if not is_clear and any(words.exact(heads, head) for heads in _noun_heads(words)):
            continue
        for target in dict.fromkeys((*ends, len(words))):
            view = words.view((0, start), (head, target), (start, head), (target, len(words)))
            repair = Repair(
                "reordered",
                *words.span(start, head),
                increment=words.costs.reordering,
                moved_to=words[target - 1].end,
            )
            yield branch_for((view, None if is_marked else repair.start), repair)


def _noun_heads(words: Words) -> Iterator[Phrases[Head]]:
    """A verb that is also a noun, as "mail" is, does not show by itself that words were moved."""
    nouns = (filler for filler in words.domain.all_fillers if isinstance(filler, Caseframe))
    return (words.indexes.frame(noun).heads for noun in nouns)


def _is_inside_word(words: Words, at: int) -> bool:
    """Whether a position lies in a compound, or among the words that one repair has supplied."""
    return words.is_glued(at) or words[at].start == words[at - 1].start
