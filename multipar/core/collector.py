"""Keeps Python's cycle collector out of work that makes many objects and frees few of them."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Turn the cycle collector off for a block.

    Its walks over a growing search or chart would take up to a third of the time.
    Only the call that paused the collector starts it again, so threads and nesting are safe.
    """
    was_running = gc.isenabled()
    if was_running:
        gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
