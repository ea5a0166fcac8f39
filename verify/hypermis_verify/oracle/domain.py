"""The inputs that a solver claims to handle."""

from dataclasses import dataclass, replace

import numpy as np

from hypermis_verify.oracle.case import ONE_TO_N, Case


@dataclass(frozen=True)
class Domain:
    """None is no bound. `repeats` are those of an edge, and of a vertex within an edge."""

    min_vertices: int = 0
    max_vertices: int | None = None
    max_edges: int | None = None
    max_dimension: int | None = None
    singletons: bool = True
    repeats: bool = True
    isolated: bool = True
    namings: tuple[str, ...] = ("plain",)

    def admits(self, case: Case) -> bool:
        return case.n >= self.min_vertices and self.fit(case).size == case.size

    def fit(self, case: Case) -> Case:
        """`case` without what lies outside the domain. It may be left with too few vertices."""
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
        if not self.isolated:
            case = case.keep_vertices(np.bincount(case.edges.members, minlength=case.n) > 0)
        return case

    def restrictions(self) -> list[str]:
        """In words, for the report."""
        bounds = {
            "n >= {}": self.min_vertices or None,
            "n <= {}": self.max_vertices,
            "m <= {}": self.max_edges,
            "dimension <= {}": self.max_dimension,
        }
        kinds = {
            "no one-vertex edges": self.singletons,
            # A solver that sees labels gets a Hypergraph, which has no repeats anyway.
            "no repeats": self.repeats or len(self.namings) > 1,
            "the labels 1..n": self.namings != ONE_TO_N,
            "no isolated vertices": self.isolated,
        }
        return [text.format(bound) for text, bound in bounds.items() if bound is not None] + [
            text for text, allowed in kinds.items() if not allowed
        ]


def capped(size: int, bound: int | None) -> int:
    return size if bound is None else min(size, bound)
