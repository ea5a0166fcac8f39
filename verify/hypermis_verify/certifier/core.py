"""The verdict on one set, by the criterion that also ends every run of the reference."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import Hypergraph, criterion, indexed
from hypermis.hypergraph.criterion import NONE as NONE
from hypermis.hypergraph.criterion import SEVERAL as SEVERAL
from hypermis.hypergraph.criterion import lone_outsiders as lone_outsiders
from hypermis.hypergraph.incidence import Bools, Incidence
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.verdict import Verdict

Block = TypeVar("Block", bound=Incidence)


class Scan(criterion.Scan):
    def verdict(self, labels: Sequence[Label]) -> Verdict:
        edge, vertex = self.contained_edge(labels), self.first_unblocked()
        if edge is not None:
            return Verdict(False, False, contained_edge=edge, hitting_set=self.hitting_set)
        if vertex is not None:
            return Verdict(True, False, addable_vertex=labels[vertex], hitting_set=self.hitting_set)
        return Verdict(True, True, hitting_set=self.hitting_set)


class Watch:
    """The verdict on one set, from edges on their way elsewhere. It has none until they end.

    `contained_at` is the block with the first contained edge, and the index of that edge in it.
    """

    def __init__(self, labels: Sequence[Label], given: Bools, *, hitting_set: bool) -> None:
        self.labels, self.scan = labels, Scan(given, hitting_set=hitting_set)
        self.contained_at: tuple[Any, int] | None = None

    def over(self, blocks: Iterable[Block]) -> Iterator[Block]:
        for edges in blocks:
            index = self.scan.feed(edges.offsets, edges.members)
            if index is not None:
                self.contained_at = edges, index
            yield edges
        self.verdict = self.scan.verdict(self.labels)


def certify(
    h: Hypergraph,
    solution: Iterable[Label],
    *,
    hitting_set: bool = False,
    feasible_only: bool = False,
    zero_based: bool = False,
) -> Verdict:
    """Judge `solution` as a maximal independent set of `h`, or as a minimal hitting set.

    With `feasible_only`, ask only for independence, or hitting. With `zero_based`, k in `solution`
    means the vertex k + 1. Anything but a collection of vertices of `h` raises `InputError`.
    """
    given = mask_of_members(indexed(h).labels, solution, zero_based=zero_based)
    scan = Scan(given, hitting_set=hitting_set)
    scan.feed_in_blocks(indexed(h).incidence.offsets, indexed(h).incidence.members)
    verdict = scan.verdict(indexed(h).labels)
    return verdict.feasibility(int(given.sum())) if feasible_only else verdict
