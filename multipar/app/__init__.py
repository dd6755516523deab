"""Functions as commands. An `App` builds an ordinary `Domain` from their signatures."""

from multipar.app.application import App
from multipar.framing.parameters import Arg

__all__ = ["App", "Arg"]
