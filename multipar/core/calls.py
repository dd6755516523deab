"""What a strategy is, and the two things that it may yield: a call or a `Split`."""

import enum
import functools
import types
from collections.abc import Callable, Generator
from typing import Any, Generic, ParamSpec, TypeAlias, TypeVar

from multipar.core.errors import StrategyError

P = ParamSpec("P")
T = TypeVar("T")

# These classes are written out, not made by attrs: a search builds thousands of them a sentence.


class Branch:
    """One way to go on: what it costs, the value to resume with, and what it assumed.

    A value that is a call is run first, and the strategy resumes with each of its results.
    `notes` reach the outcome as the repair does, but assume nothing.
    """

    __slots__ = ("increment", "notes", "repair", "value")

    def __init__(
        self, increment: float, value: Any, repair: Any = None, notes: tuple[Any, ...] = ()
    ) -> None:
        if not increment >= 0:
            raise ValueError(f"a Branch's increment must be 0 or more, not {increment!r}")
        self.increment = increment
        self.value = value
        self.repair = repair
        self.notes = notes

    def to(self, value: Any) -> "Branch":
        """The same assumption at the same cost, resuming with another value."""
        return Branch(self.increment, value, self.repair, self.notes)

    def __repr__(self) -> str:
        repair = "" if self.repair is None else f", repair={self.repair!r}"
        return f"Branch({self.increment!r}, {self.value!r}{repair})"


class Split:
    """Yield this to resume once for each branch. With no branches, the strategy fails."""

    __slots__ = ("branches",)

    def __init__(self, *branches: Branch) -> None:
        self.branches = branches

    def __repr__(self) -> str:
        return f"Split({', '.join(map(repr, self.branches))})"


class Call:
    """A strategy with its arguments, not yet run. Equal calls share one cache entry."""

    __slots__ = ("args", "key", "keywords", "strategy")

    def __init__(
        self, strategy: "Strategy[...]", args: tuple[Any, ...], keywords: dict[str, Any]
    ) -> None:
        self.strategy = strategy
        self.args = args
        self.keywords = keywords
        self.key = (strategy, args, *sorted(keywords.items())) if keywords else (strategy, args)
        try:
            hash(self.key)
        except TypeError as error:
            raise StrategyError(
                f"strategy {strategy.name!r} was called with an unhashable argument ({error}). "
                "Arguments are the cache key: pass tuples, frozensets or frozen objects."
            ) from None

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Call) and self.key == other.key

    def __repr__(self) -> str:
        named = (f"{name}={value!r}" for name, value in self.keywords.items())
        return f"{self.strategy.name}({', '.join([*map(repr, self.args), *named])})"


Steps: TypeAlias = Generator[Split | Call, Any, T]
"""The return type of a strategy's generator; `T` is its result."""


class Strategy(Generic[P]):
    """A generator function under the scheduler. Calling it runs nothing, and gives a `Call`."""

    def __init__(self, function: Callable[P, Any]) -> None:
        self.function = function
        self.name = function.__name__
        self.traits: enum.Flag | None = None
        """What sort of strategy it is, for those that choose among several."""
        functools.update_wrapper(self, function)

    def __call__(self, *args: P.args, **keywords: P.kwargs) -> Call:
        return Call(self, args, keywords)

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        return self if instance is None else types.MethodType(self, instance)

    def __reduce__(self) -> str:
        # Pickled by name, like the function that it stands for.
        return self.function.__qualname__

    def __repr__(self) -> str:
        return f"<strategy {self.name}>"


def strategy(function: Callable[P, Any]) -> Strategy[P]:
    """Make a strategy of a generator function.

    It may yield a `Split` or a call of a strategy, and returns a hashable result. It must be
    pure, because a waiting branch is resumed by running the function again.
    """
    return Strategy(function)


@strategy
def look_ahead(call: Call, most: float) -> None:
    """Stands for `within` in the cache and in a trace. The scheduler does its work."""


def within(call: Call, most: float) -> Call:
    """A call with one free result: a branch to each result of `call` that adds `most` or less.

    The search attends to it at once, so a strategy can compare the results, or learn that there
    are none. Its steps are counted and traced like any others.
    """
    if not isinstance(call, Call):
        raise StrategyError(f"within takes the call of a @strategy, not a {type(call).__name__}.")
    return look_ahead(call, most)
