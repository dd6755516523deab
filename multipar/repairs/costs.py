"""The named increments, and the two levels that bound a parse."""

import math
from typing import Any

import attrs

from multipar.core import DomainError

GRAIN = 1 / 32
"""An increment that is worked out is a multiple of this, so that increments add up exactly."""


def _cost(default: float) -> Any:
    def check(_: object, field: "attrs.Attribute[float]", value: object) -> None:
        if not isinstance(value, int | float) or not 0 <= value < math.inf:
            raise DomainError(f"the cost {field.name!r} must be 0 or more, not {value!r}.")

    return attrs.field(default=default, validator=check)


@attrs.frozen(kw_only=True)
class Costs:
    """What each kind of repair adds to the level. `docs/recovery.md` has an example of each."""

    courtesy: float = _cost(0)
    noise: float = _cost(1)
    runner_up: float = _cost(1)
    repetition: float = _cost(1)
    respelling: float = _cost(1)
    """For each edit."""
    spacing: float = _cost(1)
    abbreviation: float = _cost(2)
    sound_alike: float = _cost(2)
    misheard: float = _cost(0.5)
    """For each edit in the sounds of a transcript, on top of one `sound_alike`."""
    alternative: float = _cost(1)
    """For a transcript of an n-best list that is half as likely as the first."""
    retraction: float = _cost(2)
    synonym: float = _cost(2)
    function_word: float = _cost(2)
    description: float = _cost(2)
    coordination: float = _cost(2)
    real_word: float = _cost(3)
    reordering: float = _cost(3)
    unknown_filler: float = _cost(4)
    missing_marker: float = _cost(5)
    unknown_word: float = _cost(6)
    open_case: float = _cost(6)
    borrowed_word: float = _cost(7)
    missing_head: float = _cost(7)
    loose: float = _cost(7.25)
    """For a reading that leaves words unexplained. A less likely one costs up to 2 more."""
    paraphrase: float = _cost(7.5)
    """For a sure one. It grows by up to a third as the model's confidence falls."""
    proposal: float = _cost(10.125)
    """For a call that the parser's `propose` function makes."""

    unsure_level: float = _cost(11)
    """From this level on, a parse is not acted on unasked."""
    max_level: float = _cost(13)
    """Above this level, nothing is tried."""
