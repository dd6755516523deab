"""Cross-validation of a domain's examples: each is classified by a model that has not seen it."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from multipar.learning.learner import Learner

_CLEAR_LEAD = 0.4
"""An example that scores this much more for another frame than for its own looks mislabelled."""
_MOST_PAIRS = 10


class LeftOut(NamedTuple):
    """An example, the frame that it was taken for, and that frame's lead over its own."""

    text: str
    frame: str
    taken_for: str
    lead: float

    @property
    def looks_mislabelled(self) -> bool:
        """Whether it is far more like another frame's examples than its own frame's."""
        return self.lead >= _CLEAR_LEAD


def cross_validated(learner: "Learner") -> list[LeftOut]:
    """Each example, with what the model makes of it when it is left out."""
    frames, found = learner.calibration.frames, []
    for lesson, scores in zip(learner.lessons, learner.calibration.left_out, strict=True):
        if lesson.is_example:
            own, best = frames.index(lesson.act.frame), int(scores.argmax())
            lead = float(scores[best] - scores[own])
            found.append(LeftOut(lesson.text, frames[own].name, frames[best].name, lead))
    return found


def report_lines(examples: list[LeftOut]) -> Iterator[str]:
    """The frames that are confused, the examples that look mislabelled, and the total."""
    wrong = sorted((e for e in examples if e.taken_for != e.frame), key=lambda e: -e.lead)
    sizes = Counter(example.frame for example in examples)
    pairs = Counter((example.frame, example.taken_for) for example in wrong)
    if pairs:
        yield "Confused frames:"
    for (frame, other), count in pairs.most_common(_MOST_PAIRS):
        text = next(e.text for e in wrong if (e.frame, e.taken_for) == (frame, other))
        yield f'  {frame} as {other}: {count} of {sizes[frame]}, such as "{text}"'
    if len(pairs) > _MOST_PAIRS:
        yield f"  and {len(pairs) - _MOST_PAIRS} more pairs."
    if suspects := [example for example in wrong if example.looks_mislabelled]:
        yield "Examples that look mislabelled:"
        yield from (f'  "{e.text}" is under {e.frame}, but like {e.taken_for}' for e in suspects)
    right = len(examples) - len(wrong)
    yield f"Each left out in turn, {right} of {len(examples)} examples get their own frame."
