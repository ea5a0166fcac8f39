"""End all that a solver has started, also when this process is told to end."""

import math
import os
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import current_thread, main_thread
from types import FrameType

_SECONDS_TO_CLEAN_UP = 3.0


class _Signalled(KeyboardInterrupt):
    """Its argument is the number of the signal."""


@contextmanager
def unwinding_on_signals() -> Iterator[None]:
    """Let a signal that would kill this process first run the block's cleanup.

    A second one is ignored for a moment, since `timeout` and some CI systems send two at once.
    """
    is_main = current_thread() is main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP) if is_main else ()
    before = {int(number): signal.getsignal(number) for number in numbers}
    heeded = [number for number in before if before[number] not in (signal.SIG_IGN, None)]
    deaf_until = -math.inf

    def unwind(number: int, frame: FrameType | None) -> None:
        nonlocal deaf_until
        if time.monotonic() < deaf_until:
            return
        deaf_until = time.monotonic() + _SECONDS_TO_CLEAN_UP
        if not callable(handler := before[number]):
            raise _Signalled(number)
        handler(number, frame)
        deaf_until = -math.inf  # The caller's own handler lets the work go on.

    try:
        for number in heeded:
            signal.signal(number, unwind)
        yield
    except _Signalled as signalled:
        signal.signal(signalled.args[0], signal.SIG_DFL)
        signal.raise_signal(signalled.args[0])
        raise
    finally:
        for number in heeded:
            signal.signal(number, before[number])


class Offspring:
    """A process that leads a new session, and all that it starts.

    Killing its group is enough unless a process leaves the group. Where there is a /proc, those
    are found among the processes born since, by their session or by an inherited variable.
    """

    def __init__(self) -> None:
        self.leader: int | None = None
        self.variable = f"HYPERMIS_RUN_{os.urandom(8).hex()}"
        self._older = _process_ids()

    def signal_group(self, number: int) -> None:
        if self.leader is not None:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.leader, number)

    def kill(self) -> None:
        self.signal_group(signal.SIGKILL)
        killed = {self.leader}
        while strays := set(filter(self._is_ours, _process_ids() - self._older - killed)):
            for stray in strays:
                with suppress(ProcessLookupError, PermissionError):
                    os.kill(stray, signal.SIGKILL)
            killed |= strays

    def _is_ours(self, pid: int) -> bool:
        try:
            return (
                os.getsid(pid) == self.leader
                or self.variable.encode() in Path(f"/proc/{pid}/environ").read_bytes()
            )
        except OSError:
            return False


def _process_ids() -> set[int]:
    try:
        return set(map(int, filter(str.isdigit, os.listdir("/proc"))))  # noqa: PTH208 (speed)
    except OSError:
        return set()
