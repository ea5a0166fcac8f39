"""Dask as the executor. It is imported only to connect to a scheduler."""

import logging
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager, suppress
from threading import Event
from typing import Any, TypeVar

from hypermis.errors import InputError
from hypermis_verify.oracle.running.dispatch import ExecutorError, RemoteExecutor

_T = TypeVar("_T")
_SECONDS_TO_REACH = 10.0
_SECONDS_WITHOUT_WORKERS = 10.0  # Dask restarts a dead worker in less time than this.


@contextmanager
def connected(address: str) -> Iterator[Executor]:
    """The executor of the cluster whose scheduler is at `address`."""
    if not address.strip():  # Dask would start a cluster of its own.
        raise InputError("the scheduler's address is empty")
    try:
        from distributed import Client
    except ImportError:
        raise InputError("a scheduler needs Dask: pip install 'hypermis[dask]'") from None
    for name in "distributed", "distributed.client":  # The report says what failed.
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client: Any = Client(address, timeout=_SECONDS_TO_REACH, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach the Dask scheduler at {address}: {error}") from None
    try:
        yield Cluster(client)
    finally:
        with suppress(OSError):
            client.close(timeout=1)


def as_executor(given: Any) -> Executor:
    """An executor for `given`. A Dask client or executor becomes a `Cluster`, with its options."""
    if hasattr(given, "get_executor"):
        return Cluster(given)
    if hasattr(getattr(given, "_client", None), "get_executor"):
        return Cluster(given._client, **getattr(given, "_kwargs", {}))
    if not hasattr(given, "submit"):
        raise InputError(f"the executor must be an Executor or a Dask client, not {given!r}")
    executor: Executor = given
    return executor


class _TaskCancelled(Event):
    """An event that is set once nobody wants this Dask task, even if the client was killed."""

    def is_set(self) -> bool:
        from distributed import get_worker

        worker: Any = get_worker()
        task = worker.state.tasks.get(worker.get_current_task())
        return task is None or task.state == "cancelled"

    def __reduce__(self) -> tuple[Any, ...]:
        return _TaskCancelled, ()


class Cluster(RemoteExecutor):
    """An executor on a Dask cluster.

    Dask has its own, but that logs a traceback for each cancelled job, and hides the cause when the
    scheduler is lost.
    """

    def __init__(self, client: Any, **options: Any) -> None:
        self._client = client
        self._options = options | {"pure": False}  # A job that is repeated must run again.
        self._empty_since: float | None = None

    def submit(self, call: Callable[..., _T], /, *arguments: Any, **named: Any) -> Future[_T]:
        remote = self._client.submit(call, *arguments, **named, **self._options)
        local: Future[_T] = Future()

        def relay(remote: Any) -> None:
            if local.set_running_or_notify_cancel():
                try:
                    local.set_result(remote.result())
                except Exception as error:
                    local.set_exception(error)

        remote.add_done_callback(relay)
        local.add_done_callback(lambda local: remote.release())
        return local

    def stop_signal(self) -> Event:
        return _TaskCancelled()

    def check(self) -> None:
        """Raise if there have been no workers for a while. Dask itself would wait for ever."""
        if self._client.nthreads(callback_timeout=_SECONDS_TO_REACH):
            self._empty_since = None
        elif self._empty_since is None:
            self._empty_since = time.monotonic()
        elif time.monotonic() - self._empty_since >= _SECONDS_WITHOUT_WORKERS:
            raise ExecutorError("the Dask cluster has no worker")
