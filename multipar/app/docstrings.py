"""A docstring as a description of the whole, and one of each parameter or field."""

from typing import NamedTuple


class Described(NamedTuple):
    """What a function or a class says of itself."""

    whole: str
    parts: dict[str, str]


def described(docstring: str) -> Described:
    """Reads the styles of Google, NumPy, Sphinx and Epydoc. Any other text is kept whole."""
    if "\n" not in docstring:
        return Described(docstring, {})
    import docstring_parser

    try:
        parsed = docstring_parser.parse(docstring)
    except docstring_parser.ParseError:
        return Described(docstring, {})
    parts = {each.arg_name: " ".join((each.description or "").split()) for each in parsed.params}
    return Described((parsed.description or "").strip() if parts else docstring, parts)
