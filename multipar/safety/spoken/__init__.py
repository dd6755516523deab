"""A reading in the words of its domain, as a user would say it."""

from multipar.safety.spoken.commands import spoken
from multipar.safety.spoken.phrases import Phraser
from multipar.safety.spoken.templates import wording_of

__all__ = ["Phraser", "spoken", "wording_of"]
