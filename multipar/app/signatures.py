"""Reads a function's signature: the type of each parameter, and what `Annotated` adds to it."""

import inspect
import types
import typing
from collections.abc import Callable, Iterator
from typing import Annotated, Any

import attrs

from multipar.dialogue import Dialogue
from multipar.framing.parameters import Arg, Parameter
from multipar.model import Filler, Parse

SUPPLIED = (Dialogue, Parse)
"""A parameter of one of these types is given the object, and is no case."""


def parameters_of(function: Callable[..., Any], names: dict[str, Any]) -> Iterator[Parameter]:
    """A function's parameters. Annotations in quotes may use `names` beside its module's."""
    module = getattr(inspect.unwrap(function), "__globals__", {})
    for name, declared in inspect.signature(function).parameters.items():
        parameter = Parameter(name, declared.annotation, declared.default)
        if declared.kind in (declared.VAR_POSITIONAL, declared.VAR_KEYWORD):
            raise parameter.error("takes any number of arguments. Use a list, such as list[str].")
        if declared.annotation is declared.empty:
            if parameter.is_required or declared.default is None:
                raise parameter.error(f"has no type. Write {name}: str, for example.")
            yield attrs.evolve(parameter, type=type(declared.default))
            continue
        holder = types.SimpleNamespace(__annotations__={name: declared.annotation})
        try:
            hints = typing.get_type_hints(holder, module, names, include_extras=True)
        except Exception as error:  # An annotation in quotes is any expression.
            raise parameter.error(f"has a type that cannot be evaluated: {error}.") from None
        yield _unwrapped(attrs.evolve(parameter, type=hints[name]))


def _unwrapped(parameter: Parameter) -> Parameter:
    origin, inner = typing.get_origin(parameter.type), typing.get_args(parameter.type)
    if origin is Annotated:
        for extra in inner[1:]:
            parameter = _with_extra(parameter, extra)
    elif origin in (typing.Union, types.UnionType) and len({*inner} - {type(None)}) == 1:
        inner = tuple(option for option in inner if option is not type(None))
    elif origin is list and inner and not parameter.is_list:
        parameter = attrs.evolve(parameter, is_list=True)
    elif type(parameter.type).__name__ == "TypeAliasType":
        inner = (parameter.type.__value__,)
    else:
        return parameter
    return _unwrapped(attrs.evolve(parameter, type=inner[0]))


def _with_extra(parameter: Parameter, extra: Any) -> Parameter:
    """What is meant for other libraries is passed over."""
    if isinstance(extra, type) and issubclass(extra, Arg | Filler):
        raise parameter.error(f"has the class {extra.__name__}. Write {extra.__name__}(...).")
    if isinstance(extra, Filler):
        return attrs.evolve(parameter, filler=extra)
    if not isinstance(extra, Arg):
        return parameter
    if not all(isinstance(marker, str) and marker.strip() for marker in extra.markers):
        raise parameter.error('has a marker that is no phrase. Write Arg("to", "for").')
    if not (extra.values is None or callable(extra.values)):
        raise parameter.error("needs a function for its values. For a fixed list, use Literal.")
    return attrs.evolve(parameter, arg=extra)
