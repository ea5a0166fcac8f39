"""Certificates: an MIS with one blocking edge for each vertex outside it, bound to its instance."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any

from hypermis.errors import InputError
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Bools
from hypermis.hypergraph.labels import Label, show_set
from hypermis.traces.identity import fingerprint
from hypermis_verify.certifier.certificate_shape import FORMAT, VERSION, check_shape
from hypermis_verify.certifier.core import certify, lone_outsiders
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


def make_certificate(
    h: Hypergraph, solution: Iterable[Label], *, hitting_set: bool = False
) -> dict[str, Any]:
    """The certificate of a valid solution, ready for `json.dump`. Others raise `InputError`."""
    labels = _json_labels(h)
    outside = mask_of_members(indexed(h).labels, solution) == hitting_set
    chosen = [labels[v] for v in (~outside).nonzero()[0].tolist()]
    verdict = certify(h, chosen)
    if not verdict:
        raise InputError(f"only a valid solution has a certificate; this one is {verdict}")
    first_edges: dict[int, int] = {}
    for v, edge in _blocking_edges(h, outside):
        first_edges.setdefault(v, edge)
    blocking = [
        {"vertex": labels[v], "edge": [labels[u] for u in indexed(h).incidence.row(edge).tolist()]}
        for v, edge in sorted(first_edges.items())
    ]
    return {
        "format": FORMAT,
        "version": VERSION,
        "instance": _identity(h),
        "independent_set": chosen,
        "blocking_edges": blocking,
    }


def check_certificate(
    h: Hypergraph, certificate: Mapping[str, Any], *, hitting_set: bool = False
) -> CertificateVerdict:
    """Check every claim of a certificate against `h`. A malformed one raises `InputError`.

    `hitting_set` only chooses the words of the verdict.
    """
    check_shape(certificate)
    _json_labels(h)
    claimed, actual = certificate["instance"], _identity(h)
    if claimed != actual:
        reason = f"it is for another instance ({_show(claimed)}; this one has {_show(actual)})"
        return CertificateVerdict(reason, None)
    listed = certificate["independent_set"]
    chosen = frozenset(listed)
    try:
        verdict = replace(certify(h, chosen), hitting_set=hitting_set)
    except InputError as error:
        return CertificateVerdict(error.cause, None)
    if not verdict:
        return CertificateVerdict(str(verdict).removeprefix("INVALID: "), verdict)
    if len(chosen) != len(listed):
        return CertificateVerdict("its set lists a vertex twice", verdict)
    return CertificateVerdict(
        next(_faults(h, chosen, certificate["blocking_edges"]), None), verdict
    )


def _faults(h: Hypergraph, chosen: frozenset[Label], witnesses: Any) -> Iterator[str]:
    """What is wrong with the blocking edges, judged on plain sets."""
    waiting = dict.fromkeys(v for v in h.vertices if v not in chosen)
    unseen: dict[frozenset[Label], Label] = {}
    for witness in witnesses:
        vertex, edge = witness["vertex"], frozenset(witness["edge"])
        if vertex not in waiting:
            yield f"{vertex!r} is not a vertex outside the set, or has two blocking edges"
        if edge - chosen != {vertex} or len(edge) != len(witness["edge"]):
            yield f"the edge {witness['edge'][:20]} does not block vertex {vertex!r}"
        waiting.pop(vertex, None)
        unseen[edge] = vertex
    for vertex in waiting:
        yield f"vertex {vertex!r} has no blocking edge"
    # The core only narrows the search: a mistake there could reject a certificate, not accept it.
    for _, edge_index in _blocking_edges(h, ~mask_of_members(indexed(h).labels, chosen)):
        unseen.pop(frozenset(indexed(h).labels_at(indexed(h).incidence.row(edge_index))), None)
    for edge, vertex in unseen.items():
        yield f"the edge {show_set(edge)}, given for vertex {vertex!r}, is not in the instance"


def _blocking_edges(h: Hypergraph, outside: Bools) -> Iterator[tuple[int, int]]:
    """The vertex that an edge blocks and the index of that edge, in the order of the edges."""
    lone = lone_outsiders(outside, indexed(h).incidence.offsets, indexed(h).incidence.members)
    edges = (lone >= 0).nonzero()[0]
    return zip(lone[edges].tolist(), edges.tolist(), strict=True)


def _json_labels(h: Hypergraph) -> list[int | str]:
    for label in indexed(h).labels:
        if isinstance(label, bool) or not isinstance(label, int | str | Integral):
            cause = f"a certificate names vertices by integers or strings, and {label!r} is neither"
            raise InputError(cause)
    return [str(label) if isinstance(label, str) else int(label) for label in h.vertices]


def _identity(h: Hypergraph) -> dict[str, Any]:
    return {"n": h.n, "m": h.m, "fingerprint": fingerprint(h)}


def _show(identity: Mapping[str, Any]) -> str:
    return "n={n}, m={m}, fingerprint {fingerprint}".format_map(identity)
