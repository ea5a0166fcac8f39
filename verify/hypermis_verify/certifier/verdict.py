"""The certifier's answer, and its one line of text."""

from dataclasses import dataclass, field
from typing import Any

from hypermis.hypergraph.labels import show_set


@dataclass(frozen=True)
class Verdict:
    """Whether a set is independent and maximal, with a witness for the first that fails.

    Only an independent set can be `maximal`, and only an independent set has an `addable_vertex`.
    The witnesses are the first in the order of `h.edges` and `h.vertices`.

    With `hitting_set`, the fields describe the complement of the set that was given: `independent`
    means that every edge is hit and `maximal` that no vertex can be dropped, `contained_edge` is
    an edge that is missed and `addable_vertex` one to drop. `str` uses those words.
    """

    independent: bool
    maximal: bool
    contained_edge: frozenset[Any] | None = None
    addable_vertex: Any = None
    hitting_set: bool = field(default=False, compare=False)

    @property
    def valid(self) -> bool:
        return self.independent and self.maximal

    def __bool__(self) -> bool:
        return self.valid

    def __str__(self) -> str:
        if self.valid:
            return f"VALID: {'minimal hitting' if self.hitting_set else 'maximal independent'} set"
        if self.contained_edge is not None:
            fault = "not a hitting set: misses" if self.hitting_set else "not independent: contains"
            return f"INVALID: {fault} the edge {show_set(self.contained_edge)}"
        if self.hitting_set:
            return f"INVALID: not minimal: vertex {self.addable_vertex!r} can be removed"
        return f"INVALID: not maximal: vertex {self.addable_vertex!r} can be added"

    def feasibility(self, size: int) -> "Feasibility":
        """What remains of this verdict, on a set of `size` vertices, if maximality is not asked."""
        return Feasibility(
            self.independent, False, self.contained_edge, hitting_set=self.hitting_set, size=size
        )


@dataclass(frozen=True, repr=False)
class Feasibility(Verdict):
    """Only whether a set is independent, or hits every edge. It is true if `feasible`.

    It never vouches for an MIS, so `valid` and `maximal` are false whatever the set.
    """

    size: int = 0

    @property
    def feasible(self) -> bool:
        return self.independent

    def __bool__(self) -> bool:
        return self.feasible

    def __str__(self) -> str:
        if not self.feasible:
            return super().__str__()
        kind, change = ("hitting", "removed") if self.hitting_set else ("independent", "added")
        return f"FEASIBLE: {kind} set of size {self.size} (not checked: can a vertex be {change}?)"

    def __repr__(self) -> str:
        return f"<{self}>"
