"""Is this set a maximal independent set? One pass over the edges as given."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Any

from hypermis import Hypergraph, InputError


@dataclass(frozen=True)
class Verdict:
    """The two halves of the definition, each with its witness when it fails."""

    independent: bool
    maximal: bool
    contained_edge: frozenset[Any] | None
    addable_vertex: Any

    @property
    def valid(self) -> bool:
        return self.independent and self.maximal

    def __bool__(self) -> bool:
        return self.valid


def certify(h: Hypergraph, solution: Iterable[Hashable], *, hitting_set: bool = False) -> Verdict:
    """Judge `solution` as an MIS of `h`, or as a minimal hitting set."""
    listed = list(solution)
    known = set(h.vertices)
    for vertex in listed:
        if vertex not in known:
            raise InputError(f"{vertex!r} is not a vertex of the hypergraph")
    chosen = known.difference(listed) if hitting_set else set(listed)
    contained = None
    blocked: set[Hashable] = set()
    for edge in h.edges:
        outside = edge - chosen
        if not outside and contained is None:
            contained = edge
        if len(outside) == 1:
            blocked |= outside
    addable = [v for v in h.vertices if v not in chosen and v not in blocked]
    return Verdict(contained is None, not addable, contained, addable[0] if addable else None)
