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
