"""From scores to a judgement: sure, worth a question, or foreign.

Two things are measured. The *margin* of a frame's score over the next says whether it is the right
one of this domain. Its *familiarity*, the likeness to its lessons, says whether the sentence is of
this domain at all. Both thresholds follow the domain's own examples, each left out in turn.
"""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from multipar.learning.encoders import Encoder, Vectors, normalised
from multipar.learning.lessons import Act, Lesson
from multipar.model import Caseframe

_LEAST_MARGIN = 0.115
_MOST_MARGIN = 0.3
_WRONG_SHARE = 0.02
"""A frame's margin is raised until no more of what it would be sure of is another's."""
_FAMILIAR, _FOREIGN = 0.6, 0.42
"""The thresholds of familiarity for a frame whose examples are as alike as `_USUAL_LIKENESS`."""
_USUAL_LIKENESS = 0.7
_SHARE_OF_LIKENESS = 0.25
_SHARE_OF_SCORE = 0.3
_EASE_IF_HARMLESS = 0.06
_NEIGHBOURS = 3
_MOST_FRAMES = 4
_WORTH_OFFERING = 0.3
"""The share of the best score that another frame needs."""
# Models differ in how alike they find sentences that have nothing in common.
_UNRELATED = (
    "The river froze in January.",
    "Who wrote this opera?",
    "Add two spoons of flour.",
    "My shoes are too small.",
    "Prime numbers never end.",
    "Let us meet at the stadium.",
)


class Judgement(NamedTuple):
    """A frame that a sentence may mean."""

    frame: Caseframe
    score: float
    acts: dict[Act, float]
    """The score of each of its acts, the best first."""
    is_familiar: bool
    rivals: frozenset[Caseframe]
    """The frames that it is not clearly ahead of."""

    @property
    def is_sure(self) -> bool:
        """Whether the model alone has no doubt."""
        return self.is_familiar and not self.rivals


def baseline_of(encoder: Encoder) -> float:
    """How alike a model finds sentences that have nothing in common."""
    vectors = [each.sentence for each in encoder.encode([(text, ()) for text in _UNRELATED])]
    return float(np.mean([one @ other for one, other in itertools.combinations(vectors, 2)]))


class Calibration:
    """The thresholds of one domain. `left_out` has the acts' scores for each lesson."""

    def __init__(
        self, lessons: Sequence[Lesson], vectors: Vectors, left_out: Vectors, baseline: float
    ) -> None:
        self._vectors, self._baseline = vectors, baseline
        self._acts = list(dict.fromkeys(lesson.act for lesson in lessons))
        self.frames = list(dict.fromkeys(act.frame for act in self._acts))
        numbers = {act: number for number, act in enumerate(self._acts)}
        acts = np.array([numbers[lesson.act] for lesson in lessons])
        self._owners = np.array([self.frames.index(act.frame) for act in self._acts])
        self._frames_of_lessons = frames = self._owners[acts]
        self._summing = np.eye(len(self.frames), dtype=np.float32)[self._owners]
        self._centres = normalised(np.array([vectors[acts == n].sum(0) for n in numbers.values()]))
        self.left_out = left_out @ self._summing
        """The score of each frame for each lesson, by a model that has not seen that lesson."""
        examples = np.array([lesson.is_example for lesson in lessons])
        self._margins = _margins(self.left_out[examples], frames[examples])
        self._likenesses = [
            self._likeness(vectors[examples & (frames == n)]) for n in range(len(self.frames))
        ]

    def judged(self, scores: Vectors, vector: Vectors) -> list[Judgement]:
        """The frames that are worth offering, given the score of each act."""
        totals, found = scores @ self._summing, list[Judgement]()
        order = np.argsort(-totals, kind="stable")[:_MOST_FRAMES].tolist()
        for number in order:
            score, familiarity = float(totals[number]), self._familiarity(number, totals, vector)
            if (found or familiarity >= _FOREIGN) and score >= _WORTH_OFFERING * totals[order[0]]:
                own = np.flatnonzero(self._owners == number)
                acts = {
                    self._acts[act]: float(scores[act]) for act in own[np.argsort(-scores[own])]
                }
                rivals = frozenset(
                    self.frames[other]
                    for other in order
                    if other != number and score - totals[other] < self._margin(number, other)
                )
                found.append(
                    Judgement(
                        self.frames[number],
                        score,
                        acts,
                        familiarity + _EASE_IF_HARMLESS * self.frames[number].harmless >= _FAMILIAR,
                        rivals,
                    )
                )
        return found

    def alike(self, act: Act, least: float) -> list[Act]:
        """The other acts whose lessons are at least so like this one's."""
        likenesses = self._rescaled(self._centres @ self._centres[self._acts.index(act)])
        return [self._acts[n] for n in np.flatnonzero(likenesses >= least) if self._acts[n] != act]

    def _margin(self, frame: int, rival: int) -> float:
        """The lead that a frame needs. Two harmless frames need less, as a mix-up costs little."""
        is_harmless = self.frames[frame].harmless and self.frames[rival].harmless
        return _LEAST_MARGIN / 2 if is_harmless else self._margins[frame]

    def _familiarity(self, frame: int, totals: Vectors, vector: Vectors) -> float:
        """The likeness to the centre of one of its acts, or to its few nearest lessons."""
        nearest = np.sort(self._vectors[self._frames_of_lessons == frame] @ vector)[-_NEIGHBOURS:]
        cosine = max(nearest.mean(), (self._centres[self._owners == frame] @ vector).max())
        shift = _SHARE_OF_LIKENESS * (self._likenesses[frame] - _USUAL_LIKENESS)
        return float(self._rescaled(cosine) - shift + _SHARE_OF_SCORE * min(totals[frame], 1))

    def _likeness(self, vectors: Vectors) -> float:
        """How like the others one of a frame's examples usually is."""
        if len(vectors) < _NEIGHBOURS:
            return _USUAL_LIKENESS
        others = normalised(vectors.sum(axis=0) - vectors)
        return float(np.median(self._rescaled((vectors * others).sum(axis=1))))

    def _rescaled(self, cosines: Vectors) -> Vectors:
        return (cosines - self._baseline) / max(1 - self._baseline, 1e-6)


def _margins(scores: Vectors, frames: NDArray[np.intp]) -> list[float]:
    """For each frame, the least margin at which it would take few examples of other frames."""
    ranked, taken = np.sort(np.pad(scores, ((0, 0), (0, 1))), axis=1), scores.argmax(axis=1)
    leads, margins = ranked[:, -1] - ranked[:, -2], []
    for frame in range(scores.shape[1]):
        wrong = sorted(leads[(taken == frame) & (frames != frame)].tolist(), reverse=True)
        beyond = wrong[1 + int(_WRONG_SHARE * np.sum(taken == frame)) :]
        margins.append(min(max([_LEAST_MARGIN, *beyond]), _MOST_MARGIN))
    return margins
