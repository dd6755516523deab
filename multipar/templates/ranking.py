"""The readings of a walk at each level, chosen among its candidates as hassil would."""

import itertools
from collections import defaultdict
from collections.abc import Hashable, Iterator

from multipar.core import Branch, per_search
from multipar.model import Reading
from multipar.reading import Words
from multipar.repairs import Repairs
from multipar.templates.items import Item
from multipar.templates.meanings import Candidate, rank, reading, uses
from multipar.templates.walk import Walk
from multipar.text import Repair, apply_repairs

_MOST_CHECKED = 8


def walk_from(words: Words, start: Item | None) -> Walk:
    """The walk of a sentence from its beginning, or from the end of a filler."""
    pronouns = words.pack["pronoun"]
    if not (words.is_whole or any(words.exact(pronouns, at) for at in range(len(words)))):
        # The second half of a compound reads the same after each reading of the first.
        words = _views().setdefault((words.text, *words.tokens, *words.seams), words)
    return _walk(words, start)


@per_search
def _views() -> dict[Hashable, Words]:
    return {}


@per_search
def _walk(words: Words, start: Item | None) -> Walk:
    return Walk(words, start)


@per_search
def readings_at(walk: Walk, level: float) -> list[Branch]:
    """A branch to each reading of a level. That is paid for, so only runners-up add anything."""
    return [
        Branch(cost, meant, found.repairs or None, tuple(uses(walk.words, found)))
        for found, meant, cost in (_confirmed(walk, level) if level else _preferred(walk))
    ]


def _candidates(walk: Walk, level: float) -> list[Candidate]:
    """In the order in which hassil would offer them."""
    return sorted(
        walk.at(level).candidates,
        key=lambda c: (c.entry.frame.name, c.number, [(fill.place, fill.end) for fill in c.fills]),
    )


def _preferred(walk: Walk) -> Iterator[tuple[Candidate, Reading, float]]:
    """The clean candidates that hassil ranks best, and the others if a check may refuse those."""
    words = walk.words
    ranked = [(found, rank(words, walk.index, found)) for found in _candidates(walk, 0)]
    winner, best = min(ranked, key=lambda pair: pair[1], default=(None, ()))
    for found, own in ranked:
        if own == best:
            yield found, reading(words, found, own), 0
        elif words.domain.check and winner and found.free == winner.free:
            yield found, reading(words, found, own), words.costs.runner_up


def _confirmed(walk: Walk, level: float) -> Iterator[tuple[Candidate, Reading, float]]:
    """The candidates whose corrected sentence, read afresh, has their meaning."""
    words, by_text = walk.words, defaultdict(list)
    for candidate in _candidates(walk, level):
        by_text[_corrected(words, candidate.repairs)].append(candidate)
    for count, (text, alike) in enumerate(by_text.items()):
        meanings = None
        for candidate in alike:
            meant, cost = reading(words, candidate), 0.0
            if text is not None and count < _MOST_CHECKED and _can_be_checked(candidate):
                meanings = _clean_meanings(words, text) if meanings is None else meanings
                if meant.meaning not in meanings:
                    continue
                cost = meanings[meant.meaning]
            yield candidate, meant, cost


def _can_be_checked(found: Candidate) -> bool:
    is_suited = all(repair.kind != "unsuited" for repair in found.repairs)
    return is_suited and not found.has_gaps and all(fill.kind != "found" for fill in found.fills)


def _corrected(words: Words, repairs: Repairs) -> str | None:
    """These words with their repairs, as a text; None if a strategy has put them out of order."""
    if words.is_whole:
        return apply_repairs(words.text, repairs)
    edits, at = [], 0
    for (start, end), group in itertools.groupby(words.tokens, lambda t: (t.start, t.end)):
        if start < at:
            return None
        if any(map(str.isalnum, words.text[at:start])):
            edits.append(Repair("skipped", at, start, ""))
        if supplied := " ".join(token.text for token in group if token.supplied):
            edits.append(Repair("replaced", start, end, supplied))
        at = end
    edits.append(Repair("skipped", at, len(words.text), ""))
    return apply_repairs(words.text, [*edits, *repairs])


def _clean_meanings(words: Words, text: str) -> dict[object, float]:
    """What a text means with no repair, and what each meaning costs."""
    again = Words(text, words.domain, words.strategies, words.context, words.earlier)
    found = sorted(_preferred(Walk(again)), key=lambda each: -each[2]) if again else []
    return {meant.meaning: cost for _, meant, cost in found}
