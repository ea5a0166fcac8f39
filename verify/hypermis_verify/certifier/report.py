"""What `hypermis certify` finds out about its two files, as text and as JSON."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import tee
from typing import TYPE_CHECKING, Any

from hypermis.formats import EdgeStream
from hypermis.formats.account import Account, advised
from hypermis.formats.reading import collect
from hypermis.formats.solutions.files import PACE_FORMATS, SolutionFile
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.solutions.readings import Reading
from hypermis.formats.weights import Weight
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import mask_of
from hypermis.hypergraph.labels import Label, sorted_labels
from hypermis_verify.certifier.claims import Claims
from hypermis_verify.certifier.core import require_pass
from hypermis_verify.certifier.streaming import StreamResult, certify_stream
from hypermis_verify.certifier.verdict import Feasibility, Verdict

if TYPE_CHECKING:
    from hypermis_verify.certifier.drafting import Draft


@dataclass(frozen=True)
class Report:
    """`verdict` is None only for a certificate whose set is not one of this instance."""

    headline: str
    passed: bool
    verdict: Verdict | None
    solution_format: str
    size: int
    weight: Weight | None = None
    line: int | None = None
    certificate_fault: str | None = None
    notes: tuple[str, ...] = ()
    hypergraph: Hypergraph | None = None
    independent_set: tuple[Label, ...] = ()
    draft: "Draft | None" = None

    def __post_init__(self) -> None:
        if self.passed:
            require_pass(self.verdict)

    def as_json(self) -> dict[str, Any]:
        verdict = self.verdict
        edge = None if verdict is None else verdict.contained_edge
        report = {
            "valid": self.passed,
            "independent": None if verdict is None else verdict.independent,
            "maximal": None if verdict is None else verdict.maximal,
            "contained_edge": None if edge is None else sorted_labels(edge),
            "contained_edge_line": self.line,
            "addable_vertex": None if verdict is None else verdict.addable_vertex,
            "certificate_fault": self.certificate_fault,
            "verdict": self.headline,
            "solution_format": self.solution_format,
            "size": self.size,
            "weight": json_weight(self.weight),
        }
        if isinstance(verdict, Feasibility):
            unknown = None if verdict.feasible else False
            report |= {"valid": unknown, "maximal": unknown, "feasible": verdict.feasible}
        return report


def json_weight(weight: Weight | None) -> int | float | None:
    """JSON has no exact fractions, so one of more than 15 digits may be rounded."""
    return float(weight) if isinstance(weight, Decimal) else weight


def examine(
    stream: EdgeStream,
    solution: SolutionFile,
    *,
    solution_format: str | None,
    hitting_set: bool,
    feasible_only: bool,
    drafting: bool,
    keep: bool,
) -> Report:
    """With `keep`, the report also holds the hypergraph and the set."""
    h = None
    if keep or (drafting and isinstance(solution.content, Claims)):
        stream.blocks, again = tee(stream.blocks)
        h = collect(stream).hypergraph
        stream = replace(stream, blocks=again, m=0)
    if isinstance(solution.content, Claims):
        report = _recheck(stream, solution.content, hitting_set, h)
        if drafting and report.passed and h is not None:
            from hypermis_verify.certifier.drafting import Draft

            labels, edges = indexed(h).labels, indexed(h).incidence
            outside = ~mask_of_members(labels, report.independent_set)
            draft = Draft(labels, outside)
            draft.add(edges)
            return replace(report, draft=draft)
        return report
    found = certify_stream(
        stream,
        solution,
        solution_format=solution_format,
        hitting_set=hitting_set,
        feasible_only=feasible_only,
        drafting=drafting,
    )
    weight = stream.weights.total(found.reading.mask) if stream.weights else None
    account = Account(solution.name, vouched=solution_format is not None)
    _check_objective(found.reading, weight, account)
    notes = [*found.reading.notes, *account.notes]
    notes += [] if solution_format else _notes(stream.format, solution, found)
    if solution.zero_based and not found.verdict:
        notes.append("the witness is numbered as in the instance, from 1")
    inside = found.reading.mask != hitting_set
    return Report(
        headline=f"{found.verdict}{'' if found.line is None else f' (line {found.line})'}",
        passed=bool(found.verdict),
        verdict=found.verdict,
        solution_format=found.reading.format,
        size=found.reading.size,
        weight=weight,
        line=found.line,
        notes=tuple(notes),
        hypergraph=h,
        independent_set=() if h is None else indexed(h).labels_at(inside.nonzero()[0]),
        draft=found.draft,
    )


def _check_objective(reading: Reading, weight: Weight | None, account: Account) -> None:
    stated = reading.objective
    totals = [Decimal(total) for total in (reading.size, weight) if total is not None]
    if stated is None or stated in totals:
        return
    actual = f"size {reading.size}" + ("" if weight is None else f" and weight {weight}")
    cause = f"the objective is given as {stated}, but the set has {actual}"
    if reading.format != "mip":
        with advised(lambda _: f"size {reading.size}"):
            account.doubt(cause, options=[{"solution_format": reading.format}])
    # A MIP solver may negate and round it, and its model may have costs that the instance lacks.
    elif not any(abs(abs(stated) - abs(total)) <= abs(stated) / 10**6 for total in totals):
        account.note("objective", cause)


def _recheck(stream: EdgeStream, claims: Claims, hitting_set: bool, h: Hypergraph | None) -> Report:
    from hypermis_verify.certifier.checking import check_stream  # It is slow to load.

    outcome = check_stream(stream, claims, hitting_set=hitting_set)
    chosen = mask_of(claims.chosen, len(claims.labels))
    size, weight = int(chosen.sum()), None
    if stream.weights is not None and outcome.given is not None:
        weight = stream.weights.total(outcome.given)
    return Report(
        headline=str(outcome),
        passed=outcome.valid,
        verdict=outcome.verdict,
        solution_format="certificate",
        size=claims.instance["n"] - size if hitting_set else size,
        weight=weight,
        certificate_fault=outcome.reason,
        hypergraph=h,
        independent_set=() if h is None else tuple(claims.labels.labels_at(chosen.nonzero()[0])),
    )


def _notes(instance_format: str, solution: SolutionFile, found: StreamResult) -> Iterator[str]:
    if not solution.content:
        yield "the file is empty, which is read as the empty set"
    for rival, verdict in found.rivals:
        yield f"read as {rival.format} (size {rival.size}), it is {verdict}"
    if instance_format not in PACE_FORMATS or found.reading.format != "list":
        return
    if found.verdict.hitting_set and "\n" in str(solution.content).strip():
        yield "read as a list, since it is not a count followed by that many vertices"
    if not found.verdict and any(rival.format == "pace" for rival, _ in found.rivals):
        yield "if this is a PACE solution, it lists a hitting set: give --hitting-set"
