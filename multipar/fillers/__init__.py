"""One reader for each kind of value. Importing a reader registers it with `Words.fillers`."""

from multipar.fillers import forms, lists, names, nested, numbers, patterns, places, text, times

__all__ = ["forms", "lists", "names", "nested", "numbers", "patterns", "places", "text", "times"]
