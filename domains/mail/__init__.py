"""The mail domain."""

from pathlib import Path
from typing import Any

import attrs

from multipar.domains.mail.check import check
from multipar.formats.native import read_domain
from multipar.formats.nodes import parse_nodes
from multipar.formats.rasa import with_examples
from multipar.formats.source import read_text
from multipar.model import Domain

__all__ = ["load"]


def load() -> Domain:
    """The domain, with an empty address book in its list `contacts`."""
    paths = (Path(__file__).with_name(name) for name in ("mail.yaml", "examples.yml"))
    rules, examples = (parse_nodes(read_text(path), str(path)) for path in paths)
    domain = with_examples(read_domain(rules), [examples])
    return attrs.evolve(domain, check=check, backend=_backend)


def _backend() -> Any:
    from multipar.domains.mail.backend import command

    return command
