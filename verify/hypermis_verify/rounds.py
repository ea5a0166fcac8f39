"""The reference's own round functions, as the proofs and the exhaustive runs take them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from hypermis.algorithms.bl import bl_round
from hypermis.algorithms.greedy import greedy_round
from hypermis.algorithms.kuw import kuw_round
from hypermis.algorithms.permutation import permutation_round
from hypermis.algorithms.sbl import sample_of, sbl_round
from hypermis.algorithms.state import State


@dataclass(frozen=True)
class Algorithm:
    """`round` takes a marking or an order; or, for SBL, a sample from `sample_of` and its MIS."""

    id: str
    title: str
    choice: Literal["marking", "order", "sample"]
    round: Callable[..., State[Any, Any]]
    sample_of: Callable[..., tuple[Any, Any]] = sample_of


BL = Algorithm("bl", "BL", "marking", bl_round)
SBL = Algorithm("sbl", "SBL", "sample", sbl_round)
KUW = Algorithm("kuw", "KUW", "order", kuw_round)
PERMUTATION = Algorithm("permutation", "permutation", "order", permutation_round)
GREEDY = Algorithm("greedy", "greedy", "order", greedy_round)
ALGORITHMS = (BL, SBL, KUW, PERMUTATION, GREEDY)
