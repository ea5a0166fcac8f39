"""End all that a solver has started, also when this process is told to end."""

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import current_thread, main_thread


class _Signalled(KeyboardInterrupt):
    """Its argument is the number of the signal."""


def _unwind(number: int, frame: object) -> None:
    raise _Signalled(number)


@contextmanager
def unwinding_on_signals() -> Iterator[None]:
    """Let a SIGTERM or SIGHUP that would kill this process first run the block's cleanup."""
    ours = (signal.SIGTERM, signal.SIGHUP) if current_thread() is main_thread() else ()
    # A forked worker inherits `_unwind`.
    fatal = [number for number in ours if signal.getsignal(number) in (signal.SIG_DFL, _unwind)]
    try:
        for number in fatal:
            signal.signal(number, _unwind)
        yield
    except _Signalled as signalled:
        signal.signal(signalled.args[0], signal.SIG_DFL)
        signal.raise_signal(signalled.args[0])
        raise
    finally:
        for number in fatal:
            signal.signal(number, signal.SIG_DFL)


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
