"""Every maximal independent set again, from z3 and the definition alone, as a cross-check."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

import z3

from hypermis import BudgetError, Hypergraph
from hypermis.exact.enumeration import enumerate_mis
from hypermis.hypergraph import indexed
from hypermis.hypergraph.labels import show_set
from hypermis.support.limits import Limit

Z3_LISTING_SIZE = Limit(
    "HYPERMIS_MAX_Z3_LISTING_SIZE", 20_000, "vertices plus incidences, for z3 to list all sets,"
)
Z3_LISTING_SETS = Limit(
    "HYPERMIS_MAX_Z3_LISTING_SETS", 2_000, "the least number of sets for z3 to list"
)
_MILLISECONDS_A_SET = 30_000


def cross_check(h: Hypergraph) -> int:
    """The number of sets, once z3 has found the very same ones as `enumerate_mis`."""
    Z3_LISTING_SIZE.check(h.n + len(indexed(h).incidence.members))
    ours = list(islice(enumerate_mis(h), Z3_LISTING_SETS.value + 1))
    Z3_LISTING_SETS.check(len(ours))
    theirs = set(islice(_models(h), len(ours) + 1))
    for disputed in theirs.symmetric_difference(ours):
        raise RuntimeError(f"z3 and the enumerator disagree about {show_set(disputed)}")
    if len(ours) != len(theirs):
        raise RuntimeError("the enumerator repeats a set")
    return len(ours)


def _models(h: Hypergraph) -> Iterator[frozenset[Any]]:
    outside = [z3.Bool(f"outside{v}") for v in range(h.n)]
    solver = z3.SolverFor("QF_FD")
    solver.set(timeout=_MILLISECONDS_A_SET)
    blocking: list[list[Any]] = [[] for _ in outside]
    for edge in indexed(h).incidence.rows():
        members = [outside[v] for v in edge]
        solver.add(z3.Or(members))
        one_outside = z3.AtMost(*members, 1) if members else False
        for v in edge:
            blocking[v].append(one_outside)
    solver.add(
        [z3.Implies(out, z3.Or(edges)) for out, edges in zip(outside, blocking, strict=True)]
    )
    while (answer := solver.check()) == z3.sat:
        model = solver.model()
        left_out = {v for v in range(h.n) if z3.is_true(model[outside[v]])}
        yield frozenset(label for v, label in enumerate(h.vertices) if v not in left_out)
        # No maximal set lies inside another, so each other one has a vertex that this one lacks.
        solver.add(z3.Or([z3.Not(outside[v]) for v in sorted(left_out)]))
    if answer != z3.unsat:
        raise BudgetError(f"z3 could not list the sets: {solver.reason_unknown()}")
