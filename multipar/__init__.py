"""Command interfaces that understand flawed input and never act on a guess."""

import os as _os
from importlib import import_module as _import_module
from importlib.util import find_spec as _find_spec
from typing import TYPE_CHECKING

# In a checkout, strategies/ and domains/ lie beside this folder and not inside it.
_root = _os.path.dirname(__path__[0])
if not _os.path.isdir(_os.path.join(__path__[0], "strategies")):
    __path__.append(_root)

if TYPE_CHECKING:
    from multipar.app import App, Arg
    from multipar.core import (
        Branch,
        DomainError,
        Limits,
        MultiparError,
        Split,
        search,
        strategy,
        within,
    )
    from multipar.dialogue import CommandError, Confirm, Dialogue, StateError
    from multipar.loading import load
    from multipar.model import (
        Amount,
        Case,
        Caseframe,
        Costs,
        Custom,
        Date,
        Domain,
        Duration,
        FreeText,
        Head,
        Money,
        Name,
        Number,
        OneOf,
        Parse,
        Pattern,
        Period,
        Reading,
        Repeat,
        Result,
        Ruling,
        Value,
        Values,
        When,
    )
    from multipar.parser import Parser
    from multipar.text import Repair

__all__ = [
    "Amount",
    "App",
    "Arg",
    "Branch",
    "Case",
    "Caseframe",
    "CommandError",
    "Confirm",
    "Costs",
    "Custom",
    "Date",
    "Dialogue",
    "Domain",
    "DomainError",
    "Duration",
    "FreeText",
    "Head",
    "Limits",
    "Money",
    "MultiparError",
    "Name",
    "Number",
    "OneOf",
    "Parse",
    "Parser",
    "Pattern",
    "Period",
    "Reading",
    "Repair",
    "Repeat",
    "Result",
    "Ruling",
    "Split",
    "StateError",
    "Value",
    "Values",
    "When",
    "load",
    "search",
    "strategy",
    "within",
]

_MODULES = {
    **dict.fromkeys(("App", "Arg"), "app"),
    **dict.fromkeys(("CommandError", "Confirm", "Dialogue", "StateError"), "dialogue"),
    **dict.fromkeys(("Branch", "Split", "search", "strategy", "within"), "core"),
    **dict.fromkeys(("DomainError", "Limits", "MultiparError"), "core"),
    "Parser": "parser",
    "Repair": "text",
    "load": "loading",
}
"""The module of each public name that is not in `model`."""


def _imported(name: str) -> object:
    """A public name or a submodule. Each is imported when first used, so commands start sooner."""
    if name in __all__:
        module = _import_module(f"{__name__}.{_MODULES.get(name, 'model')}")
        return globals().setdefault(name, getattr(module, name))
    if name.isidentifier() and name[0] != "_" and _find_spec(f"{__name__}.{name}"):
        return _import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


if not TYPE_CHECKING:  # A type checker would take any misspelled name for one of these.
    __getattr__ = _imported
