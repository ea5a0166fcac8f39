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
    "the kernel: numbers, sums, chance and loops": "kernel/*.py",
    "the meaning of Python and of the set operations": "symbolic/*.py rounds.py",
    "the meaning of a whole loop, for correctness": "symbolic/loops/*.py",
    "the meaning of one turn, for running times": "symbolic/turns/*.py",
    "the meaning of NumPy, for the certifier": "symbolic/arrays/*.py",
    "the statements about the algorithms": "statements/*.py",
    "the statements about the certifier": "statements/certifier/*.py",
}
_PAPER = (
    "kernel/growth.py kernel/thresholds.py statements/paper.py paper/notation.py paper/checks.py "
    "paper/engine/*.py paper/claims/*.py"
)
_HEAD = "| trusted to be right about | files, with their lines | lines |\n|---|---|---|\n"


def files() -> dict[str, list[Path]]:
    """Those that the theorems rest on, by group."""
    found: dict[str, list[Path]] = {}
    for group, patterns in GROUPS.items():
        earlier = {*for_the_paper(), *(file for own in found.values() for file in own)}
        found[group] = [file for file in _matching(patterns) if file not in earlier]
    return found


def for_the_paper() -> list[Path]:
    """Those that only the `paper.` checks rest on."""
    return _matching(_PAPER)


def table() -> str:
    groups = files()
    total = sum(_lines(file) for own in groups.values() for file in own)
    rows = [_row(group, own) for group, own in groups.items()]
    rows.append(f"| **in all, for the theorems** | | **{total:,}** |\n")
    rows.append(_row("besides, for the paper's claims only", for_the_paper()))
    return _HEAD + "".join(rows)


def _matching(patterns: str) -> list[Path]:
    return [file for each in patterns.split() for file in sorted(PACKAGE.glob(each))]


def _lines(file: Path) -> int:
    return len(file.read_bytes().splitlines())


def _row(group: str, own: list[Path]) -> str:
    listed = (f"`{file.relative_to(PACKAGE).as_posix()}` {_lines(file)}" for file in own)
    return f"| {group} | {', '.join(listed)} | {sum(map(_lines, own)):,} |\n"


def with_table(page: str) -> str:
    return re.sub(rf"{re.escape(_HEAD)}(\|.*\n)*", lambda _: table(), page)


if __name__ == "__main__":
    write_text(Path(sys.argv[1]), with_table(Path(sys.argv[1]).read_text("utf-8")))
