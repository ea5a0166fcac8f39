"""Every algorithm. Plans, traces, costs, distributions, options and proofs all derive from here."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from hypermis.algorithms.bl import bl, bl_round, marking_probability
from hypermis.algorithms.greedy import greedy, greedy_round
from hypermis.algorithms.kuw import kuw, kuw_round
from hypermis.algorithms.parameters import Sampling
from hypermis.algorithms.permutation import permutation, permutation_round
from hypermis.algorithms.sbl import sbl, sbl_round
from hypermis.algorithms.state import State, start
from hypermis.algorithms.steps import Steps

Choice = Literal["marking", "order", "sample"]


@dataclass(frozen=True)
class LoopOptions:
    """The options, as a loop takes them. `order` is one to keep for all rounds, or None."""

    fixed_p: bool
    order: Any
    sampling: Sampling | None


@dataclass(frozen=True)
class Definition:
    """`loop(h, choices, settings)` repeats `round`, and the table's key is the kind of its steps.

    `choice` drives a round: a marking with `probability(h, state)`, an order, or a sample.
    `options` are those of `solve` that apply. With `keeps_order`, nothing is random.
    `hands_over` names the algorithms that the loop calls, and `costly` those of the operations
    `minimal_edges` and `largest_degrees` that it uses, for which the PRAM needs large tables.
    """

    title: str
    choice: Choice
    round: Callable[..., State[Any, Any]]
    loop: Callable[..., Steps[Any, Any, Any]]
    probability: Callable[..., float] | None = None
    options: tuple[str, ...] = ()
    keeps_order: bool = False
    hands_over: tuple[str, ...] = ()
    costly: tuple[str, ...] = ()


TABLE = {
    "sbl": Definition(
        "SBL",
        "sample",
        sbl_round,
        lambda h, choices, settings: sbl(h, choices, settings.sampling),
        options=("parameters", "p", "d", "on_fail", "max_failures"),
        hands_over=("bl", "kuw"),
    ),
    "bl": Definition(
        "BL",
        "marking",
        bl_round,
        lambda h, choices, settings: bl(h, choices, fixed_p=settings.fixed_p),
        probability=marking_probability,
        options=("fixed_p",),
        costly=("minimal_edges", "largest_degrees"),
    ),
    "kuw": Definition(
        "KUW",
        "order",
        kuw_round,
        lambda h, choices, settings: kuw(h, start(h), choices),
    ),
    "permutation": Definition(
        "permutation",
        "order",
        permutation_round,
        lambda h, choices, settings: permutation(h, choices, settings.order),
        options=("order",),
        costly=("minimal_edges",),
    ),
    "greedy": Definition(
        "greedy",
        "order",
        greedy_round,
        lambda h, choices, settings: greedy(h, settings.order),
        options=("order",),
        keeps_order=True,
    ),
}
