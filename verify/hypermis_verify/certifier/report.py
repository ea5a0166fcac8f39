"""What `hypermis certify` finds out about its two files, as text and as JSON."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import tee
from typing import Any

from hypermis.errors import InputError
from hypermis.formats import EdgeStream
from hypermis.formats.reading import collect
from hypermis.formats.solutions.files import PACE_FORMATS, SolutionFile
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.labels import Label, sorted_labels
from hypermis_verify.certifier.certificate_shape import claims_to_be_certificate
from hypermis_verify.certifier.streaming import Finding, certify_stream
from hypermis_verify.certifier.verdict import Verdict


@dataclass(frozen=True)
class Report:
    """`verdict` is None only for a certificate whose set is not one of this instance."""

    headline: str
    valid: bool
    verdict: Verdict | None
    solution_format: str
    size: int
    line: int | None = None
    certificate_fault: str | None = None
    notes: tuple[str, ...] = ()
    hypergraph: Hypergraph | None = None
    independent_set: tuple[Label, ...] = ()

    def as_json(self) -> dict[str, Any]:
        verdict = self.verdict
        edge = None if verdict is None else verdict.contained_edge
        return {
            "valid": self.valid,
            "independent": None if verdict is None else verdict.independent,
            "maximal": None if verdict is None else verdict.maximal,
            "contained_edge": None if edge is None else sorted_labels(edge),
            "contained_edge_line": self.line,
            "addable_vertex": None if verdict is None else verdict.addable_vertex,
            "certificate_fault": self.certificate_fault,
            "verdict": self.headline,
            "solution_format": self.solution_format,
            "size": self.size,
        }


def examine(
    stream: EdgeStream,
    solution: SolutionFile,
    *,
    solution_format: str | None,
    hitting_set: bool,
    keep: bool,
) -> Report:
    """With `keep`, and for a certificate, the report also holds the hypergraph and the set."""
    if claims_to_be_certificate(solution.content):
        return _recheck(collect(stream).hypergraph, solution, hitting_set)
    h = None
    if keep:
        stream.blocks, again = tee(stream.blocks)
        h = collect(stream).hypergraph
        stream = replace(stream, blocks=again)
    found, *rivals = certify_stream(
        stream, solution, solution_format=solution_format, hitting_set=hitting_set
    )
    inside = (found.reading.mask != hitting_set).nonzero()[0]
    return Report(
        headline=f"{found.verdict}{'' if found.line is None else f' (line {found.line})'}",
        valid=found.verdict.valid,
        verdict=found.verdict,
        solution_format=found.reading.format,
        size=found.reading.size,
        line=found.line,
        notes=() if solution_format else tuple(_notes(stream.format, solution, found, rivals)),
        hypergraph=h,
        independent_set=() if h is None else indexed(h).labels_at(inside),
    )


def _recheck(h: Hypergraph, solution: SolutionFile, hitting_set: bool) -> Report:
    from hypermis_verify.certifier.certificate import check_certificate

    certificate: Any = solution.content
    try:
        outcome = check_certificate(h, certificate, hitting_set=hitting_set)
    except InputError as error:
        raise InputError(error.cause, solution.name) from None
    chosen = tuple(dict.fromkeys(certificate["independent_set"]))
    return Report(
        headline=str(outcome),
        valid=outcome.valid,
        verdict=outcome.verdict,
        solution_format="certificate",
        size=certificate["instance"]["n"] - len(chosen) if hitting_set else len(chosen),
        certificate_fault=outcome.reason,
        hypergraph=h,
        independent_set=chosen,
    )


def _notes(
    instance_format: str, solution: SolutionFile, found: Finding, rivals: list[Finding]
) -> Iterator[str]:
    if not solution.content:
        yield "the file is empty, which is read as the empty set"
    for rival in rivals:
        yield f"read as {rival.reading.format} (size {rival.reading.size}), it is {rival.verdict}"
    if instance_format not in PACE_FORMATS or found.reading.format != "list":
        return
    if found.verdict.hitting_set and "\n" in str(solution.content).strip():
        yield "read as a list, since it is not a count followed by that many one-number lines"
    if not found.verdict and any(rival.reading.format == "pace" for rival in rivals):
        yield "if this is a PACE solution, it lists a hitting set: give --hitting-set"
