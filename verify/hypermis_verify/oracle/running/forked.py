"""The two ends of the forked process in which a function is called."""

import faulthandler
import math
import os
import random
import signal
import sys
import time
from contextlib import suppress
from dataclasses import replace
from multiprocessing.connection import Connection
from threading import Event

import numpy.random

from hypermis_verify.oracle.judge import Failure, RunResult, timed_out
from hypermis_verify.oracle.running.process import describe_status, waits


def detach(variable: str, seed: int) -> None:
    """Give the child its own session, streams, signals and random numbers."""
    os.setsid()
    os.environ[variable] = "1"
    faulthandler.disable()
    sys.stdout = sys.stderr = nowhere = open(os.devnull, "r+")  # noqa: PTH123, SIM115
    for stream in 0, 1, 2:
        os.dup2(nowhere.fileno(), stream)
    for number in signal.SIGALRM, signal.SIGTERM, signal.SIGHUP:
        signal.signal(number, signal.SIG_DFL)
    random.seed(seed)
    numpy.random.seed(seed % 2**32)


class Child:
    def __init__(self, pid: int, receiver: Connection) -> None:
        self._pid = pid
        self._receiver = receiver
        self._status: int | None = None

    def outcome(self, limit: float, stop: Event) -> RunResult:
        started = time.monotonic()
        for seconds in waits(started + limit, stop):
            has_ended = self._has_ended()
            with suppress(EOFError, OSError):
                if self._receiver.poll(seconds):
                    return self._received() or self.outcome(math.inf, stop)
            if has_ended:
                assert self._status is not None
                failure = Failure("crash", f"its process {describe_status(self._status)}")
                failure = replace(failure, exit_status=self._status)
                return RunResult(time.monotonic() - started, failure)
        return RunResult(limit, timed_out())

    def end(self) -> None:
        self._receiver.close()
        if self._status is None:
            os.kill(self._pid, signal.SIGKILL)
            os.waitpid(self._pid, 0)

    def _received(self) -> RunResult | None:
        """The child's next message. None means that it has an answer, but has yet to judge it."""
        message: RunResult | Exception | None = self._receiver.recv()
        if isinstance(message, Exception):
            raise message
        return message

    def _has_ended(self) -> bool:
        if self._status is None and (waited := os.waitpid(self._pid, os.WNOHANG))[0]:
            self._status = os.waitstatus_to_exitcode(waited[1])
        return self._status is not None
