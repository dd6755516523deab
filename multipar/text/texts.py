"""Checks the texts for end users that a domain gives in place of its language's."""

import functools
import string

from multipar.core import DomainError, suggest
from multipar.text.packs import languages, read_file

Field = tuple[str, str | None, str | None]
"""A name in braces, with its format and its conversion."""


def check_text(name: str, text: object) -> None:
    """Raise unless `text` can stand for the text of this name."""
    known = _known()
    if name not in known:
        raise DomainError(f"there is no text named {name!r}.{suggest(name, known)}")
    if not isinstance(text, str) or not text.strip():
        raise DomainError(f"the text {name!r} must be words, not {text!r:.60}.")
    if (bars := known[name][0].count("|")) and text.count("|") != bars:
        raise DomainError(f"the text {name!r} must be {bars + 1} words with '|' between them.")
    try:
        used = _fields(text)
    except ValueError:
        raise DomainError(f"the text {name!r} has a stray brace. Write it twice.") from None
    allowed = set().union(*map(_fields, known[name]))
    names = sorted({field for field, _, _ in allowed})
    for field, *form in used - allowed:
        if field not in names or any(form):
            fields = ", ".join(f"{{{each}}}" for each in names) or "no fields"
            raise DomainError(f"the text {name!r} cannot have this {{{field}}}. It has {fields}.")


def _fields(text: str) -> set[Field]:
    parts = string.Formatter().parse(text)
    return {(field, form, conversion) for _, field, form, conversion in parts if field is not None}


@functools.cache
def _known() -> dict[str, list[str]]:
    """Each text in every language."""
    files = [read_file("texts", language, "BaseLoader") for language in languages("texts")]
    return {name: [file[name] for file in files] for name in files[0]}
