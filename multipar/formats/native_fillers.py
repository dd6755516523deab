"""The fillers of a domain file that refer to nothing else in it."""

from collections.abc import Callable
from typing import Any

from multipar.formats.nodes import Node
from multipar.model import (
    Amount,
    Date,
    Duration,
    Filler,
    FreeText,
    Number,
    Ordinal,
    Pattern,
    Places,
    Repeat,
    Superlative,
    When,
)

_WHEN_KEYS = ("prefer", "need", "zone", "order")
_TEXT_FLAGS = ("rest", "guarded", "strict")


def _settings(
    node: Node, what: str, texts: tuple[str, ...] = (), flags: tuple[str, ...] = ()
) -> dict[str, Any]:
    fields = node.fields(what, (*texts, *flags))
    return fields.given(Node.flag, *flags) | fields.given(Node.text, *texts)


def _pattern(node: Node) -> Pattern:
    fields = node.fields("'pattern'", ("regex", "spoken"), short="regex")
    if "regex" not in fields:
        raise node.error("'pattern' needs a 'regex'.")
    return Pattern(fields.text("regex"), **fields.given(Node.flag, "spoken"))


def _number(node: Node) -> Number:
    numbers, flags = ("low", "high", "step", "multiplier"), ("digits", "words")
    fields = node.fields("'number'", (*numbers, *flags, "fractions", "language"))
    arguments = fields.given(Node.flag, *flags)
    for name, item in fields.items():
        if name in numbers:
            is_open = item.is_empty and name != "multiplier"
            arguments[name] = None if is_open else item.number(repr(name))
        elif name == "fractions":
            arguments[name] = [part.number("a fraction") for part in item.items(repr(name))]
        elif name == "language":
            arguments[name] = item.text(repr(name))
    return Number(**arguments)


def _money(node: Node) -> Amount:
    fields = node.fields("'money'", ("currency", "low", "high"), short="currency")
    arguments: dict[str, Any] = fields.given(Node.text, "currency")
    for name, item in fields.items():
        if name != "currency":
            arguments[name] = None if item.is_empty else item.number(repr(name))
    return Amount(**arguments)


PLAIN_FILLERS: dict[str, Callable[[Node], Filler]] = {
    "number": _number,
    "money": _money,
    "ordinal": lambda body: Ordinal(**body.mapping("'ordinal'", ())),
    "places": lambda body: Places(**body.mapping("'places'", ())),
    "superlative": lambda body: Superlative(body.texts("'superlative'")),
    "date": lambda body: Date(**_settings(body, "'date'", ("order",), ("age",))),
    "when": lambda body: When(**_settings(body, "'when'", _WHEN_KEYS)),
    "duration": lambda body: Duration(**_settings(body, "'duration'")),
    "repeat": lambda body: Repeat(**_settings(body, "'repeat'", ("order",))),
    "pattern": _pattern,
    "text": lambda body: FreeText(**_settings(body, "'text'", flags=_TEXT_FLAGS)),
}
"""The reader for each kind, by its key."""
