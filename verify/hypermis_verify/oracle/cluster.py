"""Dask as the executor. It is imported only to connect to a scheduler."""

import logging
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager, suppress
from typing import Any

from hypermis.errors import InputError
from hypermis_verify.oracle.dispatch import ExecutorError

_SECONDS_TO_REACH = 10.0
_SECONDS_WITHOUT_WORKERS = 10.0  # One that has died is started again in less.


@contextmanager
def connected(address: str) -> Iterator[Executor]:
    """The executor of the cluster whose scheduler is at `address`."""
    if not address.strip():  # Dask would start a cluster of its own.
        raise InputError("the scheduler's address is empty")
    try:
        from distributed import Client
    except ImportError:
        raise InputError("a scheduler needs Dask: pip install 'hypermis[dask]'") from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # The report says what failed.
    try:
        client: Any = Client(address, timeout=_SECONDS_TO_REACH, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach the Dask scheduler at {address}: {error}") from None
    try:
        yield client.get_executor()
    finally:
        with suppress(OSError):
            client.close(timeout=1)


def as_executor(executor: Any) -> Executor:
    """A Dask client is taken for its executor."""
    executor = executor.get_executor() if hasattr(executor, "get_executor") else executor
    if not hasattr(executor, "submit"):
        raise InputError(f"the executor must be an Executor or a Dask client, not {executor!r}")
    found: Executor = executor
    return found


def worker_check(executor: Executor) -> Callable[[], None]:
    """Dask keeps a job for ever while it has no worker, which would look like a slow solver."""
    client = getattr(executor, "_client", None)
    if client is None or not hasattr(client, "nthreads"):
        return lambda: None
    empty_since: float | None = None

    def check() -> None:
        nonlocal empty_since
        if client.nthreads(callback_timeout=_SECONDS_TO_REACH):
            empty_since = None
        elif empty_since is None:
            empty_since = time.monotonic()
        elif time.monotonic() - empty_since >= _SECONDS_WITHOUT_WORKERS:
            raise ExecutorError("the Dask cluster has no worker")

    return check
