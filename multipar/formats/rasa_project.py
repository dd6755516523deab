"""Which files of a Rasa project's folder are trained on, and which are kept for tests."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from multipar.core import DomainError, Limits
from multipar.formats.source import read_text

# As in Rasa, a file is told by its text, since a project's other files need not even be YAML.
_NLU = re.compile(
    r"""(?: ^["']?nlu["']? | [{,]\s*"nlu" ) [ ]*:
    (?! (?:[\s{"] | \#.*)*+ (?:url|token)\b )  # In endpoints.yml, it is a server.""",
    re.MULTILINE | re.VERBOSE,
)
_STORIES = re.compile(r"(?m)^stories *:")


class Project(NamedTuple):
    """The files that matter. `training` starts with the configuration, if there is one."""

    training: list[Path]
    tests: list[Path]


def project_in(folder: Path, files: Sequence[Path], limits: Limits) -> Project | None:
    """The project among the files below a folder; None if they have no examples to train on."""
    in_data = [file for file in files if file.is_relative_to(folder / "data")]
    outside_tests = [file for file in files if not file.is_relative_to(folder / "tests")]
    for own in (in_data, outside_tests):
        if any(_has(file, _NLU, limits) for file in own):
            # One that cannot be read may be the one that matters, so it is kept, to be reported.
            examples = [file for file in own if _has(file, _NLU, limits) is not False]
            tests = [file for file in sorted({*files} - {*own}) if has_sentences(file, limits)]
            return Project(list(dict.fromkeys([*_configuration(files), *examples])), tests)
    return None


def has_sentences(file: Path, limits: Limits) -> bool:
    """Whether a file has Rasa's examples or stories."""
    return any(_has(file, key, limits) for key in (_NLU, _STORIES))


def _configuration(files: Sequence[Path]) -> list[Path]:
    """The topmost config.yml, or else a file with such a name as config-de.yml."""
    named = (file for file in files if file.stem.startswith("config"))
    return sorted(named, key=lambda file: (len(file.parts), file.stem != "config"))[:1]


def _has(file: Path, key: re.Pattern[str], limits: Limits) -> bool | None:
    """Whether a file has a key at its top; None if it cannot be read."""
    try:
        return key.search(read_text(file, limits)) is not None
    except DomainError:
        return None
