"""A home: Home Assistant's packaged sentences, with one household's devices, areas and floors."""

from multipar.domains.home.home import lists_of

__all__ = ["lists_of"]
