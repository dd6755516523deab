"""Calls that a program or a language model has made, as claims for the strategies to check."""

import datetime
import inspect
import json
import logging
from collections.abc import Awaitable, Callable, Mapping, Sequence
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, TypeAlias

import attrs

from multipar.model import Reading
from multipar.model.arguments import ArgumentError, reading_of_call
from multipar.model.times import now_in
from multipar.reading import Words

if TYPE_CHECKING:
    import asyncio

Calls: TypeAlias = Sequence[Mapping[str, Any]]
Propose: TypeAlias = Callable[[str, list[dict[str, Any]]], Calls | Awaitable[Calls] | None]

HOST_LOOP: "ContextVar[asyncio.AbstractEventLoop | None]" = ContextVar("loop", default=None)
"""In a thread that parses for an event loop, that loop. An async `propose` runs on it."""

_MOST_CALLS = 8
_log = logging.getLogger("multipar")


def claim_of(words: Words, name: Any, arguments: Any) -> Reading:
    """A call's reading. Its arguments may be JSON text. A bad one raises `ArgumentError`."""
    if isinstance(arguments, str):
        try:
            arguments = json.loads(arguments.strip() or "{}")
        except (ValueError, RecursionError):
            raise ArgumentError(f"the arguments of {name!r:.60} are not valid JSON.") from None
    today = (now_in(words.context) or datetime.datetime.now()).date()
    return reading_of_call(words.domain, name, {} if arguments is None else arguments, today)


@attrs.frozen
class Proposer:
    """A user's `propose` function. Whatever goes wrong with it is logged, and proposes nothing."""

    propose: Propose

    def __call__(self, words: Words) -> tuple[Reading, ...]:
        try:
            calls = self.propose(words.text, words.domain.tools())
            return _claims(words, _awaited(calls) if inspect.isawaitable(calls) else calls)
        except ArgumentError as error:
            _log.warning("A proposal was dropped: %r", str(error))
        except Exception:
            _log.exception("The propose function failed.")
        return ()


def _claims(words: Words, calls: Any) -> tuple[Reading, ...]:
    calls = calls or ()
    is_list = isinstance(calls, list | tuple) and len(calls) <= _MOST_CALLS
    if not (is_list and all(isinstance(call, Mapping) and "name" in call for call in calls)):
        shape = '[{"name": ..., "arguments": {...}}]'
        raise ArgumentError(
            f"propose returns up to {_MOST_CALLS} calls, {shape}, not {calls!r:.80}."
        )
    return tuple(dict.fromkeys(claim_of(words, c["name"], c.get("arguments")) for c in calls))


def _awaited(pending: Awaitable[Any]) -> Any:
    from asyncio import run, run_coroutine_threadsafe  # It takes long to import.

    async def result() -> Any:
        return await pending

    if loop := HOST_LOOP.get():
        return run_coroutine_threadsafe(result(), loop).result()
    return run(result())
