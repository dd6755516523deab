"""Worker processes that are kept between sentences, and end on an error or with their parent."""

import atexit
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Any

from multipar.chart.chart import Charge
from multipar.core.errors import WorkerError

Servant = Callable[[Charge], object]
"""Makes the object whose methods a worker runs. It must pickle."""

# A worker reports its steps this often, so that a budget can end a long task.
_REPORT_STEPS = 20_000


class Pool:
    """Processes that each run one method call at a time.

    `holding` is for the pool's user to note what the workers have been sent.
    """

    def __init__(self, size: int, servant: Servant) -> None:
        self.size = size
        self.holding: dict[str, object] = {}
        self._servant = servant
        self._pipes: list[Connection] = []
        self._processes: list[multiprocessing.process.BaseProcess] = []

    def start(self) -> None:
        # Forking a process that has threads can deadlock the child.
        context = multiprocessing.get_context("spawn")
        for _ in range(self.size):
            ours, theirs = context.Pipe()
            process = context.Process(
                target=_serve, args=(theirs, self._servant), name="multipar-chart", daemon=True
            )
            self._pipes.append(ours)
            with theirs:
                process.start()
            self._processes.append(process)

    def is_alive(self) -> bool:
        return all(process.is_alive() for process in self._processes)

    def send(self, worker: int, method: str, *arguments: object) -> None:
        """Start a call in an idle worker."""
        with self._watching(worker):
            self._pipes[worker].send((method, arguments))

    def receive(self, charge: Charge) -> tuple[int, Any]:
        """Wait for the next call to finish. Returns its worker and its result."""
        while True:
            ready = wait(self._pipes)
            worker = next(index for index, pipe in enumerate(self._pipes) if pipe in ready)
            with self._watching(worker):
                steps, finished, result = self._pipes[worker].recv()
            charge(steps)
            if finished:
                return worker, result

    def close(self) -> None:
        """End the workers at once. They hold nothing that is worth waiting for."""
        for process in self._processes:
            process.kill()
        for process in self._processes:
            process.join()
        for pipe in self._pipes:
            pipe.close()

    @contextmanager
    def _watching(self, worker: int) -> Iterator[None]:
        try:
            yield
        except (EOFError, OSError) as error:
            process = self._processes[worker]
            process.join(1)
            raise WorkerError(
                f"A worker of the parallel engine died, with exit status {process.exitcode}."
            ) from error


_lock = threading.Lock()
_current: Pool | None = None


@contextmanager
def borrowed(size: int, servant: Servant) -> Iterator[Pool]:
    """The process's one pool, for one thread at a time. Any exception ends its workers."""
    global _current
    with _lock:
        try:
            if _current is None or _current.size != size or not _current.is_alive():
                shut_down()
                _current = Pool(size, servant)
                _current.start()
            yield _current
        except BaseException:
            shut_down()
            raise


@atexit.register
def shut_down() -> None:
    """End the workers, if there are any."""
    global _current
    pool, _current = _current, None
    if pool:
        pool.close()


def _disown() -> None:
    """Forget the pool in a forked child, which must neither use nor end its parent's workers."""
    global _current, _lock
    _current, _lock = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown)


def _serve(pipe: Connection, servant: Servant) -> None:
    # Ctrl-C reaches the whole process group. The parent alone decides what it means.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    unreported = 0

    def charge(steps: int) -> None:
        nonlocal unreported
        unreported += steps
        if unreported >= _REPORT_STEPS:
            pipe.send((unreported, False, None))
            unreported = 0

    worker = servant(charge)
    with suppress(EOFError, ConnectionError):
        while True:
            method, arguments = pipe.recv()
            result = getattr(worker, method)(*arguments)
            pipe.send((unreported, True, result))
            unreported = 0
