"""From the readings of the lowest level to an answer: which to keep, and whether to act or ask."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Sequence

import attrs

from multipar import questions
from multipar.core import Outcome
from multipar.model import Domain, Parse, Reading, Result, Words, leaves, thaw
from multipar.text import Doubt, Repair, apply_repairs, repairs_of

_CORRECTING = ("respelled", "sound_alike", "split", "joined")


def make_parse(words: Words, outcome: Outcome) -> Parse:
    """A result of the search, in the form that users get."""
    repairs = tuple(sorted(_repairs(outcome), key=lambda repair: (repair.start, repair.end)))
    corrected = apply_repairs(words.text, repairs) if repairs else words.text
    return _command(words.domain, outcome.value, corrected, repairs)


def _command(
    domain: Domain, reading: Reading, corrected: str, repairs: tuple[Repair, ...] = ()
) -> Parse:
    cases, details = thaw(reading.cases), thaw(reading.details)
    if domain.annotate and reading.frame is not None:
        details |= domain.annotate(reading.frame, cases)
    then = tuple(_command(domain, later, corrected) for later in reading.then)
    return Parse(reading.frame, cases, corrected, repairs, then, details, reading)


def _repairs(outcome: Outcome) -> Iterator[Repair]:
    """The repairs of a path, each with its increment, so that they add up to the level.

    A strategy may pay in one branch for a repair that it names in a later one.
    """
    unexplained = outcome.level
    for branch in outcome.branches:
        repairs = repairs_of(branch)
        for repair in repairs:
            if not isinstance(repair, Repair):
                repair = Repair(str(repair), 0, 0)
            if repair.increment is None:
                repair = attrs.evolve(
                    repair, increment=branch.increment if len(repairs) == 1 else 0
                )
            unexplained -= repair.increment or 0
            yield repair
    if unexplained > 1e-9:
        yield Repair("assumed", 0, 0, increment=unexplained)


def swallows_slip(words: Words, parse: Parse) -> bool:
    """Whether free text holds a near miss of a known word, which another reading may correct."""
    return any(
        start <= token.start < end
        and not token.quoted
        and token.key not in words.vocabulary
        and words.vocabulary.guesses(token.key)
        for start, end in parse.reading.free
        for token in words.tokens
    )


def corrects(rival: Parse, parse: Parse) -> bool:
    """Whether `rival` is `parse` but for correcting words that `parse` took as free text."""
    extra = [repair for repair in rival.repairs if repair not in parse.repairs]
    return (
        rival.frame == parse.frame
        and bool(extra)
        and all(
            repair.kind in _CORRECTING
            and not repair.doubt
            and any(
                start <= repair.start and repair.end <= end for start, end in parse.reading.free
            )
            for repair in extra
        )
    )


def judge(words: Words, level: float, parses: Sequence[Parse]) -> Result:
    """The answer, given all the parses of the lowest level."""
    domain = words.domain
    kept = _settle(words, parses)
    complete = [parse for parse in kept if not has_gaps(parse)]
    best = (complete or kept)[0]
    if not complete and len({parse.frame for parse in kept}) == 1:
        return Result(words.text, "incomplete", level, kept, questions.for_gap(domain, best))
    if len(kept) > 1:
        kept = (*complete, *(parse for parse in kept if has_gaps(parse)))
        return Result(words.text, "ambiguous", level, kept, questions.for_choice(kept))
    if level >= domain.costs.unsure_level or is_doubtful(domain, best):
        return Result(words.text, "unsure", level, kept, questions.for_doubt(best))
    return Result(words.text, "ok", level, kept)


def judge_diagnoses(words: Words, level: float, outcomes: Sequence[Outcome]) -> Result:
    """The answer for a bare grammar: a parse for each diagnosis, as the chart has ranked them."""
    parses, about_all = [], {}
    for outcome in outcomes:
        details = thaw(outcome.value.details)
        corrected, about_all = details.pop("corrected", words.text), details.pop("answer", {})
        repairs = tuple(_repairs(outcome))
        parses.append(Parse(None, {}, corrected, repairs, (), details, outcome.value))
    if len(parses) == 1:
        return Result(words.text, "ok", level, tuple(parses), details=about_all)
    question = questions.for_diagnoses(parses)
    return Result(words.text, "ambiguous", level, tuple(parses), question, details=about_all)


def has_gaps(parse: Parse) -> bool:
    """Whether any command of a parse has an open case."""
    return any(any(command.reading.gaps()) for command in (parse, *parse.then))


def is_doubtful(domain: Domain, parse: Parse) -> bool:
    """Whether one of a parse's repairs is too much of a guess for what the command does."""
    return _doubt(parse) > _tolerance(domain, parse)


def _doubt(parse: Parse) -> Doubt:
    return max((repair.doubt for repair in parse.repairs), default=Doubt.NONE)


def _tolerance(domain: Domain, parse: Parse) -> Doubt:
    frames = [domain.frame(command.frame) for command in (parse, *parse.then)]
    if any(frame and frame.destructive for frame in frames):
        return Doubt.NONE
    return Doubt.REAL if all(frame and frame.harmless for frame in frames) else Doubt.SLIGHT


def _settle(words: Words, parses: Sequence[Parse]) -> tuple[Parse, ...]:
    """One parse for each meaning that no preference rules out, the best first."""
    if len(parses) == 1:
        return tuple(parses)
    ordered = sorted(
        parses, key=lambda p: (len(p.then), p.reading.rank, _trust(words, p), _doubt(p))
    )
    kept: list[Parse] = []
    # One command beats two, unless it takes more as free text: only the user can settle that.
    for _, alike in itertools.groupby(ordered, key=lambda parse: len(parse.then)):
        least = min((_trust(words, parse)[0] for parse in kept), default=math.inf)
        kept += (p for p in _preferred(words, list(alike)) if _trust(words, p)[0] < least)
    kept += [p for p in ordered if any(_are_opposite(words, p, winner) for winner in kept)]
    meanings: dict[object, Parse] = {}
    for parse in kept:
        meanings.setdefault(parse.reading.meaning, parse)
    return tuple(meanings.values())


def _preferred(words: Words, parses: list[Parse]) -> list[Parse]:
    best_rank = min((p.reading.rank for p in parses if p.reading.rank), default=())
    parses = [p for p in parses if p.reading.rank in ((), best_rank)]
    least = min(_trust(words, parse) for parse in parses)
    parses = [parse for parse in parses if _trust(words, parse) == least]
    return [p for p in parses if not any(_attaches_higher(other, p) for other in parses)]


def _trust(words: Words, parse: Parse) -> tuple[int, int]:
    """How many characters a parse takes as free text, and how many it passes over."""
    free = sum(len("".join(words.text[start:end].split())) for start, end in parse.reading.free)
    return free, sum(r.end - r.start for r in parse.repairs if r.text == "")


def _attaches_higher(one: Parse, other: Parse) -> bool:
    """Whether `one` gives to the verb a phrase that `other` gives to the noun before it."""
    ours, theirs = list(leaves(one.cases)), list(leaves(other.cases))
    same_values = Counter(repr(leaf) for _, leaf in ours) == Counter(
        repr(leaf) for _, leaf in theirs
    )
    depth, other_depth = (sum(len(path) for path, _ in found) for found in (ours, theirs))
    # Between two nouns in one case there is no such preference.
    changed = [key for key in one.cases | other.cases if one.cases.get(key) != other.cases.get(key)]
    return one.frame == other.frame and same_values and depth < other_depth and len(changed) > 1


def _are_opposite(words: Words, one: Parse, other: Parse) -> bool:
    if one.corrected == other.corrected:
        return False
    ours, theirs = ({token.key for token in words.pack.tokenize(p.corrected)} for p in (one, other))
    pairs = itertools.product(ours - theirs, theirs - ours)
    return any(words.vocabulary.are_opposite(*pair) for pair in pairs)
