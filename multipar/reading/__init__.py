"""The kit for writing strategies: `Words`, a domain's indexes, and what branches are made of."""

from multipar.reading.indexes import indexes_of
from multipar.reading.words import Words

__all__ = ["Words", "indexes_of"]
