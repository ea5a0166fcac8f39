"""Decide one statement about sets, as docs/architecture.md shows for a new algorithm."""

from collections.abc import Sequence

from hypermis_verify.kernel.statement import Statement
from hypermis_verify.proofs.rounds import ABOUT_SETS
from hypermis_verify.statements.theorem import Theorem
from hypermis_verify.suite.check import Outcome

__all__ = ["prove"]


def prove(query: Statement, seeds: Sequence[int] = (0,)) -> Outcome:
    """`proved` needs a proof under every seed, and hypotheses that have a model."""
    return Theorem("", "", lambda: query).outcome(ABOUT_SETS, seeds)
