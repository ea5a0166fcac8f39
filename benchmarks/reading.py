"""How fast each format streams, in CPU time, as a ratio to `hs` in the same run.

    python -m benchmarks.reading [EDGES]

A marked edge list skips detection, so the two kinds of edge list show what detection costs.
"""

import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from hypermis import families
from hypermis.formats import dumps, open_stream
from hypermis.formats.text.dialect import marker

_REPEATS = 5


def files(m: int) -> Iterator[tuple[str, str | None, str]]:
    """A title, the format to name, and the text."""
    h, graph = (families.uniform(m // 3, m, d) for d in (3, 2))
    for format in ("hs", "nm", "orlib", "adjacency"):
        yield format, format, dumps(h, format, renumber=True)
    rows = dumps(h, "hs").splitlines()[1:]
    for kind, lines in (("edge list", rows), ("sorted edge list", sorted(rows, key=_first))):
        yield kind, None, "\n".join([*lines, ""])
        yield f"{kind}, marked", None, marker("edgelist") + "\n".join([*lines, ""])
    atoms = (f"e{i}(v{row.replace(' ', ',v')})" for i, row in enumerate(rows))
    yield "hyperbench", None, ",\n".join(atoms) + ".\n"
    yield "adjlist", "adjlist", "\n".join([*rows, ""])
    for format in ("mtx", "adjacency-graph"):
        yield format, None, dumps(graph, format, renumber=True)
    banner, size, *pairs = dumps(graph, "mtx").splitlines()
    weighted = "".join(f"{pair} 0.{i % 977 + 1:06}\n" for i, pair in enumerate(pairs))
    yield "mtx, real", None, f"{banner.replace('pattern', 'real')}\n{size}\n{weighted}"
    for format in ("pairs", "incidence"):
        yield format, format, weighted


def _first(row: str) -> int:
    return int(row.partition(" ")[0])


def seconds(path: Path, format: str | None) -> float:
    start = time.process_time()
    with open_stream(path, format) as stream:
        for _ in stream:
            pass
    return time.process_time() - start


def main(m: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        path, first = Path(scratch) / "instance", None
        for title, format, text in files(m):
            path.write_text(text)
            per_byte = min(seconds(path, format) for _ in range(_REPEATS)) / len(text)
            first = first or per_byte
            print(f"{title:26}{1e-6 / per_byte:6.0f} MB/s{per_byte / first:6.2f} x the time of hs")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 600_000)
