"""Hold every claim of a certificate against the edges of an instance, as they stream by."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from hypermis.formats.solutions.lookup import Lookup
from hypermis.hypergraph.incidence import Bools, Incidence, Ints, mask_of
from hypermis.hypergraph.labels import Label, show_set
from hypermis_verify.certifier.claims import Claims
from hypermis_verify.certifier.core import Watch, lone_outsiders
from hypermis_verify.certifier.distinct import distinct_edges
from hypermis_verify.certifier.identity import Identity
from hypermis_verify.certifier.verdict import Verdict


@dataclass(frozen=True)
class CertificateVerdict:
    """Whether a certificate proves its claim, and if not, the first `reason` why.

    `verdict` is on the certificate's set alone, and None if that is no set of this instance.
    """

    reason: str | None
    verdict: Verdict | None

    @property
    def valid(self) -> bool:
        return self.reason is None

    def __bool__(self) -> bool:
        return self.valid

    def __str__(self) -> str:
        return str(self.verdict) if self.valid else f"INVALID: certificate rejected: {self.reason}"


def check_claims(
    claims: Claims, labels: Sequence[Label], blocks: Iterable[Incidence], *, hitting_set: bool
) -> CertificateVerdict:
    """`hitting_set` only chooses the words of the verdict."""
    hitting_set = bool(hitting_set)
    lookup = Lookup(labels)
    positions = np.concatenate(list(map(lookup.of_labels, claims.labels.batches())))
    chosen = positions[claims.chosen]
    inside = mask_of(chosen[chosen >= 0], len(labels))
    watch = Watch(labels, inside != hitting_set, hitting_set=hitting_set)
    witnesses = _Witnesses(claims, positions, labels, ~inside)
    identity = Identity(labels, map(witnesses.tick_off, distinct_edges(watch.over(blocks))))
    if reason := identity.mismatch(claims.instance):
        return CertificateVerdict(reason, None)
    if (chosen < 0).any():
        listed = claims.labels.labels_at(claims.chosen)
        return CertificateVerdict(lookup.why_unknown(listed[(chosen < 0).argmax()], listed), None)
    verdict = watch.verdict
    if not verdict:
        return CertificateVerdict(str(verdict).removeprefix("INVALID: "), verdict)
    if inside.sum() != len(chosen):
        return CertificateVerdict("its set lists a vertex twice", verdict)
    return CertificateVerdict(witnesses.fault(), verdict)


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
