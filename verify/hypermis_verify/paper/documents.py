"""specs/claims.md and specs/errata.md, written from a run of the ledger.

python -m hypermis_verify.paper.documents specs
"""

import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from hypermis.support.output import write_text
from hypermis_verify.paper.claims.ledger import LEDGER, THEOREM_1, THEOREM_2
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.suite.check import Outcome, Status

Results = dict[Entry, Outcome]

_PREFACE = """\
<!-- Written by `python -m hypermis_verify.paper.documents specs`. Do not edit. -->

The paper is "On Computing Maximal Independent Sets of Hypergraphs in Parallel", by Bercea, Goyal,
Harris and Srinivasan. L is log n, x is log⁽²⁾n = log log n, and y is log⁽³⁾n. The paper gives
no base for its logarithms, so both 2 and e are checked. Thresholds are rounded up, and take d
as the real number x/(4y).
[docs/paper.md](../docs/paper.md) explains the statuses and the methods.
"""


def documents() -> dict[str, str]:
    """The text of each file, by name."""
    results = {entry: entry.run() for entry in LEDGER}
    pages = {"claims.md": _claims(results), "errata.md": _errata(results)}
    return {name: "\n".join(lines) + "\n" for name, lines in pages.items()}


def _claims(results: Results) -> Iterator[str]:
    counts = Counter(outcome.status for outcome in results.values())
    tally = ", ".join(f"{counts[status]} {status}" for status in Status if counts[status])
    yield from ("# The claims of the paper", "", _PREFACE, f"{len(results)} entries: {tally}.", "")
    yield "| id | place | statement | status | method | range |"
    yield "|---|---|---|---|---|---|"
    for entry, outcome in results.items():
        check = entry.as_check()
        cells = (check.place, check.statement, outcome.status, check.method, outcome.range)
        yield f"| `{check.id}` | " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"
    yield from ("", "## Notes", "", "The errata are in [errata.md](errata.md).", "")
    for entry in results:
        if entry.printed is None and entry.remarks:
            yield f"- `{entry.as_check().id}`: {entry.remarks}"


def _errata(results: Results) -> Iterator[str]:
    yield from ("# Errata", "", _PREFACE)
    yield "Each claim below is false as printed, and `hypermis verify` recomputes why."
    yield "The journal version was not available, so any of them may be known or already mended."
    yield "Where the pseudocode only leaves a choice open, see [algorithms.md](algorithms.md)."
    yield from ("", "## Do the theorems survive?")
    for theorem in (THEOREM_1, THEOREM_2):
        yield from ("", f"**{theorem.place}** ({results[theorem].range}). {theorem.remarks}")
    for slip, title in ((False, "Errors and gaps"), (True, "Slips of the pen")):
        yield from ("", f"## {title}")
        for entry, outcome in results.items():
            if outcome.status is Status.ERRATUM and entry.slip == slip:
                yield from _erratum(entry, outcome.data)


def _erratum(entry: Entry, found: Mapping[str, Any]) -> Iterator[str]:
    yield from ("", f"### `{entry.as_check().id}`", "")
    yield f"- **{entry.place}:** {entry.statement}."
    yield f"- **The fault:** {entry.note}"
    yield f"- **Counterexample:** {found['counterexample']}"
    strength = f"{found['repair_status']}; {found['repair_range']}"
    yield f"- **Repair** ({strength}): {entry.repair} {entry.citation}".rstrip()


if __name__ == "__main__":
    for name, text in documents().items():
        write_text(Path(sys.argv[1], name), text)
