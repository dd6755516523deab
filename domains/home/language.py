"""The home's own words in one language, from `languages/`."""

import functools
from pathlib import Path
from typing import Any

from multipar.formats.nodes import read_nodes

_FOLDER = Path(__file__).with_name("languages")


@functools.cache
def language_data(language: str) -> dict[str, Any]:
    """The file of a language or of its family, as plain data; empty if there is none."""
    family = language.replace("_", "-").partition("-")[0].lower()
    path = next((path for path in _FOLDER.glob("*.yaml") if path.stem == family), None)
    return read_nodes(path).data() if path else {}
