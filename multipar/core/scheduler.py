"""The scheduler and the strategy cache: best-first search under one flexibility level."""

import functools
import math
from collections import deque
from collections.abc import Callable, Hashable, Iterator
from contextvars import ContextVar
from typing import Any, NoReturn, Self, TypeAlias, TypeVar, TypeVarTuple

import attrs
from sortedcontainers import SortedDict

from multipar.core.calls import Branch, Call, Split, Steps, Strategy, look_ahead
from multipar.core.errors import BudgetExhausted, StrategyError
from multipar.core.replay import Pause

T = TypeVar("T")
Args = TypeVarTuple("Args")

# The branches taken so far, as a tree of pairs: joining two trails then takes constant time.
Trail: TypeAlias = "Branch | tuple[Trail, Trail] | None"


@attrs.frozen
class Outcome:
    """One result of a search. `branches` are those on its path that cost or assumed something."""

    value: Any
    level: float
    branches: tuple[Branch, ...]
    notes: tuple[Any, ...] = ()
    """The notes of all the branches on its path."""

    @property
    def repairs(self) -> tuple[Any, ...]:
        """What the branches assumed, in the order in which they were taken."""
        return tuple(branch.repair for branch in self.branches if branch.repair is not None)

    def as_branch(self) -> Branch:
        """One branch to the value, which costs and says all that the path did."""
        repairs = (r for each in self.repairs for r in (each if type(each) is tuple else (each,)))
        return Branch(self.level, self.value, tuple(repairs), self.notes)


class Entry:
    """What the cache knows of one call.

    Results hold added flexibility only, so callers at different levels can share them. The call's
    own work is scheduled from `base`, the level of its first and therefore cheapest caller.
    """

    __slots__ = ("base", "callers", "results")

    def __init__(self, base: float) -> None:
        self.base = base
        self.results: dict[Hashable, tuple[float, Trail]] = {}
        self.callers: list[tuple[Entry, Pause, float, Trail]] = []


# Where to resume, with what, the flexibility added so far, and whether the value is a call to run.
Step: TypeAlias = tuple[Entry, Pause, Any, float, Trail, bool]


class Agenda:
    """The work on one root call, by level. A search has one, and one more for each look-ahead."""

    __slots__ = ("cache", "ceiling", "current", "found", "level", "most", "root", "waiting")

    def __init__(self, ceiling: float) -> None:
        self.level: float = 0
        self.ceiling = ceiling
        """Work above this level is dropped."""
        self.most = ceiling
        """How far a look-ahead has to go for now."""
        self.current: deque[Step] = deque()
        self.waiting: SortedDict[float, deque[Step]] = SortedDict()
        self.root = Entry(0)
        self.cache: dict[Hashable, Entry] = {}
        self.found: deque[Outcome] = deque()

    def raise_level(self, limit: float) -> bool:
        """Go on to the lowest level that has work, unless that is above `limit`."""
        if not self.waiting or self.waiting.peekitem(0)[0] > limit:
            return False
        self.level, self.current = self.waiting.popitem(0)
        return True

    def clear(self) -> None:
        """Free the memory without waiting for the cycle collector."""
        for entry in self.cache.values():
            entry.callers.clear()
        for store in (self.cache, self.current, self.waiting):
            store.clear()


_running: ContextVar["Search"] = ContextVar("search")


class Search(Iterator[Outcome]):
    """The results of a call, lazily and in order of level.

    `steps` is the work done. `max_level` may be changed while the search runs, for example to the
    level of the first result, but never raised above what it was at the start.

    Inside `with`, the work between two results counts against the budget too, and shares what
    `per_search` keeps. The search is closed at the end.
    """

    def __init__(self, call: Call, max_level: float = math.inf, max_steps: float = math.inf):
        self.steps = 0
        self.max_level = max_level
        self.max_steps = max_steps
        self.kept: dict[Hashable, Any] = {}
        self._interrupted: list[tuple[Agenda, Call, Entry]] = []
        """The agendas that wait for a look-ahead, each with its call and that call's entry."""
        self._resting: dict[Hashable, Agenda] = {}
        """Look-aheads that have gone as far as was asked. Asked for more, they go on from there."""
        self._main = self._agenda = Agenda(max_level)
        self._open(call, self._main.root)

    @property
    def level(self) -> float:
        """The current flexibility level."""
        return self._main.level

    def __enter__(self) -> Self:
        self._outer = _running.set(self)
        return self

    def __exit__(self, *_: object) -> None:
        _running.reset(self._outer)
        self.close()

    def __next__(self) -> Outcome:
        token, main = _running.set(self), self._main
        try:
            while not main.found:
                agenda = self._agenda
                if agenda.current or agenda.raise_level(
                    self.max_level if agenda is main else agenda.most
                ):
                    self.charge(1)
                    self._run(agenda.current.popleft())
                elif agenda is main:
                    raise StopIteration
                else:
                    self._end_look_ahead()
        finally:
            _running.reset(token)
        return main.found.popleft()

    def charge(self, steps: int) -> None:
        """Count work against the budget."""
        self.steps += steps
        if self.steps > self.max_steps:
            raise BudgetExhausted(
                f"the search used all of its {self.max_steps:,} steps, at level {self.level}"
            )

    def close(self) -> None:
        """End the search, and free its memory without waiting for the cycle collector."""
        interrupted = (waiting for waiting, _, _ in self._interrupted)
        for agenda in (self._agenda, *interrupted, *self._resting.values()):
            agenda.clear()
        for store in (self.kept, self._interrupted, self._resting):
            store.clear()
        self._agenda = self._main

    def _look_ahead(self, call: Call, most: float) -> None:
        resting = self._resting.pop(call.key, None)
        if resting and most <= resting.ceiling:
            self._agenda = resting
        else:
            self._agenda = Agenda(max(most, self._main.ceiling))
            self._open(call, self._agenda.root)
        self._agenda.most = most

    def _end_look_ahead(self) -> None:
        done = self._agenda
        self._agenda, call, entry = self._interrupted.pop()
        self._resting[call.args[0].key] = done
        found = tuple(outcome.as_branch() for outcome in done.found if outcome.level <= done.most)
        self._deliver(call, entry, found, 0, None)

    def _schedule(self, step: Step, branch: Branch | None = None) -> None:
        agenda, level = self._agenda, step[0].base + step[3]
        if level <= agenda.level:
            agenda.current.append(step)
        elif level in agenda.waiting:
            agenda.waiting[level].append(step)
        elif level <= agenda.ceiling:
            agenda.waiting[level] = deque([step])

    def _run(self, step: Step) -> None:
        entry, pause, answer, added, trail, is_call = step
        if is_call:
            self._subscribe(answer, entry, pause, added, trail)
            return
        generator = pause.claim()
        try:
            request = generator.send(answer)
        except StopIteration as returned:
            self._deliver(pause.call, entry, returned.value, added, trail)
            return
        pause = Pause(pause.call, pause, answer, request, generator)
        if isinstance(request, Call):
            self._subscribe(request, entry, pause, added, trail)
            return
        if not isinstance(request, Split):
            _refuse(pause.call, generator, request, "Yield a Split or a strategy call.")
        for branch in request.branches:
            if type(branch) is not Branch:
                _refuse(pause.call, generator, branch, "A Split takes Branch arguments.")
            value, increment = branch.value, branch.increment
            is_plain = not (increment or branch.notes) and branch.repair is None
            taken = trail if is_plain else (trail, branch)
            step = (entry, pause, value, added + increment, taken, type(value) is Call)
            self._schedule(step, branch)

    def _open(self, call: Call, entry: Entry) -> None:
        self._agenda.cache[call.key] = entry
        if call.strategy is look_ahead:
            self._interrupted.append((self._agenda, call, entry))
            self._look_ahead(*call.args)
        else:
            self._schedule((entry, Pause(call), None, 0, None, False))

    def _subscribe(
        self, call: Call, entry: Entry, pause: Pause, added: float, trail: Trail
    ) -> None:
        callee = self._agenda.cache.get(call.key)
        if callee is None:
            self._open(call, callee := Entry(self._agenda.level))
        callee.callers.append((entry, pause, added, trail))
        for value, (more, rest) in callee.results.items():
            self._schedule((entry, pause, value, added + more, (trail, rest), False))

    def _deliver(self, call: Call, callee: Entry, value: Any, more: float, rest: Trail) -> None:
        try:
            if value in callee.results:
                return
        except TypeError as error:
            raise StrategyError(
                f"strategy {call.strategy.name!r} returned an unhashable result ({error}). "
                "Return tuples, frozensets or frozen objects."
            ) from None
        callee.results[value] = (more, rest)
        if callee is self._agenda.root:
            self._agenda.found.append(_outcome(value, more, rest))
        for entry, pause, added, trail in callee.callers:
            self._schedule((entry, pause, value, added + more, (trail, rest), False))


def _outcome(value: Any, level: float, trail: Trail) -> Outcome:
    branches: list[Branch] = []
    notes: list[Any] = []
    stack = [trail]
    while stack:
        part = stack.pop()
        if isinstance(part, tuple):
            stack += reversed(part)
        elif part is not None:
            notes += part.notes
            if part.increment or part.repair is not None:
                branches.append(part)
    return Outcome(value, level, tuple(branches), tuple(notes))


def _refuse(call: Call, generator: Steps[Any], wrong: object, advice: str) -> NoReturn:
    """Raise inside the strategy, so that the traceback shows the `yield` at fault."""
    if isinstance(wrong, Strategy):
        advice = f"Call it with its arguments: {wrong.name}(...)."
    elif isinstance(wrong, type(generator)):
        advice = "Is a @strategy decorator missing?"
    error = StrategyError(
        f"strategy {call.strategy.name!r} yielded a {type(wrong).__name__}. {advice}"
    )
    try:
        generator.throw(error)
    except StopIteration:
        raise error from None
    raise error


def charge(steps: int) -> None:
    """Count a strategy's inner loop against the budget. A step is a few microseconds of work."""
    if (running := _running.get(None)) is not None:
        running.charge(steps)


def per_search(function: Callable[[*Args], T]) -> Callable[[*Args], T]:
    """Keep a function's results for the length of one search, so that replays do not redo it.

    Its arguments are positional and hashable. Outside a search it simply runs.
    """

    @functools.wraps(function)
    def kept(*args: *Args) -> T:
        running = _running.get(None)
        if running is None:
            return function(*args)
        key = (function, args)
        result: T = running.kept.get(key, key)
        if result is key:
            result = running.kept[key] = function(*args)
        return result

    return kept
