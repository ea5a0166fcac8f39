"""Check the options of `solve`, and choose the loop that they ask for."""

import math
import reprlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, Literal, TypedDict, Unpack

import numpy as np

from hypermis.algorithms.choices import Choices
from hypermis.algorithms.parameters import (
    DEFAULT_MAX_FAILURES,
    Sampling,
    paper_parameters,
    practical_d,
    practical_p,
)
from hypermis.algorithms.steps import Steps
from hypermis.algorithms.table import TABLE, LoopOptions
from hypermis.errors import InputError
from hypermis.hypergraph import Hypergraph, indexed, require_hypergraph
from hypermis.hypergraph.incidence import Ints
from hypermis.hypergraph.labels import Label
from hypermis.sets.interface import ConcreteSets, E, P, V

ALGORITHMS = tuple(TABLE)


class Options(TypedDict, total=False):
    """The options that belong to one algorithm or another; see `solve`. None means not given."""

    fixed_p: bool | None
    order: Iterable[Label] | None
    parameters: Literal["practical", "paper"] | None
    p: float | None
    d: float | None
    on_fail: Literal["redraw", "restart"] | None
    max_failures: int | None


_VALUES: dict[str, tuple[Callable[[Any], bool], str]] = {
    "fixed_p": (lambda v: isinstance(v, bool), "True or False"),
    "order": (
        lambda v: isinstance(v, Iterable) and not isinstance(v, set | frozenset | Mapping),
        "a sequence of the vertices",
    ),
    "parameters": (lambda v: v in ("practical", "paper"), "'practical' or 'paper'"),
    "p": (lambda v: _is(v, Real) and 0 < v <= 1, "above 0 and at most 1"),
    "d": (lambda v: _is(v, Real) and 0 <= v < math.inf, "a number from 0 up"),
    "on_fail": (lambda v: v in ("redraw", "restart"), "'redraw' or 'restart'"),
    "max_failures": (lambda v: _is(v, Integral) and v >= 0, "a whole number from 0 up"),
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
        order = None if self.ranks is None else h.ordered_by(self.ranks)
        return TABLE[self.algorithm].loop(
            h, choices, LoopOptions(self.fixed_p, order, self.sampling)
        )


def make_plan(h: Hypergraph, algorithm: str, **options: Unpack[Options]) -> Plan:
    """Check the request and settle every default."""
    check_request(h, algorithm, **options)
    order = options.get("order")
    return Plan(
        algorithm,
        fixed_p=bool(options.get("fixed_p")),
        ranks=None if order is None else _ranks(h, order),
        sampling=sampling_for(h, options) if TABLE[algorithm].choice == "sample" else None,
    )


def check_request(h: Hypergraph, algorithm: str, **options: Unpack[Options]) -> None:
    require_hypergraph(h)
    check_options(algorithm, **options)
    if not indexed(h).incidence.sizes.all():
        raise InputError("the hypergraph has an empty edge, so no set is independent")


def check_options(algorithm: str, **options: Unpack[Options]) -> None:
    """Refuse the options that are wrong whatever the hypergraph is."""
    if algorithm not in ALGORITHMS:
        raise InputError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    for name, value in options.items():
        if name not in _VALUES:
            raise TypeError(f"unexpected keyword argument {name!r}")
        if value is None or (name == "fixed_p" and not value):
            continue
        if name not in TABLE[algorithm].options:
            raise InputError(f"the option {name} does not apply to {algorithm}")
        is_allowed, allowed = _VALUES[name]
        if not is_allowed(value):
            raise InputError(f"{name} must be {allowed}, not {reprlib.repr(value)}")
    p_or_d = options.get("p"), options.get("d")
    if options.get("parameters") == "paper" and p_or_d != (None, None):
        raise InputError("the paper's parameters fix p and d, so neither can be given as well")


def _ranks(h: Hypergraph, order: Iterable[Label]) -> Ints:
    position, ranks = indexed(h).position, np.full(h.n, -1, dtype=np.int64)
    for rank, label in enumerate(order):
        if not isinstance(label, Label) or label not in position:
            raise InputError(f"the order has {label!r}, which is not a vertex")
        if ranks[position[label]] >= 0:
            raise InputError(f"the order has vertex {label!r} twice")
        ranks[position[label]] = rank
    if (ranks < 0).any():
        raise InputError(f"the order lacks vertex {h.vertices[int(ranks.argmin())]!r}")
    return ranks


def sampling_for(h: Hypergraph, options: Options) -> Sampling:
    """SBL's parameters, which depend on `h` only through n and m."""
    from_paper = options.get("parameters") == "paper"
    p, d = paper_parameters(h.n) if from_paper else (options.get("p"), options.get("d"))
    on_fail, most = options.get("on_fail"), options.get("max_failures")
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
