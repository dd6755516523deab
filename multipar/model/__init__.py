"""Domains, caseframes, fillers and results."""

from multipar.model.dates import Date
from multipar.model.domain import Domain
from multipar.model.fillers import Custom, Filler, Found, FreeText, OneOf, Pattern, Value, Values
from multipar.model.forms import Form, Forms
from multipar.model.frames import Case, Caseframe, Head
from multipar.model.names import Name
from multipar.model.numbers import Number, Ordinal
from multipar.model.readings import Reading
from multipar.model.records import Gap, Record, freeze, leaves, thaw
from multipar.model.results import Parse, Result
from multipar.model.syntax import Syntax
from multipar.model.templates import Template
from multipar.model.words import Words
from multipar.text import Costs, Match

__all__ = [
    "Case",
    "Caseframe",
    "Costs",
    "Custom",
    "Date",
    "Domain",
    "Filler",
    "Form",
    "Forms",
    "Found",
    "FreeText",
    "Gap",
    "Head",
    "Match",
    "Name",
    "Number",
    "OneOf",
    "Ordinal",
    "Parse",
    "Pattern",
    "Reading",
    "Record",
    "Result",
    "Syntax",
    "Template",
    "Value",
    "Values",
    "Words",
    "freeze",
    "leaves",
    "thaw",
]
