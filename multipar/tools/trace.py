"""The events of a search, sorted by flexibility level and by strategy call."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

import attrs

from multipar.core import Call, Event
from multipar.repairs import repairs_of


class Row(NamedTuple):
    """One thing that a call did at one level.

    The `detail` of a `call` or a `hit` is the callee, that of a `result` its value, and that of a
    `split` the events of its branches. A `branch` is one that had to wait for a higher level.
    """

    kind: Literal["call", "hit", "split", "branch", "result"]
    call: Call
    detail: Any


@attrs.define
class Level:
    """The work at one flexibility level."""

    rows: list[Row] = attrs.field(factory=list)
    steps: int = 0
    readings: int = 0
    repairs: Counter[str] = attrs.field(factory=Counter)
    """The kinds of repair that were tried."""

    def count(self, kind: str) -> int:
        """How many of its rows are of one kind."""
        return sum(row.kind == kind for row in self.rows)


class Trace:
    """What a search did. `callers` holds each call, in order, with the one that made it first."""

    def __init__(self, events: Iterable[Event]) -> None:
        self.levels: dict[float, Level] = defaultdict(Level)
        self.callers: dict[Call, Call | None] = {}
        self.ran: set[int] = set()
        self._branches: dict[int, Event] = {}
        self._running: Event | None = None
        self._split: list[Event] = []
        for event in events:
            self._add(event)
        self.levels = dict(sorted(self.levels.items()))

    @property
    def explored(self) -> dict[float, Level]:
        """The levels that the search reached."""
        return {number: level for number, level in self.levels.items() if level.steps}

    @property
    def never_ran(self) -> list[float]:
        """The level of each branch whose turn never came."""
        return [event.level for step, event in self._branches.items() if step not in self.ran]

    def _add(self, event: Event) -> None:
        if event.kind == "run":
            self._run(event)
        elif event.kind == "branch":
            self._branch(event)
        elif event.kind == "call":
            caller = self._running.call if self._running else None
            self.callers.setdefault(event.call, caller)  # A look-ahead may make it again.
            if caller is not None:
                self.levels[event.level].rows.append(Row("call", caller, event.call))
        elif event.kind == "hit" or event.kind == "result":
            level = self.levels[event.level]
            level.rows.append(Row(event.kind, event.call, event.detail))
            level.readings += event.kind == "result" and self.callers[event.call] is None

    def _run(self, event: Event) -> None:
        self._running, self._split = event, []
        self.ran.add(event.step)
        level = self.levels[event.level]
        level.steps += 1
        if branch := self._branches.get(event.step):
            level.repairs.update(getattr(r, "kind", str(r)) for r in repairs_of(branch.detail))

    def _branch(self, event: Event) -> None:
        assert self._running is not None
        self._branches[event.step] = event
        if not self._split:
            self.levels[self._running.level].rows.append(Row("split", event.call, self._split))
        self._split.append(event)
        if event.level > self._running.level:
            self.levels[event.level].rows.append(Row("branch", event.call, event))


def arguments(call: Call) -> dict[str, Any]:
    """The arguments of a call, by the names of the strategy's parameters."""
    code = getattr(call.strategy.function, "__code__", None)
    names = code.co_varnames[: code.co_argcount] if code else ()
    extra = (f"#{number}" for number in range(len(names), len(call.args)))
    return dict(zip((*names, *extra), call.args, strict=False)) | call.keywords
