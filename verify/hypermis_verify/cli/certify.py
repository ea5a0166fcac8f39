"""`hypermis certify`: judge a solution file, or check a certificate again."""

from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

import click

from hypermis import InputError
from hypermis.formats import EdgeStream, Instance, open_stream
from hypermis.formats.account import Options
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.solutions.lines import LINE_FORMATS, NumberedLines, read_lines_with_advice
from hypermis.formats.solutions.syntax import READ_SOLUTION_FORMATS
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph import indexed
from hypermis.support.output import atomic_output
from hypermis_verify.certifier.claims import Claims, parse_answer
from hypermis_verify.certifier.core import certify
from hypermis_verify.certifier.report import Report, examine
from hypermis_verify.certifier.tally import VerdictTally, tally_answers
from hypermis_verify.certifier.verdict import Feasibility
from hypermis_verify.cli.console import json_option, note, print_json, progress
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.inputs import (
    describe,
    format_option,
    load,
    opened,
    print_notes,
    reading_options,
    summary,
)
from hypermis_verify.cli.options import refuse, refuse_unless
from hypermis_verify.cli.paths import check_paths
from hypermis_verify.cli.set_lists import blank_lines_option, judge_lines, name_of

_BLOCKS_BEFORE_PROGRESS = 200


@click.command()
@click.argument("file")
@click.argument("solution")
@format_option
@click.option("--hitting-set", is_flag=True, help="SOLUTION is to be a minimal hitting set.")
@click.option(
    "--feasible-only",
    is_flag=True,
    help="Ask only whether the set is independent, or hits every edge, and report its size.",
)
@click.option(
    "--zero-based", is_flag=True, help="SOLUTION counts from 0, where FILE counts from 1."
)
@click.option(
    "--solution-format",
    type=click.Choice(READ_SOLUTION_FORMATS, case_sensitive=False),
    help="list: labels (the default). pace: a count, then that many vertices. "
    "flags: a 0 or 1 for each vertex. mip: lines such as `x_3 1`. dimacs: `s` and `v` lines.",
)
@click.option(
    "--each",
    is_flag=True,
    help="SOLUTION has one answer on each line. Count the verdicts, and show the first failure.",
)
@blank_lines_option
@click.option("--z3", is_flag=True, help="Also ask z3, from the definition (small instances).")
@click.option("--certificate", metavar="OUT", help="Write a certificate of a valid solution.")
@json_option
def command(
    file: str,
    solution: str,
    format: str | None,
    hitting_set: bool,
    feasible_only: bool,
    zero_based: bool,
    solution_format: str | None,
    each: bool,
    blank_lines: str | None,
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
      hypermis certify instance.hgr cover.txt --hitting-set --feasible-only
      hypermis certify instance.hgr samples.txt --each --solution-format flags
    """
    check_paths(
        {"FILE": file, "SOLUTION": solution}, {"the verdict": "-", "--certificate": certificate}
    )
    if feasible_only:
        refuse(
            "states that the set is maximal, so it does not go with --feasible-only", "certificate"
        )
    if solution_format == "flags":
        refuse("has no effect on flags, which name no vertex", "zero_based")
    refuse_unless(each, "--each", "blank_lines")
    try_instance = partial(_read_again, file, format)
    if each:
        refuse("is for one answer, so it does not go with --each", "z3", "certificate")
        if solution_format not in (None, *LINE_FORMATS):
            refuse("must be list or flags, which hold a set on one line", "solution_format")
        instance = load(file, format)
        labels = indexed(instance.hypergraph).labels
        lines = read_lines_with_advice(
            solution, labels, solution_format, zero_based=zero_based, try_instance=try_instance
        )
        if solution_format == "flags":  # The empty set is a line of zeros there.
            blank_lines = blank_lines or "skip"
        tally = _tally(instance, solution, lines, blank_lines, hitting_set, feasible_only)
        _print_tally(tally, instance, solution, solution_format or "list", as_json)
        return Exit.PASSED if tally.passed else Exit.REFUTED
    answer = SolutionFile.read(solution, zero_based=zero_based, parse=parse_answer)
    answer = replace(answer, try_instance=try_instance)
    if isinstance(answer.content, Claims):
        refuse("does not apply to a certificate", "feasible_only", "zero_based")
    with opened(file, format) as stream, ExitStack() as bar:
        stream.blocks = _with_progress(stream.blocks, stream, bar)
        if z3:
            from hypermis_verify.certifier.definition import within_limit

            stream.blocks = within_limit(stream.blocks, stream.name)
        report = examine(
            stream,
            answer,
            solution_format=solution_format,
            hitting_set=hitting_set,
            feasible_only=feasible_only,
            drafting=certificate is not None,
            keep=z3,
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
        if report.weight is not None:
            read_as += f", weight {report.weight}"
        click.echo(f"solution: {click.format_filename(answer.name)}, read as {read_as}")
        if z3_agrees:
            click.echo("z3: agrees about the set, from the definition")
        if written:
            click.echo(f"certificate: {click.format_filename(written)}")
    return Exit.PASSED if report.passed else Exit.REFUTED


def _read_again(file: str, format: str | None, options: Options) -> str:
    """Raises InputError unless the instance can be read with these options added."""
    if file == "-" or not Path(file).is_file():
        raise InputError("a stream cannot be read again")
    with open_stream(file, format, **reading_options() | dict(options)) as stream:
        deque(stream, maxlen=0)
    return summary(stream)


def _tally(
    instance: Instance,
    solution: str,
    lines: NumberedLines,
    blank_lines: str | None,
    hitting_set: bool,
    feasible_only: bool,
) -> VerdictTally:
    h, question = instance.hypergraph, {"hitting_set": hitting_set, "feasible_only": feasible_only}
    tally = judge_lines(
        h,
        solution,
        lines,
        blank_lines,
        empty_set_is_right=bool(certify(h, (), **question)),
        judge=lambda answers: tally_answers(instance, answers, **question),
        refutes=lambda tally: not tally.passed,
    )
    if not tally.counts.answers:
        raise InputError("the file has no answer to judge", name_of(solution))
    return tally


def _print_tally(
    tally: VerdictTally, instance: Instance, solution: str, read_as: str, as_json: bool
) -> None:
    if as_json:
        print_json(tally.as_json() | {"solution_format": read_as} | describe(instance))
        return
    click.echo("\n".join([*tally.as_text(), summary(instance)]))
    name = click.format_filename(name_of(solution))
    click.echo(f"solution: {name}, read as {read_as}, one answer on each line")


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
    if isinstance(report.verdict, Feasibility):
        theirs = theirs[0], False
    if ours != theirs:
        raise RuntimeError(f"(independent, maximal) is {ours} by the certifier but {theirs} by z3")
    return True


def _write_certificate(report: Report, path: str) -> str | None:
    if not report.passed or report.draft is None:
        note(f"{path} is not written: only a valid solution has a certificate")
        return None
    with atomic_output(path) as stream:
        stream.writelines(map(str.encode, report.draft.text()))
    return path
