"""Putting off the search for branches until the level could pay for them."""

from collections.abc import Iterable, Iterator
from typing import Any

from multipar.core import Branch, Split, Steps


def deferred_split(least: float, branches: Iterable[Branch]) -> Steps[Any]:
    """Split over lazy `branches` that each cost `least` or more, once the level has reached that.

    So a clean sentence never looks for them.
    """
    yield Split(Branch(least, None))
    return (yield Split(*less(least, branches)))


def less(paid: float, branches: Iterable[Branch]) -> Iterator[Branch]:
    """The same branches, of whose increments so much has been paid already."""
    return (Branch(max(b.increment - paid, 0), b.value, b.repair, b.notes) for b in branches)
