"""Reads a function's signature: the type of each parameter, and what `Annotated` adds to it."""

import enum
import inspect
import types
import typing
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Annotated, Any, Literal

import attrs

from multipar.app.classes import builder, docstring_of, fields_of, has_fields
from multipar.app.constraints import constrained
from multipar.app.docstrings import described
from multipar.core import DomainError
from multipar.dialogue import Dialogue
from multipar.framing.parameters import Arg, Parameter, Thing
from multipar.model import Filler, Parse
from multipar.text.identifiers import words_of
from multipar.text.notation import escape

SUPPLIED = (Dialogue, Parse)
"""A parameter of one of these types is given the object, and is no case."""
_UNIONS = (typing.Union, types.UnionType)
_KIND = "kind"
"""The case that tells the classes of a union apart, where no field of theirs does."""


def parameters_of(
    function: Callable[..., Any], names: dict[str, Any], descriptions: Mapping[str, str]
) -> Iterator[Parameter]:
    """A function's parameters. Annotations in quotes may use `names` beside its module's."""
    module = getattr(inspect.unwrap(function), "__globals__", {})
    for name, declared in inspect.signature(function).parameters.items():
        about = descriptions.get(name, "")
        parameter = Parameter(name, declared.annotation, declared.default, description=about)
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
        parameter = _unwrapped(attrs.evolve(parameter, type=hints[name]))
        yield parameter if parameter.type in SUPPLIED else _with_things(parameter, names, ())


def _unwrapped(parameter: Parameter) -> Parameter:
    origin, inner = typing.get_origin(parameter.type), typing.get_args(parameter.type)
    if origin is Annotated:
        is_of_list = not parameter.is_list and _unwrapped(Parameter("", inner[0], None)).is_list
        for extra in inner[1:]:
            parameter = _with_extra(constrained(parameter, extra, is_of_list), extra)
    elif origin in _UNIONS and len(_options(parameter.type)) == 1:
        inner = _options(parameter.type)
    elif origin is list and inner and not parameter.is_list:
        parameter = attrs.evolve(parameter, is_list=True)
    elif type(parameter.type).__name__ == "TypeAliasType":
        inner = (parameter.type.__value__,)
    elif isinstance(parameter.type, typing.NewType):
        inner = (parameter.type.__supertype__,)
    elif origin not in (typing.Required, typing.NotRequired):
        return parameter
    return _unwrapped(attrs.evolve(parameter, type=inner[0]))


def _options(kind: Any) -> tuple[Any, ...]:
    options = typing.get_args(kind) if typing.get_origin(kind) in _UNIONS else (kind,)
    return tuple(option for option in options if option is not type(None))


def _with_things(parameter: Parameter, names: dict[str, Any], outer: tuple[type, ...]) -> Parameter:
    """A parameter whose type is a class with fields, or a union of such, with a thing for each."""
    kinds = [_unwrapped(Parameter("", option, None)) for option in _options(parameter.type)]
    if not kinds or not all(has_fields(each.type) and not each.is_list for each in kinds):
        return parameter
    if parameter.filler or parameter.arg.values:
        raise parameter.error("has fields of its own, so it takes no filler and no values.")
    things = []
    for kind in (each.type for each in kinds):
        if issubclass(kind, Filler):
            advice = f"Write it beside a type, as in Annotated[str, {kind.__name__}()]."
            raise parameter.error(f"has the filler {kind.__name__} for its type. {advice}")
        if kind in outer:
            raise parameter.error(f"holds a {kind.__name__} inside another, which has no end.")
        try:
            things.append(_thing(kind, names, (*outer, kind)))
        except DomainError as error:
            raise parameter.error(f"is a {kind.__name__}, in which {error.message}") from None
    return attrs.evolve(parameter, things=tuple(_told_apart(things)))


def _thing(kind: type, names: dict[str, Any], outer: tuple[type, ...]) -> Thing:
    """A field that can have only one value names the kind, as a `const` does in a schema."""
    try:
        fields = list(fields_of(kind, names))
    except Exception as error:  # An annotation in quotes is any expression.
        raise DomainError(f"a type cannot be evaluated: {error}.") from None
    about, parts, fixed = described(docstring_of(kind)), [], {}
    for name, hint, is_required in fields:
        default = inspect.Parameter.empty if is_required else None
        part = _unwrapped(Parameter(name, hint, default, description=about.parts.get(name, "")))
        choices = typing.get_args(part.type) if typing.get_origin(part.type) is Literal else ()
        if len(choices) == 1 and not part.is_list and (is_required or part.type == _bare(hint)):
            fixed[name] = choices[0]
        else:
            parts.append(_with_things(part, names, outer))
    sets = {name: one.value if isinstance(one, enum.Enum) else one for name, one in fixed.items()}
    said = [*(value for value in sets.values() if isinstance(value, str)), kind.__name__]
    nouns = tuple(dict.fromkeys(escape(words_of(text).lower()) for text in said))
    return Thing(kind.__name__, nouns, tuple(parts), sets, about.whole, builder(kind, fixed))


def _bare(hint: Any) -> Any:
    return typing.get_args(hint)[0] if typing.get_origin(hint) is Annotated else hint


def _told_apart(things: Sequence[Thing]) -> Sequence[Thing]:
    """Each thing of a union has to show in a parse which it is."""
    pairs = ((one, other) for one in things for other in things if one is not other)
    if not any(one.sets.items() <= other.sets.items() for one, other in pairs):
        return things
    key = _KIND
    while any(key in thing.sets or key in (p.case for p in thing.parameters) for thing in things):
        key += "_"
    return [attrs.evolve(thing, sets={key: thing.name, **thing.sets}) for thing in things]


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
    if inspect.iscoroutinefunction(extra.values):
        raise parameter.error("has an async function for its values. Use a plain one.")
    return attrs.evolve(parameter, arg=extra)
