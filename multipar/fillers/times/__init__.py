"""Reads times. Rules give the fields of a phrase, and plain functions give those their meaning."""

from multipar.fillers.times import readers

__all__ = ["readers"]
