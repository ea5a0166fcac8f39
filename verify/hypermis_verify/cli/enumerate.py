"""`hypermis enumerate`."""

import json
import sys
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import click

from hypermis import Hypergraph
from hypermis.exact.enumeration import count_mis, enumerate_mis
from hypermis.formats import Instance
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.words import word_for
from hypermis.hypergraph import indexed
from hypermis.hypergraph.labels import show_set, sorted_labels
from hypermis_verify.cli.console import json_option, note, print_json
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.inputs import describe, format_option, load, summary
from hypermis_verify.cli.options import refuse_unless
from hypermis_verify.cli.paths import check_paths
from hypermis_verify.cli.set_lists import blank_lines_option, judge_sets


@click.command()
@click.argument("file")
@click.option("--count", is_flag=True, help="Print only how many there are.")
@click.option("--hitting-set", is_flag=True, help="List or check the minimal hitting sets.")
@click.option("--z3", is_flag=True, help="First have z3 find the same sets (small instances).")
@click.option("--check", metavar="SETS", help="Check this file, with one set a line, instead.")
@blank_lines_option
@format_option
@json_option
def command(
    file: str,
    count: bool,
    hitting_set: bool,
    z3: bool,
    check: str | None,
    blank_lines: str | None,
    format: str | None,
    as_json: bool,
) -> Exit:
    """List or count all maximal independent sets, or check such a list.

    Each set is printed on one line as soon as it is found; the empty set is a blank line.
    With --check, wrong, repeated and missing sets are reported, and the exit code is then 1.

    \b
    Examples:
      hypermis enumerate graph.hgr --count
      my-enumerator graph.hgr | hypermis enumerate graph.hgr --hitting-set --check -
    """
    refuse_unless(check is not None, "--check", "blank_lines")
    if count and check is not None:
        raise click.UsageError("--count and --check exclude each other")
    check_paths({"FILE": file, "--check": check}, {})
    instance = load(file, format)
    h = instance.hypergraph
    if not indexed(h).incidence.sizes.all():
        note("the hypergraph has an empty edge, so no set is independent")
    if z3:
        from hypermis_verify.conformance.z3_listing import cross_check

        note(f"z3 finds the same sets: {cross_check(h):,}")
    report = {**describe(instance), "hitting_set": hitting_set}
    if check is not None:
        return _check(instance, check, blank_lines, hitting_set, report if as_json else None)
    if count:
        _print_count(count_mis(h), report if as_json else None)
    elif as_json:
        _print_as_json(enumerate_mis(h, hitting_set=hitting_set), report)
    else:
        _print_as_lines(enumerate_mis(h, hitting_set=hitting_set), h)
    return Exit.PASSED


def _print_count(count: int, report: dict[str, Any] | None) -> None:
    digits = str(Decimal(count))  # An int refuses to print more than 4,300 digits.
    click.echo(digits if report is None else f'{_opened(report)}"count": {digits}}}')


def _print_as_lines(sets: Iterable[frozenset[Any]], h: Hypergraph) -> None:
    lookup = Lookup(indexed(h).labels)
    words = [word_for(label, at, lookup) for at, label in enumerate(indexed(h).labels)]
    for found in sets:
        positions = sorted(map(indexed(h).position.__getitem__, found))
        _send(" ".join(map(words.__getitem__, positions)) + "\n")


def _print_as_json(sets: Iterable[frozenset[Any]], report: dict[str, Any]) -> None:
    """One object, written as the sets come; so their count is last."""
    _send(_opened(report) + '"sets": [')
    count = 0
    for count, found in enumerate(sets, start=1):
        _send((", " if count > 1 else "") + json.dumps(sorted_labels(found)))
    _send(f'], "count": {count}}}\n')


def _opened(report: dict[str, Any]) -> str:
    return json.dumps(report).removesuffix("}") + ", "


def _send(text: str) -> None:
    """Write and flush: the next set may take long, and only a write reveals a closed pipe."""
    sys.stdout.buffer.write(text.encode())
    sys.stdout.buffer.flush()


def _check(
    instance: Instance,
    path: str,
    blank_lines: str | None,
    hitting_set: bool,
    report: dict[str, Any] | None,
) -> Exit:
    from hypermis_verify.certifier.core import certify
    from hypermis_verify.certifier.listings import check_enumeration

    h = instance.hypergraph
    outcome = judge_sets(
        h,
        path,
        blank_lines,
        empty_set_is_right=certify(h, (), hitting_set=hitting_set).valid,
        judge=lambda sets: check_enumeration(h, sets, hitting_set=hitting_set),
        refutes=lambda outcome: not outcome.valid,
    )
    faults = {"wrong": outcome.wrong, "repeated": outcome.repeated, "missing": outcome.missing}
    if report is not None:
        examples = {kind: list(map(sorted_labels, sets)) for kind, sets in faults.items()}
        figures = {"valid": outcome.valid, "count": outcome.count, "listed": outcome.listed}
        print_json(figures | examples | report)
    else:
        what = "minimal hitting set" if hitting_set else "maximal independent set"
        kinds = ", ".join(kind for kind, sets in faults.items() if sets)
        click.echo(f"VALID: every {what}, once" if outcome else f"INVALID: there are {kinds} sets")
        for found in outcome.wrong:
            why = str(certify(h, found, hitting_set=hitting_set)).removeprefix("INVALID: ")
            click.echo(f"wrong: {show_set(found)} is {why}")
        for kind in ("repeated", "missing"):
            for found in faults[kind]:
                click.echo(f"{kind}: {show_set(found)}")
        exist = "more are missing" if outcome.count is None else f"{outcome.count:,} exist"
        click.echo(f"sets: {outcome.listed:,} listed, {exist}")
        click.echo(summary(instance))
    return Exit.PASSED if outcome else Exit.REFUTED
