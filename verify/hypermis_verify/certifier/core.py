"""Is this set a maximal independent set? One pass over the edges as given, in linear time.

An edge with no vertex outside the set is contained in it. An edge with exactly one blocks that
vertex. The set is an MIS when no edge is contained and every vertex outside it is blocked.
"""

from collections.abc import Iterable, Sequence

import numpy as np

from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Bools, Ints
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.verdict import Verdict

NONE, SEVERAL = -1, -2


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


class Scan:
    """What the edges seen so far say about one set. Its memory does not grow with them."""

    def __init__(self, given: Bools, *, hitting_set: bool) -> None:
        self.hitting_set = hitting_set
        self.outside = given if hitting_set else ~given
        self.unblocked = self.outside.copy()
        self.contained: Ints | None = None

    def feed(self, offsets: Ints, members: Ints) -> int | None:
        """Take more edges. If the first contained edge is among them, return its index."""
        if self.contained is not None:
            return None
        lone = lone_outsiders(self.outside, offsets, members)
        self.unblocked[lone.compress(lone >= 0)] = False
        if NONE not in lone:
            return None
        first = int((lone == NONE).argmax())
        self.contained = members[offsets[first] : offsets[first + 1]]
        return first

    def verdict(self, labels: Sequence[Label]) -> Verdict:
        if self.contained is not None:
            edge = frozenset(labels[v] for v in self.contained.tolist())
            return Verdict(False, False, contained_edge=edge, hitting_set=self.hitting_set)
        if self.unblocked.any():
            vertex = labels[int(self.unblocked.argmax())]
            return Verdict(True, False, addable_vertex=vertex, hitting_set=self.hitting_set)
        return Verdict(True, True, hitting_set=self.hitting_set)


def certify(h: Hypergraph, solution: Iterable[Label], *, hitting_set: bool = False) -> Verdict:
    """Judge `solution` as a maximal independent set of `h`, or as a minimal hitting set.

    Anything but a collection of vertices of `h` raises `InputError`.
    """
    scan = Scan(mask_of_members(indexed(h).labels, solution), hitting_set=hitting_set)
    scan.feed(indexed(h).incidence.offsets, indexed(h).incidence.members)
    return scan.verdict(indexed(h).labels)
