"""Certify a solution file against a stream of edges, in memory that grows with n only."""

import pickle
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from hypermis.errors import InputError
from hypermis.formats import EdgeStream
from hypermis.formats.reading import final_order
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.solutions.readings import Reading, format_options
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Ints, mask_of
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.core import Scan
from hypermis_verify.certifier.verdict import Verdict

_SPOOLED_IN_MEMORY = 1 << 22


@dataclass(frozen=True)
class Finding:
    """The verdict under one reading, and the line of its contained edge where that is known."""

    reading: Reading
    verdict: Verdict
    line: int | None


def certify_stream(
    stream: EdgeStream,
    solution: SolutionFile,
    *,
    solution_format: str | None = None,
    hitting_set: bool = False,
) -> list[Finding]:
    """The finding under the reading that applies, and then under its rivals, which must agree.

    The stream is read to its end even after a witness, since a malformed file gets no verdict.
    """
    with _vertices_first(stream) as (labels, ranks, blocks):
        readings = solution.readings(labels, stream.format, solution_format, hitting_set)
        masks = [reading.mask if ranks is None else reading.mask[ranks] for reading in readings]
        scans = [Scan(mask, hitting_set=hitting_set) for mask in masks]
        lines: dict[Scan, int | None] = {}
        for edges in blocks:
            for scan in scans:
                if (contained := scan.feed(edges.offsets, edges.values)) is not None:
                    lines[scan] = edges.line(contained)
    if ranks is not None:
        for scan in scans:
            _renumber(scan, ranks)
    findings = [
        Finding(reading, scan.verdict(labels), lines.get(scan))
        for reading, scan in zip(readings, scans, strict=True)
    ]
    if len({finding.verdict.valid for finding in findings}) > 1:
        raise InputError(_ambiguity(findings), solution.name)
    if findings[0].verdict and readings[0].doubt:
        cause = (
            f"{readings[0].doubt}: is it cut off? If it is a vertex, give --solution-format list"
        )
        raise InputError(cause, solution.name)
    return findings


@contextmanager
def _vertices_first(
    stream: EdgeStream,
) -> Iterator[tuple[Sequence[Label], Ints | None, Iterable[Rows]]]:
    """The stream's `final_order`, and then its edges.

    Without a header the vertices are known only at the end, and a solution cannot be read before
    that. A pipe cannot be read twice, so the parsed edges wait in a temporary file.
    """
    if stream.declared:
        yield *final_order(stream), stream
        return
    from tempfile import SpooledTemporaryFile

    try:
        with SpooledTemporaryFile(_SPOOLED_IN_MEMORY) as spool:
            count = 0
            for edges in stream:
                arrays = (edges.values, edges.offsets, edges.lines)
                pickle.dump([a.astype(np.min_scalar_type(a.max(initial=0))) for a in arrays], spool)
                count += 1
            spool.seek(0)
            blocks = (Rows(*(a.astype(np.int64) for a in pickle.load(spool))) for _ in range(count))
            yield *final_order(stream), blocks
    except OSError as error:
        cause = f"cannot keep its edges in a temporary file: {error.strerror}; set TMPDIR"
        raise InputError(cause, stream.name) from None


def _renumber(scan: Scan, ranks: Ints) -> None:
    """Move a finished scan to the order of the labels, which is cheaper than moving each edge."""
    scan.unblocked = mask_of(ranks[scan.unblocked], len(ranks))
    if scan.contained is not None:
        scan.contained = ranks[scan.contained]


def _ambiguity(findings: list[Finding]) -> str:
    outcomes = ", ".join(
        f"{'valid' if f.verdict else 'invalid'} as {f.reading.format} (size {f.reading.size})"
        for f in findings
    )
    if len({finding.reading.format for finding in findings}) == 1:
        return f"the names can be split in more than one way: {outcomes}; put each in quotes"
    options = format_options([finding.reading for finding in findings])
    if " or " not in options:
        options += ", or remove the count"
    return f"the file has more than one reading: {outcomes}; say which with {options}"
