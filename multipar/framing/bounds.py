"""A parameter's bounds: those that a `Number` can hold, and those that are left to be checked."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import attrs

from multipar.core import DomainError
from multipar.framing.parameters import Parameter
from multipar.model import Amount, Filler, Number

_FARTHEST = 10**12
"""Counted from a bound beyond this, a float would lose the fraction that shows a wrong step."""


def number_within(bounds: Mapping[str, Any], is_whole: bool) -> Number:
    """The numbers that keep to some keywords of JSON Schema, as far as a range can say."""
    step = Fraction(str(bounds["multipleOf"])) if "multipleOf" in bounds else None
    if step is not None and step <= 0:
        raise DomainError(f"cannot be a multiple of {bounds['multipleOf']}.")
    if is_whole:
        step = Fraction(step.numerator if step else 1)
    low = max(_firsts(bounds, "minimum", "exclusiveMinimum", step, 1), default=None)
    high = min(_firsts(bounds, "maximum", "exclusiveMaximum", step, -1), default=None)
    if low is not None and high is not None and low > high:
        raise DomainError("has bounds that leave no number.")
    return Number(_plain(low), _plain(high), step=_plain(step))


def amount_within(filler: Amount, bounds: Mapping[str, Any]) -> Amount:
    """The same for sums of money, where more than 0 is a cent at least."""
    cents = number_within({**bounds, "multipleOf": 0.01}, is_whole=False)
    low = filler.low if cents.low is None else cents.low
    return attrs.evolve(filler, low=low, high=filler.high if cents.high is None else cents.high)


def left_to_check(parameter: Parameter, filler: Filler) -> dict[str, Any]:
    """The bounds that a parameter's filler does not see to."""
    if isinstance(filler, Amount):
        return {key: bound for key, bound in parameter.bounds.items() if key.endswith("Items")}
    held: set[str] = set()
    if isinstance(filler, Number) and not parameter.filler:
        held = {"minimum", "maximum", "multipleOf"}
        held |= {"exclusiveMinimum", "exclusiveMaximum"} if filler.step else set()
    bounds = parameter.bounds.items()
    return {key: bound for key, bound in bounds if key not in held or abs(bound) > _FARTHEST}


def _firsts(
    bounds: Mapping[str, Any], closed: str, exclusive: str, step: Fraction | None, sign: int
) -> list[Fraction]:
    """For each bound of one side, the first number inside it."""
    found = []
    for key in (k for k in (closed, exclusive) if k in bounds and abs(bounds[k]) <= _FARTHEST):
        bound = sign * Fraction(str(bounds[key]))
        if step:
            bound = step * (bound // step + 1 if key == exclusive else math.ceil(bound / step))
        found.append(sign * bound)
    return found


def _plain(number: Fraction | None) -> float | None:
    return None if number is None else int(number) if number.denominator == 1 else float(number)
