"""Time whole processes. A child's peak memory includes its parent's, so this imports little."""

import os
import platform
import re
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from subprocess import PIPE, STDOUT, Popen

CHECKOUT = Path(__file__).parent.parent
Command = Sequence[object]

# Installed packages come with their bytecode; a checkout must be allowed to keep its own.
_ENVIRONMENT = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: str


def measure(*commands: Command) -> Cost:
    """Run `python -m COMMAND` for each in turn, or the program itself if it is a `Path`.

    Any that fails stops the benchmark.
    """
    cpu_seconds, peak, output = 0.0, 0, ""
    start = time.perf_counter()
    for command in commands:
        python = [] if isinstance(command[0], Path) else [sys.executable, "-m"]
        arguments = [*python, *map(str, command)]
        with Popen(
            arguments, cwd=CHECKOUT, env=_ENVIRONMENT, stdout=PIPE, stderr=STDOUT, text=True
        ) as child:
            assert child.stdout is not None
            output = child.stdout.read()
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            sys.exit(f"{' '.join(arguments)} exited with {child.returncode}\n{output}")
        cpu_seconds += usage.ru_utime + usage.ru_stime
        peak = max(peak, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))
    return Cost(time.perf_counter() - start, cpu_seconds, peak / 1e6, output)


def best_of(repeats: int, programs: dict[str, list[Command]]) -> dict[str, Cost]:
    """Each program's least wall and CPU time. They take turns, so a busy spell hits them all."""
    rounds = [{name: measure(*run) for name, run in programs.items()} for _ in range(repeats)]
    return {name: _best([costs[name] for costs in rounds]) for name in programs}


def heading(repeats: int, *packages: str) -> str:
    """The machine, and the versions of NumPy and of those of `packages` that are installed."""
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    processor = named[1] if named else platform.processor()
    parts = [f"{os.cpu_count()} cores of {processor} (load {os.getloadavg()[0]:.1f} at the start)"]
    parts += [f"{platform.system()} {platform.machine()}", f"Python {platform.python_version()}"]
    for name in ("numpy", *packages):
        with suppress(PackageNotFoundError):
            parts.append(f"{name} {version(name)}")
    return f"Best of {repeats} on {', '.join(parts)}."


def _best(runs: list[Cost]) -> Cost:
    fastest = min(runs, key=lambda cost: cost.seconds)
    return replace(fastest, cpu_seconds=min(cost.cpu_seconds for cost in runs))
