"""The proof of all the claims that a loop leaves, clause by clause."""

from functools import partial

from hypermis_verify.kernel.facts import Fact, UnprovedError, derive, discharge
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.proofs.rounds import WITHHELD, contracts_of, from_contracts, or_refuted
from hypermis_verify.statements.invariant import ALL_CLAUSES, KEEPS
from hypermis_verify.statements.theorem import RefutedError, Script
from hypermis_verify.statements.whole_loops import ClaimFormula
from hypermis_verify.symbolic.loops.execution import story
from hypermis_verify.symbolic.loops.path import Claim

_UNSEEN_NUMBERS = ", unless numbers that the proof cannot see rule this way out:"
_FAULTS = {
    "mis": "the algorithm can return with a set that is no MIS",
    "branch": "a round can run when every vertex has a colour",
    "no-empty-edge": "a loop can start on a hypergraph with an empty edge",
    **{name: f"a step can break the invariant that {text}" for name, text in ALL_CLAUSES.items()},
}


def _prove(statement: Statement) -> Fact:
    """A claim that is false is reported before one that is only undecided."""
    facts, unproved = [], []
    for claim, reading in statement.about:
        try:
            facts.append(_claim(claim, reading))
        except UnprovedError as error:
            unproved.append(error)
    if unproved:
        raise unproved[0]
    return derive("all claims hold", statement.conclusion, *facts, about="numbers")


def _claim(claim: Claim, reading: ClaimFormula) -> Fact:
    clauses, known = [], contracts_of(reading.theory)
    for name, goal in reading.goals.items():
        fault = f"{claim.place}, {_FAULTS[name]}"
        withheld = WITHHELD[KEEPS[name]] if name in KEEPS else ("total", "transitive")
        attempt = partial(from_contracts, f"it cannot be that at {fault}", goal, known, withheld)
        try:
            clauses.append(or_refuted(attempt, reading.theory, goal))
        except RefutedError as error:
            found = str(error).replace(":", _UNSEEN_NUMBERS, 1)
            raise RefutedError(
                f"At {fault}.{story(claim.branches)} {found}", error.example
            ) from None
    whole = derive("each clause holds", reading.formula.arg(1), *clauses, about="numbers")
    return discharge(whole, *reading.facts)


WHOLE_LOOPS = Script(_prove)
