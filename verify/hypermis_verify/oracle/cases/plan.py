"""Which cases run, in stages from the cheapest. The plan depends on the settings alone."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import cycle
from random import Random

from hypermis_verify.oracle.cases import large, parallel, small
from hypermis_verify.oracle.cases import long_edges as long
from hypermis_verify.oracle.cases.case import ONE_TO_N, ORDINARY, Case, Planned
from hypermis_verify.oracle.cases.domain import Domain, capped
from hypermis_verify.oracle.cases.round_rules import rule_cases
from hypermis_verify.oracle.cases.selection import Selection

_LOWEST_RUNG = 200
_DENSE_ORDER = 64
_TURNS_AT_ONCE = 32


@dataclass(frozen=True)
class Stage:
    """Cases that may run at once. `rung` bounds the sizes of large cases, and is 0 for others.

    `ends_turn` counts the runs of the whole plan that end with it.
    """

    cases: list[Planned]
    rung: int = 0
    larger_follow: bool = False
    ends_turn: int = 0


def _rungs(top: int) -> list[int]:
    """Sizes that grow fourfold up to `top`."""
    return [*_rungs(top // 4), top] if top // 4 >= _LOWEST_RUNG else [top]


def _rungs_to(most: int) -> Callable[[int], list[int]]:
    return lambda top: [size for size in _rungs(top) if size <= most]


def _powers_below_rungs(top: int) -> list[int]:
    return [(1 << size.bit_length()) // 2 for size in _rungs(top)]


def _rungs_just_past(more: int) -> Callable[[int], list[int]]:
    """Sizes in which those a little over 2^16 are cut to just over it: long edges are costly."""
    return lambda top: [min(size, 2**16 + more) if size < 2**17 else size for size in _rungs(top)]


def _rungs_and_past_words(top: int) -> list[int]:
    return _rungs(top) + [size for size in (2**8 + 1, 2**16 + 1) if size < top]


def _rungs_and_round_numbers(top: int) -> list[int]:
    return sorted({*large.round_numbers(top), *_rungs(top)})


def _round_numbers_and_one_less(top: int) -> list[int]:
    sizes = {size + more for size in large.round_numbers(top) for more in (-1, 0)}
    return [size for size in sorted(sizes | {top}) if large.SMALLEST <= size <= top]


@dataclass(frozen=True)
class _Family:
    """`sizes` picks the sizes up to a bound: on the edges if `counts_edges`, else the vertices.

    Only a family with `few_sets` goes to a solver that lists them all. In a `contended` one,
    threads meet on the same data. A family `at_block_ends` finds faults that need a size one past
    a multiple of the solver's block size.
    """

    build: Callable[[int, Random, Domain], Case]
    sizes: Callable[[int], list[int]] = _rungs
    counts_edges: bool = False
    few_sets: bool = False
    contended: bool = False
    at_block_ends: bool = False

    @property
    def name(self) -> str:
        return self.build.__name__.replace("_", " ")

    def case(self, seed: str, domain: Domain, naming: str | None, size: int) -> Case:
        rng = Random(f"{seed} {self.name} {size}")
        return _fitted(self.build(max(size, large.SMALLEST), rng, domain), domain, naming)

    def planned(self, seed: str, domain: Domain, naming: str | None, size: int) -> Planned:
        rebuild = partial(self.case, seed, domain, naming)
        smaller = parallel.sizes_with_the_same_blocks(size) if self.at_block_ends else ()
        return Planned(
            rebuild(size), self.name, size, rebuild, contended=self.contended, smaller_sizes=smaller
        )


_DENSE = _Family(small.clique), _Family(small.near_clique), _Family(small.all_triples)
# Those that shrink best come first, and those that cost a quadratic solver most come last.
_FAMILIES = (
    _Family(large.no_edges, _powers_below_rungs, few_sets=True),
    _Family(large.high_ids),
    _Family(large.repeated_edge, counts_edges=True, few_sets=True),
    _Family(large.many_edges, counts_edges=True),
    _Family(large.echoes, counts_edges=True),
    _Family(large.loops, few_sets=True),
    _Family(large.path),
    _Family(large.star, _rungs_and_past_words, few_sets=True),
    _Family(large.high_degree, _rungs_and_round_numbers, counts_edges=True, few_sets=True),
    _Family(large.late_hubs, counts_edges=True),
    _Family(large.block_end, _round_numbers_and_one_less),
    _Family(parallel.last_vertex_out, parallel.sizes_one_past_blocks, at_block_ends=True),
    _Family(parallel.last_block, parallel.sizes_one_past_blocks, at_block_ends=True),
    _Family(parallel.wrapping_keys),
    _Family(large.descending_chain),
    _Family(large.sunflower, _powers_below_rungs, few_sets=True),
    _Family(large.matching, lambda top: [*_rungs(top), top - 1, top - 2, top - 3]),
    _Family(large.sparse),
    _Family(large.sparse_graph, _rungs_to(20_000)),
    _Family(large.dense_graph, _rungs_to(20_000), counts_edges=True),
    _Family(large.many_rounds, _rungs_to(300_000), counts_edges=True),
    _Family(large.held_pairs, _rungs_to(300_000), counts_edges=True),
    _Family(parallel.shared_edges, lambda top: [top], contended=True),
    _Family(parallel.shared_neighbours, lambda top: [top], counts_edges=True, contended=True),
    _Family(parallel.neighbours_in_step, lambda top: [max(top // 8, 1)], contended=True),
    _Family(long.every_length, _rungs_to(20_000)),
    _Family(long.last_block_of_an_edge, lambda top: [min(top, 16 * 1025)]),
    _Family(large.tiny_pieces, _rungs_to(5000)),
    _Family(long.near_twins, _rungs_to(5000)),
    _Family(long.long_repeats, _rungs_to(5000)),
    _Family(long.thick_sunflowers, _rungs_to(20_000)),
    _Family(long.idle_edge, _rungs_just_past(1), few_sets=True),
    _Family(long.binding_edge, _rungs_just_past(3), few_sets=True),
    _Family(long.long_edges, lambda top: large.round_numbers(min(top // 12, 1024))),
)


def stages(settings: Selection, given: list[Planned]) -> Iterator[Stage]:
    """The whole plan, with the cases that the user has `given`. Each stage is built when due.

    With a duration it has no end, unless it is empty.
    """
    turn, has_cases = 0, False
    while turn < settings.repeat or (settings.duration and has_cases):
        if settings.only_instances:
            times = min(turn + 1 if settings.duration else settings.repeat - turn, _TURNS_AT_ONCE)
            due: Iterable[Stage] = [Stage(given * times, ends_turn=times)]
        else:
            due = _turn(f"{settings.seed} {turn}", settings, given)
        for stage in due:
            turn, has_cases = turn + stage.ends_turn, has_cases or bool(stage.cases)
            yield stage


def ordinary(domain: Domain) -> list[Planned]:
    """An ordinary case, which shows whether the solver is connected rightly, if one fits."""
    case = domain.fit(small.ordinary(domain))
    return [Planned(case, ORDINARY, group="corner")] if domain.keeps(case) else []


def _turn(seed: str, settings: Selection, given: list[Planned]) -> Iterator[Stage]:
    domain, seen = settings.domain, set[bytes]()
    yield Stage(fresh(ordinary(domain), seen, domain))
    yield Stage(fresh(_small(seed, domain, settings.traces), seen, domain))
    yield Stage(given)
    for stage in _large(seed, domain, settings.reach):
        yield replace(stage, cases=fresh(stage.cases, seen, domain))


def _small(seed: str, domain: Domain, traces: bool) -> Iterator[Planned]:
    rng, namings = Random(seed), _namings(domain)
    for group, family, cases in (
        ("corner", "corner cases", small.corner_cases()),
        ("tiny", "tiny hypergraphs", small.tiny_cases()),
        ("random", "random hypergraphs", small.random_cases(rng, domain)),
        ("union", "unions of small shapes", small.unions(rng, domain)),
        ("rules", "cases for the rarer rules", rule_cases(rng) if traces else []),
        ("union", "many sets", [small.many_sets()] if domain.max_sets else []),
    ):
        for case in cases:
            yield Planned(_fitted(case, domain, next(namings)), family, group=group)
    for dense in _DENSE:
        yield replace(dense.planned(seed, domain, next(namings), _DENSE_ORDER), group="dense")


def _large(seed: str, domain: Domain, reach: int) -> Iterator[Stage]:
    vertices = capped(reach, domain.max_vertices)
    edges = capped(min(reach, vertices**2), domain.max_edges)
    families = [family for family in _FAMILIES if family.few_sets or not domain.max_sets]
    namings, below = _namings(domain), 0
    for rung in _rungs(max(vertices, edges)):
        cases = []
        for family in families:
            for size in family.sizes(edges if family.counts_edges else vertices):
                if below < size <= rung:
                    cases.append(family.planned(seed, domain, next(namings), size))
        is_last = rung >= max(vertices, edges)
        yield Stage(cases, rung, not is_last, int(is_last))
        below = rung


def _namings(domain: Domain) -> Iterator[str | None]:
    """With free labels the namings take turns. Otherwise each case keeps its own."""
    return cycle([None] if set(domain.namings) <= set(ONE_TO_N) else domain.namings)


def _fitted(case: Case, domain: Domain, naming: str | None) -> Case:
    return domain.fit(replace(case, naming=naming or case.naming))


def fresh(cases: Iterable[Planned], seen: set[bytes], domain: Domain) -> list[Planned]:
    fresh = []
    for planned in cases:
        if planned.case.digest not in seen and domain.keeps(planned.case):
            seen.add(planned.case.digest)
            fresh.append(planned)
    return fresh
