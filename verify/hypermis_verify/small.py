"""All small hypergraphs, one from each isomorphism class.

A vertex set is a bit mask below 2^n, and a family of them is a bit mask below 2^(2^n).
"""

from collections.abc import Iterator
from functools import cache
from itertools import permutations

import numpy as np

from hypermis.hypergraph.incidence import Ints

Edges = tuple[tuple[int, ...], ...]


def hypergraphs(n: int, *, nested: bool) -> tuple[Edges, ...]:
    """The edges, none empty, of each class on the vertices 0..n-1, smallest first.

    Without `nested`, no edge lies inside another. Feasible up to n = 4 with, and n = 5 without.
    """
    return tuple(classes(n, nested))


def up_to(with_nested: int, without_nested: int) -> Iterator[tuple[int, Edges]]:
    """Each n with the edges of each class: all classes to the first bound, then unnested ones."""
    for n in range(max(with_nested, without_nested) + 1):
        for edges in hypergraphs(n, nested=n <= with_nested):
            yield n, edges


@cache
def classes(n: int, nested: bool) -> dict[Edges, int]:
    """Each class, with the number of labelled hypergraphs in it."""
    if nested:
        families = np.arange(0, 1 << (1 << n), 2)
    else:
        families = np.fromiter(_antichains(list(range(1, 1 << n))), dtype=np.int64)
    least = families
    for image in permutations(range(n)):
        least = np.minimum(least, _relabelled(families, image))
    representatives, sizes = np.unique(least, return_counts=True)
    found = zip((_edges(f, n) for f in representatives.tolist()), sizes.tolist(), strict=True)
    return dict(sorted(found, key=lambda pair: (len(pair[0]), sum(map(len, pair[0])), pair[0])))


def _antichains(allowed: list[int]) -> Iterator[int]:
    yield 0
    for index, edge in enumerate(allowed):
        apart = [other for other in allowed[index + 1 :] if edge & other not in (edge, other)]
        for rest in _antichains(apart):
            yield rest | 1 << edge


def _relabelled(families: Ints, image: tuple[int, ...]) -> Ints:
    result = np.zeros_like(families)
    for edge in range(1 << len(image)):
        moved = sum(1 << target for v, target in enumerate(image) if edge >> v & 1)
        result |= (families >> edge & 1) << moved
    return result


def _edges(family: int, n: int) -> Edges:
    present = (edge for edge in range(1 << n) if family >> edge & 1)
    return tuple(tuple(v for v in range(n) if edge >> v & 1) for edge in present)
