"""The reference's own round functions, as the proofs and the bounded checks take them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from hypermis.algorithms.sbl import sample_of
from hypermis.algorithms.state import State
from hypermis.algorithms.table import TABLE, Choice


@dataclass(frozen=True)
class Algorithm:
    """`round` takes a marking or an order; or, for SBL, a sample from `sample_of` and its MIS."""

    id: str
    title: str
    choice: Choice
    round: Callable[..., State[Any, Any]]
    sample_of: Callable[..., tuple[Any, Any]] = sample_of


_BY_ID = {id: Algorithm(id, each.title, each.choice, each.round) for id, each in TABLE.items()}
BL, SBL, KUW = _BY_ID["bl"], _BY_ID["sbl"], _BY_ID["kuw"]
PERMUTATION, GREEDY = _BY_ID["permutation"], _BY_ID["greedy"]
# BL comes first, since SBL builds on it.
ALGORITHMS = (BL, *(each for each in _BY_ID.values() if each is not BL))
