"""Where multipar keeps its own files, by the XDG conventions."""

import os
from pathlib import Path


def state_folder() -> Path:
    """For what should last from one run to the next."""
    return Path(
        os.environ.get("XDG_STATE_HOME") or os.path.expanduser("~/.local/state"), "multipar"
    )


def cache_folder() -> Path:
    """For what can be made again."""
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "multipar")
