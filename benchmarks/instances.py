"""Seeded files, written a block at a time so that they can be larger than memory.

Usage: python -m benchmarks.instances planted|uniform N M SIZE FILE. The extension is in LAYOUTS.
"""

import sys
from collections.abc import Callable, Iterator
from hashlib import sha256
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy as np

from hypermis.hypergraph.incidence import Bools, Ints

BLOCK = 100_000


class Layout(NamedTuple):
    """How a file is written. `name` gives the text of a vertex from its number."""

    name: Callable[[int], str] = str
    separator: str = " "
    header: str = ""


def url(v: int) -> str:
    """About 40 to 90 bytes, on one of several hosts."""
    return f"https://www.site{v % 23}.example.org/{'articles/' * (v % 6)}page-{v}"


def long_url(v: int) -> str:
    """About 140 to 190 bytes."""
    return f"{url(v)}?title=Caf%C3%A9&session={sha256(str(v).encode()).hexdigest()}&lang=en#top"


def varied_url(v: int) -> str:
    """Mostly 50 to 100 bytes, with a tail of far longer ones, as in a crawl."""
    draw = Random(v)
    path = draw.randbytes(int(draw.lognormvariate(2.8, 0.7))).hex()
    return f"https://www.site{v % 23}.example.org/{path}/{v}"


LAYOUTS = {
    ".hgr": Layout(header="p hs {n} {m}\n"),
    ".txt": Layout(),
    ".csv": Layout(separator=","),
    ".names": Layout("user_{}".format),
    ".quoted": Layout('"Lee{}, A."'.format, ","),
    ".accented": Layout("Zoë_Dvořák_{}".format),
    ".urls": Layout(url),
    ".varied": Layout(varied_url),
    ".long": Layout(long_url),
    ".mixed": Layout(lambda v: f"user_{v}" if v % 100 else long_url(v)),
    ".padded": Layout("{:08}".format),
    # The ids from 100,000 on have no leading zero, so they are integers among names.
    ".padded6": Layout("{:06}".format),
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
    names = map(LAYOUTS[file.suffix].name, np.sort(inside[is_vertex[inside]]).tolist())
    file.with_suffix(".sol").write_text(" ".join(names) + "\n", encoding="utf-8")


def _write(n: int, m: int, blocks: Iterator[Ints], file: Path) -> Bools:
    """Which ids are vertices of the file: without a header, only those that occur."""
    name, separator, header = LAYOUTS[file.suffix]
    names = np.array(list(map(name, range(n + 1))), object)
    is_vertex = np.full(n + 1, bool(header))
    with file.open("w", encoding="utf-8") as out:
        out.write(header.format(n=n, m=m))
        for edges in blocks:
            line = separator.join(["%s"] * edges.shape[1]) + "\n"
            out.write(line * len(edges) % tuple(names[edges.ravel()]))
            is_vertex[edges] = True
    return is_vertex


if __name__ == "__main__":
    family, n, m, size, file = sys.argv[1:]
    {"planted": planted, "uniform": uniform}[family](int(n), int(m), int(size), Path(file))
