"""`check_solver`: the oracle for a Python function."""

import os
import warnings
from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from pathlib import Path
from typing import Any

from hypermis import BudgetError, Hypergraph, InputError
from hypermis.formats.writing import dumps_raw
from hypermis.hypergraph import indexed
from hypermis.support.output import write_text
from hypermis_verify.oracle.campaign import run_campaign
from hypermis_verify.oracle.case import NAMINGS, ONE_TO_N
from hypermis_verify.oracle.domain import Domain
from hypermis_verify.oracle.function import Function, Solver
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.oracle.process import require_posix
from hypermis_verify.oracle.report import Finding, OracleReport, block
from hypermis_verify.oracle.settings import REACH, SHRINK_TIME, Settings

_LONGEST_SOURCE = 4000
_AnyPath = str | os.PathLike[str]


class SolverError(AssertionError):
    """The solver under test is faulty. The message holds the counterexample as Python."""

    def __init__(self, report: OracleReport) -> None:
        super().__init__(report)
        assert report.finding is not None
        self.report = report
        self.finding = report.finding
        self.kind = report.finding.kind
        self.hypergraph = report.finding.hypergraph

    def __str__(self) -> str:
        parts = [str(self.report), block("to reproduce", _script(self.finding))]
        for title, text in ("returned", self.finding.output), ("traceback", self.finding.errors):
            if text:
                parts.append(block(title, text))
        if self.kind == "timeout":
            parts.append("if the solver is only slow, raise timeout= or lower max_vertices=")
        return "\n".join(parts)


def check_solver(
    solver: Solver,
    *,
    seed: int = 0,
    hitting_set: bool = False,
    greedy_order: bool = False,
    any_labels: bool = False,
    min_vertices: int = 0,
    max_vertices: int | None = None,
    max_edges: int | None = None,
    max_dimension: int | None = None,
    singletons: bool = True,
    instances: _AnyPath | Iterable[_AnyPath] = (),
    reach: int = REACH,
    repeat: int = 1,
    timeout: float | None = None,
    budget: float | None = None,
    shrink_time: float = SHRINK_TIME,
    save: _AnyPath | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    isolate: bool = True,
) -> OracleReport:
    """Test that `solver(h)` returns the vertices of a maximal independent set of `h`.

    Returns what was covered. Raises `SolverError`, an AssertionError, with a shrunk counterexample,
    or `BudgetError` if the solver is too slow for the planned cases.

    The options are those of `hypermis oracle`, and:
        any_labels: also use strings, tuples and other labels. By default they are 1..n.
        executor: runs the cases, in place of `jobs` threads. It is not shut down.
        isolate: call the solver in forked processes, so its side effects stay there. Without it a
            debugger works, but an endless loop cannot be ended and a segfault is fatal.
    """
    __tracebackhide__ = True
    require_posix("check_solver")
    if not callable(solver):
        raise InputError(f"the solver must be a function of a Hypergraph, not {solver!r}")
    namings = tuple(NAMINGS) if any_labels else ONE_TO_N
    bounds = min_vertices, max_vertices, max_edges, max_dimension
    domain = Domain(*bounds, singletons, repeats=False, namings=namings)
    paths = tuple(map(Path, [instances] if isinstance(instances, str | os.PathLike) else instances))
    jobs = 1 if jobs is None and not isolate else jobs
    settings = Settings(domain, paths, seed, reach, repeat, timeout, budget, shrink_time, jobs)
    candidate = Function(solver, Judge(hitting_set, greedy_order), isolate)
    with warnings.catch_warnings():
        # The other threads only wait while one forks: see Dispatcher.run.
        warnings.filterwarnings("ignore", ".*use of fork", DeprecationWarning)
        report = run_campaign(candidate, settings, executor)
    if report.finding:
        if save is not None:
            write_text(save, dumps_raw(report.finding._calls[-1].edges, "hs"))
        raise SolverError(report)
    if report.status == "undecided":
        raise BudgetError(f"{report}\n{report.advice('{}={}')}")
    return report


def _script(finding: Finding) -> str:
    earlier = "".join(f"solver({_source(h)})\n" for h in finding.earlier_calls)
    script = f"{earlier}h = {_source(finding.hypergraph)}\nsolver(h)"
    if len(script) <= _LONGEST_SOURCE:
        return script
    earlier = "for h in error.finding.earlier_calls: solver(h)\n" if earlier else ""
    return f"{earlier}solver(error.hypergraph)  # too long to print; save= writes it to a file"


def _source(h: Hypergraph) -> str:
    edges = (_listing([h.vertices[v] for v in row]) for row in indexed(h).incidence.rows())
    return f"Hypergraph([{', '.join(edges)}], vertices={_listing(h.vertices)})"


def _listing(labels: Sequence[Any]) -> str:
    if len(labels) > 5 and isinstance(labels[0], int):
        run = range(labels[0], labels[0] + len(labels))
        if list(labels) == list(run):
            return repr(run)
    return repr(list(labels))
