"""Rich output for a terminal or a log, in which text is never read as markup."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console

_WIDTH_OF_A_LOG = 150


def plain_console(*, stderr: bool = False) -> Console:
    is_terminal = (sys.stderr if stderr else sys.stdout).isatty()
    width = None if is_terminal else _WIDTH_OF_A_LOG
    return Console(stderr=stderr, width=width, markup=False, highlight=False, emoji=False)


@contextmanager
def printing() -> Iterator[Console]:
    """What the block prints goes to standard output, without padding at the ends of lines.

    Rich does not write it itself, since on a closed pipe it exits 1, which means "refuted".
    """
    console = plain_console()
    with console.capture() as captured:
        yield console
    sys.stdout.writelines(f"{line.rstrip()}\n" for line in captured.get().splitlines())
    sys.stdout.flush()
