"""What the parser answers."""

from collections.abc import Mapping
from typing import Any, Literal

import attrs

from multipar.model.readings import Reading
from multipar.text import Repair

Status = Literal["ok", "ambiguous", "unsure", "incomplete", "rejected", "gave_up", "error"]


@attrs.frozen
class Parse:
    """One meaning of a sentence, and what was assumed to reach it."""

    frame: str | None
    cases: dict[str, Any]
    corrected: str
    repairs: tuple[Repair, ...]
    then: tuple["Parse", ...] = ()
    """The later commands of a compound, each with the sentence's `corrected` and no repairs."""
    details: Mapping[str, Any] = attrs.field(factory=dict)
    """Fields that only some domains have, such as `command`, `response` and `tree`."""
    reading: Reading = attrs.field(default=Reading(None), repr=False, eq=False)
    """The strategy's own result, which still has the gaps that `cases` leaves out."""

    def to_json(self) -> dict[str, Any]:
        """The parse as `multipar parse --json` prints it."""
        return self._command() | {
            "corrected": self.corrected,
            "repairs": [repair.to_json() for repair in self.repairs],
            **({"then": [later._command() for later in self.then]} if self.then else {}),
        }

    def _command(self) -> dict[str, Any]:
        meaning = {} if self.frame is None else {"frame": self.frame, "cases": self.cases}
        return {**meaning, **self.details}


@attrs.frozen
class Result:
    """The answer for one sentence. Act on `parses[0]` only when `status` is "ok"."""

    text: str
    status: Status
    level: float | None = None
    parses: tuple[Parse, ...] = ()
    question: str | None = None
    """For `ambiguous`, `unsure` and `incomplete`."""
    reason: str | None = None
    """For `rejected`, `gave_up` and `error`."""
    details: Mapping[str, Any] = attrs.field(factory=dict)
    """Fields that only some answers have, such as `trees`."""
    ms: float = attrs.field(default=0.0, eq=False)
    steps: int = attrs.field(default=0, eq=False)

    def to_json(self) -> dict[str, Any]:
        """The answer as `multipar parse --json` prints it."""
        asked = {"question": self.question, "reason": self.reason}
        return {
            "text": self.text,
            "status": self.status,
            "level": self.level,
            "ms": round(self.ms, 3),
            **{name: words for name, words in asked.items() if words is not None},
            **self.details,
            "parses": [parse.to_json() for parse in self.parses],
        }
