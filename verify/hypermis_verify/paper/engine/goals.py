"""What a proof hands to the solver."""

from dataclasses import dataclass
from typing import NamedTuple

from hypermis_verify.paper.engine.terms import Inequality, Term


class Implication(NamedTuple):
    premises: tuple[Inequality, ...]
    conclusion: Inequality


@dataclass(frozen=True)
class Obligation:
    """`goal` follows from the hypotheses, the lemmas and the definitions of `unfold`.

    The symbols in `whole` are whole numbers. Only a step of an induction needs no witness.
    """

    name: str
    goal: Inequality
    hypotheses: tuple[Inequality, ...]
    lemmas: tuple[Implication, ...]
    unfold: tuple[Term, ...]
    whole: tuple[Term, ...]
    needs_witness: bool
