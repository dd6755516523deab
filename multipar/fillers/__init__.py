"""One reader for each kind of value. Importing a reader registers it with `Words.fillers`."""

from multipar.fillers import (
    forms,
    lists,
    money,
    names,
    nested,
    numbers,
    patterns,
    places,
    text,
    times,
)
from multipar.fillers.descriptions import described_names
from multipar.fillers.lists import unknown_values
from multipar.fillers.names import is_person
from multipar.fillers.times.phrases import phrases_at as time_phrases
from multipar.fillers.times.retiming import retimed

__all__ = [
    "described_names",
    "forms",
    "is_person",
    "lists",
    "money",
    "names",
    "nested",
    "numbers",
    "patterns",
    "places",
    "retimed",
    "text",
    "time_phrases",
    "times",
    "unknown_values",
]
