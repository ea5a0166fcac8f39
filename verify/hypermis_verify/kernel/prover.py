"""Decide a query: a proof over unbounded sorts, or a counterexample over small ones."""

from collections.abc import Sequence
from dataclasses import replace

import z3

from hypermis_verify.kernel.facts import Fact, assume, derive
from hypermis_verify.kernel.formulas import Formula
from hypermis_verify.kernel.models import counterexample, has_model
from hypermis_verify.kernel.query import Query
from hypermis_verify.suite.check import Outcome, Status

# z3's own count of its work, unlike a timeout, gives the same verdict on a busy machine.
EFFORT = 3_000_000
DEEP_SEEDS = 10


def seeds_for(deep: bool) -> range:
    return range(DEEP_SEEDS if deep else 1)


def prove(query: Query, seeds: Sequence[int] = (0,)) -> Outcome:
    """`proved` needs a proof under every seed, and hypotheses that have a model."""
    steps = list(query.steps())
    if not _all_proved(steps, seeds):
        found = counterexample(query)
        if found is not None:
            return Outcome(Status.FAILED, "", f"Counterexample: {found.caption}.", found)
        # A round that was rewritten, and is still right, may need what the hints withhold.
        if not _all_proved([replace(step, unneeded=()) for step in steps], seeds):
            return Outcome(Status.UNDECIDED, "", "z3 found no proof, and no small counterexample.")
    if not has_model(query.theory):
        return Outcome(Status.UNDECIDED, "", "The hypotheses may be vacuous: no model was found.")
    return Outcome(Status.PROVED, "every size")


def fact_of(query: Query, says: str) -> Fact:
    """The goal, with the theory's facts that it used as hypotheses."""
    known = [assume(fact) for name, fact in query.theory.facts if name not in query.unneeded]
    return derive(says, query.goal, *known, *(fact_of(lemma, says) for lemma in query.lemmas))


def _all_proved(steps: list[Query], seeds: Sequence[int]) -> bool:
    return all(_has_proof(step, seed) for seed in seeds for step in steps)


def _has_proof(query: Query, seed: int) -> bool:
    return is_absurd([*(fact for _, fact in query.hypotheses), z3.Not(query.goal)], seed, EFFORT)


def is_absurd(formulas: Sequence[Formula], seed: int, effort: int) -> bool:
    # In a fresh context, earlier queries cannot sway the search.
    context = z3.Context()
    solver = z3.SimpleSolver(ctx=context)
    solver.set(rlimit=effort, random_seed=seed, ctrl_c=False)
    solver.add(*(formula.translate(context) for formula in formulas))
    return bool(solver.check() == z3.unsat)
