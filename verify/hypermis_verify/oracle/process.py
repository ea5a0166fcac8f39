"""Run someone else's program: no shell, bounded time and output, nothing left behind."""

import os
import selectors
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from threading import Event, current_thread, main_thread
from typing import Literal

from hypermis.errors import InputError

Ending = Literal["exited", "timeout", "flood"]

FILE = "{}"
"""In a command's arguments, this stands for the file with the instance."""

_POLL_SECONDS = 0.05
_KEPT_STDERR = 1 << 14


@dataclass(frozen=True)
class Completed:
    """How a run ended. `status` is negative for a signal, and `stderr` is only the last part."""

    ending: Ending
    status: int
    stdout: bytes
    stderr: bytes
    seconds: float


def require_posix(who: str) -> None:
    """Only what runs someone's solver needs POSIX, so nothing here may need it at import."""
    needed = (os, "fork"), (os, "killpg"), (signal, "SIGHUP"), (selectors, "PollSelector")
    if not all(hasattr(module, name) for module, name in needed):
        raise InputError(f"{who} needs a POSIX system, such as Linux, macOS, or WSL on Windows")


def run_process(
    command: Sequence[str],
    stdin: bytes = b"",
    *,
    timeout: float,
    max_output: int,
    stop: Event | None = None,
) -> Completed:
    """Run `command` until it exits, uses up `timeout` seconds or prints over `max_output` bytes.

    Standard input is a regular file, as after `<` in a shell, so it need not be read. A command
    that cannot start raises InputError. Ctrl-C reaches the main thread only: to end runs in other
    threads, set their `stop`, and they raise CancelledError.
    """
    with ExitStack() as stack:
        source = stack.enter_context(tempfile.TemporaryFile())
        source.write(stdin)
        source.seek(0)
        offspring = Offspring()
        try:
            process = stack.enter_context(_start(command, source.fileno(), offspring))
            offspring.leader = process.pid
            started = time.monotonic()
            output = _Output(process, max_output)
            ending = _watch(process, output, started + timeout, stop)
            seconds = time.monotonic() - started
        finally:
            offspring.kill()
        return Completed(ending, process.wait(), bytes(output.out), bytes(output.err), seconds)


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


def describe_status(status: int) -> str:
    """A nonzero status in words that follow "the solver"."""
    if status >= 0:
        return f"exited with status {status}"
    return f"was killed by signal {-status} ({signal.strsignal(-status)})"


class Offspring:
    """A process that leads a new session, and all that it starts.

    Killing its group is enough unless a process leaves the group. Where there is a /proc, those
    are found among the processes born since, by their session or by an inherited variable.
    """

    def __init__(self) -> None:
        self.leader: int | None = None
        self.variable = f"HYPERMIS_RUN_{os.urandom(8).hex()}"
        self._older = _process_ids()

    def kill(self) -> None:
        if self.leader is not None:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.leader, signal.SIGKILL)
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


def _start(command: Sequence[str], stdin: int, offspring: Offspring) -> "subprocess.Popen[bytes]":
    try:
        return subprocess.Popen(
            command,
            stdin=stdin,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={**os.environb, offspring.variable.encode(): b"1"},
            start_new_session=True,
        )
    except OSError as error:
        hint = ""
        if " " in command[0]:
            hint = "; there is no shell, so give the program and its arguments as separate words"
        elif "/" not in command[0] and Path(command[0]).is_file():
            hint = f"; for the file in this folder write ./{command[0]}"
        raise InputError(f"cannot start {command[0]!r}: {error.strerror}{hint}") from None


class _Output:
    """Collects the start of standard output and the end of standard error."""

    def __init__(self, process: "subprocess.Popen[bytes]", max_output: int) -> None:
        self.open = selectors.PollSelector()
        self.out, self.err = bytearray(), bytearray()
        self._max_output = max_output
        for stream, kept in (process.stdout, self.out), (process.stderr, self.err):
            assert stream is not None
            self.open.register(stream, selectors.EVENT_READ, kept)

    @property
    def is_flooded(self) -> bool:
        return len(self.out) > self._max_output

    def collect(self, seconds: float) -> bool:
        """Wait so long for output, and say whether standard output had any."""
        before = len(self.out)
        for key, _ in self.open.select(seconds):
            if chunk := os.read(key.fd, 1 << 20):
                key.data.extend(chunk)
            else:
                self.open.unregister(key.fileobj)
        del self.err[:-_KEPT_STDERR]
        return len(self.out) > before


def _watch(
    process: "subprocess.Popen[bytes]", output: _Output, deadline: float, stop: Event | None
) -> Ending:
    for seconds in waits(deadline, stop):
        if output.open.get_map():
            output.collect(seconds)
        else:
            with suppress(subprocess.TimeoutExpired):
                process.wait(seconds)
        if output.is_flooded or process.poll() is not None:
            break
    if process.poll() is None:
        return "flood" if output.is_flooded else "timeout"
    # A child may hold the pipes open, so take what is there and do not wait for their end.
    while not output.is_flooded and output.collect(0):
        pass
    return "flood" if output.is_flooded else "exited"


def waits(deadline: float, stop: Event | None) -> Iterator[float]:
    """Short spans to wait for, up to `deadline` on the monotonic clock, heeding `stop`."""
    while (left := deadline - time.monotonic()) > 0:
        if stop is not None and stop.is_set():
            raise CancelledError
        yield min(left, _POLL_SECONDS)
