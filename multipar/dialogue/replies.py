"""What handlers give a dialogue, and what a dialogue gives its user."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeAlias

import attrs

from multipar.core import MultiparError
from multipar.model import Parse, Result

Output: TypeAlias = Any
"""Text, lines, a `Confirm`, a `Choose` or any other value, or something to await for one."""
Handler: TypeAlias = Callable[[Parse], Output]


class CommandError(MultiparError):
    """Raised by a handler that cannot do what was asked. The message is shown to the user."""


@attrs.frozen
class Confirm:
    """Returned by a handler to show the `preview`, ask the `question`, and on a yes run `action`.

    A `guess`, such as a suggested name, is always put to the user, even with `assume_yes`.
    """

    question: str
    action: Callable[[], Output]
    preview: Iterable[str] = ()
    guess: bool = False


@attrs.frozen
class Choose:
    """Returned by a handler to show a numbered `preview`, and run the one action that is picked."""

    question: str
    actions: Sequence[Callable[[], Output]]
    preview: Iterable[str] = ()


@attrs.define
class Reply:
    """What to show after one turn, in the order of these fields."""

    understood: str | None = None
    """The command as it was read, if anything was repaired."""
    lines: list[str] = attrs.field(factory=list)
    question: str | None = None
    failed: bool = False
    """Whether something that was asked for was not done."""
    result: Result | None = None
    """The parser's answer, if this turn had one."""
    value: Any = None
    """What the last handler or action of this turn returned. A generator's items are a list."""
