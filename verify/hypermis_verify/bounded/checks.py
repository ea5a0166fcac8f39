"""The section `exhaustive`. Despite its id, only some of its checks try every case of a range.

Those end as `checked`. The others draw seeded samples or plant faults, and end as `tested`.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

from hypermis import Hypergraph
from hypermis.definitions import is_independent, maximal_independent_sets, subsets
from hypermis.errors import LimitError
from hypermis_verify import small
from hypermis_verify.bounded.answers import check_answers, check_verdicts
from hypermis_verify.bounded.contracts import OPERATIONS, broken_contract
from hypermis_verify.bounded.loops import check_loops
from hypermis_verify.bounded.operations import arrays, arrays_by_vertex, disagreement, literal
from hypermis_verify.bounded.outcomes import Explorer
from hypermis_verify.bounded.walks import (
    dense,
    first_wrong_call,
    long_edges,
    many_edges,
    random_walk,
)
from hypermis_verify.certifier.core import certify
from hypermis_verify.rounds import ALGORITHMS, Algorithm
from hypermis_verify.small import Edges
from hypermis_verify.suite.check import Check, Example, Outcome, Status

DEDEKIND = (2, 3, 6, 20, 168, 7581)
"""The published numbers of antichains on 0 to 5 points (OEIS A000372)."""


def checks() -> list[Check]:
    return [replace(check, run=partial(_unless_it_raises, check.run)) for check in _checks()]


def _unless_it_raises(run: Callable[[bool], Outcome], deep: bool) -> Outcome:
    """These checks give the code good input only, so an index out of range refutes it."""
    try:
        return run(deep)
    except LimitError as error:
        return Outcome(Status.UNDECIDED, "", f"A limit stops the check: {error}.")
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
        return Outcome(Status.FAILED, "", f"On good input, the code raises {error!r}.")


def _checks() -> list[Check]:
    method = "every case in the stated range"
    return [
        Check(
            "small.enumeration",
            "The list of small hypergraphs is complete: its counts are the Dedekind numbers.",
            method,
            _enumeration,
        ),
        Check(
            "sets.contracts",
            "Each operation on arrays meets the contract that the proofs assume.",
            "the proofs' own formulas, evaluated on every call",
            _contracts,
        ),
        Check(
            "sets.definitions",
            "Each operation on arrays equals its frozenset definition.",
            method,
            _definitions,
        ),
        Check(
            "sets.large",
            "Each equals its definition on large hypergraphs too, call after call on one object.",
            "sizes and degrees at and around powers of two, and random walks",
            _large,
        ),
        *(
            Check(
                f"{algorithm.id}.outcomes.{meaning}",
                f"On {meaning}, the possible answers of {algorithm.title} are exactly the MISs.",
                "every random choice from every reachable state",
                partial(_outcomes, algorithm, meaning),
            )
            for algorithm, meaning in product(ALGORITHMS, ("frozensets", "arrays"))
        ),
        Check(
            "loops.runs",
            "Seeded runs keep the rules for p, FAIL, stopping and order; solve_predicate is KUW.",
            "seeded runs through every branch, against the literal definitions",
            check_loops,
        ),
        Check(
            "loops.large",
            "On a large input, `solve` answers, keeps a given order and gives the complement.",
            "one run of each algorithm",
            check_answers,
        ),
        Check(
            "certifier.core",
            "The certifier's verdict and witness match the definition, for every set.",
            method,
            _certifier,
        ),
        Check(
            "certifier.large",
            "A large hypergraph and answer reach the proved code intact, from memory or a file.",
            "planted faults",
            check_verdicts,
        ),
    ]


def _range(with_nested: int, without_nested: int) -> str:
    more = f"; n = {without_nested} unnested" if without_nested > with_nested else ""
    return f"all with n ≤ {with_nested}{more}"


def _failed(detail: str, n: int, edges: Edges) -> Outcome:
    example = Example(detail, tuple(range(n)), edges)
    return Outcome(Status.FAILED, "", f"On {n} vertices with the edges {edges}: {detail}.", example)


def _enumeration(deep: bool) -> Outcome:
    # One antichain holds the empty set, which is no edge here.
    found = tuple(sum(small.classes(n, False).values()) + 1 for n in range(len(DEDEKIND)))
    status = Status.CHECKED if found == DEDEKIND else Status.FAILED
    return Outcome(status, "n ≤ 5", f"Counted {', '.join(map(str, found))} antichains.")


def _small_hypergraphs(deep: bool) -> list[tuple[int, Edges]]:
    """The edge sets of the first are all hypergraphs on 3 vertices; the second repeats edges."""
    complete = tuple(tuple(sorted(edge)) for edge in subsets(range(3)))
    repeated = ((0, 1), (1, 2, 3), (0, 1), (0, 1, 2, 3), (2, 3))
    return [(3, complete), (4, repeated), *(small.up_to(0, 4) if deep else ())]


def _small_range(deep: bool) -> str:
    return "all with n = 3; " + ("n ≤ 4 unnested" if deep else "one with n = 4")


def _contracts(deep: bool) -> Outcome:
    calls = 0
    for operation, (n, edges) in product(OPERATIONS, _small_hypergraphs(deep)):
        if edges:  # A sort cannot be empty; the empty edge set of any other covers this case.
            tried, fault = broken_contract(operation, arrays, n, edges)
            if fault:
                return Outcome(Status.FAILED, "", fault)
            calls += tried
    return Outcome(Status.CHECKED, _small_range(deep), f"{calls:,} calls, with all arguments.")


def _definitions(deep: bool) -> Outcome:
    for make, (n, edges) in product((arrays, arrays_by_vertex), _small_hypergraphs(deep)):
        if fault := disagreement(make, n, edges):
            return Outcome(Status.FAILED, "", fault)
    return Outcome(Status.CHECKED, _small_range(deep), "Every edge set, vertex set and order.")


def _large(deep: bool) -> Outcome:
    # At 2^k - 2, the largest edge has exactly the size at which a narrow integer overflows.
    quick = [*(long_edges(size, nested=True) for size in (2**7 - 2, 2**8 - 2, 2**8))]
    quick += many_edges(2**8), *map(random_walk, range(100 if deep else 6))
    slow = [long_edges(2**16 - 2, nested=False), long_edges(2**16, nested=deep)]
    slow += many_edges(2**16), dense()
    for make, walk in [*product((arrays, arrays_by_vertex), quick), *product([arrays], slow)]:
        if fault := first_wrong_call(make, walk):
            return Outcome(Status.FAILED, "", fault)
    detail = f"{len(quick) + len(slow)} hypergraphs. Δ is compared only where edges are small."
    return Outcome(Status.TESTED, "past 2^8 and 2^16 vertices, edges, edge size and degree", detail)


def _outcomes(algorithm: Algorithm, meaning: str, deep: bool) -> Outcome:
    make = arrays if meaning == "arrays" else literal
    sizes = (4, 5) if deep else (3, 4) if meaning == "arrays" else (4, 4)
    explorer = Explorer()
    classes = rounds = 0
    for n, edges in small.up_to(*sizes):
        subject = make(n, edges)
        found = explorer.explore(algorithm, subject.sets)
        if found.stuck:
            return _failed("a state is reached from which no choice colours a vertex", n, edges)
        answers = {subject.numbers(state.blue) for state in found.finished}
        expected = maximal_independent_sets(range(n), [frozenset(edge) for edge in edges])
        if answers != expected:
            odd = min(map(sorted, answers ^ expected))
            fault = "is an answer but no MIS" if frozenset(odd) in answers else "is never reached"
            return _failed(f"{odd} {fault}", n, edges)
        classes, rounds = classes + 1, rounds + found.rounds
    detail = f"{classes:,} hypergraphs up to isomorphism, {rounds:,} rounds."
    return Outcome(Status.CHECKED, _range(*sizes), detail)


def _certifier(deep: bool) -> Outcome:
    sizes = (4, 5) if deep else (3, 4)
    for n, rows in small.up_to(*sizes):
        for listed in (rows, ((), *rows), (*rows, ())):
            edges = [frozenset(edge) for edge in listed]
            h = Hypergraph(edges, range(n))
            right = maximal_independent_sets(range(n), edges)
            for chosen in subsets(range(n)):
                verdict = certify(h, chosen)
                independent = is_independent(edges, chosen)
                if (verdict.valid, verdict.independent) != (chosen in right, independent):
                    return _failed(f"the verdict on {sorted(chosen)} is wrong", n, listed)
                if not _is_witnessed(verdict, edges, chosen):
                    return _failed(f"the witness against {sorted(chosen)} is wrong", n, listed)
    return Outcome(Status.CHECKED, _range(*sizes), "Each also with an empty edge, first and last.")


def _is_witnessed(verdict: Any, edges: list[frozenset[int]], chosen: frozenset[int]) -> bool:
    if not verdict.independent:
        return verdict.contained_edge in edges and verdict.contained_edge <= chosen
    vertex = verdict.addable_vertex
    return verdict.valid or (vertex not in chosen and is_independent(edges, chosen | {vertex}))
