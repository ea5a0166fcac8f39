"""The certifier's answers, and their lines of text.

The check `certifier.code` runs the methods of these classes, so it covers whether an answer is true
and the first word of its text. It does not cover the explanation that follows.
"""

from dataclasses import dataclass, field
from typing import Any

from hypermis.hypergraph.incidence import Bools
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
        return ("VALID: " if self.valid else "INVALID: ") + explanation(self)

    def feasibility(self, size: int) -> "Feasibility":
        """This verdict, on a set of `size` vertices, without the question of maximality."""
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
        return ("FEASIBLE: " if self.feasible else "INVALID: ") + explanation(self)

    def __repr__(self) -> str:
        return f"<{self}>"


@dataclass(frozen=True)
class CertificateVerdict:
    """Whether a certificate proves its claim, and if not, the first `reason` why.

    `verdict` is on the certificate's set alone, and `given` is that set as a mask over the vertices
    (its complement, for a hitting set). Both are None if it is no set of this instance.
    """

    reason: str | None
    verdict: Verdict | None
    given: Bools | None = field(default=None, repr=False, compare=False)

    @property
    def valid(self) -> bool:
        return self.reason is None and self.verdict is not None and self.verdict.valid

    def __bool__(self) -> bool:
        return self.valid

    def __str__(self) -> str:
        if self.valid:
            return str(self.verdict)
        return "INVALID: certificate rejected: " + str(self.reason)


def explanation(verdict: Verdict) -> str:
    """The text of a verdict after its first word."""
    hitting = verdict.hitting_set
    if verdict.contained_edge is not None:
        fault = "not a hitting set: misses" if hitting else "not independent: contains"
        return f"{fault} the edge {show_set(verdict.contained_edge)}"
    kind, best = ("hitting", "minimal") if hitting else ("independent", "maximal")
    change = "removed" if hitting else "added"
    if isinstance(verdict, Feasibility):
        return f"{kind} set of size {verdict.size} (not checked: can a vertex be {change}?)"
    if verdict.valid:
        return f"{best} {kind} set"
    return f"not {best}: vertex {verdict.addable_vertex!r} can be {change}"
