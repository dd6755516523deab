"""Meanings in the hashable form that strategies return, and back as plain data."""

from collections.abc import Hashable, ItemsView, Iterator, KeysView, Mapping, ValuesView
from typing import Any, Literal

import attrs


class Record(Mapping[str, Any]):
    """A frozen mapping."""

    __slots__ = ("_hash", "_items")

    def __init__(self, items: Mapping[str, Any] | None = None) -> None:
        self._items = {name: freeze(value) for name, value in (items or {}).items()}
        self._hash = hash(frozenset(self._items.items()))

    def __getitem__(self, name: str) -> Any:
        return self._items[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __contains__(self, name: object) -> bool:
        return name in self._items

    def __len__(self) -> int:
        return len(self._items)

    # Those of `Mapping` would do, but are several times as slow.
    def get(self, name: str, default: Any = None) -> Any:
        return self._items.get(name, default)

    def keys(self) -> KeysView[str]:
        return self._items.keys()

    def values(self) -> ValuesView[Any]:
        return self._items.values()

    def items(self) -> ItemsView[str, Any]:
        return self._items.items()

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return self._items == (other._items if type(other) is Record else other)

    def __reduce__(self) -> tuple[Any, ...]:
        return Record, (self._items,)

    def __repr__(self) -> str:
        return repr(self._items)

    def with_value(self, path: tuple[str, ...], value: Any) -> Any:
        """This record with `value` at the end of a path of case names."""
        if not path:
            return value
        inner = self.get(path[0])
        if type(inner) is tuple and len(path) > 1:
            return Record({**self, path[0]: (inner[0].with_value(path[1:], value), *inner[1:])})
        inner = inner if type(inner) is Record else Record()
        return Record({**self, path[0]: inner.with_value(path[1:], value)})


@attrs.frozen
class Gap:
    """Stands in a case whose value has to be asked for. `text` is what was said in its place."""

    reason: Literal["missing", "unknown", "out_of_range", "unresolved", "partial", "unfit"]
    text: str = ""
    hint: str = ""
    """What would do, such as "0 to 100". A partial time lacks the "time" or the "day"."""


def freeze(value: Any) -> Hashable:
    """Plain data made hashable: a dict becomes a `Record`, and a list a tuple."""
    kind = type(value)
    if kind is dict:
        return Record(value)
    frozen: Hashable = tuple(map(freeze, value)) if kind is list else value
    return frozen


def thaw(value: Any) -> Any:
    """Frozen data as dicts and lists again, without its gaps."""
    if type(value) is Record:
        items = ((name, thaw(item)) for name, item in value.items() if not _is_blank(item))
        return dict(items)
    if type(value) is tuple:
        return [thaw(item) for item in value if not _is_blank(item)]
    return value


def _is_blank(value: Any) -> bool:
    return type(value) is Gap or (
        type(value) is tuple and bool(value) and all(map(_is_blank, value))
    )


def leaves(value: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each simple value or gap inside `value`, with the names of the cases that lead to it."""
    if type(value) is Record or isinstance(value, dict):
        for name, item in value.items():
            yield from leaves(item, (*path, name))
    elif isinstance(value, (tuple, list)):
        for item in value:
            yield from leaves(item, path)
    else:
        yield path, value
