"""The counts behind Δ, from a table of every non-empty subset of every edge."""

from hypermis.pram.faults import MachineError
from hypermis.pram.groups import Groups
from hypermis.pram.layout import Layout
from hypermis.pram.machine import Cells
from hypermis.pram.primitives import elementwise, number_distinct, reduce
from hypermis.pram.words import maximum, minimum, where

_LARGEST_EDGE = 30  # its subsets must fit in one array


class Subsets:
    """An item is an edge with a subset x, held as one bit for each member: Σ (2^|e| − 1) in all.

    Items with the same x are grouped by sorting, once, with no hashing. After that
    `largest_degrees` takes O(d·(d + log n + log m)) steps.
    """

    def __init__(self, layout: Layout) -> None:
        if layout.by_edge.largest > _LARGEST_EDGE:
            raise MachineError(f"Δ needs edges of at most {_LARGEST_EDGE} vertices")
        self._layout = layout
        self._member_bits = elementwise(lambda rank: 1 << rank, layout.by_edge.ranks())
        self._by_edge = Groups(elementwise(lambda size: (1 << size) - 1, layout.by_edge.sizes))
        self._edge = self._by_edge.keys()
        self._x = elementwise(lambda rank: rank + 1, self._by_edge.ranks())
        self._x_size, members = self._list_members()
        self._by_x = self._group_equal_rows(members)

    def largest_degrees(self, edges: Cells, blue: Cells) -> dict[int, int]:
        """j ↦ the largest |N_j(x)| among the distinct residuals of `edges`, where positive."""
        residual = self._by_edge.spread(self._residual_bits(edges, blue))
        sizes = self._layout.residual_sizes(self._first_of_equals(residual), blue)
        j_of_item = elementwise(
            lambda x, x_size, bits, size: where(x & bits == x, size - x_size, 0),
            self._x,
            self._x_size,
            residual,
            self._by_edge.spread(sizes),
        )
        dimension = reduce(sizes, maximum).peek()
        return {j: self._most_in_a_group(j_of_item, j) for j in range(1, dimension)}

    def _residual_bits(self, edges: Cells, blue: Cells) -> Cells:
        is_blue = self._layout.by_vertex.spread(blue)
        left = elementwise(lambda gone, bit: where(gone, 0, bit), is_blue, self._member_bits)
        bits = self._layout.by_edge.collect(left)
        return elementwise(lambda chosen, own: chosen * own, edges, bits)

    def _first_of_equals(self, residual: Cells) -> Cells:
        """The edges with a non-empty residual that no earlier edge has."""
        m = self._layout.m
        claims = elementwise(
            lambda x, bits, e: where(x == bits, e, m), self._x, residual, self._edge
        )
        winners = self._by_x.spread(self._by_x.collect(claims, minimum))
        return self._by_edge.any(elementwise(lambda winner, e: winner == e, winners, self._edge))

    def _most_in_a_group(self, j_of_item: Cells, j: int) -> int:
        counts = self._by_x.collect(elementwise(lambda own: own == j, j_of_item))
        return reduce(counts, maximum).peek()

    def _list_members(self) -> tuple[Cells, Cells]:
        """Each item's |x|, and a row of d cells: x's vertices plus one, ascending, then zeros."""
        machine, items, d = self._layout.machine, self._x.size, self._layout.by_edge.largest
        filled, rows = machine.allocate(items), machine.allocate(items * d)
        for k in range(d):
            members = self._by_edge.spread(self._kth_members(k))
            with machine.step(items) as cpu:
                i = cpu.id
                has_it, so_far = cpu.read(self._x, i) >> k & 1, cpu.read(filled, i)
                cpu.write(rows, i * d + so_far, cpu.read(members, i) + 1, when=has_it)
                cpu.write(filled, i, so_far + has_it)
        return filled, rows

    def _kth_members(self, k: int) -> Cells:
        layout = self._layout
        members = layout.machine.allocate(layout.m)
        with layout.machine.step(layout.m) as cpu:
            address = cpu.read(layout.by_edge.starts, cpu.id) + k
            exists = cpu.read(layout.by_edge.sizes, cpu.id) > k
            cpu.write(members, cpu.id, cpu.read(layout.members, address, when=exists))
        return members

    def _group_equal_rows(self, rows: Cells) -> Groups:
        """Number the distinct prefixes, one column longer each time."""
        layout, items, d = self._layout, self._x.size, self._layout.by_edge.largest
        names, count = layout.machine.allocate(items), 0
        for k in range(d):
            longer = layout.machine.allocate(items)
            with layout.machine.step(items) as cpu:
                i = cpu.id
                cpu.write(
                    longer, i, cpu.read(names, i) * (layout.n + 1) + cpu.read(rows, i * d + k)
                )
            names, count = number_distinct(longer)
        return Groups.by_key(names, count)
