"""One reader for each kind of value. Importing a reader registers it with `Words.fillers`."""

from multipar.fillers import dates, forms, lists, names, nested, numbers, patterns, places, text

__all__ = ["dates", "forms", "lists", "names", "nested", "numbers", "patterns", "places", "text"]
