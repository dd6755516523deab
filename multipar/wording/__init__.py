"""A reading in the words of its domain, as a user would say it."""

from multipar.wording.commands import spoken
from multipar.wording.phrases import Phraser
from multipar.wording.templates import wording_of

__all__ = ["Phraser", "spoken", "wording_of"]
