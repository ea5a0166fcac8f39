"""Is this set a maximal independent set? One pass over the edges as given, in linear time.

An edge with no vertex outside the set is contained in it. An edge with exactly one blocks that
vertex. The set is an MIS when no edge is contained and every vertex outside it is blocked. It is
the first MIS in an order when each of those is blocked by earlier vertices.

The check `certifier.code` runs this very code on symbolic arrays, and knows only some of NumPy.
"""

from collections.abc import Iterable, Sequence

import numpy as np

from hypermis.errors import InvariantError
from hypermis.hypergraph.incidence import Bools, Ints
from hypermis.hypergraph.labels import Label, show_set
from hypermis.hypergraph.positions import Indexed

NONE, SEVERAL = -1, -2
_BLOCK_ENTRIES = 1 << 16


def lone_outsiders(outside: Bools, offsets: Ints, members: Ints) -> Ints:
    """For each edge, its one vertex outside the set, or NONE or SEVERAL.

    Edge i is `members[offsets[i]:offsets[i + 1]]`, in any order and possibly with repeats.
    """
    sizes = np.diff(offsets)
    entries = outside.take(members).nonzero()[0]
    edges = np.arange(len(sizes)).repeat(sizes).take(entries)
    vertices = members.take(entries)
    lone = np.full(len(sizes), NONE)
    lone[edges] = vertices  # Any one of them stays; the next line looks for another.
    lone[edges.compress(lone.take(edges) != vertices)] = SEVERAL
    return lone


def outranked(lone: Ints, rank: Ints, offsets: Ints, members: Ints) -> Bools:
    """The edges in which some vertex comes later than the lone outsider."""
    owners = np.arange(len(lone)).repeat(np.diff(offsets))
    blocked = lone.take(owners)
    others = ((blocked >= 0) & (members != blocked)).nonzero()[0]
    later = rank.take(members.take(others)) > rank.take(blocked.take(others))
    found = np.full(len(lone), False)
    found[owners.take(others.compress(later))] = True
    return found


class Scan:
    """What the edges seen so far say about one set. Its memory does not grow with them.

    With `rank`, each vertex's place in an order, only earlier vertices can block a vertex.
    """

    def __init__(self, given: Bools, *, hitting_set: bool, rank: Ints | None = None) -> None:
        self.hitting_set = hitting_set
        self.rank = rank
        self.outside = given if hitting_set else ~given
        self.unblocked = self.outside.copy()
        self.contained: Ints | None = None
        self.fed = 0

    def feed(self, offsets: Ints, members: Ints) -> int | None:
        """Take more edges. If the first contained edge is among them, return its index."""
        self.fed = self.fed + (len(offsets) - 1)
        if self.contained is not None:
            return None
        lone = lone_outsiders(self.outside, offsets, members)
        blocking = lone >= 0
        if self.rank is not None:
            blocking = blocking & ~outranked(lone, self.rank, offsets, members)
        self.unblocked[lone.compress(blocking)] = False
        if NONE not in lone:
            return None
        first = int((lone == NONE).argmax())
        self.contained = members[offsets[first] : offsets[first + 1]].copy()
        return first

    def feed_in_blocks(self, offsets: Ints, members: Ints) -> None:
        """Take all the edges, a few at a time."""
        m = len(offsets) - 1
        step = 1 + _BLOCK_ENTRIES // (1 + len(members) // (1 + m))
        for start in range(0, m, step):
            bounds = offsets[start : start + step + 1]
            self.feed(bounds - bounds[0], members[bounds[0] : bounds[-1]])

    def contained_edge(self, labels: Sequence[Label]) -> frozenset[Label] | None:
        """The first edge inside the set, if there is one."""
        if self.contained is None:
            return None
        return frozenset(map(labels.__getitem__, self.contained.tolist()))

    def first_unblocked(self) -> int | None:
        return int(self.unblocked.argmax()) if self.unblocked.any() else None


def checked_set(
    h: Indexed, flags: Iterable[object], *, hitting_set: bool = False, rank: Ints | None = None
) -> frozenset[Label]:
    """The labels of the flagged vertices, if they are an MIS of `h` or a minimal hitting set.

    With `rank` it must be the first MIS in that order. Every set that `solve` or `enumerate_mis`
    gives is made here. `flags` comes from unproved code, so only a copy of it is used.
    """
    given = np.fromiter(flags, np.bool_, len(h.labels))
    scan = Scan(given, hitting_set=hitting_set, rank=rank)
    scan.feed_in_blocks(h.offsets, h.members)
    edge, vertex = scan.contained_edge(h.labels), scan.first_unblocked()
    if edge is not None:
        raise InvariantError("the end of the run", "independence", f"edge {show_set(edge)}")
    if vertex is not None:
        broken = "maximality" if rank is None else "maximality in the given order"
        raise InvariantError("the end of the run", broken, f"vertex {h.labels[vertex]!r}")
    return frozenset(map(h.labels.__getitem__, given.nonzero()[0].tolist()))
