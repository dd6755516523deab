"""Command interfaces that understand flawed input and never act on a guess."""

import os as _os

# In a checkout, strategies/ and domains/ lie beside this folder and not inside it.
_root = _os.path.dirname(__path__[0])
if not _os.path.isdir(_os.path.join(__path__[0], "strategies")):
    __path__.append(_root)

from multipar.app import App, Arg
from multipar.core import (
    Branch,
    DomainError,
    Limits,
    MultiparError,
    Split,
    search,
    strategy,
)
from multipar.dialogue import CommandError, Confirm, Dialogue, StateError
from multipar.loading import load
from multipar.model import (
    Case,
    Caseframe,
    Costs,
    Custom,
    Date,
    Domain,
    Duration,
    FreeText,
    Head,
    Name,
    Number,
    OneOf,
    Parse,
    Pattern,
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
    "MultiparError",
    "Name",
    "Number",
    "OneOf",
    "Parse",
    "Parser",
    "Pattern",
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
]
