"""`hypermis distribution`."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

import click

from hypermis.exact.distribution import RANDOMISED, output_distribution
from hypermis.formats import Instance, dumps
from hypermis.formats.text.source import open_source
from hypermis_verify.cli.console import json_option, print_json, progress
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.inputs import describe, format_option, load, summary
from hypermis_verify.cli.options import refuse_unless
from hypermis_verify.cli.paths import check_paths
from hypermis_verify.cli.set_lists import blank_lines_option, judge_sets
from hypermis_verify.conformance.reporting import as_report, as_text
from hypermis_verify.conformance.samples import (
    FALSE_ALARM,
    TOLERANCE,
    Answer,
    SampleTest,
    check_samples,
    samples_needed,
)
from hypermis_verify.oracle.running.cleanup import unwinding_on_signals
from hypermis_verify.oracle.running.process import FILE, require_posix
from hypermis_verify.oracle.running.sampling import SEED, CandidateError, sample_command

_EXITS = {"passed": Exit.PASSED, "refuted": Exit.REFUTED, "undecided": Exit.UNDECIDED}


@click.command(context_settings={"show_default": True})
@click.argument("file")
@click.argument("candidate", nargs=-1, metavar="[-- COMMAND...]")
@click.option("-a", "--algorithm", type=click.Choice(RANDOMISED), required=True)
@click.option("--fixed-p", is_flag=True, help="BL keeps its first p.")
@click.option("--samples", metavar="SETS", help="Test this file, with one answer a line.")
@click.option("--hitting-set", is_flag=True, help="Answers are minimal hitting sets.")
@click.option(
    "--false-alarm", default=FALSE_ALARM, help="The largest chance of failing a right program."
)
@click.option("--tolerance", default=TOLERANCE, help="A pass must be able to detect this distance.")
@click.option(
    "--runs", type=click.IntRange(1), help="Runs of COMMAND; by default enough for a verdict."
)
@click.option("--seed", default=0, help="The seed of the first run; the others count up from it.")
@click.option("--timeout", default=10.0, type=click.FloatRange(0.001, 1e6), help="Seconds a run.")
@click.option(
    "--jobs", type=click.IntRange(1, 256), help="Runs at once; by default the cores, up to 8."
)
@blank_lines_option
@format_option
@json_option
def command(
    file: str,
    candidate: tuple[str, ...],
    algorithm: str,
    fixed_p: bool,
    samples: str | None,
    hitting_set: bool,
    false_alarm: float,
    tolerance: float,
    runs: int | None,
    seed: int,
    timeout: float,
    jobs: int | None,
    blank_lines: str | None,
    format: str | None,
    as_json: bool,
) -> Exit:
    """Print an algorithm's exact output distribution, or test samples against it.

    For small instances. COMMAND is run once for each seed, with the seed in place of {seed}. It
    gets FILE on standard input, and its path in place of {}, and prints one answer. Too few
    samples to detect a total variation distance of --tolerance are undecided (exit 3).

    \b
    Examples:
      hypermis distribution small.hgr -a bl
      hypermis distribution small.hgr -a permutation -- ./my-solver --seed {seed}
    """
    refuse_unless(candidate, "a COMMAND", "runs", "seed", "timeout", "jobs")
    refuse_unless(samples is not None, "--samples", "blank_lines")
    refuse_unless(candidate or samples, "--samples or a COMMAND", "false_alarm", "tolerance")
    _check_candidate(candidate, file, samples)
    check_paths({"FILE": file, "--samples": samples}, {})
    instance = load(file, format)
    h = instance.hypergraph
    exact = output_distribution(h, algorithm, fixed_p=fixed_p, hitting_set=hitting_set)
    needed = samples_needed(exact, false_alarm=false_alarm, tolerance=tolerance)
    judge = partial(check_samples, exact, false_alarm=false_alarm, tolerance=tolerance)
    test = None
    if samples is not None:
        test = judge_sets(
            h,
            samples,
            blank_lines,
            empty_set_is_right=frozenset() in exact.probabilities,
            judge=judge,
            refutes=lambda outcome: outcome.status == "refuted",
        )
    elif candidate:
        seeds = range(seed, seed + (runs or needed))
        words = [word.replace(FILE, file) for word in candidate]
        with unwinding_on_signals(), progress("sampling", runs or needed) as advance:
            drawn = sample_command(
                h,
                words,
                _text_of(instance, file),
                seeds,
                timeout=timeout,
                jobs=jobs,
                on_progress=advance,
            )
            test = _judge_runs(judge, drawn)
    if as_json:
        settings = {"false_alarm": false_alarm, "tolerance": tolerance, "samples_needed": needed}
        print_json(as_report(exact, test, settings) | {"fixed_p": fixed_p} | describe(instance))
    else:
        click.echo(as_text(exact, test))
        click.echo(summary(instance))
    return Exit.PASSED if test is None else _EXITS[test.status]


def _check_candidate(candidate: tuple[str, ...], file: str, samples: str | None) -> None:
    if candidate:
        require_posix("running a COMMAND")
    if candidate and not any(SEED in word for word in candidate):
        raise click.UsageError(f"COMMAND needs {SEED} in an argument; a file goes after --samples")
    if candidate and samples is not None:
        raise click.UsageError("--samples and a COMMAND exclude each other")
    if any(FILE in word for word in candidate) and not _can_be_read_again(file):
        raise click.UsageError("{} needs FILE to be a regular file")


def _can_be_read_again(file: str) -> bool:
    return file != "-" and Path(file).is_file()


def _text_of(instance: Instance, file: str) -> bytes:
    """The instance for the command: the file's own text if possible, with its repeated edges."""
    if not _can_be_read_again(file):
        return dumps(instance.hypergraph, instance.format).encode()
    with open_source(file) as source:
        text = "".join(block.text for block in source.blocks(("c", "%", "#")))
    return text.encode(errors="surrogateescape")


def _judge_runs(
    judge: Callable[[Iterable[Answer]], SampleTest], drawn: Generator[Answer, None, None]
) -> SampleTest:
    """A run that fails refutes the candidate, as an impossible answer does."""
    failures = []

    def until_failure() -> Iterator[Answer]:
        try:
            yield from drawn
        except CandidateError as error:
            failures.append(str(error))

    with closing(drawn):
        test = judge(until_failure())
    return replace(test, status="refuted", reason=failures[0], witness=None) if failures else test
