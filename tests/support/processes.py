"""Waiting on processes that a test did not start itself."""

import os
import time
from contextlib import suppress
from pathlib import Path


def soon(condition, seconds=20):
    deadline = time.monotonic() + seconds
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


def ends_soon(pid):
    return soon(lambda: not _is_running(pid))


def _is_running(pid):
    with suppress(OSError):
        # An orphan stays a zombie where nothing reaps it, as in a container.
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True
