"""The errors. A bad sentence gives a result; a bad domain or strategy raises."""

from collections.abc import Iterable, Sequence

import attrs


class MultiparError(Exception):
    """The root of every error of this package."""


class StrategyError(MultiparError, TypeError):
    """A strategy broke the rules of the control structure."""


class BudgetExhausted(MultiparError):
    """A search used up its steps while there was still work to do."""


class WorkerError(MultiparError):
    """A worker of the parallel engine died. The next sentence starts new ones."""


class SetupError(MultiparError):
    """An extra, a model or a voice is missing. The message says how to get it."""


@attrs.frozen
class Place:
    """A position in a file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


class DomainError(MultiparError, ValueError):
    """A mistake in a domain, a grammar or another file that multipar reads.

    `others` holds the further mistakes that were found in the same pass.
    """

    def __init__(
        self, message: str, place: Place | None = None, others: Sequence["DomainError"] = ()
    ) -> None:
        super().__init__(message, place, others)
        self.message = message
        self.place = place
        self.others = tuple(others)

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


def suggest(name: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown `name`: the nearest known one, or all of a few."""
    import difflib

    choices = sorted(known)
    if nearest := difflib.get_close_matches(name, choices, n=1):
        return f" Did you mean {nearest[0]!r}?"
    return f" Choose from {', '.join(choices)}." if 0 < len(choices) <= 16 else ""
