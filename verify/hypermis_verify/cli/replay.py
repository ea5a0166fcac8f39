"""`hypermis replay`."""

from dataclasses import asdict

import click

from hypermis_verify.cli.console import json_option, print_json
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.inputs import describe, format_option, load, summary
from hypermis_verify.cli.paths import check_paths


@click.command()
@click.argument("file")
@click.argument("trace")
@format_option
@json_option
def command(file: str, trace: str, format: str | None, as_json: bool) -> Exit:
    """Compare a program's trace with the reference, round by round.

    The random choices that TRACE records are run again on the hypergraph in FILE, and the first
    round and vertex that differ are named. Any program can write a trace: it is JSON Lines.

    \b
    Example:
      hypermis solve graph.hgr -a bl --trace run.jsonl
      hypermis replay graph.hgr run.jsonl
    """
    from hypermis_verify.conformance.replaying import replay

    check_paths({"FILE": file, "TRACE": trace}, {})
    instance = load(file, format)
    outcome = replay(instance.hypergraph, trace, edges_as_written=instance.edges_as_written)
    if as_json:
        print_json({"agrees": outcome.agrees, **asdict(outcome), **describe(instance)})
    else:
        click.echo(outcome)
        click.echo(summary(instance))
    return Exit.PASSED if outcome else Exit.REFUTED
