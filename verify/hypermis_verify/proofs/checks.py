"""The proofs, as checks of the suite."""

from functools import partial

from hypermis_verify.proofs.obligations import obligations
from hypermis_verify.proofs.prover import prove
from hypermis_verify.proofs.query import Obligation
from hypermis_verify.suite.check import Check, Outcome

DEEP_SEEDS = 10


def checks() -> list[Check]:
    method = "z3 over unbounded sorts, with the hypotheses shown satisfiable"
    return [Check(o.id, o.statement, method, partial(_run, o), o.place) for o in obligations()]


def _run(obligation: Obligation, deep: bool) -> Outcome:
    return prove(obligation.query(), range(DEEP_SEEDS if deep else 1))
