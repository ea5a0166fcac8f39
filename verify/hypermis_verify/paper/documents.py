"""specs/claims.md and specs/errata.md, written from a run of the ledger.

python -m hypermis_verify.paper.documents specs
"""

import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from hypermis.support.output import write_text
from hypermis_verify.paper.claims.ledger import LEDGER, THEOREM_1
from hypermis_verify.paper.claims.theorem_2 import THEOREM_2
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.suite.check import Outcome, Status

Results = dict[Entry, Outcome]

_PREFACE = """\
<!-- Written by `python -m hypermis_verify.paper.documents specs`. Do not edit. -->

The paper is "On Computing Maximal Independent Sets of Hypergraphs in Parallel", by Bercea, Goyal,
Harris and Srinivasan. L is log n, x is log⁽²⁾n = log log n, and y is log⁽³⁾n. The paper gives
no base for its logarithms, so both 2 and e are checked. Thresholds are rounded up, and take d
as the real number x/(4y).
[docs/paper.md](../docs/paper.md) explains how to read a status and a range.
"""

_METHODS = """\
| method | status | what is done |
|---|---|---|
| ball arithmetic | proved | Leading terms cancel exactly, and the rest is bounded on a whole tail \
x ≥ X by monotone monomials in L, x, y and log y. Bisection covers every x from the least n to X. |
| z3, z3 induction | proved | For all values that meet the hypotheses. Every term must be defined, \
and values that meet the hypotheses must be found. A symbol is real unless the range says whole. |
| z3 with the kernel's rules | proved | A statement about chances, derived as \
[paper-theorems.md](paper-theorems.md) describes. |
| z3 over unbounded sorts | proved | Other proofs of the suite, about the real rounds, run again. |
| exact evaluation | checked | Rationals, or balls where a value is irrational. Chances are summed \
over every marking, through the BL round that `solve` runs. |
| seeded runs | tested | Real runs of BL or SBL, on arrays or on the EREW machine. |
| citation | cited | Not proved here. It may still be tried on some cases. |

A case is vacuous, and no evidence, if its bound is 1 or more or cannot be reached.

In a check's data, `threshold` is an enclosure [low, high] in x for each base: the claim holds from
high on, and was last seen to fail at low. A whole threshold, such as x ≥ 4, is exact. Several
claims also hold for the very least n, where y is near 0, and then fail; the detail says where.
"""


def documents(results: Results) -> dict[str, str]:
    """The text of each file, by name."""
    pages = {"claims.md": _claims(results), "errata.md": _errata(results)}
    return {name: "\n".join(lines) + "\n" for name, lines in pages.items()}


def _claims(results: Results) -> Iterator[str]:
    counts = Counter(outcome.status for outcome in results.values())
    tally = ", ".join(
        f"{counts[status]} {status}" + (f" ({_kinds(results)})" if status is Status.ERRATUM else "")
        for status in Status
        if counts[status]
    )
    yield from ("# The claims of the paper", "", _PREFACE, f"{len(results)} entries: {tally}.")
    yield "A range is made from the evidence: its cases, its threshold, the hypotheses of its"
    yield 'proofs, and after "given" the entries that it rests on, whose own ranges then apply.'
    yield ""
    yield "| id | place | statement | status | method | range |"
    yield "|---|---|---|---|---|---|"
    for entry, outcome in results.items():
        check = entry.as_check()
        cells = (check.place, check.statement, outcome.status, check.method, outcome.range)
        yield f"| `{check.id}` | " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"
    yield from (
        "",
        "## Methods",
        "",
        _METHODS,
        "## Notes",
        "",
        "The errata are in [errata.md](errata.md).",
        "",
    )
    for entry in results:
        if entry.printed is None and entry.remarks:
            yield f"- `{entry.check_id}`: {entry.remarks}"


def _kinds(results: Results) -> str:
    kinds = Counter(outcome.data.get("kind") for outcome in results.values())
    return f"{kinds['error']} errors, {kinds['slip']} slips of the pen"


def _errata(results: Results) -> Iterator[str]:
    yield from ("# Errata", "", _PREFACE)
    yield f"These claims are false as printed: {_kinds(results)}. In a slip it is plain"
    yield "what the authors meant. `hypermis verify` recomputes each counterexample and repair."
    yield "The journal version was not available, so any of them may be known or already mended."
    yield "Where the pseudocode only leaves a choice open, see [algorithms.md](algorithms.md)."
    yield from ("", "## Do the theorems survive?")
    for theorem in (THEOREM_1, THEOREM_2):
        yield from ("", f"**{theorem.place}** ({results[theorem].range}). {theorem.remarks}")
    for slip, title in ((False, "Errors"), (True, "Slips of the pen")):
        yield from ("", f"## {title}")
        for entry, outcome in results.items():
            if outcome.status is Status.ERRATUM and entry.slip == slip:
                yield from _erratum(entry, outcome.data)
    yield from ("", "## Readings", "", "These are no errata. They hold when read as intended.", "")
    for entry in results:
        if entry.reading:
            yield f"- `{entry.check_id}` ({entry.place}): {entry.reading}"


def _erratum(entry: Entry, found: Mapping[str, Any]) -> Iterator[str]:
    yield from ("", f"### `{entry.check_id}`", "")
    yield f"- **{entry.place}:** {entry.statement}."
    yield f"- **The fault:** {entry.note}"
    yield f"- **Counterexample:** {found['counterexample']}"
    strength = f"{found['repair_status']}; {found['repair_range']}"
    yield f"- **Repair** ({strength}): {entry.repair} {entry.citation}".rstrip()


if __name__ == "__main__":
    for name, text in documents({entry: entry.run() for entry in LEDGER}).items():
        write_text(Path(sys.argv[1], name), text)
