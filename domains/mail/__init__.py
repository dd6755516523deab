"""The mail domain."""

from functools import reduce
from pathlib import Path
from typing import Any

import attrs

from multipar.domains.mail.check import check
from multipar.formats.native import read_domain
from multipar.formats.nodes import merge, read_nodes
from multipar.formats.rasa import with_examples
from multipar.model import Domain

__all__ = ["load"]

_FOLDER = Path(__file__).parent
_PARTS = ("values", "messages", "writing", "mailbox", "contacts")


def load() -> Domain:
    """The domain, with an empty address book in its list `contacts`."""
    parts = (read_nodes(_FOLDER / "words" / f"{part}.yaml") for part in _PARTS)
    document = reduce(merge, parts, read_nodes(_FOLDER / "mail.yaml"))
    domain = with_examples(read_domain(document), [read_nodes(_FOLDER / "examples.yml")])
    return attrs.evolve(domain, check=check, backend=_backend)


def _backend() -> Any:
    from multipar.domains.mail.backend import command

    return command
