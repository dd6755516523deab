"""Repairs: what a parse assumed about the sentence, and the sentence with them applied."""

import enum
import re
from collections.abc import Iterable
from typing import Any

import attrs


class Doubt(enum.IntEnum):
    """How far a repair may be trusted, whatever the level of the whole parse."""

    NONE = 0
    SLIGHT = 1
    """Ask before a destructive command."""
    REAL = 2
    """Ask unless the command is harmless."""
    GRAVE = 3
    """Always ask."""


@attrs.frozen
class Repair:
    """The characters from `start` to `end` were read as `text`.

    An empty span is an insertion, and an empty `text` a deletion. A `text` of None leaves the
    characters as they are; with `moved_to` they are read at that offset instead.
    """

    kind: str
    start: int
    end: int
    text: str | None = None
    increment: float | None = None
    """Left out, it is that of the branch which carries the repair."""
    doubt: Doubt = Doubt.NONE
    category: str | None = None
    moved_to: int | None = None

    def to_json(self) -> dict[str, Any]:
        """The repair as `multipar parse --json` prints it."""
        fields = {
            "kind": self.kind,
            "start": self.start,
            "end": self.end,
            "as": self.text or None,
            "category": self.category,
            "moved_to": self.moved_to,
            "increment": self.increment,
        }
        # Every error of a grammar has a category, even if that of an extra word is null.
        always = ("category",) if self.kind == "extra" else ()
        return {name: v for name, v in fields.items() if v is not None or name in always}


def apply_repairs(text: str, repairs: Iterable[Repair]) -> str:
    """The sentence as it was read. A repair inside a deleted span has no effect."""
    cells = list(text)
    inserted: dict[int, str] = {}
    # Short spans go first, so that a longer one overwrites or carries what lies within it.
    for repair in sorted(repairs, key=lambda r: (r.moved_to is not None, r.end - r.start)):
        start, end, replacement = repair.start, repair.end, repair.text
        if start == end:
            if replacement:
                inserted[start] = f"{inserted.get(start, '')}{_GAP}{replacement}{_GAP}"
        elif repair.moved_to is not None:
            moved = "".join(inserted.pop(at, "") + cells[at] for at in range(start, end))
            cells[start:end] = [_GAP] * (end - start)
            inserted[repair.moved_to] = f"{inserted.get(repair.moved_to, '')}{_GAP}{moved}{_GAP}"
        elif (
            replacement
            and " " in replacement
            and replacement.replace(" ", "", 1) == text[start:end]
        ):
            # A word that is only cut in two keeps the repairs of its halves.
            cut = start + replacement.index(" ")
            inserted[cut] = _GAP + inserted.get(cut, "")
        elif replacement is not None:
            cells[start:end] = [replacement or _GAP] + [""] * (end - start - 1)
            inserted = {at: words for at, words in inserted.items() if not start < at < end}
    joined = "".join(inserted.get(at, "") + cell for at, cell in enumerate([*cells, ""]))
    return _SEAM.sub(_close, joined)


# Marks each seam until the end, so that the spaces of free text are left as they were.
_GAP = "\0"
_SEAM = re.compile(r"\s*\0[\s\0]*(?:(?:[,;]|:(?=[\s\0]|$))[\s\0]*)*")


def _close(seam: re.Match[str]) -> str:
    rest = seam.string[seam.end() :]
    if seam.start() == 0 or not rest.strip(".?!") or re.match(r"'\w+\0", rest):
        return ""
    return ", " if "," in seam[0] and seam.string[seam.start() - 1] != "," else " "
