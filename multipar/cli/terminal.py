"""Writing to a terminal. Text from users and files stays text."""

import os
import re
import unicodedata
from typing import Any

import click

_UNSAFE = re.compile("[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """`text` with its control characters written out, so that it cannot steer the terminal."""
    return _UNSAFE.sub(lambda unsafe: unsafe[0].encode("unicode_escape").decode(), text)


def styled(text: str, **style: Any) -> str:
    """Printable text in colour. `click.echo` takes the colour out again in a pipe."""
    return printable(text) if os.environ.get("NO_COLOR") else click.style(printable(text), **style)


def width(text: str) -> int:
    """The columns that printable text takes up."""
    visible = (c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in visible)
