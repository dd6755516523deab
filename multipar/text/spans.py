"""What a reading says about spans of its sentence: what it used them for, and what it assumed."""

import enum
import re
from collections.abc import Iterable
from typing import Any, Literal, NamedTuple, TypeAlias

import attrs

Span: TypeAlias = tuple[int, int]
"""The characters from one offset up to another."""

Role: TypeAlias = Literal[
    "head", "head_end", "named", "marker", "value", "case", "command", "context", "example"
]


def overlaps(span: Span, others: Iterable[Span]) -> bool:
    """Whether a span shares a character with any of the others."""
    return any(start < span[1] and span[0] < end for start, end in others)


class Use(NamedTuple):
    """What the characters from `start` to `end` were read as.

    A `head`, `head_end` (the "on" of "turn it on"), `marker` or `value` accounts for its words, and
    so does a word that a domain's own strategy has `named`.
    A `case` or `command` only groups the uses inside it. `context` spans a command that took the
    value of a case from the caller's context. `example` spans a paraphrase.
    """

    role: Role
    start: int
    end: int
    case: str = ""
    value: Any = None
    filler: Any = None
    matched: frozenset[tuple[int, str]] | None = None
    """The tokens among which a phrase or a filler was found, by start and key. With none, the use
    is only declared, and the audit checks it against the reading."""

    def tokens(self) -> list[tuple[int, str]]:
        """The start and the key of each token that was matched."""
        return [token for token in self.matched or () if self.start <= token[0] < self.end]

    def covers(self, start: int, end: int) -> bool:
        """Whether a span lies inside this one."""
        return self.start <= start and end <= self.end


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
    """The audit sets it. A strategy may ask for more doubt than that, never for less."""
    category: str | None = None
    moved_to: int | None = None
    role: str = attrs.field(default="", kw_only=True, repr=False, eq=False)
    """What skipped or omitted words were taken for, such as "noise" or "marker"."""
    example: str | None = attrs.field(default=None, kw_only=True, repr=False)
    """The sentence that a paraphrase is nearest to."""

    @property
    def span(self) -> Span:
        """Its start and end."""
        return self.start, self.end

    def to_json(self) -> dict[str, Any]:
        """The repair as `multipar parse --json` prints it."""
        fields = {
            "kind": self.kind,
            "start": self.start,
            "end": self.end,
            "as": self.text or None,
            "category": self.category,
            "moved_to": self.moved_to,
            "example": self.example,
            "increment": self.increment,
        }
        # Every error of a grammar has a category, even if that of an extra word is null.
        always = ("category",) if self.kind == "extra" else ()
        return {name: v for name, v in fields.items() if v is not None or name in always}


def apply_repairs(text: str, repairs: Iterable[Repair], part: Span | None = None) -> str:
    """The sentence, or a part of it, as it was read. A repair in a deleted span has no effect."""
    if part is not None:
        first, last = part
        inside = (r for r in repairs if first <= r.start < r.end <= last and r.moved_to is None)
        shifted = [attrs.evolve(r, start=r.start - first, end=r.end - first) for r in inside]
        return apply_repairs(text[first:last], shifted)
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
_SEAM = re.compile(r"^[\s\0]*\0[.!?]+\s[\s\0]*|\s*\0[\s\0]*(?:(?:[,;]|:(?=[\s\0]|$))[\s\0]*)*")


def _close(seam: re.Match[str]) -> str:
    rest = seam.string[seam.end() :]
    if seam.start() == 0 or not rest.strip(".?!") or re.match(r"'\w+\0", rest):
        return ""
    return ", " if "," in seam[0] and seam.string[seam.start() - 1] != "," else " "
