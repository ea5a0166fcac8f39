"""The obligations that every algorithm has: the invariant starts, is kept, and ends in an MIS."""

from collections.abc import Callable
from functools import partial

from z3 import And, Not

from hypermis.algorithms.state import start, uncoloured
from hypermis.running.invariants import CLAUSES, PERMANENT
from hypermis_verify.kernel.formulas import inhabited
from hypermis_verify.kernel.query import Obligation, Query
from hypermis_verify.rounds import Algorithm
from hypermis_verify.symbolic.one_round import OneRound, any_round, any_state
from hypermis_verify.symbolic.properties import (
    invariant,
    is_mis,
    no_empty_edge,
    permanent,
)
from hypermis_verify.symbolic.sets import Theory

ALL_CLAUSES = {"in-range": "the state holds only vertices and edges of the input", **CLAUSES}
_UNNEEDED = {
    "independent": ("red-blocked", "definition of singleton"),
    "covered": ("independent", "red-blocked", "last-exists"),
    "red-blocked": ("covered", "last-exists", "definition of last", "minimal-exists"),
}


def about_a_round(
    algorithm: Algorithm, name: str, statement: str, ask: Callable[[OneRound], Query]
) -> Obligation:
    """What `ask` asks holds of every round of `algorithm`."""
    return Obligation(f"{algorithm.id}.{name}", statement, lambda: ask(any_round(algorithm)))


def loop_obligations(algorithm: Algorithm) -> list[Obligation]:
    at_start = "With no empty edge, the invariant holds at the start."
    on_exit = "Once all is coloured, blue is independent and maximal."
    return [
        Obligation(f"{algorithm.id}.start", at_start, _start),
        *(
            about_a_round(
                algorithm, f"keeps.{name}", f"After a round, {text}.", partial(keeps, name)
            )
            for name, text in ALL_CLAUSES.items()
        ),
        about_a_round(algorithm, "permanent", f"{PERMANENT.capitalize()}.", stays_coloured),
        Obligation(f"{algorithm.id}.exit", on_exit, _exit),
    ]


def _start() -> Query:
    h = Theory().hypergraph()
    h.theory.assume("no edge is empty", no_empty_edge(h))
    return Query(h.theory, And(*invariant(h, start(h)).values()))


def keeps(clause: str, scene: OneRound) -> Query:
    goal = invariant(scene.h, scene.after)[clause]
    return scene.query(goal, *withheld(clause))


def withheld(clause: str) -> tuple[str, ...]:
    """The facts that only slow the proof that a round keeps `clause`."""
    return "total", "transitive", *_UNNEEDED.get(clause, ())


def stays_coloured(scene: OneRound) -> Query:
    return scene.query(permanent(scene.before, scene.after))


def _exit() -> Query:
    h = Theory().hypergraph()
    state = any_state(h)
    h.theory.assume("all is coloured", Not(inhabited(uncoloured(h, state))))
    return Query(h.theory, is_mis(h, state.blue))
