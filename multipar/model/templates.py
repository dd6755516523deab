"""Sentence templates of a caseframe."""

import attrs


@attrs.frozen(eq=False)
class Template:
    """One way to say a whole command, in the notation of `multipar.text.notation`."""

    text: str
