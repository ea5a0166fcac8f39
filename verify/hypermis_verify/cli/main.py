"""The `hypermis` command: finds the subcommand and turns every failure into its exit code."""

import errno
import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from types import FrameType
from typing import NoReturn

import click

from hypermis import BudgetError, InputError, __version__
from hypermis_verify.cli.console import abandon_failed_streams, prepare_streams
from hypermis_verify.cli.exits import Exit

COMMANDS = (
    "verify",
    "solve",
    "certify",
    "oracle",
    "replay",
    "distribution",
    "enumerate",
    "cost",
    "params",
    "generate",
)


class _LazyGroup(click.Group):
    """Imports only the command that runs."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__package__}.{cmd_name}").command
        command.short_help = (command.help or "").partition("\n")[0]  # Click would cut it short.
        return command


@click.group(
    cls=_LazyGroup,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog="Exit codes: 0 passed or done, 1 refuted, 2 bad input or past a limit, 3 undecided, "
    "4 a fault in hypermis.",
)
@click.version_option(__version__)
def group() -> None:
    """Maximal independent sets (MIS) of hypergraphs: verify, certify, and test solvers.

    A set is independent if it contains no whole edge, and maximal if no vertex can join it.
    Its complement is a minimal hitting set.
    """


def run(arguments: Sequence[str]) -> int:
    """Run one command line and return its exit code.

    Click's own entry point is bypassed: it exits 1, which means "refuted", on Ctrl-C and on a
    closed pipe.
    """
    try:
        _start_numpy_quickly()
        code = _dispatch(arguments)
        sys.stdout.flush()
    except click.ClickException as error:
        with suppress(OSError):
            error.show()
        return Exit.BAD_INPUT
    except InputError as error:
        return _report(f"error: {error}", Exit.BAD_INPUT)
    except BudgetError as error:
        return _report(f"undecided: {error}", Exit.UNDECIDED)
    except MemoryError:
        return _report("error: out of memory: the input is too large here", Exit.BAD_INPUT)
    except (KeyboardInterrupt, click.Abort):
        return _report("interrupted", Exit.INTERRUPTED)
    except BrokenPipeError:
        return Exit.CLOSED_PIPE
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        if error.errno == errno.EBADF:
            place = "standard output is closed: "
        return _report(f"error: {place}{error.strerror or error}", Exit.BAD_INPUT)
    except Exception as error:
        if os.environ.get("HYPERMIS_TRACEBACK"):
            sys.excepthook(type(error), error, error.__traceback__)
        return _report(
            f"internal fault: {type(error).__name__}: {error}\n"
            "This is a fault in hypermis, not a verdict. HYPERMIS_TRACEBACK=1 shows where.",
            Exit.FAULT,
        )
    return code


def _dispatch(arguments: Sequence[str]) -> int:
    try:
        with group.make_context("hypermis", list(arguments)) as context:
            return int(group.invoke(context) or Exit.PASSED)
    except click.exceptions.Exit as request:
        return request.exit_code


def _report(message: str, code: Exit) -> Exit:
    with suppress(OSError):  # If standard error fails too, the exit code must still be this one.
        click.echo(f"hypermis: {message}", err=True)
    return code


def _interrupt(signal_number: int, frame: FrameType | None) -> NoReturn:
    raise KeyboardInterrupt


def _start_numpy_quickly() -> None:
    """Nothing here uses BLAS, whose threads are a fifth of the time of a short command."""
    if "numpy" in sys.modules:
        return
    is_set = "OPENBLAS_NUM_THREADS" in os.environ
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.disable()
    import_module("numpy")
    gc.freeze()
    gc.enable()
    if not is_set:
        del os.environ["OPENBLAS_NUM_THREADS"]  # A solver under test must not inherit it.


def _clean_up_on_signals() -> None:
    """A job that is cancelled, or loses its terminal, cleans up as it does on Ctrl-C."""
    for name in ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU"):
        number = getattr(signal, name, None)
        if number is not None and signal.getsignal(number) != signal.SIG_IGN:  # As under nohup.
            signal.signal(number, _interrupt)


def main() -> NoReturn:
    _clean_up_on_signals()
    prepare_streams()
    code = run(sys.argv[1:])
    gc.freeze()  # Spares the last collection, of objects that die with the process anyway.
    abandon_failed_streams()
    sys.exit(code)
