"""`hypermis certify`: judge a solution file, or check a certificate again."""

import json
from collections.abc import Iterator
from contextlib import ExitStack

import click

from hypermis.formats import EdgeStream, open_stream
from hypermis.formats.solutions import SOLUTION_FORMATS
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.text.rows import Rows
from hypermis.support.output import write_text
from hypermis_verify.certifier.report import Report, examine
from hypermis_verify.cli.console import json_option, note, print_json, progress
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.inputs import describe, format_option, print_notes, summary
from hypermis_verify.cli.paths import check_paths

_BLOCKS_BEFORE_PROGRESS = 200


@click.command()
@click.argument("file")
@click.argument("solution")
@format_option
@click.option("--hitting-set", is_flag=True, help="SOLUTION is to be a minimal hitting set.")
@click.option(
    "--solution-format",
    type=click.Choice(SOLUTION_FORMATS, case_sensitive=False),
    help="list: labels (the default). pace: a count, then a vertex on each line. "
    "flags: a 0 or 1 for each vertex.",
)
@click.option("--z3", is_flag=True, help="Also ask z3, from the definition (small instances).")
@click.option("--certificate", metavar="OUT", help="Write a certificate of a valid solution.")
@json_option
def command(
    file: str,
    solution: str,
    format: str | None,
    hitting_set: bool,
    solution_format: str | None,
    z3: bool,
    certificate: str | None,
    as_json: bool,
) -> Exit:
    """Check that a set of vertices is a maximal independent set.

    FILE is the hypergraph. SOLUTION lists the set, or is a certificate to check again, or the
    output of `solve --json`. Either may be compressed, or `-` for standard input.

    Exits 0 if the set is valid, and 1 with a witness if not: an edge inside the set, or a vertex
    that can be added.

    \b
    Examples:
      hypermis certify instance.hgr answer.txt
      hypermis certify instance.hgr pace.sol --hitting-set --certificate proof.json
      hypermis certify instance.hgr proof.json
    """
    check_paths(
        {"FILE": file, "SOLUTION": solution}, {"the verdict": "-", "--certificate": certificate}
    )
    answer = SolutionFile.read(solution)
    with open_stream(file, format) as stream, ExitStack() as bar:
        stream.blocks = _with_progress(stream.blocks, stream, bar)
        if z3:
            from hypermis_verify.certifier.definition import within_limit

            stream.blocks = within_limit(stream.blocks, stream.name)
        keep = z3 or certificate is not None
        report = examine(
            stream, answer, solution_format=solution_format, hitting_set=hitting_set, keep=keep
        )
    print_notes(stream.name, stream.notes)
    print_notes(answer.name, report.notes)
    z3_agrees = _ask_z3(report) if z3 else None
    written = None if certificate is None else _write_certificate(report, certificate)
    if as_json:
        extras = {"z3_agrees": z3_agrees, "certificate": written}
        print_json(report.as_json() | describe(stream) | extras)
    else:
        click.echo(report.headline)
        click.echo(summary(stream))
        read_as = f"{report.solution_format}: size {report.size}"
        click.echo(f"solution: {click.format_filename(answer.name)}, read as {read_as}")
        if z3_agrees:
            click.echo("z3: agrees about the set, from the definition")
        if written:
            click.echo(f"certificate: {click.format_filename(written)}")
    return Exit.PASSED if report.valid else Exit.REFUTED


def _with_progress(blocks: Iterator[Rows], stream: EdgeStream, bar: ExitStack) -> Iterator[Rows]:
    """The bar is slow to load, so it appears only once the file has proved to be long."""
    for count, edges in enumerate(blocks):
        if count == _BLOCKS_BEFORE_PROGRESS:
            show = bar.enter_context(progress("edges read", None))
        if count >= _BLOCKS_BEFORE_PROGRESS:
            show(stream.m)
        yield edges


def _ask_z3(report: Report) -> bool | None:
    from hypermis_verify.certifier.definition import decide

    if report.verdict is None or report.hypergraph is None:
        return None
    ours = report.verdict.independent, report.verdict.maximal
    theirs = decide(report.hypergraph, report.independent_set)
    if ours != theirs:
        raise RuntimeError(f"(independent, maximal) is {ours} by the certifier but {theirs} by z3")
    return True


def _write_certificate(report: Report, path: str) -> str | None:
    from hypermis_verify.certifier.certificate import make_certificate

    if not report.valid or report.hypergraph is None:
        note(f"{path} is not written: only a valid solution has a certificate")
        return None
    certificate = make_certificate(report.hypergraph, report.independent_set)
    write_text(path, json.dumps(certificate) + "\n")
    return path
