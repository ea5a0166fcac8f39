"""`check_solver`: the oracle for a Python function."""

import os
from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from pathlib import Path
from typing import Any

from hypermis import BudgetError, Hypergraph, InputError
from hypermis.formats.writing import dumps_raw
from hypermis.hypergraph import indexed
from hypermis_verify.oracle.campaign import run_campaign
from hypermis_verify.oracle.cases.case import NAMINGS, ONE_TO_N
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.cases.selection import REACH
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.oracle.reporting import corpus as stored
from hypermis_verify.oracle.reporting.report import OracleReport, block
from hypermis_verify.oracle.running.cluster import as_executor
from hypermis_verify.oracle.running.dispatch import ExecutorError
from hypermis_verify.oracle.running.function import Function, Solver
from hypermis_verify.oracle.running.process import require_posix
from hypermis_verify.oracle.settings import SHRINK_TIME, Settings
from hypermis_verify.oracle.shrinking.finding import Finding

_LONGEST_SOURCE = 4000
_AnyPath = str | os.PathLike[str]


class SolverError(AssertionError):
    """The solver under test is faulty. The message holds each counterexample as Python."""

    def __init__(self, report: OracleReport) -> None:
        super().__init__(report)
        assert report.finding is not None
        self.report = report
        self.findings = report.findings
        self.finding = report.finding
        self.kind = report.finding.kind
        self.hypergraph = report.finding.hypergraph

    def __str__(self) -> str:
        return self.report.text(list(map(self._in_words, self.findings)))

    def _in_words(self, finding: Finding) -> str:
        name = "finding" if finding is self.finding else f"findings[{self.findings.index(finding)}]"
        parts = [self.report.heading(finding), block("to reproduce", _script(finding, name))]
        for title, text in ("returned", finding.output), ("traceback", finding.errors):
            if text:
                parts.append(block(title, text))
        if degenerate := finding._degenerate:
            parts.append(f"if the solver is not meant for such input, pass {degenerate.keyword}")
        elif finding.kind == "timeout":
            parts.append("if the solver is only slow, raise timeout= or lower max_vertices=")
        if self.report._ordinary and finding is self.finding:
            case, failure = self.report._ordinary
            parts.append(
                "it fails even on an ordinary instance, so what it takes or returns may be wrong:\n"
                f"    solver({_source(case.hypergraph()):.{_LONGEST_SOURCE}})\n"
                f"    {failure.output or failure.message}"
            )
        return "\n".join(parts)


def check_solver(
    solver: Solver,
    *,
    seed: int = 0,
    hitting_set: bool = False,
    greedy_order: bool = False,
    feasible_only: bool = False,
    all_sets: bool = False,
    any_labels: bool = False,
    min_vertices: int = 0,
    max_vertices: int | None = None,
    min_edges: int = 0,
    max_edges: int | None = None,
    max_dimension: int | None = None,
    singletons: bool = True,
    isolated_vertices: bool = True,
    instances: _AnyPath | Iterable[_AnyPath] = (),
    only_instances: bool = False,
    ignore_loops: bool = False,
    corpus: _AnyPath | None = None,
    reach: int = REACH,
    repeat: int = 1,
    duration: float | None = None,
    keep_going: bool = False,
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
    `BudgetError` if the solver is too slow for the planned cases, or `ExecutorError`.

    The options are those of `hypermis oracle`, and:
        any_labels: also use strings, tuples and other labels. By default they are 1..n.
        executor: an Executor or a Dask client, in place of `jobs` threads. It is not shut down.
        isolate: call the solver in forked processes, so its side effects stay there. Without it a
            debugger works, but an endless loop cannot be ended and a segfault is fatal.
    """
    __tracebackhide__ = True
    require_posix("check_solver")
    if not callable(solver):
        raise InputError(f"the solver must be a function of a Hypergraph, not {solver!r}")
    judge = Judge(hitting_set, greedy_order, feasible_only, all_sets)
    domain = Domain(
        min_vertices=min_vertices,
        max_vertices=max_vertices,
        min_edges=min_edges,
        max_edges=max_edges,
        max_dimension=max_dimension,
        singletons=singletons and not ignore_loops,
        isolated_vertices=isolated_vertices,
        repeats=False,
        namings=tuple(NAMINGS) if any_labels else ONE_TO_N,
    )
    paths = [instances] if isinstance(instances, str | os.PathLike) else instances
    settings = Settings(
        domain=judge.narrowed(domain),
        judge=judge,
        instances=tuple(map(Path, paths)),
        only_instances=only_instances,
        ignore_loops=ignore_loops,
        corpus=None if corpus is None else Path(corpus),
        seed=seed,
        reach=reach,
        repeat=repeat,
        duration=duration,
        keep_going=keep_going,
        timeout=timeout,
        budget=budget,
        shrink_time=shrink_time,
        jobs=1 if jobs is None and not isolate else jobs,
    )
    runner = None if executor is None else as_executor(executor)
    report = run_campaign(Function(solver, judge, isolate), settings, runner)
    for number, finding in enumerate(report.findings, 1):
        if save is not None:
            text = dumps_raw(finding._calls[-1].edges, "hs")
            stored.save(stored.numbered(os.fspath(save), number), text, finding.answer)
    if report.findings:
        raise SolverError(report)
    if report.executor_failure:
        raise ExecutorError(str(report))
    if report.status == "undecided":
        raise BudgetError(f"{report}\n{report.advice('{}={}')}")
    return report


def _script(finding: Finding, name: str) -> str:
    earlier = "".join(f"solver({_source(h)})\n" for h in finding.earlier_calls)
    script = f"{earlier}h = {_source(finding.hypergraph)}\nsolver(h)"
    if len(script) <= _LONGEST_SOURCE:
        return script
    earlier = f"for h in error.{name}.earlier_calls: solver(h)\n" if earlier else ""
    why = "too long to print; save= writes it to a file"
    return f"{earlier}solver(error.{name}.hypergraph)  # {why}"


def _source(h: Hypergraph) -> str:
    edges = (_listing([h.vertices[v] for v in row]) for row in indexed(h).incidence.rows())
    return f"Hypergraph([{', '.join(edges)}], vertices={_listing(h.vertices)})"


def _listing(labels: Sequence[Any]) -> str:
    if len(labels) > 5 and isinstance(labels[0], int):
        run = range(labels[0], labels[0] + len(labels))
        if list(labels) == list(run):
            return repr(run)
    return repr(list(labels))
