"""What holds of every algorithm: the invariant starts, is kept, and ends in an MIS."""

from functools import partial

from z3 import And, Not

from hypermis.algorithms.state import start, uncoloured
from hypermis.running.invariants import CLAUSES, PERMANENT
from hypermis_verify.kernel.formulas import Formula, inhabited
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.rounds import Algorithm
from hypermis_verify.statements.about_sets import about_a_round, follows
from hypermis_verify.statements.theorem import Theorem
from hypermis_verify.symbolic.one_round import OneRound, any_state
from hypermis_verify.symbolic.properties import invariant, is_mis, no_empty_edge, permanent
from hypermis_verify.symbolic.sets import Theory

ALL_CLAUSES = {"in-range": "the state holds only vertices and edges of the input", **CLAUSES}


def invariant_theorems(algorithm: Algorithm) -> list[Theorem]:
    at_start = "With no empty edge, the invariant holds at the start."
    on_exit = "Once all is coloured, blue is independent and maximal."
    return [
        Theorem(f"{algorithm.id}.start", at_start, _start),
        *(
            about_a_round(algorithm, f"keeps.{name}", f"After a round, {text}.", KEEPS[name])
            for name, text in ALL_CLAUSES.items()
        ),
        about_a_round(algorithm, "permanent", f"{PERMANENT.capitalize()}.", stays_coloured),
        Theorem(f"{algorithm.id}.exit", on_exit, _exit),
    ]


def _start() -> Statement:
    h = Theory().hypergraph()
    h.theory.assume("no edge is empty", no_empty_edge(h))
    return follows(h.theory, And(*invariant(h, start(h)).values()))


def _keeps(clause: str, one_round: OneRound) -> Formula:
    return invariant(one_round.h, one_round.after)[clause]


KEEPS = {clause: partial(_keeps, clause) for clause in ALL_CLAUSES}


def stays_coloured(one_round: OneRound) -> Formula:
    return permanent(one_round.before, one_round.after)


def _exit() -> Statement:
    h = Theory().hypergraph()
    state = any_state(h)
    h.theory.assume("all is coloured", Not(inhabited(uncoloured(h, state))))
    return follows(h.theory, is_mis(h, state.blue))
