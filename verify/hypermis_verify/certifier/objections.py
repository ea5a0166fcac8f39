"""Say what is wrong with a certificate. This can reject one, but it cannot make one pass."""

from collections.abc import Sequence

import numpy as np

from hypermis.hypergraph.incidence import Bools, Incidence, Ints
from hypermis.hypergraph.labels import Label, show_set
from hypermis_verify.certifier.claims import Claims
from hypermis_verify.certifier.distinct import DistinctEdges
from hypermis_verify.certifier.identity import Identity


class Objections:
    """Add every edge, and then ask `to_instance` and `to_lists`. None means no objection."""

    def __init__(
        self, claims: Claims, inside: Bools, witness_of: Ints, labels: Sequence[Label]
    ) -> None:
        self._claims, self._labels = claims, labels
        self._inside, self._witness_of = inside, witness_of
        self._distinct = DistinctEdges(len(labels), are_sorted=True)

    def add(self, edges: Incidence) -> None:
        """Each edge must be in ascending order, without repeats."""
        self._distinct.add(edges)

    def to_instance(self) -> str | None:
        return Identity(self._labels, self._distinct.batches()).mismatch(self._claims.instance)

    def to_lists(self, waiting: Bools) -> str | None:
        """`waiting` has the vertices outside the set for which no blocking edge was confirmed."""
        if self._inside.sum() != len(self._claims.chosen):
            return "its set lists a vertex twice"
        is_confirmed = np.zeros(len(self._claims.blocked), np.bool_)
        is_confirmed[self._witness_of[~self._inside & ~waiting]] = True
        if not is_confirmed.all():
            return self._why_not_confirmed(int(is_confirmed.argmin()))
        if waiting.any():
            return f"vertex {self._labels[int(waiting.argmax())]!r} has no blocking edge"
        return None

    def _why_not_confirmed(self, witness: int) -> str:
        claims = self._claims
        vertex = claims.labels.labels_at(claims.blocked[witness : witness + 1])[0]
        if witness not in self._witness_of[~self._inside]:
            return f"{vertex!r} is not a vertex outside the set, or has two blocking edges"
        edge = claims.labels.labels_at(claims.edges.row(witness))
        outsiders = set(edge).difference(claims.labels.labels_at(claims.chosen))
        if outsiders != {vertex} or len(set(edge)) != len(edge):
            return f"the edge {edge[:20]} does not block vertex {vertex!r}"
        return f"the edge {show_set(edge)}, given for vertex {vertex!r}, is not in the instance"
