"""Normalised degrees (section 3), and the hypergraphs of a BL run on which to follow them."""

from collections.abc import Iterable, Iterator
from typing import Any

from hypermis import definitions
from hypermis.algorithms.choices import SeededChoices
from hypermis.algorithms.state import uncoloured
from hypermis.analysis.arguments import require, require_whole, vertex_set
from hypermis.hypergraph import Hypergraph, from_incidence, indexed, require_hypergraph
from hypermis.hypergraph.labels import Label
from hypermis.running.execution import execute
from hypermis.running.plan import make_plan
from hypermis.sets.arrays import ArraySets
from hypermis.sets.degrees import largest_counts


def N_j(h: Hypergraph, x: Iterable[Label], j: int) -> frozenset[frozenset[Any]]:
    """The j-sets y, disjoint from the non-empty set x, for which x ∪ y is an edge."""
    return definitions.N_j(require_hypergraph(h).edges, _centre(h, x, j), j)


def d_j(h: Hypergraph, x: Iterable[Label], j: int) -> float:
    """|N_j(x)|^(1/j), the normalised degree of x."""
    return definitions.d_j(require_hypergraph(h).edges, _centre(h, x, j), j)


def Delta_i(h: Hypergraph, i: int) -> float:
    """Δ_i: the largest normalised degree in the edges of size i, or 0 if there are none."""
    require_whole("i", i, 2)
    return all_Delta_i(h).get(i, 0.0)


def Delta(h: Hypergraph) -> float:
    """Δ: the largest Δ_i, or 0 if no edge has two vertices."""
    return max(all_Delta_i(h).values(), default=0.0)


def all_Delta_i(h: Hypergraph) -> dict[int, float]:
    """i ↦ Δ_i, for each size i ≥ 2 that an edge has."""
    largest: dict[int, float] = {}
    for (i, j), count in largest_counts(indexed(h).incidence).items():
        largest[i] = max(largest.get(i, 0.0), count ** (1 / j))
    return largest


def bl_stages(h: Hypergraph, seed: int = 0) -> Iterator[Hypergraph]:
    """H_0 = h, H_1, …: what is left after each stage of `solve(h, "bl", seed=seed)`.

    A stage that changes nothing yields the same object again.
    """
    steps = execute(h, make_plan(h, "bl"), SeededChoices(seed), check=False)
    sets = ArraySets(indexed(h).incidence)
    current = h
    yield current
    for step in steps:
        if step.after != step.before:
            left = uncoloured(sets, step.after)
            incidence = sets.induced(left, step.after.live).incidence
            current = from_incidence(indexed(h).labels_at(left.indices), incidence)
        yield current


def _centre(h: Hypergraph, x: Iterable[Label], j: int) -> frozenset[Any]:
    require_whole("j", j, 1)
    centre = vertex_set(x, indexed(h).position)
    require(bool(centre), "x must have a vertex", x)
    return centre
