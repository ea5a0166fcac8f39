"""Time the readers of each format, and print the Markdown table of docs/formats.md.

Usage: python -m benchmarks.formats [EDGES]
"""

import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from hypermis import Hypergraph, families, read, write
from hypermis.formats import open_stream


def stream(path: Path, format: str, fast: bool) -> None:
    with open_stream(path, format, fast=fast) as edges:
        for _ in edges:
            pass


def cpu_seconds(job: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return min(times)


def main(m: int) -> None:
    h = families.uniform(m // 10, m, 2)
    named = Hypergraph._from_incidence(tuple(f"v{v}" for v in h.vertices), h._incidence)
    cases = [(name, name, h) for name in ("hs", "htd", "hmetis", "metis", "dimacs", "edgelist")]
    print("| format | `read` s | stream s | line by line s | ratio |\n|---|--:|--:|--:|--:|")
    with TemporaryDirectory() as folder:
        path = Path(folder, "instance")
        for title, format, instance in [*cases, ("edgelist of names", "edgelist", named)]:
            write(instance, path, format)
            whole = cpu_seconds(partial(read, path, format), 3)
            fast = cpu_seconds(partial(stream, path, format, True), 3)
            plain = cpu_seconds(partial(stream, path, format, False), 1)
            print(f"| {title} | {whole:.2f} | {fast:.2f} | {plain:.1f} | {plain / fast:.0f} |")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 10**6)
