"""Giving mistakes a place in their file, and reading on so that one error can list them all."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import TypeVar

import attrs

from multipar.core import DomainError, Place
from multipar.formats.nodes import Node

T = TypeVar("T")


@contextmanager
def located(place: Place) -> Iterator[None]:
    """Give `place` to a mistake that the block raises without one."""
    try:
        yield
    except DomainError as error:
        raise DomainError(error.message, error.place or place, error.others) from None


class Mistakes(list[DomainError]):
    """The mistakes that have been found so far."""

    @contextmanager
    def noted(self, place: Place | None) -> Iterator[None]:
        """Add what the block raises, and go on after it. A mistake with no place gets `place`."""
        try:
            yield
        except DomainError as error:
            self.extend(DomainError(e.message, e.place or place) for e in (error, *error.others))

    def each(self, nodes: Mapping[str, Node], read: Callable[[str, Node], T]) -> dict[str, T]:
        """What `read` makes of each node. One that has a mistake is noted and left out."""
        results = {}
        for name, node in nodes.items():
            with self.noted(node.place):
                results[name] = read(name, node)
        return results

    def error(self) -> DomainError:
        """One error for them all, in the order of their places."""
        first, *others = sorted(self, key=lambda e: attrs.astuple(e.place or Place("")))
        return DomainError(first.message, first.place, others)
