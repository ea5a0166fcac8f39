"""From the options of `solve` to the loop that they ask for, on any meaning of the sets."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, Literal, TypedDict, Unpack, get_args

import numpy as np

from hypermis.algorithms.bl import bl
from hypermis.algorithms.greedy import greedy
from hypermis.algorithms.kuw import kuw
from hypermis.algorithms.permutation import permutation
from hypermis.algorithms.sbl import sbl
from hypermis.algorithms.state import start
from hypermis.algorithms.steps import Steps
from hypermis.choices import Choices
from hypermis.errors import InputError
from hypermis.hypergraph import Hypergraph
from hypermis.incidence import Ints
from hypermis.labels import Label
from hypermis.parameters import (
    DEFAULT_MAX_FAILURES,
    Sampling,
    paper_parameters,
    practical_d,
    practical_p,
)
from hypermis.sets.interface import ConcreteSets, E, P, V

Algorithm = Literal["sbl", "bl", "kuw", "permutation", "greedy"]
ALGORITHMS: tuple[Algorithm, ...] = get_args(Algorithm)


class Options(TypedDict, total=False):
    """The options that belong to one algorithm or another; see `solve`. None means not given."""

    fixed_p: bool | None
    order: Iterable[Label] | None
    parameters: Literal["practical", "paper"] | None
    p: float | None
    d: float | None
    on_fail: Literal["redraw", "restart"] | None
    max_failures: int | None


_OPTIONS_OF = {
    "sbl": {"parameters", "p", "d", "on_fail", "max_failures"},
    "bl": {"fixed_p"},
    "kuw": set(),
    "permutation": {"order"},
    "greedy": {"order"},
}


@dataclass(frozen=True, eq=False)
class Plan:
    """An algorithm with its options settled. `ranks[v]` is the place of v in a kept order."""

    algorithm: str
    fixed_p: bool = False
    ranks: Ints | None = None
    sampling: Sampling | None = None

    def steps(self, h: ConcreteSets[V, E, P], choices: Choices) -> Steps[V, E, P]:
        """Run on `h`, yielding each round and returning the final state."""
        if self.sampling is not None:
            return sbl(h, choices, self.sampling)
        if self.algorithm == "bl":
            return bl(h, choices, fixed_p=self.fixed_p)
        if self.algorithm == "kuw":
            return kuw(h, start(h), choices)
        kept_order = None if self.ranks is None else h.ordered_by(self.ranks)
        if self.algorithm == "permutation":
            return permutation(h, choices, kept_order)
        return greedy(h, h.ordered_by(h.positions) if kept_order is None else kept_order)


def make_plan(h: Hypergraph, algorithm: str, **options: Unpack[Options]) -> Plan:
    """Check the request and settle every default."""
    if not isinstance(h, Hypergraph):
        raise InputError(f"expected a Hypergraph, not {type(h).__name__}")
    if algorithm not in ALGORITHMS:
        raise InputError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    for name, value in options.items():
        if name not in Options.__annotations__:
            raise TypeError(f"unexpected keyword argument {name!r}")
        if value is not None and value is not False and name not in _OPTIONS_OF[algorithm]:
            raise InputError(f"the option {name} does not apply to {algorithm}")
    if not h._incidence.sizes.all():
        raise InputError("the hypergraph has an empty edge, so no set is independent")
    order = options.get("order")
    return Plan(
        algorithm,
        fixed_p=bool(options.get("fixed_p")),
        ranks=None if order is None else _ranks(h, order),
        sampling=_sampling(h, options) if algorithm == "sbl" else None,
    )


def _ranks(h: Hypergraph, order: Iterable[Label]) -> Ints:
    if isinstance(order, set | frozenset):
        raise InputError("the order must be a sequence, and a set has no order")
    ranks = np.full(h.n, -1, dtype=np.int64)
    for rank, label in enumerate(order):
        if label not in h._position:
            raise InputError(f"the order has {label!r}, which is not a vertex")
        if ranks[h._position[label]] >= 0:
            raise InputError(f"the order has vertex {label!r} twice")
        ranks[h._position[label]] = rank
    if (ranks < 0).any():
        raise InputError(f"the order lacks vertex {h.vertices[int(ranks.argmin())]!r}")
    return ranks


def _sampling(h: Hypergraph, options: Options) -> Sampling:
    p, d, most = options.get("p"), options.get("d"), options.get("max_failures")
    from_paper = _one_of(options.get("parameters"), "parameters", "practical", "paper") == "paper"
    on_fail = _one_of(options.get("on_fail"), "on_fail", "redraw", "restart")
    if p is not None and not (_is(p, Real) and 0 < p <= 1):
        raise InputError(f"p must be above 0 and at most 1, not {p!r}")
    if d is not None and not (_is(d, Real) and 0 <= d < math.inf):
        raise InputError(f"d must be a number from 0 up, not {d!r}")
    if most is not None and not (_is(most, Integral) and most >= 0):
        raise InputError(f"max_failures must be a whole number from 0 up, not {most!r}")
    if from_paper:
        if p is not None or d is not None:
            raise InputError("the paper's parameters fix p and d, so neither can be given as well")
        p, d = paper_parameters(h.n)
    bound = practical_d(h.n, h.m, p) if d is None else d
    return Sampling(
        p=practical_p(h.m, bound) if p is None else float(p),
        d=bound,
        restarts=from_paper if on_fail is None else on_fail == "restart",
        always_samples=d is None,
        max_failures=DEFAULT_MAX_FAILURES if most is None else most,
    )


def _is(value: Any, kind: type) -> bool:
    return isinstance(value, kind) and not isinstance(value, bool)


def _one_of(value: str | None, name: str, *allowed: str) -> str | None:
    if value is not None and value not in allowed:
        raise InputError(f"{name} must be {' or '.join(map(repr, allowed))}, not {value!r}")
    return value
