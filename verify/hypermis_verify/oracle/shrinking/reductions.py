"""Ways to make a case smaller or plainer. They know nothing of the solver."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise, product
from math import comb

import numpy as np

from hypermis.hypergraph.incidence import Bools
from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.small import all_with

_EDGES_ALWAYS_TRIED = 0, 1, 3, 7, 3, 0  # On 0 to 5 vertices.
_LARGEST_TIDY_LAYER = 1400
_LARGEST_RAW_LAYER = 256


@dataclass(frozen=True)
class Cut:
    """Deletes a run of vertices, edges or entries: `axis` is their place in `Case.size`."""

    axis: int
    keep: Callable[[Case, Bools], Case]

    def starts(self, case: Case, length: int, tries: int | None) -> Sequence[int]:
        """Where the runs begin, last first. If there are more than `tries`, an even sample."""
        starts = np.arange(0, case.size[self.axis], length)
        if self.axis == 0:
            # Of two runs of isolated vertices in a row, deleting either gives the same case.
            used = np.bincount(case.edges.members // length, minlength=len(starts)) > 0
            starts = starts[used | np.roll(used, 1) | (starts == 0)]
        if tries is not None and len(starts) > tries:
            starts = starts[np.linspace(0, len(starts) - 1, tries).round().astype(np.int64)]
        return list(map(int, starts[::-1]))

    def apply(self, case: Case, start: int, length: int) -> Case:
        kept = np.ones(case.size[self.axis], dtype=np.bool_)
        kept[start : start + length] = False
        return self.keep(case, kept)


CUTS = (
    Cut(1, Case.keep_edges),
    Cut(0, Case.keep_vertices),
    Cut(0, Case.induced),
    Cut(2, Case.keep_entries),
)


def plainer(case: Case) -> Iterator[Case]:
    """Without isolated vertices, odd labels, repeats or disorder. Some may equal `case`."""
    yield case.keep_vertices(np.bincount(case.edges.members, minlength=case.n) > 0)
    yield replace(case, naming="plain")
    yield replace(case, edges=case.edges.normalised())
    yield Case.of(case.n, map(sorted, case.rows()), case.naming)
    yield Case.of(case.n, sorted(case.rows()), case.naming)


def merged(case: Case) -> Iterator[Case]:
    """The case with two vertices merged. Repeats that this makes are kept only if needed."""
    members = case.edges.members
    has_repeats = len(case.edges.normalised().members) < len(members)
    for stays, goes in combinations(range(case.n), 2):
        edges = replace(case.edges, members=np.where(members == goes, stays, members))
        smaller = replace(case, edges=edges).keep_vertices(np.arange(case.n) != goes)
        yield replace(smaller, edges=smaller.edges.normalised())
        if has_repeats:
            yield smaller


def all_smaller(case: Case) -> Iterator[Case]:
    """The tiny cases below `case`: tidy ones, then those in any order and with repeats.

    A layer, which is the cases of one size, is left out if it is too large to try.
    """
    n, m, _ = case.size
    for few in range(min(n + 1, len(_EDGES_ALWAYS_TRIED))):
        for edges in range(max(m, _EDGES_ALWAYS_TRIED[few]) + 1):
            if comb(2**few - 1, edges) <= _LARGEST_TIDY_LAYER:
                yield from _below(case, all_with(few, edges))
    for few, edges, total in product(*(range(1, min(most, 4) + 1) for most in case.size)):
        if comb(total - 1, edges - 1) * few**total <= _LARGEST_RAW_LAYER:
            yield from _below(case, _listings(few, edges, total))


def tiny_pairs(case: Case) -> Iterator[tuple[Case, Case]]:
    """An earlier call and a last one below `case`, on up to two vertices each."""
    tiny = [other for n in range(3) for m in range(2**n) for other in all_with(n, m)]
    return ((earlier, last) for last in _below(case, iter(tiny)) for earlier in tiny)


def _below(case: Case, others: Iterator[Case]) -> Iterator[Case]:
    return (replace(other, naming=case.naming) for other in others if other.size < case.size)


def _listings(n: int, m: int, length: int) -> Iterator[Case]:
    for ends in combinations(range(1, length), m - 1):
        for ids in product(range(1, n + 1), repeat=length):
            yield Case.of(n, [ids[start:end] for start, end in pairwise((0, *ends, length))])
