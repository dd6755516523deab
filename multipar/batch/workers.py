"""Workers for a batch: processes of our own, or the caller's executor."""

import functools
import multiprocessing
import os
import pickle
import queue
import signal
import threading
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Any, Generic

import cloudpickle

from multipar.batch.stream import Answerer, Chunk, Done, T, WorkerDiedError, Workers, work
from multipar.core import MultiparError
from multipar.core.collector import collect_seldom
from multipar.core.errors import WorkerError
from multipar.formats.requests import Request

_STARTS = 3


def pack(answerer: Answerer[Any]) -> bytes:
    """An answerer in the form that is sent. Unlike pickle, cloudpickle takes a domain's lambdas."""
    try:
        payload: bytes = cloudpickle.dumps(answerer)
    except (pickle.PicklingError, TypeError) as error:
        raise WorkerError(f"The domain cannot be sent to a worker: {error}.") from error
    return payload


@functools.lru_cache(maxsize=2)
def unpack(payload: bytes) -> Answerer[Any]:
    """The answerer of `pack`. It is kept, so that a worker compiles a domain once."""
    try:
        answerer: Answerer[Any] = pickle.loads(payload)
    except (ImportError, AttributeError) as error:
        raise WorkerError(f"A worker cannot load the domain: {error}.") from error
    answerer(Request(""))  # Compiling is no part of the first line's `ms`.
    return answerer


class _Sendable(Generic[T]):
    """An answerer that threads call as it is, and that is packed once for other processes."""

    def __init__(self, answerer: Answerer[T]) -> None:
        self._answerer = answerer
        self._payload: bytes | None = None

    def __call__(self, request: Request) -> T:
        return self._answerer(request)

    def __reduce__(self) -> tuple[Any, ...]:
        self._payload = self._payload or pack(self._answerer)
        return unpack, (self._payload,)


class _Submitter(Generic[T]):
    """Runs a task on each chunk in an executor."""

    def __init__(self, executor: Executor, task: Callable[[Chunk], Done[T]], jobs: int) -> None:
        self._executor, self._task, self._jobs = executor, task, jobs
        self._futures: set[Future[Done[T]]] = set()

    def count(self) -> int:
        return self._jobs

    def start(self, chunk: Chunk) -> Callable[[], Done[T]]:
        future = self._executor.submit(self._task, chunk)
        self._futures.add(future)
        return functools.partial(self._wait, future)

    def _wait(self, future: Future[Done[T]]) -> Done[T]:
        self._futures.remove(future)
        return future.result()

    def cancel(self) -> None:
        for future in self._futures:
            future.cancel()


@contextmanager
def borrowed(answerer: Answerer[T], executor: Executor, jobs: int | None) -> Iterator[Workers[T]]:
    """The workers of an executor, which is left running."""
    task = functools.partial(work, _Sendable(answerer))
    workers = _Submitter(executor, task, jobs or os.cpu_count() or 1)
    try:
        yield workers
    finally:
        workers.cancel()


@contextmanager
def processes(answerer: Answerer[T], jobs: int) -> Iterator[Workers[T]]:
    """Processes that are replaced when they die, and that end with the block.

    Each has a pipe of its own and a thread that waits on it. ProcessPoolExecutor shares one pipe,
    so it breaks when a worker dies, and hangs if that happens in the middle of a write.
    """
    payload = pack(answerer)
    pool = [_Process(payload) for _ in range(jobs)]
    idle: queue.SimpleQueue[_Process] = queue.SimpleQueue()
    for process in pool:
        idle.put(process)

    def task(chunk: Chunk) -> Done[T]:
        process = idle.get()
        try:
            return process.run(chunk)
        finally:
            idle.put(process)

    threads = ThreadPoolExecutor(jobs, "multipar-batch", _block_interrupts)
    try:
        yield _Submitter(threads, task, jobs)
    finally:
        for process in pool:
            process.stop()
        threads.shutdown(cancel_futures=True)
        for process in pool:
            process.reap()


def _block_interrupts() -> None:
    """Ctrl-C reaches the whole process group, but only the parent should act on it.

    A process inherits the mask of the thread that starts it, so it is covered while it imports.
    """
    if hasattr(signal, "pthread_sigmask"):
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # Its start would clear the mask.
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})


class _Process:
    """One worker, started when it is needed. Only `stop` may be called while it runs a chunk."""

    def __init__(self, payload: bytes) -> None:
        self._payload = payload
        self._lock = threading.Lock()
        self._is_stopped = False
        self._running: tuple[multiprocessing.process.BaseProcess, Connection] | None = None

    def run(self, chunk: Chunk) -> Done[Any]:
        if self._running and not self._running[0].is_alive():
            self.reap()
        pipe = self._running[1] if self._running else self._start()
        done: Done[Any] = self._ask(pipe, cloudpickle.dumps(chunk))
        return done

    def stop(self) -> None:
        """End the process for good. It holds nothing that is worth waiting for."""
        with self._lock:
            self._is_stopped = True
            if self._running:
                self._running[0].kill()

    def reap(self) -> int | None:
        """Clear away the process, and give its exit status."""
        with self._lock:
            running, self._running = self._running, None
        if running is None:
            return None
        process, pipe = running
        pipe.close()
        process.kill()
        process.join()
        return process.exitcode

    def _start(self) -> Connection:
        for _ in range(_STARTS):
            pipe = self._spawn()
            with suppress(WorkerDiedError):
                self._ask(pipe, self._payload)
                return pipe
        raise WorkerError(
            "A worker process cannot start. A script that uses workers must do so under "
            "`if __name__ == '__main__':`."
        )

    def _spawn(self) -> Connection:
        # Forking a process that has threads can deadlock the child.
        context = multiprocessing.get_context("spawn")
        with self._lock:
            if self._is_stopped:
                raise WorkerError("The batch has ended.")
            ours, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs,), daemon=True)
            with theirs:
                process.start()
            self._running = process, ours
        return ours

    def _ask(self, pipe: Connection, message: bytes) -> Any:
        try:
            pipe.send_bytes(message)
            reply = pipe.recv_bytes()
        except (EOFError, OSError):
            raise WorkerDiedError(
                f"The worker died on this line, with exit status {self.reap()}."
            ) from None
        if isinstance(outcome := pickle.loads(reply), Exception):
            raise outcome
        return outcome


def _serve(pipe: Connection) -> None:
    """Take the domain, and then chunks until the parent is gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    with suppress(EOFError, OSError):
        payload = pipe.recv_bytes()
        pipe.send_bytes(_attempt(_prepare, payload))
        while True:
            pipe.send_bytes(_attempt(_answer, payload, pipe.recv_bytes()))


def _prepare(payload: bytes) -> None:
    unpack(payload)


def _answer(payload: bytes, chunk: bytes) -> Done[Any]:
    return work(unpack(payload), pickle.loads(chunk))


def _attempt(function: Callable[..., object], *arguments: bytes) -> bytes:
    """What a function returns or raises, ready to be sent."""
    reply: bytes
    try:
        reply = cloudpickle.dumps(function(*arguments))
    except Exception as error:
        if not isinstance(error, MultiparError):
            error.add_note(f"In a worker:\n{traceback.format_exc()}")
        reply = cloudpickle.dumps(error)
    return reply
