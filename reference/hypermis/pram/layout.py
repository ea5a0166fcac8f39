"""A hypergraph in shared memory, and the traffic between its vertices and its edges."""

from hypermis.pram.groups import Groups
from hypermis.pram.machine import Cells
from hypermis.pram.primitives import elementwise


class Layout:
    """An item is one vertex of one edge. Edge by edge, `members` lists them in ascending order."""

    def __init__(self, n: int, sizes: Cells, members: Cells) -> None:
        self.machine = sizes.machine
        self.n, self.m = n, sizes.size
        self.members = members
        self.by_edge = Groups(sizes)
        self.by_vertex = Groups.by_key(members, n)

    def edges_meeting(self, vertices: Cells) -> Cells:
        return self.by_edge.any(self.by_vertex.spread(vertices))

    def vertices_of(self, edges: Cells) -> Cells:
        return self.by_vertex.any(self.by_edge.spread(edges))

    def residual_sizes(self, edges: Cells, blue: Cells) -> Cells:
        """For each of `edges`, how many of its vertices are not blue; -1 for the other edges."""
        trimmed = self.by_edge.collect(self.by_vertex.spread(blue))
        return elementwise(
            lambda chosen, size, lost: chosen * (size - lost + 1) - 1,
            edges,
            self.by_edge.sizes,
            trimmed,
        )
