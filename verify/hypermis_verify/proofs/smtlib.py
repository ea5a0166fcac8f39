"""The obligations as SMT-LIB scripts, for any other solver to check.

python -m hypermis_verify.proofs.smtlib FOLDER
"""

import sys
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path

import z3

from hypermis.support.output import write_text
from hypermis_verify.kernel.facts import Fact
from hypermis_verify.kernel.printing import declaration, text
from hypermis_verify.kernel.query import Obligation, Query
from hypermis_verify.kernel.terms import variables
from hypermis_verify.proofs.certifier.checks import facts
from hypermis_verify.proofs.obligations import obligations


def scripts() -> dict[str, str]:
    """The text of each file, by name."""
    found = {obligation.id: _script(obligation) for obligation in obligations()}
    found |= {name: _code_script(name, proved) for name, proved in facts().items()}
    # The running times are built on this package, so they are loaded by name, as the suite does.
    for id, steps in import_module("hypermis_verify.proofs.times.theorems").set_steps().items():
        lines = _heading(f"{id}: its steps about sets, but for those in an earlier theorem's file")
        for says, query in steps:
            lines += _step(query, says, map(declaration, query.theory.symbols.values()))
        found[id] = "\n".join(lines) + "\n"
    return {f"{name}.smt2": script for name, script in found.items()}


def _heading(title: str) -> list[str]:
    return [
        f"; {title}",
        "; Generated from the round functions by `make specs`. Every check must answer unsat.",
        "(set-logic UF)",
        "(declare-sort Vertex 0)",
        "(declare-sort Edge 0)",
    ]


def _script(obligation: Obligation) -> str:
    """The obligation holds if every `check-sat` answers unsat."""
    query = obligation.query()
    lines = _heading(f"{obligation.id}: {obligation.statement}")
    lines += map(declaration, query.theory.symbols.values())
    for step in query.steps():
        lines += _step(step, "goal" if step is query else "lemma to prove")
    return "\n".join(lines) + "\n"


def _step(query: Query, role: str, declarations: Iterable[str] = ()) -> list[str]:
    lines = ["", "(push 1)", *declarations]
    for name, formula in [*query.hypotheses, (f"{role}, negated", z3.Not(query.goal))]:
        lines += [f"; {name}", f"(assert {text(formula)})"]
    return [*lines, "(check-sat)", "(pop 1)"]


def _code_script(name: str, proved: list[Fact]) -> str:
    lines = [
        f"; {name}",
        "; Generated from the code by `make specs`. Every check must answer unsat.",
        "(set-logic UFLIA)",
    ]
    for obligation in dict.fromkeys(fact.obligation for fact in proved):
        if obligation is not None:
            question = obligation.question()
            lines += ["", f"; goal: {obligation.says}", "(push 1)"]
            lines += [declaration(symbol.term) for symbol in variables(*question)]
            lines += [*(f"(assert {text(each)})" for each in question), "(check-sat)", "(pop 1)"]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    for file_name, script in scripts().items():
        write_text(Path(sys.argv[1], file_name), script)
