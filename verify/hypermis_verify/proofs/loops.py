"""The theorems that a new algorithm must meet, as docs/architecture.md shows."""

from collections.abc import Callable
from dataclasses import dataclass

from hypermis_verify.kernel.statement import Statement
from hypermis_verify.rounds import Algorithm
from hypermis_verify.statements.invariant import invariant_theorems

__all__ = ["loop_obligations"]


@dataclass(frozen=True)
class LoopTheorem:
    """`query()` gives what `prove` takes."""

    id: str
    statement: str
    query: Callable[[], Statement]
    place: str = ""


def loop_obligations(algorithm: Algorithm) -> list[LoopTheorem]:
    """The invariant starts, is kept by each round, and ends in an MIS."""
    return [LoopTheorem(each.id, each.words, each.state) for each in invariant_theorems(algorithm)]
