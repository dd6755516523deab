"""Paths as people type them: with a leading `~`, with wildcards, or with neither."""

import glob
import os
import re
import shlex
from collections.abc import Mapping
from typing import Any, NamedTuple

_WILDCARD = re.compile(r"(\*|\?|\[!?[\w.,+-]+\])")
_HOME = re.compile(r"~[\w.-]*(/|$)")


class Typed(NamedTuple):
    """A path as it was typed. Unless it `is_literal`, its wildcards count."""

    text: str
    is_literal: bool = False

    @property
    def is_glob(self) -> bool:
        """Whether it may stand for several files."""
        return not self.is_literal and _WILDCARD.search(self.text) is not None

    @property
    def is_anchored(self) -> bool:
        """Whether it means the same in every directory."""
        return self.text.startswith("/") or _HOME.match(self.text) is not None

    def inside(self, folder: "Typed") -> "Typed":
        """This path, starting from `folder`."""
        if self.is_anchored or folder.text == ".":
            return self
        return Typed(os.path.join(folder.text, self.text), not (self.is_glob or folder.is_glob))

    def beside(self, other: "Typed") -> "Typed":
        """This path in the directory of `other`, if it is a mere name."""
        folder = os.path.dirname(other.text.rstrip("/"))
        return self if "/" in self.text or not folder else self.inside(Typed(folder, True))

    def operand(self) -> str:
        """The text in a form that no program takes for an option."""
        return f"./{self.text}" if self.text.startswith(("-", "!", "(")) else self.text

    def for_shell(self) -> str:
        """The path, quoted so that a shell expands its `~` and its wildcards and nothing else."""
        text = self.operand()
        home = match[0] if (match := _HOME.match(text)) else ""
        rest = text.removeprefix(home)
        pieces = _WILDCARD.split(rest) if self.is_glob else [rest]
        quoted = (p if i % 2 or not p else shlex.quote(p) for i, p in enumerate(pieces))
        return home + "".join(quoted)

    def expanded(self) -> str:
        """The path with the home directory in place of `~`."""
        return os.path.expanduser(self.operand())

    def pattern(self) -> str:
        """The path as a pattern for `glob`."""
        pieces = _WILDCARD.split(self.expanded()) if self.is_glob else [self.expanded()]
        return "".join(p if i % 2 else glob.escape(p) for i, p in enumerate(pieces))


def new_extension(typed: Typed) -> str:
    """An extension with its dot, whether it was typed as ".jpg", "jpg" or "*.jpg"."""
    return "." + typed.text.lstrip("*.")


def several(value: Any) -> list[Any]:
    """The values of a case, whether it holds none, one or a list."""
    return value if isinstance(value, list) else [] if value is None else [value]


def typed_paths(value: Any) -> list[Typed]:
    """The paths in a case."""
    return [
        Typed(item["literal"], True) if isinstance(item, Mapping) else Typed(item)
        for item in several(value)
    ]


def literal_paths(value: Any) -> list[Typed]:
    """The paths in a case that names something new, where a wildcard could mean nothing else."""
    return [path._replace(is_literal=True) for path in typed_paths(value)]
