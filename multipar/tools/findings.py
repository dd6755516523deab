"""What `multipar check` has to say about a domain."""

from typing import Literal

import attrs

from multipar.core import Place

Kind = Literal[
    "error", "undefined", "unused", "unreachable", "overlap", "opposites", "example", "note"
]
"""An `error` keeps the domain from loading. A `note` is no fault."""


@attrs.frozen
class Finding:
    """One remark. A domain that was written in Python has no places."""

    kind: Kind
    message: str
    place: Place | None = None
    other: Place | None = None
    """Where the second of two things that clash stands."""
    name: str = ""
    """The name that is undefined or unused."""
