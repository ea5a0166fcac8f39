"""Exit codes. A command returns one; errors are given theirs in `main`."""

from enum import IntEnum


class Exit(IntEnum):
    PASSED = 0
    REFUTED = 1
    BAD_INPUT = 2
    UNDECIDED = 3
    FAULT = 4
    INTERRUPTED = 130
    CLOSED_PIPE = 141
