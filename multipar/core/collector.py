"""Python's cycle collector belongs to the process, so only multipar's own processes tune it."""

import gc

_NEW_OBJECTS = 200_000


def collect_seldom() -> None:
    """A search or a chart makes many objects and frees few. Walking them takes a third longer."""
    gc.set_threshold(_NEW_OBJECTS)
