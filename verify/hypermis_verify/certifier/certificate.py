"""Certificates: an MIS with one blocking edge for each vertex outside it, bound to its instance."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from hypermis.errors import InputError
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.checking import CertificateVerdict, check_claims
from hypermis_verify.certifier.claims import claims_of
from hypermis_verify.certifier.core import Scan
from hypermis_verify.certifier.drafting import Draft


def make_certificate(
    h: Hypergraph, solution: Iterable[Label], *, hitting_set: bool = False, zero_based: bool = False
) -> dict[str, Any]:
    """The certificate of a valid solution, ready for `json.dump`. Others raise `InputError`."""
    labels, edges = indexed(h).labels, indexed(h).incidence
    scan = Scan(mask_of_members(labels, solution, zero_based=zero_based), hitting_set=hitting_set)
    scan.feed_in_blocks(edges.offsets, edges.members)
    if not (verdict := scan.verdict(labels)):
        raise InputError(f"only a valid solution has a certificate; this one is {verdict}")
    return dict(json.loads("".join(Draft(labels, scan.outside, [edges]).text())))


def check_certificate(
    h: Hypergraph, certificate: Mapping[str, Any], *, hitting_set: bool = False
) -> CertificateVerdict:
    """Check every claim of a certificate against `h`. A malformed one raises `InputError`.

    `hitting_set` only chooses the words of the verdict.
    """
    labels, edges = indexed(h).labels, indexed(h).incidence
    return check_claims(claims_of(certificate), labels, [edges], hitting_set=hitting_set)
