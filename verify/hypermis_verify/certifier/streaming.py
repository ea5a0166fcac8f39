"""Certify a solution file against a stream of edges, in memory that grows with n only."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from hypermis.errors import InputError
from hypermis.formats import EdgeStream
from hypermis.formats.reading import final_order
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.solutions.readings import Reading, format_options
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.claims import Claims
from hypermis_verify.certifier.core import Watch
from hypermis_verify.certifier.spool import spooling
from hypermis_verify.certifier.verdict import Verdict

if TYPE_CHECKING:  # A plain verdict need not wait for these to load.
    from hypermis_verify.certifier.checking import CertificateVerdict
    from hypermis_verify.certifier.drafting import Draft


@dataclass(frozen=True)
class Finding:
    """The verdict under one reading, and the line of its contained edge where that is known."""

    reading: Reading
    verdict: Verdict
    line: int | None
    draft: "Draft | None" = None


@dataclass(frozen=True, eq=False)
class _Block(Incidence):
    as_read: Rows

    def line(self, edge: int) -> int | None:
        return self.as_read.line(edge)


def certify_stream(
    stream: EdgeStream,
    solution: SolutionFile,
    *,
    solution_format: str | None = None,
    hitting_set: bool = False,
    feasible_only: bool = False,
    drafting: bool = False,
) -> list[Finding]:
    """The finding under the reading that applies, and then under its rivals, which must agree.

    The stream is read to its end even after a witness, since a malformed file gets no verdict.
    With `drafting`, the findings come with the draft of a certificate for the first.
    """
    with _vertices_first(stream) as (labels, blocks):
        readings = solution.readings(labels, stream.format, solution_format, hitting_set)
        watches = []
        for reading in readings:
            watches.append(Watch(labels, reading.mask, hitting_set=hitting_set))
            blocks = watches[-1].over(blocks)
        draft = None
        if drafting:
            from hypermis_verify.certifier.drafting import Draft

            draft = Draft(labels, readings[0].mask == hitting_set, blocks)
        else:
            deque(blocks, maxlen=0)
    findings = []
    for reading, watch in zip(readings, watches, strict=True):
        verdict = watch.verdict.feasibility(reading.size) if feasible_only else watch.verdict
        line = None if watch.contained_at is None else _Block.line(*watch.contained_at)
        findings.append(Finding(reading, verdict, line, draft))
    # What passes is reported in full: that includes the size, if feasibility alone is asked.
    if len({str(finding.verdict) if finding.verdict else None for finding in findings}) > 1:
        raise InputError(_ambiguity(findings, feasible_only), solution.name)
    if findings[0].verdict and readings[0].doubt:
        cause = (
            f"{readings[0].doubt}: is it cut off? If it is a vertex, give --solution-format list"
        )
        raise InputError(cause, solution.name)
    return findings


def check_stream(stream: EdgeStream, claims: Claims, *, hitting_set: bool) -> "CertificateVerdict":
    from hypermis_verify.certifier.checking import check_claims

    with _vertices_first(stream) as (labels, blocks):
        return check_claims(claims, labels, blocks, hitting_set=hitting_set)


@contextmanager
def _vertices_first(stream: EdgeStream) -> Iterator[tuple[Sequence[Label], Iterator[_Block]]]:
    """The labels in their `final_order`, and then the edges in that numbering.

    Without a header the vertices are known only at the end, and a solution cannot be read before
    that. A pipe cannot be read twice, so the parsed edges wait in a temporary file.
    """
    with spooling(stream.name) if not stream.declared else nullcontext() as spool:
        rows: Iterable[Rows] = stream
        if spool is not None:
            places = [spool.write(edges.values, edges.offsets, edges.lines) for edges in stream]
            rows = (Rows(*spool.read(place)) for place in places)
        labels, ranks = final_order(stream)
        ranks = None if ranks is None else ranks.astype(np.int32)  # More of it stays in the cache.

        def block(edges: Rows) -> _Block:
            members = edges.values if ranks is None else ranks.take(edges.values).astype(np.int64)
            return _Block(len(labels), edges.offsets, members, edges)

        yield labels, map(block, rows)


def _ambiguity(findings: list[Finding], feasible_only: bool) -> str:
    good, bad = ("feasible", "infeasible") if feasible_only else ("valid", "invalid")
    outcomes = ", ".join(
        f"{good if f.verdict else bad} as {f.reading.format} (size {f.reading.size})"
        for f in findings
    )
    if len({finding.reading.format for finding in findings}) == 1:
        return f"the names can be split in more than one way: {outcomes}; put each in quotes"
    options = format_options([finding.reading for finding in findings])
    if " or " not in options:
        options += ", or remove the count"
    return f"the file has more than one reading: {outcomes}; say which with {options}"
