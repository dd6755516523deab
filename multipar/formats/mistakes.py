"""Reading on after a mistake in a file, so that one error can list them all."""

from collections.abc import Iterator
from contextlib import contextmanager

import attrs

from multipar.core import DomainError, Place


class Mistakes(list[DomainError]):
    """The mistakes that have been found so far."""

    @contextmanager
    def noted(self, place: Place | None) -> Iterator[None]:
        """Add what the block raises, and go on after it. A mistake with no place gets `place`."""
        try:
            yield
        except DomainError as error:
            self.extend(DomainError(e.message, e.place or place) for e in (error, *error.others))

    def error(self) -> DomainError:
        """One error for them all, in the order of their places."""
        first, *others = sorted(self, key=lambda e: attrs.astuple(e.place or Place("")))
        return DomainError(first.message, first.place, others)
