"""Recording each change in the journal, and "undo"."""

import contextlib
import functools
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Output
from multipar.domains.journal import Journal, Work
from multipar.domains.mail.steps import SENT_MAIL, ObstacleError, write_file
from multipar.domains.mail.store import Store


@attrs.define
class History:
    """The changes to a mailbox and to files. `changed` is called when one has been taken back."""

    store: Store
    journal: Journal
    changed: Callable[[], None]

    @contextlib.contextmanager
    def changing(self, summary: str, instead: list[Any] | None = None) -> Iterator[Work]:
        """Have the journal record what the store does in this block, or the steps `instead`."""
        with self.journal.changing(summary, instead) as work, self.store.planning_in(work):
            yield work

    def record(self, summary: str, action: Callable[[], object]) -> str:
        """Make a change, and give what to say."""
        with self.changing(summary) as work:
            action()
        return " ".join(filter(None, [summary, work.warning]))

    def write(self, path: Path, data: bytes, is_new: bool = False) -> None:
        """Make a file or add to it, within a change."""
        write_file(self.store, path, data, is_new)

    @contextlib.contextmanager
    def sent(self, summary: str) -> Iterator[None]:
        """Note that mail has left, so that "undo" does not reach past it unawares."""
        with self.changing(summary, instead=[SENT_MAIL]) as work:
            work.plan([])
            yield

    def undo(self, parse: Parse) -> Output:
        """Take back the last change."""
        change = self.journal.last()
        forget = functools.partial(self.journal.forget, change)
        if change.steps == [SENT_MAIL]:
            forget()
            raise CommandError(
                f"{change.summary} That cannot be undone. Another undo takes the change before it."
            )
        try:
            return self.journal.undo(change, "Undo that?", self.changed)
        except ObstacleError as obstacle:
            question = "Forget it, so that undo reaches earlier changes?"
            return Confirm(question, forget, [f"{obstacle} It was: {change}"], guess=True)
