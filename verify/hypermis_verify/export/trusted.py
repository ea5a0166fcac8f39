"""The files that a proof takes on trust, and the table of them in docs/verifying.md.

python -m hypermis_verify.export.trusted docs/verifying.md
"""

import re
import sys
from pathlib import Path

from hypermis.support.output import write_text

PACKAGE = Path(__file__).parents[1]

# What each group of files is trusted to do, and their patterns. A file is in its first group only.
GROUPS = {
    "the kernel: logic, and what counts as proved": (
        "kernel/__init__.py kernel/terms.py kernel/formulas.py kernel/primitive.py kernel/facts.py "
        "kernel/solver.py kernel/statement.py statements/__init__.py statements/theorem.py "
        "suite/check.py suite/theorems.py"
    ),
    "the kernel: growth rates, for the paper's thresholds only": (
        "kernel/growth.py kernel/thresholds.py"
    ),
    "the kernel: numbers, sums, chance and loops": "kernel/*.py",
    "the meaning of Python and of the set operations": "symbolic/*.py rounds.py",
    "the meaning of a whole loop, for correctness": "symbolic/loops/*.py",
    "the meaning of one turn, for running times": "symbolic/turns/*.py",
    "the meaning of NumPy, for the certifier": "symbolic/arrays/*.py",
    "the statements about the algorithms": "statements/*.py",
    "the statements about the certifier": (
        "statements/certifier/*.py proofs/certifier/specification.py proofs/certifier/inputs.py "
        "proofs/certifier/scanning.py proofs/certifier/passes.py proofs/certifier/witnesses.py "
        "proofs/certifier/checks.py"
    ),
}
_HEAD = "| trusted to be right about | files, with their lines | lines |\n|---|---|---|\n"


def files() -> dict[str, list[Path]]:
    found: dict[str, list[Path]] = {}
    for group, patterns in GROUPS.items():
        earlier = {file for own in found.values() for file in own}
        matched = (file for each in patterns.split() for file in sorted(PACKAGE.glob(each)))
        found[group] = [file for file in matched if file not in earlier]
    return found


def table() -> str:
    rows, total = [], 0
    for group, own in files().items():
        lines = {file.relative_to(PACKAGE): len(file.read_bytes().splitlines()) for file in own}
        listed = ", ".join(f"`{file.as_posix()}` {count}" for file, count in lines.items())
        rows.append(f"| {group} | {listed} | {sum(lines.values()):,} |\n")
        total += sum(lines.values())
    return f"{_HEAD}{''.join(rows)}| in all | | {total:,} |\n"


def with_table(page: str) -> str:
    return re.sub(rf"{re.escape(_HEAD)}(\|.*\n)*", lambda _: table(), page)


if __name__ == "__main__":
    write_text(Path(sys.argv[1]), with_table(Path(sys.argv[1]).read_text("utf-8")))
