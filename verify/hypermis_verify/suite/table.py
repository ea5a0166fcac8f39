"""The results of the suite, for a terminal or a log."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from hypermis_verify.suite.check import Status
from hypermis_verify.suite.counts import meanings_for
from hypermis_verify.suite.runner import Result
from hypermis_verify.suite.trust import NO_PASS, TRUSTED

_WIDE = 120
_COLOURS = {
    Status.PROVED: "bold green",
    Status.CHECKED: "green",
    Status.TESTED: "cyan",
    Status.ERRATUM: "magenta",
    Status.CITED: "dim",
    Status.FAILED: "bold red",
    Status.UNDECIDED: "bold yellow",
}


def print_results(console: Console, results: Sequence[Result], *, details: bool) -> None:
    """Without `details`, only the checks that did not pass are explained."""
    for section, rows in groupby(results, key=lambda result: result.section):
        console.print(section.title, style="bold")
        console.print(_table(list(rows), console.width))
        console.print()
    for result in results:
        if details or result.outcome.status in NO_PASS:
            _explain(console, result)
    console.print("Trusted, not proved", style="bold")
    console.print(_grid((" -", text) for text in TRUSTED))
    console.print()
    counts = Counter(result.outcome.status for result in results)
    present = [status for status in Status if counts[status]]
    meanings = meanings_for(results)
    console.print(_grid((f"{counts[s]:4}", _status(s), meanings[s]) for s in present))


def _table(results: list[Result], width: int) -> Table:
    """On a narrow screen the statement goes under the id, in place of beside it."""
    is_narrow = width < _WIDE
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 0, 0, 1))
    if not is_narrow:
        table.add_column("check", no_wrap=True)
    table.add_column("status", no_wrap=True)
    table.add_column("check" if is_narrow else "statement", overflow="fold")
    table.add_column("range", overflow="fold", max_width=width // 4)
    table.add_column("time", justify="right", no_wrap=True)
    for result in results:
        status, statement = _status(result.outcome.status), result.check.statement
        rest = result.outcome.range, f"{result.seconds:.2f}s"
        if is_narrow:
            table.add_row(status, Text.assemble((result.id, "bold"), "\n", statement), *rest)
        else:
            table.add_row(result.id, status, statement, *rest)
    return table


def _explain(console: Console, result: Result) -> None:
    check = result.check
    console.print(Text.assemble((check.id, "bold"), ": ", _status(result.outcome.status)))
    facts = {"place": check.place, "method": check.method, "found": result.outcome.detail}
    console.print(
        Padding(_grid(row for row in facts.items() if row[1]), (0, 0, 1, 2), expand=False)
    )


def _grid(rows: Iterable[Sequence[str | Text]]) -> Table:
    grid = Table.grid(padding=(0, 1))
    for row in rows:
        grid.add_row(*row)
    for column in grid.columns:
        column.overflow = "fold"
    return grid


def _status(status: Status) -> Text:
    return Text(status.value, _COLOURS[status])
