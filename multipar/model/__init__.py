"""Frozen data: domains, frames, fillers, readings and results. Nothing here reads a sentence."""

import importlib
from typing import TYPE_CHECKING

from multipar.model.dates import Date
from multipar.model.domain import Domain
from multipar.model.fillers import (
    Custom,
    Filler,
    Found,
    FreeText,
    Name,
    OneOf,
    Pattern,
    Value,
    Values,
)
from multipar.model.forms import Form, Forms
from multipar.model.frames import NEGATED, Case, Caseframe, Head
from multipar.model.money import Amount, Money
from multipar.model.numbers import ANY_NUMBER, Number, Ordinal, Places, Superlative
from multipar.model.readings import Reading
from multipar.model.records import Gap, Record, freeze, leaves, thaw
from multipar.model.results import Parse, Result, Ruling
from multipar.model.syntax import Syntax
from multipar.model.templates import Template
from multipar.model.times import Duration, Period, Repeat, When
from multipar.repairs import Costs, Match

__all__ = [
    "ANY_NUMBER",
    "NEGATED",
    "Amount",
    "Case",
    "Caseframe",
    "Costs",
    "Custom",
    "Date",
    "Domain",
    "Duration",
    "Filler",
    "Form",
    "Forms",
    "Found",
    "FreeText",
    "Gap",
    "Head",
    "Match",
    "Money",
    "Name",
    "Number",
    "OneOf",
    "Ordinal",
    "Parse",
    "Pattern",
    "Period",
    "Places",
    "Reading",
    "Record",
    "Repeat",
    "Result",
    "Ruling",
    "Superlative",
    "Syntax",
    "Template",
    "Value",
    "Values",
    "When",
    "freeze",
    "leaves",
    "thaw",
]


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """`multipar.model.Words` is a released name for `multipar.reading.Words`."""
        if name == "Words":
            return importlib.import_module("multipar.reading").Words
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
