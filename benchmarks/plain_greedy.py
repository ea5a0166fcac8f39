"""Greedy as anyone would write it, for an hMETIS file. It validates nothing and checks nothing.

Usage: python -m benchmarks.plain_greedy FILE ANSWER
"""

import sys
from pathlib import Path


def greedy(file: Path) -> list[int]:
    with file.open() as lines:
        n = int(next(lines).split()[1])
        edges_at: list[list[int]] = [[] for _ in range(n + 1)]
        lacking = []
        for edge, members in enumerate(map(str.split, lines)):
            lacking.append(len(members))
            for v in members:
                edges_at[int(v)].append(edge)
    chosen = []
    for vertex in range(1, n + 1):
        if all(lacking[edge] > 1 for edge in edges_at[vertex]):
            chosen.append(vertex)
            for edge in edges_at[vertex]:
                lacking[edge] -= 1
    return chosen


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(" ".join(map(str, greedy(Path(sys.argv[1])))) + "\n")
