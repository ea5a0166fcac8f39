"""Seeded files, written a block at a time so that they can be larger than memory.

Usage: python -m benchmarks.instances planted|uniform N M SIZE FILE. The extension is in LAYOUTS.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from hypermis.hypergraph.incidence import Bools, Ints

BLOCK = 100_000
# The header, a vertex and the separator.
LAYOUTS = {
    ".hgr": ("p hs {n} {m}\n", "%d", " "),
    ".txt": ("", "%d", " "),
    ".csv": ("", "%d", ","),
    ".names": ("", "user_%d", " "),
    ".quoted": ("", '"Lee%d, A."', ","),
}


def uniform(n: int, m: int, size: int, file: Path) -> None:
    """Random edges, each of `size` distinct vertices."""
    random = np.random.default_rng(0)

    def blocks() -> Iterator[Ints]:
        for start in range(0, m, BLOCK):
            count = min(BLOCK, m - start)
            drawn = np.sort(random.integers(1, n - size + 2, (count, size)))
            yield drawn + np.arange(size)

    _write(n, m, blocks(), file)


def planted(n: int, m: int, size: int, file: Path) -> None:
    """Random edges around an MIS of half the vertices, which goes to the same name with .sol."""
    random = np.random.default_rng(0)
    inside, outside = np.array_split(random.permutation(n) + 1, 2)

    def blocks() -> Iterator[Ints]:
        for start in range(0, m, BLOCK):
            numbers = np.arange(start, min(start + BLOCK, m))
            edges = random.integers(1, n + 1, (len(numbers), size))
            blocking = numbers < len(outside)
            edges[blocking] = random.choice(inside, (int(blocking.sum()), size))
            edges[:, 0] = outside[numbers % len(outside)]
            yield random.permuted(edges, axis=1)

    is_vertex = _write(n, m, blocks(), file)
    names = (LAYOUTS[file.suffix][1] % v for v in np.sort(inside[is_vertex[inside]]).tolist())
    file.with_suffix(".sol").write_text(" ".join(names) + "\n")


def _write(n: int, m: int, blocks: Iterator[Ints], file: Path) -> Bools:
    """Which ids are vertices of the file: without a header, only those that occur."""
    header, vertex, separator = LAYOUTS[file.suffix]
    is_vertex = np.full(n + 1, bool(header))
    with file.open("w") as out:
        out.write(header.format(n=n, m=m))
        for edges in blocks:
            line = separator.join([vertex] * edges.shape[1]) + "\n"
            out.write(line * len(edges) % tuple(edges.ravel().tolist()))
            is_vertex[edges] = True
    return is_vertex


if __name__ == "__main__":
    family, n, m, size, file = sys.argv[1:]
    {"planted": planted, "uniform": uniform}[family](int(n), int(m), int(size), Path(file))
