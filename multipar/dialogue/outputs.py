"""Taking in what a handler returns, whether the caller can await it or not."""

import inspect
from collections.abc import (
    AsyncIterator,
    Awaitable,
    Callable,
    Coroutine,
    Iterable,
    Iterator,
    Mapping,
)
from typing import Any, TypeAlias, TypeVar

from multipar.dialogue.replies import Reply

T = TypeVar("T")
Wait: TypeAlias = Callable[[Awaitable[Any]], Awaitable[Any]]
"""`awaited` or `blocked_on`. One coroutine takes a turn with either."""


async def awaited(pending: Awaitable[T]) -> T:
    """Wait in the caller's event loop."""
    return await pending


async def blocked_on(pending: Awaitable[T]) -> T:
    """Wait in an event loop of its own, so that the coroutine which calls this never pauses."""
    import asyncio

    try:
        asyncio.get_running_loop()
    except RuntimeError:
        pass
    else:
        getattr(pending, "close", bool)()
        raise TypeError("a handler is async, and an event loop is running. Await say_async(text).")
    return asyncio.run(awaited(pending))


def finished(coroutine: Coroutine[Any, Any, T]) -> T:
    """The result of a coroutine that never pauses."""
    try:
        coroutine.send(None)
    except StopIteration as stop:
        result: T = stop.value
        return result
    raise AssertionError("the coroutine has paused")


async def output_of(action: Callable[[], Any], wait: Wait) -> Any:
    """What an action returns, once that has come."""
    output = action()
    return await wait(output) if inspect.isawaitable(output) else output


async def show(output: Any, reply: Reply, wait: Wait) -> None:
    """Make an output the reply's value. Text, or a run of nothing but texts, is also its lines."""
    if not isinstance(output, Iterator | AsyncIterator):
        reply.value = output
        is_run = isinstance(output, Iterable) and not isinstance(output, Mapping)
        items = output.split("\n") if isinstance(output, str) else list(output) if is_run else []
        reply.lines += items if all(isinstance(item, str) for item in items) else []
        return
    reply.value = []

    # One by one, so that an error keeps what came before it.
    def add(item: Any) -> None:
        reply.value.append(item)
        reply.lines += [item] if isinstance(item, str) else []

    async def drain(items: AsyncIterator[Any]) -> None:
        async for item in items:
            add(item)

    if isinstance(output, AsyncIterator):
        await wait(drain(output))
    else:
        for item in output:
            add(item)
