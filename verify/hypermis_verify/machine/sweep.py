"""The algorithms' costs over a family of growing hypergraphs."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from statistics import mean
from typing import Any

from hypermis import Hypergraph, InputError, LimitError, families
from hypermis.pram import Cost, cost
from hypermis.pram.dry_run import PRAM_ITEMS
from hypermis.pram.machine import Mode
from hypermis.running.plan import ALGORITHMS

MEASURES = ("rounds", "time", "work", "processors", "memory")
FREE = ("loaded", "unloaded", "zeroed", "control_steps")


@dataclass(frozen=True)
class Row:
    """`means` and `free` average `MEASURES` and `FREE` over the seeds, unless `refused`."""

    algorithm: str
    n: int
    m: int
    dimension: int
    means: dict[str, float]
    refused: str | None = None
    free: dict[str, float] = field(default_factory=dict)

    def brent(self, processors: int) -> int:
        return Cost(math.ceil(self.means["time"]), math.ceil(self.means["work"])).brent(processors)

    def as_json(self, processors: Sequence[int] = ()) -> dict[str, Any]:
        fields = {name: value for name, value in vars(self).items() if name != "means"}
        brent = [{"processors": p, "time": self.brent(p)} for p in processors if self.means]
        return {**fields, **{name: self.means.get(name) for name in MEASURES}, "brent": brent}


def sweep(
    family: str,
    sizes: Sequence[int],
    algorithms: Sequence[str] = ALGORITHMS,
    *,
    dimension: int = 2,
    density: float = 2,
    seeds: Sequence[int] = (0,),
    mode: Mode = "erew",
) -> Iterator[Row]:
    """A row for each size and algorithm. A random family has `density` edges for each vertex.

    The first seed also draws the hypergraph, which the other seeds share.
    """
    for h in [member(family, n, dimension, density, seeds[0]) for n in sizes]:
        for algorithm in algorithms:
            try:
                runs = [cost(h, algorithm, seed=seed, mode=mode) for seed in seeds]
            except LimitError as error:
                yield Row(algorithm, h.n, h.m, h.dimension, {}, str(error))
            else:
                means, free = (
                    {name: mean(getattr(run, name) for run in runs) for name in names}
                    for names in (MEASURES, FREE)
                )
                yield Row(algorithm, h.n, h.m, h.dimension, means, free=free)


def member(family: str, n: int, d: int, density: float, seed: int) -> Hypergraph:
    """The family's largest hypergraph on at most `n` vertices."""
    if not 2 <= d <= n:
        raise InputError(f"a sweep needs 2 ≤ dimension ≤ n, and they are {d} and {n}")
    if not 0 < density <= PRAM_ITEMS.value:
        raise InputError(f"the density must be above 0 and at most {PRAM_ITEMS.value:,}")
    PRAM_ITEMS.check(n)
    drawn, chained = math.ceil(density * n), (n - 1) // (d - 1)
    recipes: dict[str, tuple[int, Callable[[int], Hypergraph]]] = {
        "uniform": (drawn, lambda m: families.uniform(n, m, d, seed=seed)),
        "mixed": (drawn, lambda m: families.mixed(n, m, d, seed=seed)),
        "linear": (drawn, lambda m: families.linear(n, m, d, seed=seed)),
        "matching": (n // d, lambda m: families.matching(m, d)),
        "sunflower": (chained, lambda m: families.sunflower(m, d)),
        "path": (chained, lambda m: families.path(m, d)),
        "complete": (math.comb(n, min(d, n - d, 80)), lambda m: families.complete(n, d)),
    }
    if family not in recipes:
        raise InputError(f"unknown family {family!r}; choose from {', '.join(recipes)}")
    m, make = recipes[family]
    PRAM_ITEMS.check(n + m * d, advice=f"sweep {family} over sizes below {n:,}")
    return make(m)
