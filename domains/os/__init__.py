"""The OS domain: finding files, and working on them.

`os.yaml` and `words/` hold every word. `literals` reads names, and `check` judges each reading.
`descriptions` makes one expression of a description, which `commands` prints and `matching`
evaluates. A change is planned as `edits`, which `history` reads for the shells' journal.
"""

from functools import reduce
from pathlib import Path
from typing import Any

import attrs

from multipar.domains.os import strategies
from multipar.domains.os.check import check
from multipar.domains.os.commands import annotate
from multipar.domains.os.literals import FileName
from multipar.domains.os.loose_names import NewName, Topic, UnlistedKind
from multipar.formats.native import read_domain
from multipar.formats.nodes import merge, read_nodes
from multipar.model import Domain

__all__ = ["load"]

_FOLDER = Path(__file__).parent
_PARTS = ("names", "conditions", "objects", "commands")
_NAMES = {
    "word": FileName("marked"),
    "words": FileName("marked", ("and", "or")),
    "globs": FileName("evident", ("and", "or")),
    "phrase": FileName("bare", extension=False),
    "path": FileName("marked", exact=True),
    "paths": FileName("marked", ("and",), exact=True),
    "bare_path": FileName("bare", exact=True),
    "bare_paths": FileName("bare", ("and",), exact=True),
    "labelled_paths": FileName("labelled", ("and",), exact=True),
    "bare_folders": FileName("bare", ("and", "or"), exact=True, extension=False),
    "documents": FileName("evident", ("and",), exact=True, extension=True),
    "new_name": NewName(),
    "new_file": NewName(evident=True),
    "topic": Topic(),
    "kind_of_file": UnlistedKind(may_be_extension=True),
    "kind_of_directory": UnlistedKind(may_be_extension=False),
}


def load() -> Domain:
    """The domain. Each of its parses has `command`, the equivalent for a POSIX shell."""
    parts = (read_nodes(_FOLDER / "words" / f"{part}.yaml") for part in _PARTS)
    document = reduce(merge, parts, read_nodes(_FOLDER / "os.yaml"))
    own = {strategy.name: strategy for strategy in strategies.ALL}
    domain = read_domain(document, own).with_lists(_NAMES)
    return attrs.evolve(domain, annotate=annotate, check=check, backend=_backend)


def _backend() -> Any:
    from multipar.domains.os.backend import command

    return command
