"""Putting off the search for branches until the level could pay for them."""

from collections.abc import Iterable
from typing import Any

from multipar.core import Branch, Split, Steps


def deferred_split(least: float, branches: Iterable[Branch]) -> Steps[Any]:
    """Split over lazy `branches` that each cost `least` or more, once the level has reached that.

    So a clean sentence never looks for them.
    """
    yield Split(Branch(least, None))
    return (
        yield Split(*(Branch(b.increment - least, b.value, b.repair, b.notes) for b in branches))
    )
