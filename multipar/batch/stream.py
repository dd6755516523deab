"""A stream of requests, cut into chunks for workers and answered in order."""

import collections
import functools
import queue
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from typing import Any, Generic, Protocol, TypeAlias, TypeVar

import attrs

from multipar.core.errors import WorkerError
from multipar.formats.requests import Request
from multipar.model import Result
from multipar.text.n_best import Alternatives

T = TypeVar("T")

Chunk: TypeAlias = list[Request]
Answerer: TypeAlias = Callable[[Request], T]
Done: TypeAlias = tuple[list[T], float]
"""The answers to a chunk, and the seconds that they took."""

# A chunk is long enough to hide the cost of sending it, and short enough to keep workers even.
_CHUNK_SECONDS = 0.1
_CHUNK_LINES = 256
_CHUNK_CHARACTERS = 500_000
# With several chunks under way for each worker, one slow line does not leave the others idle.
_CHUNKS_PER_WORKER = 6
_PAUSE_SECONDS = 0.02
_LINES_READ_AHEAD = 64


class WorkerDiedError(WorkerError):
    """A worker died at its task, and others can still take work."""


class Workers(Protocol[T]):
    """Processes, an executor or a cluster."""

    def count(self) -> int:
        """How many chunks can be worked on at once."""

    def start(self, chunk: Chunk) -> Callable[[], Done[T]]:
        """Hand over a chunk. The function that is returned waits for its answers."""


class Parsing(Protocol):
    """What a batch needs of a `Parser`."""

    def parse(self, text: str | Alternatives, context: Mapping[str, Any] | None = None) -> Result:
        """Read one sentence."""


def answer(parser: Parsing, request: Request) -> Result:
    """The result for one request."""
    if request.mistake:
        return Result(request.text, "error", reason=request.mistake)
    return parser.parse(request.alternatives or request.text, request.context)


def work(answerer: Answerer[T], chunk: Chunk) -> Done[T]:
    """What a worker does."""
    started = time.perf_counter()
    return [answerer(request) for request in chunk], time.perf_counter() - started


def answers(
    answerer: Answerer[T],
    requests: Iterable[Request | None],
    workers: AbstractContextManager[Workers[T]] | None = None,
) -> Generator[T, None, None]:
    """One answer for each request, in order. Closing the generator releases the workers.

    A None among the requests marks a pause: all before it is answered before any more is read.
    """
    if workers is None:
        yield from (answerer(request) for request in requests if request is not None)
    else:
        with workers as started:
            yield from _Stream(answerer, started).run(requests)


@attrs.define
class _Stream(Generic[T]):
    """A window of chunks that moves over the requests."""

    answerer: Answerer[T]
    workers: Workers[T]
    size: int = 1
    under_way: collections.deque[tuple[Chunk, Callable[[], Done[T]]]] = attrs.field(
        factory=collections.deque
    )

    def run(self, requests: Iterable[Request | None]) -> Iterator[T]:
        for chunk in self._chunks(requests):
            if chunk:
                self.under_way.append((chunk, self.workers.start(chunk)))
            allowed = _CHUNKS_PER_WORKER * self.workers.count() if chunk else 0
            while len(self.under_way) > allowed:
                yield from self._collect(*self.under_way.popleft())

    def _chunks(self, requests: Iterable[Request | None]) -> Iterator[Chunk]:
        """The requests in chunks, with an empty one wherever all must be finished."""
        chunk: Chunk = []
        characters = 0
        try:
            for request in requests:
                if request is None:
                    yield from (chunk, [])
                    chunk, characters = [], 0
                    continue
                chunk.append(request)
                characters += len(request.text)
                if len(chunk) >= self.size or characters >= _CHUNK_CHARACTERS:
                    yield chunk
                    chunk, characters = [], 0
        except Exception:
            yield from (chunk, [])  # What was read before the source failed is still answered.
            raise
        yield from (chunk, [])

    def _collect(self, chunk: Chunk, wait: Callable[[], Done[T]]) -> Iterable[T]:
        try:
            done, seconds = wait()
        except Exception as error:
            if isinstance(error, WorkerError) and not isinstance(error, WorkerDiedError):
                raise
            # One line may be to blame. Those before it get their answers, as they would here.
            return map(self._alone, chunk)
        fitting = int(_CHUNK_SECONDS * len(chunk) / max(seconds, 1e-6))
        self.size = max(1, min(fitting, 2 * self.size, _CHUNK_LINES))
        return done

    def _alone(self, request: Request) -> T:
        try:
            done, _ = self.workers.start([request])()
        except WorkerDiedError as error:
            return self.answerer(request._replace(mistake=str(error)))
        return done[0]


def with_pauses(requests: Iterable[Request]) -> Iterator[Request | None]:
    """The requests of a source that may block, with a None each time that it does."""
    arrived: queue.Queue[Request | Exception | None] = queue.Queue(_LINES_READ_AHEAD)

    def read() -> None:
        try:
            for request in requests:
                arrived.put(request)
            arrived.put(None)
        except Exception as error:
            arrived.put(error)

    threading.Thread(target=read, name="multipar-reader", daemon=True).start()
    while True:
        try:
            item = arrived.get(timeout=_PAUSE_SECONDS)
        except queue.Empty:
            yield None
            item = arrived.get()
        if isinstance(item, Exception):
            raise item
        if item is None:
            return
        yield item


@contextmanager
def progress_bar(wanted: bool, total: Callable[[], int | None]) -> Iterator[Callable[[], None]]:
    """A function to call after each line. It moves a bar if standard error is a terminal."""
    if not (wanted and sys.stderr and sys.stderr.isatty()):
        yield lambda: None
        return
    from rich import console, progress

    columns = (
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        "lines",
        progress.TimeElapsedColumn(),
        progress.TimeRemainingColumn(),
    )
    with progress.Progress(
        *columns,
        console=console.Console(stderr=True),
        refresh_per_second=4,
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        yield functools.partial(bar.advance, bar.add_task("", total=total()))
