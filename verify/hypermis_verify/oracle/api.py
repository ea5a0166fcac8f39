"""`check_solver`: the oracle for a Python function."""

import os
import sys
from collections.abc import Iterable
from concurrent.futures import Executor
from dataclasses import replace
from typing import Any

from hypermis import BudgetError, InputError
from hypermis_verify.oracle.campaign import run_campaign
from hypermis_verify.oracle.cases.case import NAMINGS, ONE_TO_N
from hypermis_verify.oracle.cases.selection import REACH
from hypermis_verify.oracle.options import OPTIONS, SHRINK_TIME
from hypermis_verify.oracle.reporting.report import OracleReport
from hypermis_verify.oracle.running.cluster import as_executor
from hypermis_verify.oracle.running.dispatch import ExecutorError
from hypermis_verify.oracle.running.function import Function, Solver
from hypermis_verify.oracle.running.process import require_posix
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.oracle.shrinking.finding import headline

_AnyPath = str | os.PathLike[str]


class _Unset(int):
    """Marks a default, so that it can be told from the same number given by the user."""


_DEFAULT_REACH = _Unset(REACH)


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
        return str(self.report)


def check_solver(
    solver: Solver,
    *,
    seed: int = 0,
    hitting_set: bool = False,
    greedy_order: bool = False,
    feasible_only: bool = False,
    all_sets: bool = False,
    traces: bool = False,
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
    instances_format: str | None = None,
    vertices: str | range | None = None,
    columns: str | list[int] | None = None,
    neighbourhoods: bool = False,
    corpus: _AnyPath | None = None,
    reach: int = _DEFAULT_REACH,
    repeat: int = 1,
    duration: float | None = None,
    keep_going: bool = False,
    timeout: float | None = None,
    budget: float | None = None,
    shrink_time: float = SHRINK_TIME,
    save: _AnyPath | None = None,
    junit: _AnyPath | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    isolate: bool = True,
) -> OracleReport:
    """Test that `solver(h)` returns the vertices of a maximal independent set of `h`.

    Returns what was covered. Raises `SolverError`, an AssertionError, with a shrunk counterexample,
    `BudgetError` if the solver is too slow for the planned cases, or `ExecutorError`. After Ctrl-C
    or SIGTERM it prints the report so far and writes its files, before the signal takes effect.

    The options are those of `hypermis oracle`, and:
        traces: it returns its trace, as text or as one dictionary for each line.
        any_labels: also use strings, tuples and other labels. By default they are 1..n.
        executor: an Executor or a Dask client, in place of `jobs` threads. It is not shut down.
        isolate: call the solver in forked processes, so its side effects stay there. Without it a
            debugger works, but an endless loop cannot be ended and a segfault is fatal.
    """
    keywords = dict(locals())  # At this point the only local variables are the arguments.
    __tracebackhide__ = True
    require_posix("check_solver")
    if not callable(solver):
        raise InputError(f"the solver must be a function of a Hypergraph, not {solver!r}")
    settings = Settings.of(_given(keywords))
    if traces and any_labels:
        raise InputError("a trace cannot name every kind of label, so any_labels does not apply")
    namings = tuple(NAMINGS) if any_labels else ONE_TO_N
    if traces:  # Then a saved trace fits the saved instance.
        namings = ("plain",)
    settings = replace(settings, domain=replace(settings.domain, repeats=False, namings=namings))
    if jobs is None and not isolate:
        settings = replace(settings, jobs=1)
    runner = None if executor is None else as_executor(executor)
    candidate = Function(solver, settings.judge, isolate)
    report = run_campaign(candidate, settings, runner, on_cut_short=_print_so_far)
    if report.findings:
        raise SolverError(report)
    if report.executor_failure:
        raise ExecutorError(str(report))
    if report.status == "undecided":
        raise BudgetError(str(report))
    return report


def _given(keywords: dict[str, Any]) -> dict[str, Any]:
    """The options that differ from their defaults, with paths as strings."""
    values = {name: keywords[name] for name in OPTIONS if OPTIONS[name].for_functions}
    paths = values["instances"]
    paths = [paths] if isinstance(paths, str | os.PathLike) else paths
    values["instances"] = tuple(map(os.fspath, paths))
    for name in "corpus", "save", "junit":
        values[name] = None if values[name] is None else os.fspath(values[name])
    # The types are compared too, so that `seed=0.0` is refused as any other float is.
    defaults = {name: OPTIONS[name].default for name in values} | {"reach": _DEFAULT_REACH}
    return {
        name: value
        for name, value in values.items()
        if type(value) is not type(defaults[name]) or value != defaults[name]
    }


def _print_so_far(report: OracleReport, cause: BaseException) -> None:
    print(report, file=sys.stderr, flush=True)
    for finding in report.findings:  # After Ctrl-C, pytest shows the exception but no output.
        cause.add_note(f"found before this: {headline(finding)}")
