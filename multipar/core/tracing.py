"""Watching a search. The hooks are in a subclass, so an unwatched search pays nothing."""

from collections.abc import Callable
from typing import Any, Literal

import attrs

from multipar.core.calls import Branch, Call, look_ahead
from multipar.core.replay import Pause
from multipar.core.scheduler import Entry, Search, Step, Trail

Kind = Literal["call", "branch", "wake", "run", "hit", "result"]


@attrs.frozen
class Event:
    """One thing that a search did.

    `call`, `branch` and `wake` each queue a new `step` on behalf of the step `parent`: the start
    of a strategy, a branch of a `Split` (the `detail`), or a caller that gets a result (the
    `detail`). `run` says that a step's turn has come; some never get one. `hit` (the `detail` is
    the call that the cache knew) and `result` happen within a running step.
    """

    kind: Kind
    step: int
    parent: int | None
    level: float
    call: Call
    detail: Any = None


class TracedSearch(Search):
    """A search that reports each event to `trace`."""

    def __init__(
        self, call: Call, max_level: float, max_steps: float, trace: Callable[[Event], object]
    ) -> None:
        self._trace = trace
        # Holding each step keeps its id from being used again.
        self._numbers: dict[int, tuple[int, Step]] = {}
        self._active = -1
        super().__init__(call, max_level, max_steps)

    def _schedule(self, step: Step, branch: Branch | None = None) -> None:
        entry, pause, answer, added, *_ = step
        number = len(self._numbers)
        self._numbers[id(step)] = (number, step)
        kind: Kind = "branch" if branch else "call" if pause.previous is None else "wake"
        parent = self._active if number else None
        level = self._level_below() + entry.base + added
        self._trace(Event(kind, number, parent, level, pause.call, branch or answer))
        super()._schedule(step, branch)

    def _run(self, step: Step) -> None:
        self._active = self._numbers[id(step)][0]
        self._report("run", step[1].call)
        super()._run(step)

    def _open(self, call: Call, entry: Entry) -> None:
        if call.strategy is look_ahead:
            self._report("call", call)
        super()._open(call, entry)

    def _subscribe(
        self, call: Call, entry: Entry, pause: Pause, added: float, trail: Trail
    ) -> None:
        if call.key in self._agenda.cache:
            self._report("hit", pause.call, call)
        super()._subscribe(call, entry, pause, added, trail)

    def _deliver(self, call: Call, callee: Entry, value: Any, more: float, rest: Trail) -> None:
        self._report("result", call, value)
        super()._deliver(call, callee, value, more, rest)

    def _report(self, kind: Kind, call: Call, detail: Any = None) -> None:
        level = self._level_below() + self._agenda.level
        self._trace(Event(kind, self._active, None, level, call, detail))

    def _level_below(self) -> float:
        """The level from which the look-ahead that is under way counts."""
        return sum(agenda.level for agenda, _, _ in self._interrupted)
