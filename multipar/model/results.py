"""What the parser answers."""

from collections.abc import Mapping
from typing import Any, Literal

import attrs

from multipar.model.fillers import as_tuple
from multipar.model.readings import Reading
from multipar.text import Doubt, Repair, Span

Status = Literal["ok", "ambiguous", "unsure", "incomplete", "rejected", "gave_up", "error"]
CauseKind = Literal["not_understood", "only_one", "no_such_day", "only_asked"]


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
    spans: dict[str, Any] = attrs.field(factory=dict, kw_only=True, eq=False)
    """Shaped like `cases`, with `[start, end]` for each value that was said."""

    def to_json(self) -> dict[str, Any]:
        """The parse as `multipar parse --json` prints it."""
        return self._command() | {
            "corrected": self.corrected,
            "repairs": [repair.to_json() for repair in self.repairs],
            **({"then": [later._command() for later in self.then]} if self.then else {}),
        }

    def _command(self) -> dict[str, Any]:
        meaning = {"frame": self.frame, "cases": self.cases, "spans": self.spans}
        return {**({} if self.frame is None else meaning), **self.details}


@attrs.frozen(kw_only=True)
class Ruling:
    """What a domain's `check` says of a parse."""

    refuse: bool | str = False
    """Drop the parse. A text is the reason that the user gets if nothing else fits."""
    final: bool = False
    """The refused parse is what was meant, so its reason is a better answer than any question."""
    doubt: Doubt = attrs.field(default=Doubt.NONE, converter=Doubt)
    """Doubt it at least this much."""
    rank: tuple[float, ...] = attrs.field(default=(), converter=as_tuple)
    """Among ranked parses of one level, only those with the lowest rank are kept."""
    reading: Reading | None = None
    """Take it to mean this."""


@attrs.frozen
class Cause:
    """Why a sentence was rejected. The refusal, `explain` and the playground all show this."""

    kind: CauseKind
    """The name of the pack's text that says it."""
    spans: tuple[Span, ...]
    """The words to blame."""
    frame: str | None = None
    """The command that the other words ask for."""
    rest: str | None = None
    """Those other words, if the parser accepts them."""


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
    cause: Cause | None = attrs.field(default=None, kw_only=True, eq=False, repr=False)
    """For `rejected`, unless a rule or the domain's check has given a reason of its own."""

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
