"""The proofs, as checks of the suite."""

from functools import partial

from hypermis.algorithms.state import start, uncoloured
from hypermis_verify.kernel.prover import prove, seeds_for
from hypermis_verify.kernel.query import Obligation
from hypermis_verify.proofs.correctness import whole_checks
from hypermis_verify.proofs.criterion import CRITERION_OBLIGATIONS
from hypermis_verify.proofs.obligations import obligations_of
from hypermis_verify.rounds import ALGORITHMS, Algorithm
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.symbolic.straight_line import Function, objections

_METHOD = "z3 over unbounded sorts, with the hypotheses shown satisfiable"


def checks() -> list[Check]:
    found = []
    for algorithm in ALGORITHMS:
        found += [*_checks(algorithm, obligations_of(algorithm)), *whole_checks(algorithm)]
    return [*found, *_checks(None, CRITERION_OBLIGATIONS)]


def _checks(subject: Algorithm | None, own: list[Obligation]) -> list[Check]:
    return [Check(o.id, o.statement, _METHOD, partial(_run, subject, o), o.place) for o in own]


def _run(subject: Algorithm | None, obligation: Obligation, deep: bool) -> Outcome:
    if subject is not None and (objection := _objection(subject)):
        detail = f"A round must be straight-line code over the set operations: {objection}."
        return Outcome(Status.FAILED, "", detail)
    return prove(obligation.query(), seeds_for(deep))


def _objection(algorithm: Algorithm) -> str | None:
    sampling = [algorithm.sample_of] if algorithm.choice == "sample" else []
    functions: list[Function] = [start, uncoloured, algorithm.round, *sampling]
    return next((objection for function in functions for objection in objections(function)), None)
