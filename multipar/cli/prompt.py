"""The shell's line editor: history, and Tab completion from what the domain expects."""

from collections.abc import Iterator
from pathlib import Path

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory
from prompt_toolkit.shortcuts import CompleteStyle

from multipar.cli.terminal import printable
from multipar.completion import Suggestion
from multipar.dialogue import Dialogue


class _Expected(Completer):
    def __init__(self, dialogue: Dialogue) -> None:
        self._dialogue = dialogue

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        partial = document.get_word_before_cursor(WORD=True)
        for word in self._dialogue.complete(document.text_before_cursor):
            hint = f" ({word.hint})" if isinstance(word, Suggestion) else ""
            yield Completion(word, -len(partial), display=printable(word + hint))


def session_for(dialogue: Dialogue, history: Path | None) -> PromptSession[str]:
    """A prompt for this conversation."""
    return PromptSession(
        history=FileHistory(history) if history else None,
        completer=_Expected(dialogue),
        complete_style=CompleteStyle.MULTI_COLUMN,
        complete_while_typing=False,
    )
