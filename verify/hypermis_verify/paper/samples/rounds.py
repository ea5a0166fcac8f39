"""What the pseudocode does, measured on the real rounds."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from hypermis import Hypergraph, families, solve
from hypermis.algorithms.bl import marking_probability
from hypermis.algorithms.state import drop_nested_edges, start
from hypermis.definitions import is_independent, subsets
from hypermis.pram import cost
from hypermis_verify.paper.engine.cases import Family, Valuation
from hypermis_verify.paper.engine.evaluation import number
from hypermis_verify.paper.engine.terms import BASE, symbol
from hypermis_verify.paper.notation import d, m, p
from hypermis_verify.paper.samples.small import Small, Vertices
from hypermis_verify.paper.samples.stage import vertices

failure = symbol("Pr[a large edge is marked]")
disturbed = symbol("stages that an isolated vertex changes")
stages, stages_as_printed = symbol("stages"), symbol("stages with p computed once")
let_in = symbol("dependent sets let in")
let_in_as_printed = symbol("dependent sets let in as printed")


def failures(small: Small) -> Iterator[Valuation]:
    """The chance that a sample holds an edge of size d + 1 or more."""
    for bound in range(small.d):
        large = [edge for edge in small.edges if len(edge) > bound]
        event = [s for s in subsets(small.vertices) if not is_independent(large, s)]
        for chance in (Fraction(1, 4), Fraction(1, 16)):
            values = {
                failure: small.probability(event, number(chance)),
                m: len(small.edges),
                p: chance,
                d: bound,
            }
            yield small.case(values, d=bound, p=chance)


def padding(small: Small) -> Iterator[Valuation]:
    """The markings on which one more isolated vertex changes BL's p or its stage."""
    n = len(small.vertices)
    padded = Small(n + 1, small.edges)
    same_p = len({marking_probability(h.sets, start(h.sets)) for h in (small, padded)}) == 1
    changes = sum(
        not same_p or replace(after, blue=after.blue - {n + 1}) != small.outcomes[marked - {n + 1}]
        for marked, after in padded.outcomes.items()
    )
    yield small.case({disturbed: changes})


def nested_edges(small: Small) -> Iterator[Valuation]:
    """The sets that become independent when nested edges are deleted, one way or the other."""

    def newly_independent(kept: set[Vertices]) -> int:
        sets = subsets(small.vertices)
        return sum(is_independent(kept, s) and not is_independent(small.edges, s) for s in sets)

    largest = {edge for edge in small.edges if not any(edge < other for other in small.edges)}
    smallest = small.residuals(drop_nested_edges(small.sets, start(small.sets)))
    yield small.case(
        {let_in: newly_independent(smallest), let_in_as_printed: newly_independent(largest)}
    )


def _seeds(deep: bool) -> range:
    return range(200 if deep else 6)


def _handovers(deep: bool) -> Iterator[Valuation]:
    chance = Fraction(1, 4)
    for seed in _seeds(deep):
        h = families.mixed(40, 12, 5, seed=seed)
        rounds = solve(h, "sbl", seed=seed, p=float(chance), d=3, check=False).records()
        left = sum(len(r.blue) + len(r.red) for r in rounds if r.kind == "kuw")
        yield Valuation({vertices: left, p: chance}, f"seed {seed}")


def _stars(deep: bool) -> Iterator[Valuation]:
    star = families.sunflower(20, 2)
    h = Hypergraph(star.edges, vertices=[*star.vertices, star.n + 1])
    for seed in _seeds(deep):
        fixed, fresh = (solve(h, "bl", seed=seed, fixed_p=once).rounds for once in (True, False))
        yield Valuation({stages: fresh, stages_as_printed: fixed}, f"seed {seed}")


STARS = Family(_stars, lambda deep: f"{len(_seeds(deep))} runs of BL on a star", is_sample=True)
HANDOVERS = Family(_handovers, lambda deep: f"{len(_seeds(deep))} runs of SBL", is_sample=True)


stage_time, table = symbol("steps in a stage"), symbol("N")


def _stage_costs(deep: bool) -> Iterator[Valuation]:
    """The mean over one run, with its set-up. N is the most processors that a step uses."""
    for size, dimension in _costed(deep):
        run = cost(families.uniform(size, 2 * size, dimension, seed=0), "bl")
        values = {stage_time: Fraction(run.time, run.rounds), table: run.processors, d: dimension}
        yield Valuation({**values, BASE: 2}, f"n = {size}, m = {2 * size}, d = {dimension}")


def _costed(deep: bool) -> list[tuple[int, int]]:
    few = [(16, 2), (16, 3)]
    return [*few, (16, 4), (64, 3), (64, 5), (256, 3), (1024, 2)] if deep else few


STAGE_COSTS = Family(
    _stage_costs, lambda deep: f"{len(_costed(deep))} runs on the EREW machine", is_sample=True
)
