"""Progress on standard error: one line that is rewritten in a terminal, or lines in a log."""

import shutil
import sys
import time
from contextlib import suppress

_FIRST_IN_A_LOG = 5.0
_BETWEEN_LINES_OF_A_LOG = 10.0
_BETWEEN_LINES_IN_A_TERMINAL = 0.5
_CLEAR_LINE = "\r\x1b[K"


class Progress:
    def __init__(self, most_seconds: float) -> None:
        self._most_seconds = most_seconds
        self._is_terminal = sys.stderr is not None and sys.stderr.isatty()
        self._started = time.monotonic()
        self._due = _BETWEEN_LINES_IN_A_TERMINAL if self._is_terminal else _FIRST_IN_A_LOG

    def show(self, passed: int, faults: int, activity: str) -> None:
        """It prints only when a line is due, so call it often."""
        if (elapsed := time.monotonic() - self._started) < self._due:
            return
        found = f", {faults} fault{'s' if faults > 1 else ''} found" if faults else ""
        line = (
            f"oracle: {elapsed:.0f} s of at most {self._most_seconds:.0f}, "
            f"{passed:,} passed{found}; {activity}"
        )
        if self._is_terminal:
            _write(_CLEAR_LINE + line[: shutil.get_terminal_size().columns - 1])
            self._due = elapsed + _BETWEEN_LINES_IN_A_TERMINAL
        else:
            _write(f"{line}\n")
            self._due = elapsed + _BETWEEN_LINES_OF_A_LOG

    def close(self) -> None:
        if self._is_terminal:
            _write(_CLEAR_LINE)


def _write(text: str) -> None:
    if sys.stderr is not None:
        with suppress(OSError):  # A log that is closed must not end the campaign.
            print(text, end="", file=sys.stderr, flush=True)
