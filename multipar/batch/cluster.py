"""Workers for a batch on a cluster of Dask's `distributed`."""

import functools
import logging
import time
import uuid
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any, Generic

import distributed

from multipar.batch.stream import Answerer, Chunk, Done, T, WorkerDiedError, Workers, work
from multipar.batch.workers import pack, unpack
from multipar.core.errors import WorkerError

_POLL_SECONDS = 1


class _Plugin(distributed.WorkerPlugin):
    """Holds the packed domain. Each worker gets a plugin once, even one that joins later."""

    def __init__(self, payload: bytes) -> None:
        self.payload = payload


def _work(plugin: str, chunk: Chunk) -> Done[Any]:
    domain: Any = distributed.get_worker().plugins[plugin]
    return work(unpack(domain.payload), chunk)


class _Cluster(Generic[T]):
    """A cluster's workers. Dask itself gives the chunks of a dead one to another."""

    def __init__(self, client: Any, address: str, plugin: str, timeout: float) -> None:
        self._client, self._address, self._plugin = client, address, plugin
        self._timeout = timeout
        self._threads = 0
        self._counted = self._had_workers = time.monotonic()
        self._recount()

    def count(self) -> int:
        if time.monotonic() - self._counted > _POLL_SECONDS:
            self._recount()
        return max(self._threads, 1)

    def start(self, chunk: Chunk) -> Callable[[], Done[T]]:
        self._check_connection()
        # In a partial, Dask does not search the lines for tasks and keys of its own.
        task = functools.partial(_work, self._plugin, chunk)
        future = self._client.submit(task, key=f"multipar-{uuid.uuid4().hex}")
        return functools.partial(self._wait, future)

    def _wait(self, future: Any) -> Done[T]:
        self._had_workers = time.monotonic()
        while not future.done():
            with suppress(TimeoutError, CancelledError):
                future.exception(_POLL_SECONDS)
            self.count()
            if time.monotonic() - self._had_workers > self._timeout + _POLL_SECONDS:
                raise self._failure(f"has had no workers for {self._timeout:g} s")
        try:
            done: Done[T] = future.result()
        except distributed.KilledWorker:
            raise WorkerDiedError("Several workers died on this line.") from None
        except CancelledError:
            raise self._failure("was lost, or cancelled the work") from None
        return done

    def _recount(self) -> None:
        self._check_connection()
        try:
            threads = self._client.sync(
                self._client.scheduler.ncores, callback_timeout=self._timeout
            )
        except OSError:
            raise self._failure("was lost") from None
        self._threads, self._counted = sum(threads.values()), time.monotonic()
        if self._threads:
            self._had_workers = self._counted

    def _check_connection(self) -> None:
        if self._client.status != "running":
            raise self._failure("was lost")

    def _failure(self, what: str) -> WorkerError:
        return WorkerError(f"The scheduler at {self._address} {what}.")


@contextmanager
def cluster(answerer: Answerer[T], address: str) -> Iterator[Workers[T]]:
    """The workers of the scheduler at `address`, which keep nothing of the batch afterwards."""
    import dask.config
    import dask.utils

    timeout = dask.utils.parse_timedelta(dask.config.get("distributed.comm.timeouts.connect"))
    plugin, name = _Plugin(pack(answerer)), f"multipar-{uuid.uuid4().hex}"
    with _connected(address) as client:
        try:
            _register(client, plugin, name)
            yield _Cluster(client, address, name, timeout)
        finally:
            if client.status == "running":
                with suppress(Exception):  # The error that ended the batch matters more.
                    client.sync(
                        client.scheduler.unregister_worker_plugin,
                        name=name,
                        callback_timeout=timeout,
                    )


@contextmanager
def _connected(address: str) -> Iterator[Any]:
    # Dask logs a traceback for each failure that is reported here in a line.
    for name in ("distributed", "distributed.client"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client: Any = distributed.Client(address, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, RuntimeError, TypeError) as error:
        raise WorkerError(f"Cannot reach a scheduler at {address}: {error}") from None
    try:
        yield client
    finally:
        with suppress(OSError):
            client.close(timeout=2 * _POLL_SECONDS)


def _register(client: Any, plugin: _Plugin, name: str) -> None:
    try:
        client.register_plugin(plugin, name=name)
    except ImportError as error:
        raise WorkerError(f"Every worker of the cluster needs multipar: {error}.") from None
