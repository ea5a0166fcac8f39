"""Check what a certificate says beside its set: its instance and its blocking edges.

This can reject a certificate, but it cannot make a wrong set pass.
"""

from collections.abc import Sequence

import numpy as np

from hypermis.hypergraph.criterion import lone_outsiders
from hypermis.hypergraph.incidence import Bools, Incidence, Ints, mask_of
from hypermis.hypergraph.labels import Label, show_set
from hypermis_verify.certifier.claims import Claims, Located
from hypermis_verify.certifier.distinct import DistinctEdges
from hypermis_verify.certifier.identity import Identity


class Objections:
    """Show it every edge, then ask `to_instance`, and then `to_lists`. None means no objection."""

    def __init__(self, claims: Claims, located: Located, labels: Sequence[Label]) -> None:
        self._claims, self._labels, self._inside = claims, labels, located.inside
        self._witnesses = _Witnesses(claims, located.positions, labels, ~located.inside)
        self._distinct = DistinctEdges(len(labels))

    def see(self, edges: Incidence, contained: int | None) -> None:
        self._distinct.add(edges)

    def to_instance(self) -> str | None:
        identity = Identity(self._labels, map(self._witnesses.tick_off, self._distinct.batches()))
        return identity.mismatch(self._claims.instance)

    def to_lists(self) -> str | None:
        if self._inside.sum() != len(self._claims.chosen):
            return "its set lists a vertex twice"
        return self._witnesses.fault()


class _Witnesses:
    """The blocking edges of a certificate. Each counts once the instance has shown it."""

    def __init__(
        self, claims: Claims, positions: Ints, labels: Sequence[Label], outside: Bools
    ) -> None:
        self._claims, self._labels, self._outside = claims, labels, outside
        self._blocked = positions[claims.blocked]
        self._edges = Incidence(len(labels), claims.edges.offsets, positions[claims.edges.members])
        self._is_shown = np.zeros(len(self._blocked), np.bool_)
        # The first witness for each vertex outside the set, or -1.
        vertices, firsts = np.unique(self._blocked, return_index=True)
        self._witness_of = np.full(len(labels), -1)
        self._witness_of[vertices[vertices >= 0]] = firsts[vertices >= 0]
        self._witness_of[~outside] = -1

    def tick_off(self, edges: Incidence) -> Incidence:
        """Take edges of the instance, each in ascending order and without repeats."""
        lone = lone_outsiders(self._outside, edges.offsets, edges.members)
        rows = (lone >= 0).nonzero()[0]
        witnesses = self._witness_of[lone[rows]]
        rows, witnesses = rows[witnesses >= 0], witnesses[witnesses >= 0]
        sizes = self._edges.offsets[witnesses + 1] - self._edges.offsets[witnesses]
        rows, witnesses = rows[sizes == edges.sizes[rows]], witnesses[sizes == edges.sizes[rows]]
        claimed = self._edges.select(witnesses)
        base = claimed.owners * (edges.n + 1)  # Room for -1, which is no vertex.
        ordered = np.sort(base + claimed.members, kind="stable") - base
        differs = mask_of(claimed.owners[ordered != edges.select(rows).members], len(rows))
        self._is_shown[witnesses[~differs]] = True
        return edges

    def fault(self) -> str | None:
        """Only the first witness of a vertex outside the set can have been shown."""
        if not self._is_shown.all():
            return self._why_not_shown(int(self._is_shown.argmin()))
        bare = self._outside & (self._witness_of < 0)
        if bare.any():
            return f"vertex {self._labels[int(bare.argmax())]!r} has no blocking edge"
        return None

    def _why_not_shown(self, witness: int) -> str:
        claims, position = self._claims, self._blocked[witness]
        vertex = claims.labels.labels_at(claims.blocked[witness : witness + 1])[0]
        if position < 0 or self._witness_of[position] != witness:
            return f"{vertex!r} is not a vertex outside the set, or has two blocking edges"
        edge = claims.labels.labels_at(claims.edges.row(witness))
        outsiders = set(edge).difference(claims.labels.labels_at(claims.chosen))
        if outsiders != {vertex} or len(set(edge)) != len(edge):
            return f"the edge {edge[:20]} does not block vertex {vertex!r}"
        return f"the edge {show_set(edge)}, given for vertex {vertex!r}, is not in the instance"
