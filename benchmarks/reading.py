"""How fast each format streams, in CPU time, as a ratio to `hs` in the same run.

    python -m benchmarks.reading [EDGES]

Formats spend different numbers of bytes on an incidence, so the time is given for each.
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

_REPEATS = 9


def files(m: int) -> Iterator[tuple[str, str | None, str]]:
    """A title, the format to name, and the text. Files of like content come together."""
    h, graph = (families.uniform(m // 3, m, d) for d in (3, 2))
    for format in ("hs", "hmetis", "nm", "orlib", "adjacency"):
        yield format, format, dumps(h, format, renumber=True)
    rows = dumps(h, "hs").splitlines()[1:]
    for kind, lines in (("edge list", rows), ("sorted edge list", sorted(rows, key=_first))):
        yield kind, None, "\n".join([*lines, ""])
        yield f"{kind}, marked", None, marker("edgelist") + "\n".join([*lines, ""])
    yield "adjlist", "adjlist", "\n".join([*rows, ""])
    members = (f"{i} {v}\n" for i, row in enumerate(rows) for v in row.split())
    yield "incidence", "incidence", "".join(members)

    names = [f"v{row.replace(' ', ',v')}" for row in rows]
    yield "edge list of names", None, "\n".join([*names, ""])
    yield "hyperbench", None, ",\n".join(f"e{i}({row})" for i, row in enumerate(names)) + ".\n"

    for format in ("gr", "dimacs", "metis", "mtx", "adjacency-graph"):
        yield format, format, dumps(graph, format, renumber=True)
    banner, size, *pairs = dumps(graph, "mtx").splitlines()
    yield "edge list of pairs", None, "\n".join([*pairs, ""])
    weighted = "".join(f"{pair} 0.{i % 977 + 1:06}\n" for i, pair in enumerate(pairs))
    yield "mtx, real", None, f"{banner.replace('pattern', 'real')}\n{size}\n{weighted}"
    for format in ("pairs", "incidence"):
        yield f"{format}, real", format, weighted


def _first(row: str) -> int:
    return int(row.partition(" ")[0])


def timed(path: Path, format: str | None) -> tuple[float, int]:
    """The seconds, and the incidences read."""
    start = time.process_time()
    with open_stream(path, format) as stream:
        incidences = sum(len(edges.values) for edges in stream)
    return time.process_time() - start, incidences


def growth_of_one_row(entries: int = 800_000) -> dict[str, float]:
    """How many times as long an OR-Library row takes with ten times the entries."""
    n, ratios = 1000, {}
    for layout, per_line in (("20 numbers on a line", 20), ("one line", n)):
        end = "\n" if per_line < n else " "
        lines = (" ".join(map(str, range(i, i + per_line))) for i in range(1, n, per_line))
        thousand, seconds = end.join(lines) + end, []
        with tempfile.TemporaryDirectory() as scratch:
            for length in (entries, 10 * entries):
                path = Path(scratch) / "row"
                path.write_text(f"1 {n}\n{'1 ' * n}\n{length}\n{thousand * (length // n)}\n")
                seconds.append(min(timed(path, "orlib")[0] for _ in range(3)))
        ratios[layout] = seconds[1] / seconds[0]
    return ratios


def main(m: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        cases = [(title, Path(scratch) / title, format, text) for title, format, text in files(m)]
        for _, path, _, text in cases:
            path.write_text(text)
        # The formats take turns, so that a busy moment cannot spoil every repeat of one.
        rounds = [[timed(path, format) for _, path, format, _ in cases] for _ in range(_REPEATS)]
    print(f"{'':26}{'MB/s':>6}{'time a byte':>14}{'an incidence':>14}   (hs = 1)")
    first = None
    for (title, _, _, text), *repeats in zip(cases, *rounds, strict=True):
        seconds, incidences = min(repeats)
        byte, incidence = seconds / len(text), seconds / incidences
        first = first or (byte, incidence)
        print(f"{title:26}{1e-6 / byte:6.0f}{byte / first[0]:14.2f}{incidence / first[1]:14.2f}")
    for layout, ratio in growth_of_one_row().items():
        print(f"an OR-Library row of 8,000,000 entries over one of 800,000, {layout}: {ratio:.1f}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 600_000)
