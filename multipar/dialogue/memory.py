"""What a dialogue keeps between turns."""

from typing import Any

import attrs

from multipar.dialogue.replies import Choose, Confirm
from multipar.model import Parse, Result


@attrs.frozen(kw_only=True)
class Suspended:
    """A command whose handler waits for a yes or a choice, followed by the rest of its compound."""

    commands: tuple[Parse, ...]
    is_repaired: bool
    question: str
    choices: int
    """How many there are to pick from; 0 if it waits for a yes."""
    asked: Confirm | Choose | None = None
    """None in a restored dialogue, where the handler has to ask again."""
    is_first: bool = True
    """Whether the handler itself asked, and not an action that was already agreed to."""
    seal: str | None = None
    """In a restored dialogue, the fingerprint of what was asked."""


@attrs.define
class Memory:
    """The last command, and the question that is open."""

    earlier: tuple[Parse, ...] = ()
    pending: Result | Suspended | None = None
    is_latest: bool = False
    """Whether nothing else has been asked for since the last command."""
    done: dict[str, Any] | None = None
    """The cases of the command that was carried out, which a correction takes the place of."""
    referents: dict[str, list[Any]] = attrs.field(factory=dict)
    """By the name of a case, the values that pronouns mean in place of the last command's."""
    defaults: str | None = None
    """In a restored dialogue, the fingerprint of what the open question has left unsaid."""

    @property
    def asked_about(self) -> tuple[Parse, ...]:
        """The commands of the open question."""
        if isinstance(self.pending, Suspended):
            return self.pending.commands
        return self.pending.parses if self.pending else ()
