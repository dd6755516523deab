"""What the parser may know of the files that exist."""

from collections.abc import Iterable

from multipar.core import per_search
from multipar.reading import Words

EXISTING = "existing"
"""The key in the context under which the back end puts a `Directory`."""


class Directory:
    """The files that exist. Any word that one of them has is a name."""

    def has(self, name: str) -> bool:
        """Whether the current directory has an entry of this name."""
        raise NotImplementedError

    def nearby(self) -> Iterable[str]:
        """The names in the current directory and below it, the nearest first."""
        raise NotImplementedError

    def starting_with(self, partial: str) -> list[str]:
        """The paths that complete `partial`."""
        raise NotImplementedError


def exists(words: Words, name: str) -> bool:
    """Whether the current directory has an entry of this name."""
    existing = words.context.get(EXISTING)
    return isinstance(existing, Directory) and existing.has(name)


@per_search
def nearby(words: Words) -> set[str]:
    """The names of the files nearby, in lower case."""
    existing = words.context.get(EXISTING)
    return set(map(str.lower, existing.nearby())) if isinstance(existing, Directory) else set()
