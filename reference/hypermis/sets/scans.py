"""Ways to read just the edges of a mask, a block at a time."""

from collections.abc import Iterator

import numpy as np

from hypermis.hypergraph.incidence import ALWAYS_READ, Incidence, Ints, joined
from hypermis.sets.masks import Mask


def counts(whole: Incidence, edges: Mask, vertices: Mask) -> Iterator[tuple[slice | Ints, Ints]]:
    """For each of `edges`, how many of `vertices` it has: pairs of edge numbers and counts.

    Other edges may be included, where reading them all is quicker.
    """
    if whole.m <= ALWAYS_READ or 2 * len(edges) > whole.m:
        for span, block in whole.blocks():
            yield span, block.count(vertices.bits)
    else:
        for numbers in whole.batches(edges.indices):
            yield numbers, whole.select(numbers).count(vertices.bits)


def meeting(whole: Incidence, edges: Mask, vertices: Mask) -> Mask:
    """Those of `edges` that have a vertex in `vertices`."""
    found, vertex_count = np.zeros(whole.m, dtype=np.bool_), len(vertices)
    if not vertex_count:
        return Mask(found)
    if whole.is_few(vertex_count, len(edges)):
        for batch in whole.transposed.batches(vertices.indices):
            found[whole.edges_at(batch)] = True
    else:
        for places, held in counts(whole, edges, vertices):
            found[places] = held > 0
    found &= edges.bits
    return Mask(found)


def residuals(whole: Incidence, numbers: Ints, blue: Mask) -> Incidence:
    """The edges with these numbers, in this order, without their blue vertices."""
    not_blue = ~blue.bits
    return joined(whole.n, [whole.select(batch).trim(not_blue) for batch in whole.batches(numbers)])
