"""Paraphrases: wordings that no rule lists, but that are like a frame's examples."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import attrs

from multipar.core import Branch, Split, Steps, charge, per_search, strategy
from multipar.model import Reading
from multipar.reading import Words
from multipar.repairs import repairs_of
from multipar.repairs.costs import GRAIN
from multipar.strategies.pieces.guesses import Guess, by_cases, by_templates
from multipar.text import Doubt, Repair, Use

# These modules need an extra, so `Parser` imports them when it is asked to learn.
if TYPE_CHECKING:
    from multipar.learning.encoders import Encoded
    from multipar.learning.learner import Learner

_LONGEST = 60
_STEPS_OF_THE_MODEL = 1000
_MOST_OFFERED = 5
_SHORTEST_COMMAND = 2


@strategy
def learned(words: Words, learner: "Learner") -> Steps[Reading]:
    """The frames that the model finds likeliest, with their cases."""
    if not words.is_whole or len(words) > _LONGEST:
        yield Split()
    # Paying first keeps a sentence that the written rules can read from waiting for the model.
    yield Split(Branch(words.costs.paraphrase, None))
    reading: Reading = yield Split(*_paraphrases(words, learner))
    return reading


@per_search
def _paraphrases(words: Words, learner: "Learner") -> list[Branch]:
    """A branch for each guess. Each is dearer than the one before it, so that no two tie."""
    charge(_STEPS_OF_THE_MODEL)
    encoded, branches = learner.encode(words), list[Branch]()
    guesses = sorted(_guesses(words, learner, encoded), key=lambda g: (-g.is_clear, -g.confidence))
    for guess in guesses[:_MOST_OFFERED]:
        is_sure = guess.is_clear and not branches and not _has_two_commands(words, learner)
        cost = (1 - min(guess.confidence, 1)) * words.costs.paraphrase / 3 // GRAIN * GRAIN
        cost = max(cost, branches[-1].increment + GRAIN) if branches else cost
        span = words.span(0, len(words))
        repair = Repair(
            "paraphrased",
            *span,
            increment=words.costs.paraphrase + cost,
            doubt=Doubt.SLIGHT if is_sure else Doubt.GRAVE,
            example=learner.nearest(encoded, guess.act),
        )
        # The cost follows the model's confidence alone, whatever was mended in the values.
        others = (attrs.evolve(other, increment=0) for other in repairs_of(guess.branch))
        uses = (*guess.branch.notes, Use("example", *span, value=learner.precedent(guess.act)))
        reading = attrs.evolve(guess.branch.value, source="learned")
        branches.append(Branch(cost, reading, (repair, *others), uses))
    return branches


def _guesses(words: Words, learner: "Learner", encoded: "Encoded") -> Iterator[Guess]:
    """The guesses of every frame. A frame that has no place for a value is no rival."""
    judgements = learner.judge(words, encoded)
    if judgements and judgements[0].is_sure and not judgements[0].frame.templates:
        del judgements[1:]
    found = {
        judged.frame: list(
            by_templates(words, learner, judged)
            if judged.frame.templates
            else by_cases(words, learner, judged, encoded)
        )
        for judged in judgements
    }
    values = {frame: max((g.values for g in own), default=0) for frame, own in found.items()}
    most = max(values.values(), default=0)
    beaten = {frame for frame in found if frame.templates and values[frame] < most}
    for judged in judgements:
        is_ahead = judged.rivals <= beaten and judged.score >= judgements[0].score / 2
        # Doubts about the cases of a frame that is itself unlikely are not worth a choice.
        own = sorted(found[judged.frame], key=lambda guess: -guess.confidence)
        for guess in own if judged is judgements[0] else own[:1]:
            is_clear = guess.is_clear and judged.is_familiar and is_ahead
            yield guess._replace(is_clear=is_clear and judged.frame not in beaten)


def _has_two_commands(words: Words, learner: "Learner") -> bool:
    """Whether the words on the two sides of an "and" surely mean different frames."""
    for at in range(_SHORTEST_COMMAND, len(words) - _SHORTEST_COMMAND):
        if words.is_in(at, "then"):
            halves = (words.view((0, at)), words.view((at + 1, len(words))))
            judged = (learner.judge(half, learner.encode(half)) for half in halves)
            if len({each.frame for own in judged for each in own if each.is_sure}) > 1:
                return True
    return False
