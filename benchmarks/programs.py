"""The programs that are timed. Each goes from a file to a checked answer, or fails.

Usage: python -m benchmarks.programs NAME FILE.
"""

import csv
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

Job = Callable[[Path], bool]


def read_plainly(file: Path) -> tuple[int, Iterator[set[int]]]:
    """n, and the edges one line at a time. Like every peer here, it validates nothing."""
    lines = file.open()
    n = int(next(lines).split()[2])
    return n, (set(map(int, line.split())) for line in lines)


def check_plainly(n: int, edges: Iterable[set[int]], chosen: set[int]) -> bool:
    blocked: set[int] = set()
    for edge in edges:
        outside = edge - chosen
        if not outside:
            return False
        if len(outside) == 1:
            blocked |= outside
    return len(chosen) + len(blocked) == n


def check_edge_list(edges: Iterable[set[Any]], chosen: set[Any]) -> bool:
    """No header gives n, so the vertices must be collected too."""
    vertices, blocked = set(), set()
    for edge in edges:
        vertices |= edge
        outside = edge - chosen
        if not outside:
            return False
        if len(outside) == 1:
            blocked |= outside
    return chosen <= vertices and len(chosen) + len(blocked) == len(vertices)


def plain() -> Job:
    def job(file: Path) -> bool:
        answer = file.with_suffix(".sol").read_text()
        if file.suffix == ".quoted":
            with file.open() as lines:
                return check_edge_list(map(set, csv.reader(lines)), set(answer.split('"')[1::2]))
        words = answer.split()
        if file.suffix == ".hgr":
            return check_plainly(*read_plainly(file), set(map(int, words)))
        with file.open() as lines:
            if file.suffix not in (".txt", ".csv"):
                return check_edge_list((set(line.split()) for line in lines), set(words))
            separator = "," if file.suffix == ".csv" else None
            edges = (set(map(int, line.split(separator))) for line in lines)
            return check_edge_list(edges, set(map(int, words)))

    return job


def hypermis() -> Job:
    from hypermis import read, solve
    from hypermis_verify import certify

    def job(file: Path) -> bool:
        h = read(file)
        return certify(h, solve(h, "permutation").independent_set).valid

    return job


def networkx() -> Job:
    import networkx as nx

    def job(file: Path) -> bool:
        graph = nx.Graph()
        with file.open() as lines:
            graph.add_nodes_from(range(1, int(next(lines).split()[2]) + 1))
            graph.add_edges_from((int(u), int(v)) for u, v in map(str.split, lines))
        chosen = set(nx.maximal_independent_set(graph, seed=0))
        independent = all(chosen.isdisjoint(graph[v]) for v in chosen)
        return independent and bool(nx.is_dominating_set(graph, chosen))

    return job


def networkit() -> Job:
    import networkit as nk

    def job(file: Path) -> bool:
        graph = nk.graphio.EdgeListReader(" ", 1, commentPrefix="p").read(str(file))
        luby = nk.independentset.Luby()
        flags = luby.run(graph)
        return bool(luby.isIndependentSet(flags, graph)) and all(
            flags[v] or any(flags[u] for u in graph.iterNeighbors(v)) for v in graph.iterNodes()
        )

    return job


def pysat() -> Job:
    from pysat.examples.hitman import Hitman

    def job(file: Path) -> bool:
        n, stream = read_plainly(file)
        edges = list(stream)
        # Hitman's quickest way to a minimal hitting set; by default it seeks a smallest one.
        with Hitman(bootstrap_with=edges, htype="sat", solver="mgh") as hitman:
            hitting = hitman.get()
        return check_plainly(n, edges, set(range(1, n + 1)).difference(hitting))

    return job


if __name__ == "__main__":
    programs = {f.__name__: f for f in (plain, hypermis, networkx, networkit, pysat)}
    run = programs[sys.argv[1]]()
    if not run(Path(sys.argv[2])):
        sys.exit("the answer was rejected")
