"""The fields of dataclasses, attrs classes, named tuples, `TypedDict`s and pydantic models."""

import dataclasses
import functools
import inspect
import typing
from collections.abc import Callable, Iterator
from typing import Annotated, Any, NamedTuple

import attrs

from multipar.framing.kinds import has_kind


class Field(NamedTuple):
    """A field that the class takes when it is made."""

    name: str
    type: Any
    is_required: bool


def has_fields(kind: Any) -> bool:
    """Whether a type is a class that is made from named values."""
    if not isinstance(kind, type) or has_kind(kind):
        return False
    is_marked = any(
        hasattr(kind, name) for name in ("model_fields", "__required_keys__", "_fields")
    )
    return is_marked or dataclasses.is_dataclass(kind) or attrs.has(kind)


def fields_of(kind: Any, names: dict[str, Any]) -> Iterator[Field]:
    """A class's fields. Annotations in quotes may use `names` beside its module's."""
    if hasattr(kind, "model_fields"):
        for name, info in kind.model_fields.items():
            yield Field(name, Annotated[info.annotation, info, *info.metadata], info.is_required())
        return
    hints = typing.get_type_hints(kind, localns={**names, kind.__name__: kind}, include_extras=True)
    if hasattr(kind, "__required_keys__"):
        for name, hint in hints.items():
            # Under `from __future__ import annotations`, the class itself misses these two marks.
            marks = {typing.Required: True, typing.NotRequired: False}
            own = marks.get(typing.get_origin(hint), name in kind.__required_keys__)
            yield Field(name, hint, own)
        return
    private = {field.alias: field for field in attrs.fields(kind)} if attrs.has(kind) else {}
    for name, declared in inspect.signature(kind).parameters.items():
        hint = hints.get(private[name].name if name in private else name, declared.annotation)
        hint = hint.type if isinstance(hint, dataclasses.InitVar) else hint
        yield Field(name, hint, declared.default is declared.empty)


def builder(kind: Any, given: dict[str, Any]) -> Callable[[dict[str, Any]], Any]:
    """Makes an object from its fields, beside those that are `given`. The class validates them."""
    return functools.partial(_built, kind, given)


def docstring_of(kind: type) -> str:
    """A class's own docstring, unless that was generated from its fields."""
    text = inspect.cleandoc(vars(kind).get("__doc__") or "")
    return "" if text.startswith(f"{kind.__name__}(") else text


def _built(kind: Any, given: dict[str, Any], fields: dict[str, Any]) -> Any:
    if not hasattr(kind, "model_fields"):
        return kind(**given, **fields)
    # Before version 2.11, pydantic knows a field only by its alias.
    if "by_name" in inspect.signature(kind.model_validate).parameters:
        return kind.model_validate(given | fields, by_alias=False, by_name=True)
    return kind(**{kind.model_fields[n].alias or n: v for n, v in (given | fields).items()})
