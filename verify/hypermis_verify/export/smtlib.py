"""Every step that z3 proves, as SMT-LIB scripts for any other solver to check.

python -m hypermis_verify.export.smtlib FOLDER
"""

import sys
from collections.abc import Iterable
from pathlib import Path

from hypermis.support.output import write_text
from hypermis_verify.export.printing import commands
from hypermis_verify.kernel.facts import Fact
from hypermis_verify.kernel.solver import Obligation
from hypermis_verify.kernel.statement import LOGIC
from hypermis_verify.paper import checks as paper
from hypermis_verify.proofs import checks as rounds
from hypermis_verify.proofs import running_times as times
from hypermis_verify.proofs.certifier import checks as certifier

PREAMBLE = "(set-logic ALL)"


def facts() -> dict[str, list[Fact]]:
    proofs = *rounds.proofs(), *times.proofs()
    found = {theorem.id: [script.prove(theorem.state())] for theorem, script in proofs}
    return found | certifier.facts() | paper.facts()


def scripts() -> dict[str, str]:
    """The text of each file, by name. A step stands only in the first file that needs it."""
    written: dict[str, str] = {}
    found = {}
    for id, own in facts().items():
        history = list(dict.fromkeys(each for fact in own for each in fact.history()))
        lines, elsewhere = [], set()
        for obligation in dict.fromkeys(fact.obligation for fact in history if fact.obligation):
            text = step(obligation)
            if text in written:
                elsewhere.add(written[text])
            else:
                written[text] = id
                lines += ["", f"; {obligation.about}: {obligation.says}", text]
        if lines:
            found[f"{id}.smt2"] = "\n".join([*_heading(id, history, elsewhere - {id}), *lines, ""])
    return found


def step(obligation: Obligation) -> str:
    return "\n".join(["(push 1)", *commands(obligation.question()), "(check-sat)", "(pop 1)"])


def _heading(id: str, history: list[Fact], elsewhere: Iterable[str]) -> list[str]:
    rules = {fact.rule for fact in history} - set(LOGIC)
    lines = [f"; {id}", "; Generated from the code by `make specs`. Every check must answer unsat."]
    lines += [f"; More steps are in {other}.smt2." for other in sorted(elsewhere)]
    lines += [f"; By the kernel's rule, not by a solver: {rule}" for rule in sorted(rules)]
    return [*lines, PREAMBLE]


if __name__ == "__main__":
    for file_name, script in scripts().items():
        write_text(Path(sys.argv[1], file_name), script)
