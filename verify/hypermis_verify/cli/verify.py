"""`hypermis verify`."""

import time
from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from hypermis_verify.cli.console import json_option, note, print_json, progress
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.paths import check_paths
from hypermis_verify.suite.check import Status
from hypermis_verify.suite.sections import catalogue, select
from hypermis_verify.suite.trust import TRUSTED

if TYPE_CHECKING:
    from hypermis_verify.suite.runner import Result

_MOST_EXPLAINED = 12
_VERDICTS = {
    Exit.PASSED: "PASSED",
    Exit.REFUTED: "FAILED",
    Exit.UNDECIDED: "UNDECIDED",
    Exit.FAULT: "UNDECIDED, through a fault in hypermis",
}


@click.command()
@click.option("--deep", is_flag=True, help="Wider ranges and more z3 seeds; takes minutes.")
@click.option(
    "--only",
    metavar="ID",
    multiple=True,
    help="Run one check, those whose ids start so (bl, paper), or a section (proofs, exhaustive). "
    "May be repeated.",
)
@click.option("--list", "list_only", is_flag=True, help="List the checks and run none.")
@click.option("--table", is_flag=True, help="Show every check, in place of the summary.")
@click.option("-v", "--details", is_flag=True, help="Give every check's method and findings.")
@click.option("--report", metavar="FILE.html", help="Also write one self-contained page.")
@click.option("--junit", metavar="FILE", help="Also write the results as JUnit XML.")
@click.option("-j", "--jobs", type=click.IntRange(1, 256), metavar="N", help="Checks at a time.")
@json_option
def command(
    deep: bool,
    only: tuple[str, ...],
    list_only: bool,
    table: bool,
    details: bool,
    report: str | None,
    junit: str | None,
    jobs: int | None,
    as_json: bool,
) -> Exit:
    """Prove the algorithms and the certifier correct, and check the paper's claims.

    Exits 0 if nothing failed or stayed undecided. A false claim of the paper whose counterexample
    is reproduced is an erratum, and does not fail the suite.

    \b
    Examples:
      hypermis verify
      hypermis verify --only sbl --only paper.lemma-2
      hypermis verify --report report.html
    """
    from hypermis_verify.cores import default_jobs
    from hypermis_verify.suite.junit import write_junit
    from hypermis_verify.suite.runner import run_checks
    from hypermis_verify.suite.summary import print_summary
    from hypermis_verify.suite.table import print_results
    from hypermis_verify.suite.theorems import theorems
    from hypermis_verify.terminal import printing

    ids = select(only)
    files = {"--report": report, "--junit": junit}
    for option, path in files.items():
        if list_only and path is not None:
            raise click.UsageError(f"--list runs nothing, so there is no {option} to write")
    if list_only:
        return _list(ids, as_json)
    check_paths({}, {"the results": "-", **files})
    jobs = jobs or default_jobs()
    started = time.perf_counter()
    with progress("checks", len(ids)) as advance:
        results = run_checks(ids, deep=deep, jobs=jobs, on_progress=advance)
    seconds, code = time.perf_counter() - started, _exit_code(results)
    covered = f"{len(ids)} of {len(catalogue())} checks" if only else f"{len(ids)} checks"
    all_cited = all(result.outcome.status is Status.CITED for result in results)
    word = "CITED, not checked" if all_cited else _VERDICTS[code]
    verdict = f"{word}: {covered} in {seconds:.1f} s"
    if report is not None:
        from hypermis_verify.report.page import write_report

        write_report(report, results, verdict, passed=code == Exit.PASSED, deep=deep)
        note(f"wrote {click.format_filename(report)}")
    if junit is not None:
        write_junit(junit, "hypermis verify", [result.as_junit() for result in results])
    if as_json:
        checks = [result.as_json() for result in results]
        found = {"passed": code == Exit.PASSED, "deep": deep, "checks": checks, "trusted": TRUSTED}
        print_json(found | {"theorems": [theorem.as_json(results) for theorem in theorems()]})
    else:
        with printing() as console:
            if table or only or details:
                print_results(console, results, details=details or len(ids) <= _MOST_EXPLAINED)
            else:
                print_summary(console, results)
        click.echo(f"\n{verdict}")
    return code


def _list(ids: Sequence[str], as_json: bool) -> Exit:
    statements = {id: catalogue()[id][1].statement for id in ids}
    if as_json:
        print_json({"available": statements})
    else:
        width = max(map(len, ids))
        click.echo("\n".join(f"{id:{width}}  {text}" for id, text in statements.items()))
    return Exit.PASSED


def _exit_code(results: Sequence["Result"]) -> Exit:
    statuses = {result.outcome.status for result in results}
    if Status.FAILED in statuses:
        return Exit.REFUTED
    if any(result.crashed for result in results):
        return Exit.FAULT
    return Exit.UNDECIDED if Status.UNDECIDED in statuses else Exit.PASSED
