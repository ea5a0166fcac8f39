"""The obligations as SMT-LIB scripts, for any other solver to check.

python -m hypermis_verify.proofs.smtlib FOLDER
"""

import sys
from collections.abc import Iterable
from importlib import import_module
from itertools import groupby
from operator import itemgetter
from pathlib import Path

import z3

from hypermis.support.output import write_text
from hypermis_verify.kernel.printing import declaration, text
from hypermis_verify.kernel.query import Obligation, Query
from hypermis_verify.proofs.certifier.cases import CASES
from hypermis_verify.proofs.obligations import obligations
from hypermis_verify.symbolic.arrays.deciding import distinct_goals
from hypermis_verify.symbolic.arrays.paths import explore


def scripts() -> dict[str, str]:
    """The text of each file, by name."""
    found = {obligation.id: _script(obligation) for obligation in obligations()}
    code = {f"certifier.code.{name}": _code_script(name) for name in CASES}
    found |= {name: script for name, script in code.items() if "(check-sat)" in script}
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


def _code_script(name: str) -> str:
    lines = [
        f"; certifier.code, {name}: {CASES[name].__doc__}",
        "; Generated from the code by `make specs`. Every check must answer unsat.",
        "(set-logic UFLIA)",
    ]
    for path, goals in groupby(distinct_goals(list(explore(CASES[name]))), itemgetter(0)):
        lines += ["", "; One path through the code.", "(push 1)", *map(declaration, path.symbols)]
        # A fact is defined once for the path, and asserted wherever a goal may use it.
        numbers = {fact.get_id(): number for number, (_, fact) in enumerate(path.facts)}
        for number, (why, fact) in enumerate(path.facts):
            lines += [f"; {why}", f"(define-fun fact_{number} () Bool {text(fact)})"]
        for _, goal in goals:
            known = " ".join(f"fact_{numbers[fact.get_id()]}" for _, fact in goal.hypotheses)
            lines += [f"; goal: {goal.name}", "(push 1)", f"(assert (and true {known}))"]
            lines += [f"(assert (not {text(goal.formula)}))", "(check-sat)", "(pop 1)"]
        lines.append("(pop 1)")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    for file_name, script in scripts().items():
        write_text(Path(sys.argv[1], file_name), script)
