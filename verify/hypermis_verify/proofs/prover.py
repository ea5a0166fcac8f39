"""Decide a query: a proof over unbounded sorts, or a counterexample over small ones."""

from collections.abc import Iterable

import z3

from hypermis_verify.proofs.models import counterexample, has_model
from hypermis_verify.proofs.query import Query
from hypermis_verify.suite.check import Outcome, Status

# z3's own count of its work, unlike a timeout, gives the same verdict on a busy machine.
EFFORT = 3_000_000


def prove(query: Query, seeds: Iterable[int] = (0,)) -> Outcome:
    """`proved` needs a proof under every seed, and hypotheses that have a model."""
    if all(_has_proof(step, seed) for seed in seeds for step in query.steps()):
        if has_model(query.theory):
            return Outcome(Status.PROVED, "every size")
        return Outcome(
            Status.UNDECIDED, "", "No model of the hypotheses was found: the proof may be vacuous."
        )
    found = counterexample(query)
    if found is None:
        return Outcome(Status.UNDECIDED, "", "z3 found neither a proof nor a small counterexample.")
    return Outcome(Status.FAILED, "", f"Counterexample: {found.caption}.", found)


def _has_proof(query: Query, seed: int) -> bool:
    # In a fresh context, earlier queries cannot sway the search.
    context = z3.Context()
    solver = z3.SimpleSolver(ctx=context)
    solver.set(rlimit=EFFORT, random_seed=seed, ctrl_c=False)
    solver.add(*(fact.translate(context) for _, fact in query.hypotheses))
    solver.add(z3.Not(query.goal).translate(context))
    return bool(solver.check() == z3.unsat)
