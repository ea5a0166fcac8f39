"""Run someone else's program: no shell, bounded time and output, nothing left behind."""

import os
import selectors
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from threading import Event
from typing import Literal

from hypermis.errors import InputError
from hypermis_verify.oracle.running.cleanup import Offspring

Ending = Literal["exited", "timeout", "flood"]

FILE = "{}"
"""In a command's arguments, this stands for the file with the instance."""

_POLL_SECONDS = 0.05
_KEPT_STDERR = 1 << 14


@dataclass(frozen=True)
class Completed:
    """How a run ended. `status` is negative for a signal, and `stderr` is only the last part.

    `was_stopped` says that it was sent SIGTERM, and `lacks_file` that it wrote no answer file.
    """

    ending: Ending
    status: int
    stdout: bytes
    stderr: bytes
    seconds: float = 0.0
    was_stopped: bool = False
    lacks_file: bool = False


def require_posix(who: str) -> None:
    """Raise unless the system is POSIX. This module must still import on other systems."""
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
    stop_after: float | None = None,
    answer_file: Path | None = None,
    folder: str | None = None,
) -> Completed:
    """Run `command` until it exits, uses up `timeout` seconds or prints over `max_output` bytes.

    Standard input is a regular file, as after `<` in a shell, so it need not be read. A command
    that cannot start raises InputError. Ctrl-C reaches the main thread only: to end runs in other
    threads, set their `stop`, and they raise CancelledError.

    With `stop_after`, the process group gets SIGTERM then, and time counts only from then. With
    `answer_file`, that file takes the place of standard output, which joins standard error.
    """
    with ExitStack() as stack:
        source = stack.enter_context(tempfile.TemporaryFile())
        source.write(stdin)
        source.seek(0)
        offspring = Offspring()
        try:
            process = stack.enter_context(_start(command, source.fileno(), offspring, folder))
            offspring.leader = process.pid
            run, was_stopped = _Run(process, max_output, answer_file, stop), False
            if stop_after and (was_stopped := run.watch(stop_after) == "timeout"):
                offspring.signal_group(signal.SIGTERM)
            started = time.monotonic()
            # SIGTERM ends a launching script at once, while the solver has yet to answer.
            ending = run.watch(timeout, until_closed=was_stopped)
            seconds = time.monotonic() - started
        finally:
            offspring.kill()
        answer, log = run.answer(), bytes(run.err)
        return Completed(
            ending, process.wait(), answer or b"", log, seconds, was_stopped, answer is None
        )


def describe_status(status: int) -> str:
    """A nonzero status in words that follow "the solver"."""
    if status >= 0:
        return f"exited with status {status}"
    return f"was killed by signal {-status} ({signal.strsignal(-status)})"


def _start(
    command: Sequence[str], stdin: int, offspring: Offspring, folder: str | None
) -> "subprocess.Popen[bytes]":
    try:
        return subprocess.Popen(
            command,
            stdin=stdin,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            cwd=folder if folder and Path(folder).is_dir() else None,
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


class _Run:
    """Collects the start of the answer and the end of the log."""

    def __init__(
        self, process: "subprocess.Popen[bytes]", most: int, file: Path | None, stop: Event | None
    ) -> None:
        self._process, self._most, self._file, self._stop = process, most, file, stop
        self._out, self.err = bytearray(), bytearray()
        self._open = selectors.PollSelector()
        for stream in process.stdout, process.stderr:
            assert stream is not None
            is_answer = stream is process.stdout and file is None
            self._open.register(stream, selectors.EVENT_READ, self._out if is_answer else self.err)

    def watch(self, limit: float, until_closed: bool = False) -> Ending:
        for seconds in waits(time.monotonic() + limit, self._stop):
            if self._open.get_map():
                self._collect(seconds)
            else:
                with suppress(subprocess.TimeoutExpired):
                    self._process.wait(seconds)
            is_awaited = until_closed and self._open.get_map()
            if self._is_flooded() or (self._process.poll() is not None and not is_awaited):
                break
        else:
            if self._process.poll() is None or (until_closed and not self.answer()):
                return "timeout"
        # A child may hold the pipes open, so take what is there and do not wait for their end.
        while not self._is_flooded() and self._collect(0):
            pass
        return "flood" if self._is_flooded() else "exited"

    def answer(self) -> bytes | None:
        if self._file is None:
            return bytes(self._out)
        if not self._file.is_file():
            return None
        with self._file.open("rb") as stream:
            return stream.read(self._most + 1)

    def _is_flooded(self) -> bool:
        with suppress(OSError):
            return (self._file.stat().st_size if self._file else len(self._out)) > self._most
        return False

    def _collect(self, seconds: float) -> bool:
        """Wait so long for output, and say whether the answer grew."""
        before = len(self._out)
        for key, _ in self._open.select(seconds):
            if chunk := os.read(key.fd, 1 << 20):
                key.data.extend(chunk)
            else:
                self._open.unregister(key.fileobj)
        del self.err[:-_KEPT_STDERR]
        return len(self._out) > before


def waits(deadline: float, stop: Event | None) -> Iterator[float]:
    """Short spans to wait for, up to `deadline` on the monotonic clock, heeding `stop`."""
    while (left := deadline - time.monotonic()) > 0:
        if stop is not None and stop.is_set():
            raise CancelledError
        yield min(left, _POLL_SECONDS)


def last_part(text: str) -> str:
    """The end of what a solver printed, short enough for a report."""
    kept = "".join(text[-600:].splitlines(keepends=True)[-16:])
    return kept if kept == text else f"...{kept}"
