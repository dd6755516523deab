"""What ties a parameter to its case, and the way from the case's value back to its own type."""

import enum
import functools
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from multipar.framing.bounds import left_to_check
from multipar.framing.kinds import Kind
from multipar.framing.parameters import Parameter, Thing
from multipar.model import Case, Caseframe, Filler, OneOf


class Binding(NamedTuple):
    """A parameter, its case, and the way from one value of that to the parameter's type."""

    parameter: Parameter
    case: Case
    convert: Callable[[Any], Any]
    nouns: Sequence["Noun"] = ()


class Noun(NamedTuple):
    """A kind of object, its noun phrase, and a binding for each of its parts."""

    thing: Thing
    frame: Caseframe
    parts: Sequence[Binding]


def bare_case(parameter: Parameter, filler: Filler) -> Case:
    """A parameter's case, before it has markers or positions."""
    return Case(
        parameter.case,
        filler,
        required=parameter.is_required,
        repeatable=parameter.is_list,
        question=parameter.arg.question,
        description=parameter.description,
        bounds=left_to_check(parameter, filler),
        is_null_if_unsaid=parameter.is_null_if_unsaid,
        default=_plain(parameter.default),
        place=parameter.place,
    )


def _plain(default: Any) -> str | float | None:
    """A default as a parse would have it, if it is a single word or number."""
    if isinstance(default, enum.Enum):
        return default.value if isinstance(default.value, str) else default.name.lower()
    return default if isinstance(default, str | int | float) else None


def kind_of_things(nouns: Sequence[Noun]) -> Kind:
    """The kind of a value that is any of some objects."""
    frames = [noun.frame for noun in nouns]
    return Kind(OneOf(*frames) if frames[1:] else frames[0], functools.partial(_built, nouns))


def nouns_for(nouns: Sequence[Noun], value: Mapping[str, Any]) -> list[Noun]:
    """Those that a value may be of, by the parts that name its kind."""
    return [noun for noun in nouns if noun.frame.sets.items() <= value.items()]


def typed(bindings: Sequence[Binding], cases: Mapping[str, Any]) -> dict[str, Any]:
    """The cases in their parameters' own types. One that its type refuses is a `ValueError`."""
    return {
        b.parameter.name: _typed(b, cases[b.case.name]) for b in bindings if b.case.name in cases
    }


def _typed(binding: Binding, value: Any) -> Any:
    parameter = binding.parameter
    items = list(map(binding.convert, value if parameter.is_list else [value]))
    for test, is_of_list in parameter.tests:
        for each in [items] if is_of_list else items:
            if not test(each):
                raise ValueError(f"{parameter.words} cannot be {each}")
    return items if parameter.is_list else items[0]


def _built(nouns: Sequence[Noun], value: Mapping[str, Any]) -> Any:
    thing, _, parts = nouns_for(nouns, value)[0]
    return thing.build(typed(parts, value))
