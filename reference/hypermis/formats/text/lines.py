"""Rows of vertices as lines of text, for the writers."""

from collections.abc import Iterator, Sequence

import numpy as np

from hypermis.formats.text.ordered import labels_at
from hypermis.hypergraph.incidence import Incidence, Ints, offsets_of

_ROWS_AT_A_TIME = 1 << 14


def lines_of(
    rows: Incidence, fields: Sequence[int | str], separator: str = " ", prefix: str = ""
) -> Iterator[str]:
    """A line for each row. In `prefix`, `{number}` is its number from 1, and `{size}` its size."""
    for start in range(0, rows.m, _ROWS_AT_A_TIME):
        part = rows.select(np.arange(start, min(start + _ROWS_AT_A_TIME, rows.m)))
        sizes = part.sizes.tolist()
        shapes = {size: separator.join(["%s"] * size) + "\n" for size in set(sizes)}
        lines: Iterator[str] = map(shapes.__getitem__, sizes)
        if prefix:
            numbered = enumerate(sizes, start + 1)
            lines = (prefix.format(number=i, size=size) + shapes[size] for i, size in numbered)
        yield "".join(lines) % tuple(labels_at(fields, part.members))


def neighbour_lists(pairs: Incidence) -> Incidence:
    """For each vertex of a graph, its neighbours in ascending order. A loop is listed once."""
    vertex, neighbour = pairs.members, pairs.members.reshape(-1, 2)[:, ::-1].ravel()
    kept = (vertex != neighbour) | (np.arange(len(vertex)) % 2 == 0)
    vertex, neighbour = vertex[kept], neighbour[kept]
    degrees = np.bincount(vertex, minlength=pairs.n)
    return Incidence(pairs.n, offsets_of(degrees), neighbour[np.lexsort([neighbour, vertex])])


def column_of(numbers: Ints) -> Iterator[str]:
    """A line for each number."""
    for start in range(0, len(numbers), _ROWS_AT_A_TIME):
        part = numbers[start : start + _ROWS_AT_A_TIME].tolist()
        yield "%d\n" * len(part) % tuple(part)
