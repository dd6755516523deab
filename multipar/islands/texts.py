"""Finds a command's text, or a title in everyday words: what is left once the values are gone."""

from collections.abc import Iterator, Sequence, Set

from multipar.islands.names import CAPITAL, named
from multipar.islands.senses import CaseSense, FrameSense, Shape
from multipar.islands.spotting import ENOUGH, Island
from multipar.islands.values import Sighting
from multipar.islands.vectors import is_other_noun
from multipar.model import Found
from multipar.reading import Words
from multipar.reading.clauses import REPLIES, Clause, phrase_at
from multipar.reading.everyday import is_everyday, is_function_word, is_in, stem_at

_MARKED, _UNMARKED = 3.0, 2.0


def texts(
    words: Words, frame: FrameSense, islands: Sequence[Island], head: Set[int]
) -> Iterator[Sighting]:
    """The texts of a frame whose verb and nouns are at `head`."""
    sure = [each.offers[0] for each in islands if _is_sure(each)]
    taken = {at for offer in sure for at in offer.positions}
    bare = words.indexes.frame(frame.frame).bare
    for sense in frame.cases:
        is_title = (
            sense.shape is Shape.NAME
            and sense.case.required
            and ("title" in sense.sorts or sense.case in bare)
        )
        if sense.shape is Shape.TEXT:
            quoted = (at for at in range(len(words)) if words[at].quoted and at not in taken)
            found = [*(_text(words, sense, at, at + 1, _MARKED) for at in quoted)][:1]
            if not found and (start := _marked_start(words, frame, sense, taken)) is not None:
                found = [_text(words, sense, start, _end(words, start, taken, head), _MARKED)]
            if not found and (sense.case.required or sense.case in bare):
                start = _start(words, frame, taken, head)
                found = [_text(words, sense, start, _end(words, start, taken, head), _UNMARKED)]
            yield from filter(None, found)
        elif (
            is_title
            and head
            and not any(
                offer.sense is sense and words[min(offer.positions)].text.istitle()
                for offer in sure
            )
        ):
            yield from _title(words, frame, sense, taken, head)


def _is_sure(island: Island) -> bool:
    """Whether an island is a value even beside a text, which any lower-case name could be part of."""
    best = island.offers[0]
    if best.sense.shape is Shape.NAME:
        return island.strength >= CAPITAL and best.evidence > ENOUGH
    return best.evidence >= ENOUGH


def _text(words: Words, sense: CaseSense, start: int, end: int, strength: float) -> Sighting | None:
    if all(is_function_word(words, at) and not words[at].quoted for at in range(start, end)):
        return None
    readings = (b for b in words.fillers(sense.case.filler or "", start) if type(b.value) is Found)
    fitting = [branch for branch in readings if branch.value.end >= end]
    branch = min(fitting, key=lambda each: (each.value.end, each.increment), default=None)
    return Sighting(start, sense, branch, strength) if branch else None


def _marked_start(words: Words, frame: FrameSense, sense: CaseSense, taken: Set[int]) -> int | None:
    markers = words.indexes.frame(frame.frame).markers
    for at in (at for at in range(words.clauses[0].body, len(words)) if at not in taken):
        ends = [end for owner, end in words.exact(markers, at) if owner is sense.case]
        if ends and words.clause_at(at).body <= at:
            return max(ends)
    return None


def _start(words: Words, frame: FrameSense, taken: Set[int], head: Set[int]) -> int:
    """After the verb, the nouns and the values that follow it, and a word such as "saying"."""
    at = end = min(head, default=words.clauses[0].body)
    while at < len(words):
        if at in head or at in taken:
            end = at + 1
        elif not (
            words.is_in(at, "minor")
            or words.is_in(at, "courtesy")
            or is_in(words, at, "praise")
            or words.is_in(at, "preposition")
        ) or (at > end + 2):
            break
        if ":" in words[at].trail:
            return at + 1
        at += 1
    while words.is_in(end, "courtesy") or (
        end in range(len(words)) and words.key(end) in ("-", "–")
    ):
        end += 1
    return phrase_at(words, "text_opener", end)[1]


def _end(words: Words, start: int, taken: Set[int], head: Set[int]) -> int:
    """Before the thanks, the courtesies and the other values with which the sentence ends."""
    said = [
        c
        for c in words.clauses
        if c.start <= start or not (c.act in REPLIES or _only_gives_values(words, c, taken))
    ]
    end = at = said[-1].end if said else start
    while at > start + 1:
        at -= 1
        if at in taken or at in head or (words.is_in(at, "courtesy") and at == end - 1):
            end = at
        elif (
            not (
                words.is_in(at, "preposition")
                or words.is_in(at, "determiner")
                or words.is_in(at, "and")
            )
            or end == said[-1].end
        ):
            break
        elif not words.is_in(at, "particle") or (at == end - 1 and words.is_in(end, "determiner")):
            end = at
    return end


def _only_gives_values(words: Words, clause: Clause, taken: Set[int]) -> bool:
    """Whether a clause is there for its values: "..., and make it urgent"."""
    rest = [at for at in range(clause.body, clause.end) if at not in taken]
    return len(rest) < clause.end - clause.body and all(is_everyday(words, at) for at in rest)


def _title(
    words: Words, frame: FrameSense, sense: CaseSense, taken: Set[int], head: Set[int]
) -> Iterator[Sighting]:
    """A verb's object, if it is neither the frame's own noun nor as vague as "something"."""
    start = min(head) + 1
    while words.key(start) in words.pack.clauses.singles("lead"):
        start += 1
    end = start
    while (
        end < len(words)
        and end not in taken
        and not words.is_in(end, "courtesy")
        and not (end > start and (words[end - 1].trail or words.clause_at(end).start == end))
    ):
        end += 1
    while end > start and words.is_in(end - 1, "determiner"):
        end -= 1
    positions = range(start, end)
    is_vague = any(
        frame.knows(stem_at(words, at)) or is_in(words, at, "subordinator") for at in positions
    )
    is_bare = not (
        words.is_in(start, "determiner")
        or (is_function_word(words, start) and all(is_everyday(words, at) for at in positions))
    )
    is_plain = (
        len(positions) == 1
        and words.vocabulary.is_common(words.key(start))
        and not words.text.islower()
    )
    is_vague |= any(is_other_noun(words, frame, at) for at in positions) or words.is_in(
        start, "preposition"
    )
    if positions and is_bare and not is_vague and not is_plain:
        yield named(words, sense, start, end, 0.5)
