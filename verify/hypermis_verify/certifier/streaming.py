"""Certify a solution file against a stream of edges, in memory that grows with n only.

The check `certifier.code` proves `certify_stream`: its verdict is the criterion on the edges and
the set that were read, whatever `SideWork` does.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from hypermis.formats import EdgeStream
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.solutions.readings import Reading
from hypermis_verify.certifier.core import verdict_on_blocks
from hypermis_verify.certifier.numbering import numbered_edges
from hypermis_verify.certifier.side_work import SideWork
from hypermis_verify.certifier.verdict import Verdict

if TYPE_CHECKING:  # A plain verdict need not wait for this to load.
    from hypermis_verify.certifier.drafting import Draft


@dataclass(frozen=True)
class StreamResult:
    """The verdict under the reading of the solution that applies.

    `line` is that of the contained edge, where it is known. `rivals` are the other readings that
    the file allows, with their verdicts. `draft` is a certificate, if one was asked for.
    """

    reading: Reading
    verdict: Verdict
    line: int | None
    rivals: list[tuple[Reading, Verdict]]
    draft: "Draft | None"


def certify_stream(
    stream: EdgeStream,
    solution: SolutionFile,
    *,
    solution_format: str | None = None,
    hitting_set: bool = False,
    feasible_only: bool = False,
    drafting: bool = False,
) -> StreamResult:
    """Raises `InputError` if the solution has several readings and their verdicts differ."""
    labels, blocks = numbered_edges(stream)
    readings = solution.readings(labels, stream.format, solution_format, hitting_set)
    reading = readings[0]
    given = reading.mask.copy()
    side = SideWork(labels, readings, hitting_set, feasible_only, drafting)
    verdict = verdict_on_blocks(
        labels, blocks, stream, given, side, hitting_set=hitting_set, feasible_only=feasible_only
    )
    side.refuse_if_unclear(verdict, solution)
    return StreamResult(reading, verdict, side.line, side.rivals(), side.draft)
