"""Paraphrases: wordings that no rule lists, but that are like a frame's examples."""

from typing import TYPE_CHECKING

import attrs

from multipar.core import Branch, Split, Steps, charge, strategy
from multipar.learning.precedents import Likeness
from multipar.model import Reading
from multipar.reading import GRAIN, Repair, Trait, Use, Words, repairs_of, traits
from multipar.strategies.pieces.guesses import Guess, by_cases, by_templates

# These modules need an extra, so `Parser` imports them when it is asked to learn.
if TYPE_CHECKING:
    from multipar.learning.encoders import Encoded
    from multipar.learning.learner import Learner

_LONGEST = 60
_STEPS_OF_THE_MODEL = 1000
_MOST_OFFERED = 5


@traits(Trait.LOOSE)
@strategy
def learned(words: Words, learner: "Learner") -> Steps[Reading]:
    """The frames that the model finds likeliest, with their cases."""
    if len(words) > _LONGEST:
        yield Split()
    # Paying first keeps a sentence that the written rules can read from waiting for the model.
    yield Split(Branch(words.costs.paraphrase, None))
    reading: Reading = yield Split(*(yield _paraphrases(words, learner)))
    return reading


@strategy
def _paraphrases(words: Words, learner: "Learner") -> Steps[tuple[Branch, ...]]:
    """A branch for each guess. Each is dearer than the one before it, so that no two tie."""
    charge(_STEPS_OF_THE_MODEL)
    encoded, branches = learner.encode(words), list[Branch]()
    guesses = yield from _guesses(words, learner, encoded)
    guesses.sort(key=lambda guess: (-guess.is_clear, -guess.confidence))
    for guess in guesses[:_MOST_OFFERED]:
        cost = (1 - min(guess.confidence, 1)) * words.costs.paraphrase / 3 // GRAIN * GRAIN
        cost = max(cost, branches[-1].increment + GRAIN) if branches else cost
        span = words.span(0, len(words))
        repair = Repair(
            "paraphrased",
            *span,
            increment=words.costs.paraphrase + cost,
            example=learner.nearest(encoded, guess.act),
        )
        # The cost follows the model's confidence alone, whatever was mended in the values.
        others = (attrs.evolve(other, increment=0) for other in repairs_of(guess.branch))
        likeness = Likeness(learner.precedent(guess.act), guess.is_clear and not branches, learner)
        uses = (*guess.branch.notes, Use("example", *span, value=likeness))
        reading = attrs.evolve(guess.branch.value, source="learned")
        branches.append(Branch(cost, reading, (repair, *others), uses))
    return tuple(branches)


def _guesses(words: Words, learner: "Learner", encoded: "Encoded") -> Steps[list[Guess]]:
    """The guesses of every frame. A frame that has no place for a value is no rival."""
    judgements = learner.judge(words, encoded)
    if judgements and judgements[0].is_sure and not judgements[0].frame.templates:
        del judgements[1:]
    found = {}
    for judged in judgements:
        if judged.frame.templates:
            found[judged.frame] = list(by_templates(words, learner, judged))
        else:
            found[judged.frame] = yield from by_cases(words, learner, judged, encoded)
    values = {frame: max((g.values for g in own), default=0) for frame, own in found.items()}
    most = max(values.values(), default=0)
    beaten = {frame for frame in found if frame.templates and values[frame] < most}
    guesses = []
    for judged in judgements:
        is_ahead = judged.rivals <= beaten and judged.score >= judgements[0].score / 2
        # Doubts about the cases of a frame that is itself unlikely are not worth a choice.
        own = sorted(found[judged.frame], key=lambda guess: -guess.confidence)
        for guess in own if judged is judgements[0] else own[:1]:
            is_clear = guess.is_clear and judged.is_familiar and is_ahead
            guesses.append(guess._replace(is_clear=is_clear and judged.frame not in beaten))
    return guesses
