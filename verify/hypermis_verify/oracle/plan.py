"""Which cases run, in stages from the cheapest. The plan depends on the settings alone."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import cycle
from random import Random

from hypermis_verify.oracle import large_cases as large
from hypermis_verify.oracle import long_cases as long
from hypermis_verify.oracle import small_cases as small
from hypermis_verify.oracle.case import ONE_TO_N, Case, Planned
from hypermis_verify.oracle.domain import Domain, capped
from hypermis_verify.oracle.settings import Settings

_LOWEST_RUNG = 200


@dataclass(frozen=True)
class Stage:
    """Cases that may run at once. `rung` bounds the sizes of large cases, and is 0 for others."""

    cases: list[Planned]
    rung: int = 0
    larger_follow: bool = False


def _rungs(top: int) -> list[int]:
    """Sizes that grow fourfold up to `top`."""
    return [*_rungs(top // 4), top] if top // 4 >= _LOWEST_RUNG else [top]


def _rungs_to(most: int) -> Callable[[int], list[int]]:
    return lambda top: [size for size in _rungs(top) if size <= most]


def _powers_below_rungs(top: int) -> list[int]:
    return [(1 << size.bit_length()) // 2 for size in _rungs(top)]


def _rungs_just_past(more: int) -> Callable[[int], list[int]]:
    """Long edges cost a simple solver most, so the longest go no further than they must."""
    return lambda top: [min(size, 2**16 + more) if size < 2**17 else size for size in _rungs(top)]


def _around_round_numbers(top: int) -> list[int]:
    sizes = {size + more for size in large.round_numbers(top) for more in (-1, 0, 1)}
    return [size for size in sorted(sizes | {top}) if large.SMALLEST <= size <= top]


@dataclass(frozen=True)
class _Family:
    """`sizes` picks the sizes up to a bound: on the edges if `counts_edges`, else the vertices."""

    build: Callable[[int, Random, Domain], Case]
    sizes: Callable[[int], list[int]] = _rungs
    counts_edges: bool = False

    @property
    def name(self) -> str:
        return self.build.__name__.replace("_", " ")

    def case(self, seed: str, domain: Domain, naming: str | None, size: int) -> Case:
        rng = Random(f"{seed} {self.name} {size}")
        return _fitted(self.build(max(size, large.SMALLEST), rng, domain), domain, naming)


# Those that shrink best come first, and those that cost a quadratic solver most come last.
_FAMILIES = (
    _Family(large.no_edges, _powers_below_rungs),
    _Family(large.high_ids),
    _Family(large.repeated_edge, counts_edges=True),
    _Family(large.many_edges, counts_edges=True),
    _Family(large.echoes, counts_edges=True),
    _Family(large.loops),
    _Family(large.path),
    _Family(large.star, lambda top: _rungs(top) + [s for s in (2**8 + 1, 2**16 + 1) if s < top]),
    _Family(large.high_degree, lambda top: sorted({*large.round_numbers(top), *_rungs(top)}), True),
    _Family(large.late_hubs, counts_edges=True),
    _Family(large.block_end, _around_round_numbers),
    _Family(large.descending_chain),
    _Family(large.sunflower, _powers_below_rungs),
    _Family(large.matching, lambda top: [*_rungs(top), top - 1, top - 2, top - 3]),
    _Family(large.sparse),
    _Family(large.sparse_graph, _rungs_to(20_000)),
    _Family(large.dense_graph, _rungs_to(20_000), counts_edges=True),
    _Family(long.every_length, _rungs_to(20_000)),
    _Family(large.tiny_pieces, _rungs_to(5000)),
    _Family(long.near_twins, _rungs_to(5000)),
    _Family(long.long_repeats, _rungs_to(5000)),
    _Family(long.thick_sunflowers, _rungs_to(20_000)),
    _Family(long.idle_edge, _rungs_just_past(1)),
    _Family(long.binding_edge, _rungs_just_past(3)),
    _Family(long.long_edges, lambda top: large.round_numbers(min(top // 12, 1024))),
)


def stages(settings: Settings, given: list[Planned]) -> Iterator[Stage]:
    """The whole plan, with the cases that the user has `given`. Each stage is built when due."""
    for turn in range(settings.repeat):
        seed, seen = f"{settings.seed} {turn}", set[bytes]()
        yield Stage(_fresh(_small(seed, settings.domain), seen, settings.domain))
        yield Stage(given)
        for stage in _large(seed, settings.domain, settings.reach):
            yield replace(stage, cases=_fresh(stage.cases, seen, settings.domain))


def _small(seed: str, domain: Domain) -> Iterator[Planned]:
    rng, namings = Random(seed), _namings(domain)
    for group, family, cases in (
        ("corner", "corner cases", small.corner_cases()),
        ("tiny", "tiny hypergraphs", small.tiny_cases()),
        ("random", "random hypergraphs", small.random_cases(rng, domain)),
        ("union", "unions of small shapes", small.unions(rng, domain)),
    ):
        for case in cases:
            yield Planned(_fitted(case, domain, next(namings)), family, group=group)


def _large(seed: str, domain: Domain, reach: int) -> Iterator[Stage]:
    vertices = capped(reach, domain.max_vertices)
    edges = capped(min(reach, vertices**2), domain.max_edges)
    namings, below = _namings(domain), 0
    for rung in _rungs(max(vertices, edges)):
        cases = []
        for family in _FAMILIES:
            for size in family.sizes(edges if family.counts_edges else vertices):
                if below < size <= rung:
                    rebuild = partial(family.case, seed, domain, next(namings))
                    cases.append(Planned(rebuild(size), family.name, size, rebuild))
        yield Stage(cases, rung, rung < max(vertices, edges))
        below = rung


def _namings(domain: Domain) -> Iterator[str | None]:
    """With free labels the namings take turns. Otherwise each case keeps its own."""
    return cycle([None] if set(domain.namings) <= set(ONE_TO_N) else domain.namings)


def _fitted(case: Case, domain: Domain, naming: str | None) -> Case:
    return domain.fit(replace(case, naming=naming or case.naming))


def _fresh(cases: Iterable[Planned], seen: set[bytes], domain: Domain) -> list[Planned]:
    fresh = []
    for planned in cases:
        if planned.case.digest not in seen and planned.case.n >= domain.min_vertices:
            seen.add(planned.case.digest)
            fresh.append(planned)
    return fresh
