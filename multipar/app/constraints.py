"""What `annotated_types` and pydantic's `Field` say of a parameter. Neither is imported here."""

import decimal
import functools
import math
import operator
from typing import Any

import attrs

from multipar.framing.parameters import Parameter

_LIBRARIES = ("annotated_types", "pydantic", "typing_extensions")
_COMPARISONS = {
    "gt": ("exclusiveMinimum", operator.lt),
    "ge": ("minimum", operator.le),
    "lt": ("exclusiveMaximum", operator.gt),
    "le": ("maximum", operator.ge),
}
"""Each bound's keyword in JSON Schema, and what holds between the bound and a value."""


def constrained(parameter: Parameter, extra: Any, is_of_list: bool) -> Parameter:
    """A parameter with one more thing from `Annotated`, which is about a list or about a value."""
    if type(extra).__module__.partition(".")[0] not in _LIBRARIES:
        return parameter
    is_group = getattr(extra, "__is_annotated_types_grouped_metadata__", False)
    about = getattr(extra, "description", None) or getattr(extra, "documentation", None)
    parameter = attrs.evolve(parameter, description=about or parameter.description)
    if is_group or hasattr(extra, "metadata"):
        for part in extra if is_group else extra.metadata:
            parameter = constrained(parameter, part, is_of_list)
        return parameter
    bounds, tests = dict(parameter.bounds), list(parameter.tests)
    for name, (keyword, holds) in _COMPARISONS.items():
        bound = getattr(extra, name, None)
        if isinstance(bound, int | float | decimal.Decimal):
            bounds |= {keyword: _plain(bound)} if math.isfinite(bound) else {}
        elif bound is not None:
            tests.append((functools.partial(holds, bound), is_of_list))
    if (places := getattr(extra, "decimal_places", None)) is not None:
        bounds.setdefault("multipleOf", _plain(decimal.Decimal(10) ** -places))
    if step := getattr(extra, "multiple_of", None):
        bounds["multipleOf"] = _plain(step)
    for end in ("min", "max"):
        if (length := getattr(extra, f"{end}_length", None)) is not None:
            bounds[f"{end}{'Items' if is_of_list else 'Length'}"] = length
    if pattern := getattr(extra, "pattern", None):
        bounds["pattern"] = getattr(pattern, "pattern", pattern)
    if type(extra).__name__ == "Predicate":
        tests.append((extra.func, is_of_list))
    return attrs.evolve(parameter, bounds=bounds, tests=tuple(tests))


def _plain(number: float | decimal.Decimal) -> float:
    return int(number) if number == int(number) else float(number)
