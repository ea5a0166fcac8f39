"""Nested edges of any size, found by counting what each two edges share."""

from hypermis.pram.groups import Groups
from hypermis.pram.layout import Layout
from hypermis.pram.machine import Cells
from hypermis.pram.primitives import elementwise, gather, last_word, number_distinct, scan, scatter
from hypermis.pram.words import Word, maximum


class Overlaps:
    """An item is a vertex with an ordered pair of its edges: Σ deg(v)² ≤ n·m² in all.

    All sorting is done here, once. After that `minimal` takes O(log n + log m) steps.
    """

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        vertex, inner, outer = _triples(layout)
        self._by_vertex = Groups.by_key(vertex, layout.n)
        pairs = elementwise(lambda e, f: e * layout.m + f, inner, outer)
        self._by_pair = Groups.by_key(*number_distinct(pairs))
        inner, outer = (self._by_pair.collect(edge, maximum) for edge in (inner, outer))
        self._by_inner = Groups.by_key(inner, layout.m)
        self._by_outer = Groups.by_key(outer, layout.m)
        self._inner_first = elementwise(lambda e, f: e < f, inner, outer)

    def minimal(self, edges: Cells, blue: Cells) -> Cells:
        """Those of `edges` whose residual contains no other's; of equal residuals, the first."""
        sizes = self._layout.residual_sizes(edges, blue)
        shared_blue = self._by_pair.collect(self._by_vertex.spread(blue))
        displaces = elementwise(
            _displaces,
            self._by_pair.sizes,
            shared_blue,
            self._by_inner.spread(sizes),
            self._by_outer.spread(sizes),
            self._inner_first,
        )
        minimal = elementwise(
            lambda chosen, out: chosen > out, edges, self._by_outer.any(displaces)
        )
        return _or_first_empty(minimal, sizes)


def _displaces(shared: Word, blue: Word, inner: Word, outer: Word, inner_first: Word) -> Word:
    return (shared - blue == inner) & ((inner < outer) | inner_first)


def _or_first_empty(minimal: Cells, sizes: Cells) -> Cells:
    """An empty residual lies inside even the edges that it does not meet."""
    is_empty = elementwise(lambda size: size == 0, sizes)
    so_far = scan(is_empty)
    if not last_word(so_far):
        return minimal
    return elementwise(lambda empty, count: empty & (count == 1), is_empty, so_far)


def _triples(layout: Layout) -> tuple[Cells, Cells, Cells]:
    """For each vertex, every ordered pair of its edges."""
    by_vertex = layout.by_vertex
    degrees = by_vertex.spread(by_vertex.sizes)
    # Each of a vertex's k edges fills a row of k items; the transposed square holds the partners.
    rows = Groups(degrees)
    vertex, edge = rows.spread(layout.members), rows.spread(layout.by_edge.keys())
    squares = Groups(elementwise(lambda degree: degree * degree, by_vertex.sizes))
    corner = rows.spread(by_vertex.spread(squares.starts))
    degree, row, column = rows.spread(degrees), rows.spread(by_vertex.ranks()), rows.ranks()
    place = elementwise(lambda c, k, i, j: c + i * k + j, corner, degree, row, column)
    mirror = elementwise(lambda c, k, i, j: c + j * k + i, corner, degree, row, column)
    return vertex, edge, gather(scatter(edge, place, rows.items), mirror)
