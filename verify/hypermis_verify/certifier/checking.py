"""Check a certificate against an instance, in memory or as its edges stream by.

The check `certifier.code` proves these functions: whatever `Objections` does, a certificate is
valid only if its set is a maximal independent set of the instance, and it gives exactly one edge
for each other vertex, which is in the instance and blocks that vertex.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from hypermis.formats import EdgeStream
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.claims import Claims, claims_of, locate
from hypermis_verify.certifier.core import EdgeCounter, verdict_on_blocks
from hypermis_verify.certifier.numbering import numbered_edges
from hypermis_verify.certifier.objections import Objections
from hypermis_verify.certifier.verdict import CertificateVerdict, explanation
from hypermis_verify.certifier.witnesses import Witnesses


def check_certificate(
    h: Hypergraph, certificate: Mapping[str, Any], *, hitting_set: bool = False
) -> CertificateVerdict:
    """Check every claim of a certificate against `h`. A malformed one raises `InputError`.

    `hitting_set` only chooses the words of the verdict.
    """
    labels, edges = indexed(h).labels, indexed(h).incidence
    return _check_claims(claims_of(certificate), labels, (edges,), edges, hitting_set)


def check_stream(stream: EdgeStream, claims: Claims, *, hitting_set: bool) -> CertificateVerdict:
    labels, blocks = numbered_edges(stream)
    return _check_claims(claims, labels, blocks, stream, hitting_set)


def _check_claims(
    claims: Claims,
    labels: Sequence[Label],
    blocks: Iterable[Incidence],
    reader: EdgeCounter,
    hitting_set: bool,
) -> CertificateVerdict:
    located = locate(claims, labels)
    unknown_vertex, outside = located.unknown_vertex, ~located.inside
    given = outside if hitting_set else ~outside
    one_edge_each = located.witness_count == int(np.count_nonzero(outside))
    objections = Objections(claims, located.inside, located.witness_of, labels)
    witnesses = Witnesses(outside, located.claimed, objections)
    verdict = verdict_on_blocks(
        labels, blocks, reader, given, witnesses, hitting_set=hitting_set, feasible_only=False
    )
    all_confirmed = one_edge_each and not witnesses.waiting.any()
    other_instance = objections.to_instance()
    if other_instance is not None:
        return CertificateVerdict(other_instance, None)
    if unknown_vertex is not None:
        return CertificateVerdict(unknown_vertex, None)
    reason = objections.to_lists(witnesses.waiting) if verdict.valid else explanation(verdict)
    if reason is None and not all_confirmed:
        reason = "its blocking edges are not confirmed"
    return CertificateVerdict(reason, verdict, given)
