"""The proofs about sets, rounds and loops, as checks of the suite."""

from hypermis_verify.proofs.rounds import ABOUT_SETS
from hypermis_verify.proofs.whole_loops import WHOLE_LOOPS
from hypermis_verify.rounds import ALGORITHMS
from hypermis_verify.statements.criterion import CRITERION_THEOREMS
from hypermis_verify.statements.rounds import round_theorems
from hypermis_verify.statements.theorem import Script, Theorem
from hypermis_verify.statements.whole_loops import whole_theorems
from hypermis_verify.suite.check import Check

_METHODS = {
    ABOUT_SETS: "z3 over unbounded sorts, with the hypotheses shown satisfiable",
    WHOLE_LOOPS: "symbolic execution of the loop from `Plan.steps`, with every number and choice "
    "unknown; then z3 over unbounded sorts",
}


def proofs() -> list[tuple[Theorem, Script]]:
    found = []
    for algorithm in ALGORITHMS:
        found += [(theorem, ABOUT_SETS) for theorem in round_theorems(algorithm)]
        found += [(theorem, WHOLE_LOOPS) for theorem in whole_theorems(algorithm)]
    return [*found, *((theorem, ABOUT_SETS) for theorem in CRITERION_THEOREMS)]


def checks() -> list[Check]:
    return [theorem.as_check(script, _METHODS[script]) for theorem, script in proofs()]
