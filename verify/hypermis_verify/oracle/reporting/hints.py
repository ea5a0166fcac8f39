"""Options that a failing program may be missing. A hint never changes a verdict."""

import signal
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from hypermis.formats.solutions.syntax import READ_SOLUTION_FORMATS
from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.judge import Failure, Judge
from hypermis_verify.oracle.running.process import FILE, Completed
from hypermis_verify.oracle.running.program import OUT, Program
from hypermis_verify.oracle.shrinking.finding import Finding

_LONGEST_REREAD = 1 << 16


def for_finding(solver: Program, finding: Finding) -> Iterator[str]:
    judge, case = solver.judge, finding._calls[-1]
    if finding.kind == "unreadable_output" and (reread := _reread(solver, case, finding, [judge])):
        yield reread
    if judge.all_sets and _is_right(replace(solver, blank_lines="skip"), case, finding):
        yield "a blank line is read as the empty set; if it is padding, pass --blank-lines skip"
    feasible = replace(solver, judge=Judge(hitting_set=True, feasible_only=True))
    if judge == Judge(hitting_set=True) and _is_right(feasible, case, finding):
        yield "if the solver promises a hitting set but no minimal one, pass --feasible-only"
    is_cut_short = finding.kind != "timeout" and finding.exit_status in (0, -signal.SIGTERM)
    if solver.stop_after and is_cut_short and not finding.answer.strip():
        yield "if the solver needs longer for a first answer, raise --stop-after"


def for_ordinary(solver: Program, case: Case, failure: Failure) -> Iterator[str]:
    judges = [Judge(), Judge(hitting_set=True)]
    if not solver.judge.traces:
        judges = [solver.judge, replace(solver.judge, hitting_set=not solver.judge.hitting_set)]
        judges += [Judge(judge.hitting_set, all_sets=not judge.all_sets) for judge in judges]
        judges.append(Judge(traces=True))
    if failure.kind == "timeout":
        if not solver.stop_after:
            yield "if the solver runs until it gets SIGTERM, pass --stop-after SECONDS"
    elif reread := _reread(solver, case, failure, judges):
        yield reread
    elif failure.kind != "wrong_answer" or not failure.answer.strip():
        if not solver.has(FILE):
            yield f"if the solver reads a file, put {FILE} for it in the command"
        if not solver.has(OUT):
            yield f"if it writes its answer to a file, put {OUT} for it in the command"
        yield f"if it does not read the format {solver.format}, pass --format"


def _reread(solver: Program, case: Case, failure: Failure, judges: list[Judge]) -> str | None:
    """The first change of options under which the answer is right."""
    if not failure.answer.strip():
        return None
    status = max(failure.exit_status, 0)
    # A list comes last, since a count or a flag may pass for one of its vertices.
    formats = sorted(READ_SOLUTION_FORMATS, key="list".__eq__)
    for zero_based, format, judge in product(
        (solver.zero_based, not solver.zero_based), formats, judges
    ):
        other = replace(solver, judge=judge, solution_format=format, zero_based=zero_based)
        if _is_right(replace(other, ok_exit=(status,)), case, failure):
            before, after = _options(solver), _options(other)
            if status not in (0, *solver.ok_exit):
                after.append(f"--ok-exit {status}")
            changes = [f"with {option}" for option in after if option not in before]
            changes += [f"without {option}" for option in before if option not in after]
            return f"this answer would be right {' and '.join(changes)}" if changes else None
    return None


def _is_right(solver: Program, case: Case, failure: Failure) -> bool:
    """Whether the same answer passes under the options of this other `solver`."""
    if failure.kind == "timeout" or len(failure.answer) > _LONGEST_REREAD:
        return False
    was_stopped = solver.stop_after is not None
    done = Completed("exited", failure.exit_status, failure.answer, b"", was_stopped=was_stopped)
    return solver.outcome(case, done).failure is None


def _options(solver: Program) -> list[str]:
    options = {
        "--hitting-set": solver.judge.hitting_set,
        "--all-sets": solver.judge.all_sets,
        "--traces": solver.judge.traces,
    }
    if not solver.judge.traces:
        options["--zero-based"] = solver.zero_based
        options[f"--solution-format {solver.solution_format}"] = solver.solution_format != "list"
    return [option for option, is_given in options.items() if is_given]
