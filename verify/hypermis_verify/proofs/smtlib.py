"""The obligations as SMT-LIB scripts, for any other solver to check.

z3's own printer changes between its versions, so the formulas are printed here.

    python -m hypermis_verify.proofs.smtlib FOLDER
"""

import sys
from pathlib import Path

import z3

from hypermis.support.output import write_text
from hypermis_verify.proofs.formulas import Formula
from hypermis_verify.proofs.obligations import obligations
from hypermis_verify.proofs.query import Obligation, Query


def scripts() -> dict[str, str]:
    """The text of each file, by name."""
    return {f"{obligation.id}.smt2": _script(obligation) for obligation in obligations()}


def _script(obligation: Obligation) -> str:
    """The obligation holds if every `check-sat` answers unsat."""
    query = obligation.query()
    lines = [
        f"; {obligation.id}: {obligation.statement}",
        "; Generated from the round functions by `make specs`. Every check must answer unsat.",
        "(set-logic UF)",
        "(declare-sort Vertex 0)",
        "(declare-sort Edge 0)",
    ]
    for name, symbol in query.theory.symbols.items():
        sorts = " ".join(symbol.domain(i).name() for i in range(symbol.arity()))
        lines.append(f"(declare-fun {name} ({sorts}) Bool)")
    for step in query.steps():
        lines += _step(step, "goal" if step is query else "lemma to prove")
    return "\n".join(lines) + "\n"


def _step(query: Query, role: str) -> list[str]:
    lines = ["", "(push 1)"]
    for name, formula in [*query.hypotheses, (f"{role}, negated", z3.Not(query.goal))]:
        lines += [f"; {name}", f"(assert {_text(formula, [])})"]
    return [*lines, "(check-sat)", "(pop 1)"]


def _text(formula: Formula, bound: list[str]) -> str:
    if z3.is_var(formula):
        return bound[-1 - int(z3.get_var_index(formula))]
    if z3.is_quantifier(formula):
        names = [formula.var_name(i) for i in range(formula.num_vars())]
        sorted_names = " ".join(f"({v} {formula.var_sort(i).name()})" for i, v in enumerate(names))
        quantifier = "forall" if formula.is_forall() else "exists"
        return f"({quantifier} ({sorted_names}) {_text(formula.body(), bound + names)})"
    parts = [formula.decl().name(), *(_text(child, bound) for child in formula.children())]
    return f"({' '.join(parts)})" if formula.children() else str(parts[0])


if __name__ == "__main__":
    for file_name, text in scripts().items():
        write_text(Path(sys.argv[1], file_name), text)
