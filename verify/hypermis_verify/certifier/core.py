"""The only code that can pass a set, whether its edges are in memory or come in blocks.

The check `certifier.code` proves the functions here, except the last two, for every size. Other
code may explain a verdict or refuse an input. To report a pass it must show a verdict that was
issued here: see `require_pass`.
"""

from collections.abc import Iterable, Sequence
from typing import Protocol, TypeVar
from weakref import WeakValueDictionary

import numpy as np

from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.criterion import Scan
from hypermis.hypergraph.incidence import Bools, Incidence
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.verdict import Verdict

Block = TypeVar("Block", bound=Incidence, contravariant=True)

_ISSUED: WeakValueDictionary[int, Verdict] = WeakValueDictionary()


class EdgeCounter(Protocol):
    @property
    def m(self) -> int:
        """The number of edges that the reader has found. For a stream it is final at the end."""


class Observer(Protocol[Block]):
    def see(self, edges: Block, contained: int | None) -> None:
        """`contained` is the index of the first edge inside the set, if it is in this block."""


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
    return verdict_of(h, given, hitting_set=hitting_set, feasible_only=feasible_only)


def verdict_of(
    h: Hypergraph,
    given: Bools,
    *,
    hitting_set: bool = False,
    feasible_only: bool = False,
    in_order: bool = False,
) -> Verdict:
    """As `certify`, for a mask with an entry for each of `h.vertices`.

    With `in_order` only greedy's answer passes, and `addable_vertex` is the first vertex outside
    the set that no earlier vertices block.
    """
    arrays = indexed(h)
    scan = Scan(given, hitting_set=hitting_set, rank=np.arange(len(given)) if in_order else None)
    scan.feed_in_blocks(arrays.offsets, arrays.members)
    verdict = verdict_after(scan, arrays.labels, feasible_only)
    _note_as_issued(verdict)
    return verdict


def verdict_on_blocks(
    labels: Sequence[Label],
    blocks: Iterable[Block],
    reader: EdgeCounter,
    given: Bools,
    observer: Observer[Block],
    *,
    hitting_set: bool,
    feasible_only: bool,
) -> Verdict:
    """As `verdict_of`, in memory that does not grow with the number of edges.

    The `observer` sees each block after the scan has, and so cannot sway the verdict. The blocks
    are read to their end even after a witness, since a malformed file gets no verdict.
    """
    scan = Scan(given, hitting_set=hitting_set)
    for edges in blocks:
        contained = scan.feed(edges.offsets, edges.members)
        observer.see(edges, contained)
    if scan.fed != reader.m:
        raise RuntimeError("the edges that were checked are not all that were read")
    verdict = verdict_after(scan, labels, feasible_only)
    _note_as_issued(verdict)
    return verdict


def verdict_after(scan: Scan, labels: Sequence[Label], feasible_only: bool) -> Verdict:
    """What the edges fed to `scan` say. It is not issued, since they may not be all the edges."""
    edge = scan.contained_edge(labels)
    vertex = scan.first_unblocked() if edge is None else None
    verdict = Verdict(
        independent=edge is None,
        maximal=edge is None and vertex is None,
        contained_edge=edge,
        addable_vertex=None if vertex is None else labels[vertex],
        hitting_set=scan.hitting_set,
    )
    if feasible_only:
        given = scan.outside if scan.hitting_set else ~scan.outside
        return verdict.feasibility(int(np.count_nonzero(given)))
    return verdict


def _note_as_issued(verdict: Verdict) -> None:
    _ISSUED[id(verdict)] = verdict


def require_pass(verdict: Verdict | None) -> None:
    """Raise unless `verdict` is true and was issued in this process by the proved code above.

    Anyone can write `Verdict(True, True)`, so code that reports a pass calls this first.
    """
    if not verdict or _ISSUED.get(id(verdict)) is not verdict:
        raise RuntimeError(f"a pass was about to be reported without the certifier's: {verdict!r}")
