"""The mail domain."""

from pathlib import Path
from typing import Any

import attrs

from multipar.domains.mail.check import check
from multipar.formats.native import read_domain
from multipar.formats.nodes import parse_nodes
from multipar.formats.source import read_text
from multipar.model import Domain

__all__ = ["load"]


def load() -> Domain:
    """The domain, with an empty address book in its list `contacts`."""
    path = Path(__file__).with_name("mail.yaml")
    domain = read_domain(parse_nodes(read_text(path), str(path)))
    return attrs.evolve(domain, check=check, backend=_backend)


def _backend() -> Any:
    from multipar.domains.mail.backend import command

    return command
