"""The readings of a sentence at each level: the walk's candidates, weighed against each other."""

from collections import defaultdict
from collections.abc import Iterator

from multipar.core import per_search
from multipar.model.matching import caution
from multipar.model.matching.items import Item, Repairs
from multipar.model.matching.meanings import Candidate, rank, reading
from multipar.model.matching.walk import Walk
from multipar.model.readings import Reading
from multipar.model.words import Words
from multipar.text import Repair, apply_repairs

_MOST_CHECKED = 8


@per_search
def walk_from(words: Words, start: Item | None) -> Walk:
    """The walk of a sentence from its beginning, or from the end of a filler."""
    return Walk(words, start)


@per_search
def readings_at(walk: Walk, level: float) -> list[tuple[Reading, Repairs]]:
    """The readings of a level with their repairs, in the order in which hassil would offer them."""
    words, found = walk.words, _weighed(walk, level)
    if not level:
        ranks = [rank(words, walk.index, candidate) for candidate in found]
        best = min(ranks, default=())
        kept = [candidate for candidate, own in zip(found, ranks, strict=True) if own == best]
        return [(reading(words, candidate, best), candidate.repairs) for candidate in kept]
    return list(_confirmed(words, list(_unrivalled(walk, level, caution.likeliest(found)))))


def _weighed(walk: Walk, level: float) -> list[Candidate]:
    found = walk.at(level).candidates
    if level or not walk.words.is_whole:
        weighed = (caution.weighed(walk.words, candidate) for candidate in found)
        found = [candidate for candidate in weighed if candidate is not None]
    return sorted(found, key=_order)


def _order(found: Candidate) -> tuple[object, ...]:
    return found.entry.frame.name, found.number, [(fill.place, fill.end) for fill in found.fills]


def _unrivalled(walk: Walk, level: float, found: list[Candidate]) -> Iterator[Candidate]:
    """Once a sentence is known to be flawed, its free text may not hide a further slip."""
    words, rivals, later = walk.words, list(found), level
    reach = level + 2 * words.costs.respelling
    while (
        any(candidate.free for candidate in found) and (later := walk.level_after(later)) <= reach
    ):
        rivals += _weighed(walk, later)
    for candidate in found:
        if not candidate.free:
            yield candidate
        elif not any(caution.corrects(words, candidate, rival) for rival in rivals):
            is_contested = any(caution.swallowed(words, candidate, rival) for rival in rivals)
            yield caution.doubted(candidate) if is_contested else candidate


def _confirmed(words: Words, found: list[Candidate]) -> Iterator[tuple[Reading, Repairs]]:
    """The candidates whose corrected sentence, read afresh, has their meaning."""
    by_text = defaultdict(list)
    for candidate in found:
        by_text[_corrected(words, candidate.repairs)].append(candidate)
    for count, (text, alike) in enumerate(by_text.items()):
        meanings = None
        for candidate in alike:
            meant = reading(words, candidate)
            if count < _MOST_CHECKED and _can_be_checked(candidate):
                meanings = _clean_meanings(words, text) if meanings is None else meanings
                if meant.meaning not in meanings:
                    continue
            yield meant, candidate.repairs


def _can_be_checked(found: Candidate) -> bool:
    return not found.has_gaps and all(fill.kind != "found" for fill in found.fills)


def _corrected(words: Words, repairs: Repairs) -> str:
    if not words.is_whole:
        start, end = words.span(0, len(words))
        spans = ((0, start), (end, len(words.text)))
        repairs += tuple(Repair("skipped", *span, "") for span in spans if span[0] < span[1])
    return apply_repairs(words.text, repairs)


def _clean_meanings(words: Words, text: str) -> set[object]:
    again = Words(text, words.domain, words.strategies, words.context, words.earlier)
    return {found.meaning for found, _ in readings_at(Walk(again), 0)} if again else set()
