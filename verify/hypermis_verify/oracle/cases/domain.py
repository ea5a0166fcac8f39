"""The inputs that a solver claims to handle."""

from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from hypermis.exact.enumeration import enumerate_mis
from hypermis_verify.oracle.cases.case import ONE_TO_N, Case

PLANNED_SETS, GIVEN_SETS = 5000, 100_000
"""The most sets that a solver must list for a planned case, and for one of the user's."""

_LABELS_PER_SET = 100
_FIRST_PART = 24
_MOST_SEARCHED = 20_000_000  # Vertices times edges.


@dataclass(frozen=True)
class Domain:
    """None is no bound. `repeats` are those of an edge, and of a vertex within an edge.

    `max_sets` bounds the number of maximal independent sets, for a solver that lists them all.
    """

    min_vertices: int = 0
    max_vertices: int | None = None
    max_edges: int | None = None
    max_dimension: int | None = None
    singletons: bool = True
    repeats: bool = True
    isolated_vertices: bool = True
    namings: tuple[str, ...] = ("plain",)
    min_edges: int = 0
    max_sets: int | None = None

    def admits(self, case: Case) -> bool:
        return self.fit(case).size == case.size and self.keeps(case)

    def keeps(self, fitted: Case) -> bool:
        """Whether a case from `fit` has enough vertices and edges, and not too many sets."""
        is_enough = fitted.n >= self.min_vertices and fitted.m >= self.min_edges
        return is_enough and (self.max_sets is None or _has_few_sets(fitted, self.max_sets))

    def fit(self, case: Case) -> Case:
        """Cut `case` down to the domain. The result may be too small, so ask `keeps` next."""
        if case.naming not in self.namings:
            case = replace(case, naming="plain")
        if self.max_vertices is not None and case.n > self.max_vertices:
            case = case.induced(np.arange(case.n) < self.max_vertices)
        if self.max_dimension is not None and case.edges.dimension > self.max_dimension:
            places = np.arange(case.size[2]) - case.edges.offsets[case.edges.owners]
            case = case.keep_entries(places < self.max_dimension)
        if not self.singletons:
            least = case.edges.reduce(np.minimum, case.edges.members)
            case = case.keep_edges(least != case.edges.reduce(np.maximum, case.edges.members))
        if not self.repeats:
            merged = replace(case, edges=case.edges.normalised())
            case = case if merged.size == case.size else merged
        if self.max_edges is not None and case.m > self.max_edges:
            # The last edges are the ones that large cases aim at.
            case = case.keep_edges(np.arange(case.m) >= case.m - self.max_edges)
        if not self.isolated_vertices:
            case = case.keep_vertices(np.bincount(case.edges.members, minlength=case.n) > 0)
        return case

    def restrictions(self) -> list[str]:
        """In words, for the report."""
        bounds = {
            "n >= {}": self.min_vertices or None,
            "n <= {}": self.max_vertices,
            "m >= {}": self.min_edges or None,
            "m <= {}": self.max_edges,
            "dimension <= {}": self.max_dimension,
            "at most {:,} sets": self.max_sets,
        }
        kinds = {
            "no one-vertex edges": self.singletons,
            # A solver that sees labels gets a Hypergraph, which has no repeats anyway.
            "no repeats": self.repeats or len(self.namings) > 1,
            "the labels 1..n": self.namings != ONE_TO_N,
            "no isolated vertices": self.isolated_vertices,
        }
        return [text.format(bound) for text, bound in bounds.items() if bound is not None] + [
            text for text, allowed in kinds.items() if not allowed
        ]


def _has_few_sets(case: Case, most: int) -> bool:
    """Whether the case has at most `most` MISs. The bound is lower if they may be long."""
    if case.n * case.m > _MOST_SEARCHED:
        return False
    most = min(most, most * _LABELS_PER_SET // max(case.n, 1))
    # The search can stall on a large case, so try growing parts of it. No part has more sets than
    # the whole, and a small part often has too many already.
    n = 0
    while n < case.n:
        n = max(n + n // 2, _FIRST_PART)
        sets = enumerate_mis(case.induced(np.arange(case.n) < n).hypergraph(), hitting_set=True)
        if next(islice(sets, most, None), None) is not None:
            return False
    return True


def capped(size: int, bound: int | None) -> int:
    return size if bound is None else min(size, bound)
