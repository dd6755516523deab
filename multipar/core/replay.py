"""Suspended strategies. Generators cannot be copied, so a second resumption runs them again."""

from collections.abc import Callable
from types import GeneratorType
from typing import Any

from multipar.core.calls import Branch, Call, Split, Steps
from multipar.core.errors import StrategyError


class Pause:
    """A strategy stopped at a `yield`, with the chain of answers that brought it there."""

    __slots__ = ("answer", "call", "generator", "previous", "request")

    def __init__(
        self,
        call: Call,
        previous: "Pause | None" = None,
        answer: Any = None,
        request: Split | Call | None = None,
        generator: Steps[Any] | None = None,
    ) -> None:
        self.call = call
        self.previous = previous
        self.answer = answer
        self.request = request
        self.generator = generator

    def claim(self) -> Steps[Any]:
        """A generator that stands at this pause: the original for the first taker, then replays."""
        generator, self.generator = self.generator, None
        return generator or self._replay()

    def _replay(self) -> Steps[Any]:
        call = self.call
        generator = call.strategy.function(*call.args, **call.keywords)
        if type(generator) is not GeneratorType:
            return _just(generator)
        if self.previous is None:
            return generator
        history = []
        pause = self
        while pause.previous is not None:
            history.append(pause)
            pause = pause.previous
        for pause in reversed(history):
            try:
                request = generator.send(pause.answer)
            except StopIteration:
                raise self._impure(pause.request, "returned") from None
            if request is not pause.request and not _same(request, pause.request):
                raise self._impure(pause.request, f"yielded {request!r:.200}")
        return generator

    def _impure(self, first: object, second: str) -> StrategyError:
        return StrategyError(
            f"strategy {self.call.strategy.name!r} is not pure: it yielded {first!r:.200}, but "
            f"{second} when run again with the same answers. Keep state in a @per_search function."
        )


def _just(result: Any) -> Steps[Any]:
    """A strategy that has no `yield`, as a generator."""
    yield from ()
    return result


def _same(left: Any, right: Any) -> bool:
    """Whether a replay gave what the first run gave, as far as that can be told."""
    if left is right:
        return True
    if type(left) is not type(right):
        return False
    if type(left) is Call and left.key == right.key:
        return True
    if parts := _PARTS.get(type(left)):
        left, right = parts(left), parts(right)
        return len(left) == len(right) and all(map(_same, left, right))
    # Objects that compare by identity are made anew on each run; that alone is not impure.
    equality: object = type(left).__eq__
    return equality is object.__eq__ or bool(left == right)


_PARTS: dict[type, Callable[[Any], tuple[Any, ...]]] = {
    Split: lambda split: split.branches,
    Branch: lambda branch: (branch.increment, branch.value),
    Call: lambda call: (call.strategy.name, *call.args, *call.keywords.items()),
    tuple: lambda items: items,
}
