"""Weighs what speaks for each frame: its verb or one of the same class, its nouns, its values."""

import functools
from collections.abc import Iterator
from typing import NamedTuple

from multipar.islands.items import items_in
from multipar.islands.senses import FrameSense, Shape, sense_of
from multipar.islands.spotting import ENOUGH, islands_of
from multipar.islands.vectors import for_frame, is_other_noun
from multipar.model import Domain, Head
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import ASKING, Clause
from multipar.reading.everyday import is_everyday, is_in, stem_at
from multipar.text import Pack

_OWN_VERB = 3.0
_ALIKE_VERB = 2.0
_NOUN = 1.5
_DESCRIBED = 0.5
_VALUE = 0.75
_HARMLESS = 0.75
_UNSAID = 0.45
_LONGEST_OBJECT = 4
_IN_PASSING = 0.5
"""The share of a word's weight that is left outside a request."""


class Candidate(NamedTuple):
    """A frame that a sentence may ask for."""

    sense: FrameSense
    head: Head
    evidence: float
    positions: frozenset[int]
    """Of its verb and its nouns."""


class _Verb(NamedTuple):
    weight: float
    positions: tuple[int, ...]
    head: Head


def candidates(words: Words) -> list[Candidate]:
    """The frames that anything speaks for, the likeliest first."""
    frames = (frame for frame in words.domain.frames if frame.heads or frame.questions)
    found = (_candidate(words, sense_of(words.domain, frame)) for frame in frames)
    return sorted(filter(None, found), key=lambda each: -each.evidence)


def head_words(words: Words, sense: FrameSense) -> frozenset[int]:
    """The positions of a frame's verb and nouns, in a reply that need have neither."""
    plain = next(iter(sense.frame.heads), None)
    verbs = (verb for clause in words.clauses for verb in _verbs(words, sense, clause, plain, True))
    return frozenset(
        (*dict(_nouns(words, sense, [])), *(at for verb in verbs for at in verb.positions))
    )


def _candidate(words: Words, sense: FrameSense) -> Candidate | None:
    frame = sense.frame
    clauses = [
        c
        for c in words.clauses
        if c.act in ASKING or (frame.harmless and c.act is SpeechAct.QUESTION)
    ]
    if not clauses and not frame.harmless:
        return None
    plain = next((head for head in (*frame.heads, *frame.questions) if not head.sets), None)
    verbs = [
        verb
        for clause in words.clauses
        for verb in _verbs(words, sense, clause, plain, clause in clauses)
    ]
    verb = max(verbs, key=lambda each: each.weight, default=None)
    nouns = dict(_nouns(words, sense, clauses))
    head = verb.head if verb else plain
    if head is None or (frame.destructive and not (verb and verb.weight == _OWN_VERB)):
        return None
    positions = frozenset((*nouns, *(verb.positions if verb else ())))
    by_stem = {
        stem_at(words, at): weight for at, weight in sorted(nouns.items(), key=lambda n: n[1])
    }
    evidence = (verb.weight if verb else 0) + sum(by_stem.values()) + _values(words, sense)
    if evidence <= 0:
        return None
    # Of "find events" and "get event dates", the one with no noun to spare fits better.
    evidence -= _UNSAID * min(
        (sum(stem not in by_stem for stem in own) for own in sense.wordings), default=0
    )
    return Candidate(
        sense, head, evidence + _HARMLESS * frame.harmless + for_frame(words, sense), positions
    )


def _verbs(
    words: Words, sense: FrameSense, clause: Clause, plain: Head | None, is_asking: bool
) -> Iterator[_Verb]:
    """Each word of a clause that may be the frame's verb."""
    share = 1 if is_asking else _IN_PASSING
    keys = {words.key(at): at for at in range(clause.start, clause.end)}
    if clause.act is SpeechAct.QUESTION and plain and "seek" in sense.classes and is_asking:
        yield _Verb(_ALIKE_VERB / 2, (), plain)
    for at in range(clause.start, clause.end):
        is_verb, is_alike = (
            _stands_as_verb(words, clause, at),
            not sense.classes.isdisjoint(classes_of(words, at)),
        )
        if is_in(words, at, "light_verb") and not _is_before_own_noun(words, sense, at):
            yield from (
                [_Verb(_ALIKE_VERB / 4 * share, (at,), plain)]
                if plain and at == clause.body and is_alike
                else ()
            )
        elif (is_verb or _stands_as_noun(words, clause, at)) and not _is_listed(words, at):
            for verb in sense.verbs:
                if verb.stem == stem_at(words, at) and verb.particles <= keys.keys():
                    yield _Verb(
                        _OWN_VERB * share, (at, *map(keys.__getitem__, verb.particles)), verb.head
                    )
            if (
                plain
                and is_alike
                and (
                    is_verb
                    or not is_everyday(words, at)
                    or (is_in(words, at, "verb_class") and not is_in(words, at, "everyday_word"))
                )
            ):
                yield _Verb(_ALIKE_VERB * share, (at,), plain)


def _stands_as_verb(words: Words, clause: Clause, at: int) -> bool:
    """Whether a word opens its clause, or follows "to", "and", "please" or a subject."""
    if at > clause.body and words[at].text.istitle():
        return False
    is_led = any(is_in(words, at - 1, name) for name in ("lead", "and", "we", "helping", "then"))
    is_inflected = words.pack.clauses.has_form(words.key(at), "gerund")
    is_last = words.pack.clauses.has_verb_last and at == clause.end - 1
    return at <= clause.body or is_last or is_led or is_inflected or bool(words[at - 1].trail)


def _stands_as_noun(words: Words, clause: Clause, at: int) -> bool:
    """Whether a word is what is wished for or made: "make a bank transfer", "I need a refund"."""
    light = [p for p in range(clause.body, at) if stem_at(words, p) in _light_stems(words.pack)]
    start = max(light, default=clause.body - 1)
    is_wished = bool(light) or clause.body > clause.start or clause.act is SpeechAct.TERSE
    between = range(start + 1, at)
    return (
        is_wished
        and len(between) <= _LONGEST_OBJECT
        and not any(words.is_in(p, "preposition") or words[p].quoted for p in between)
    )


@functools.cache
def _light_stems(pack: Pack) -> frozenset[str]:
    return frozenset(map(pack.clauses.stem, pack.clauses.singles("light_verb")))


def _is_before_own_noun(words: Words, sense: FrameSense, at: int) -> bool:
    """A light verb is a frame's own only with its noun: "make a backup"."""
    return any(stem_at(words, p) in sense.nouns for p in range(at + 1, at + 4)) and any(
        verb.stem == stem_at(words, at) for verb in sense.verbs
    )


def _is_listed(words: Words, at: int) -> bool:
    return words.indexes.is_in_list(words.key(at)) and words.indexes.is_only_listed(words.key(at))


def classes_of(words: Words, at: int) -> list[str]:
    """The classes of the verb here, in any of its forms."""
    return words.domain.compiled(_classes_by_stem, None).get(stem_at(words, at), [])


def _classes_by_stem(domain: Domain, _: None) -> dict[str, list[str]]:
    clauses = domain.pack.clauses
    table, found = clauses["verb_class"], dict[str, list[str]]()
    for key in table.root:
        found.setdefault(clauses.stem(key), []).extend(table.get([key]))
    return found


def _nouns(words: Words, sense: FrameSense, asking: list[Clause]) -> Iterator[tuple[int, float]]:
    verbs = {verb.stem for verb in sense.verbs}
    all_nouns = {
        stem for frame in words.domain.frames for stem in sense_of(words.domain, frame).nouns
    }
    for clause in words.clauses:
        share = 1 if clause in asking else _IN_PASSING
        for at in range(clause.body, clause.end):
            stem = stem_at(words, at)
            is_noun = stem in sense.nouns or (stem in sense.described and stem in all_nouns)
            if is_noun or is_other_noun(words, sense, at):
                yield at, _NOUN * share
            elif (
                stem in sense.described
                and stem not in verbs
                and not is_in(words, at, "everyday_verb")
            ):
                yield at, _DESCRIBED * share


def _values(words: Words, sense: FrameSense) -> float:
    """Each value that the frame has a place for speaks for it."""
    lists = (case.case for case in sense.cases if case.shape is Shape.ITEMS)
    total = (
        2 * _VALUE * sum(bool(items_in(words, words.domain.nouns(case.filler))) for case in lists)
    )
    taken = set()
    for island in islands_of(words, sense):
        offer = next(
            (o for o in island.offers if o.evidence >= ENOUGH and o.sense not in taken), None
        )
        if offer:
            taken.add(offer.sense)
            total += _VALUE * min(offer.evidence / ENOUGH, 2)
    return total
