"""A second opinion from z3, straight from the definition: it knows nothing of blocking edges."""

from collections.abc import Iterable, Iterator

import z3

from hypermis.errors import BudgetError
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.labels import Label
from hypermis.support.limits import Limit

MAX_SIZE = Limit("HYPERMIS_MAX_Z3_SIZE", 200_000, "the count of vertices and incidences for z3")
MAX_SECONDS = Limit("HYPERMIS_MAX_Z3_SECONDS", 30, "the time for one z3 query, in seconds")
_ADVICE = "without --z3, certify takes any size"


def decide(
    h: Hypergraph, solution: Iterable[Label], *, hitting_set: bool = False
) -> tuple[bool, bool]:
    """Whether the set is independent, and whether it also has no independent proper superset.

    The queries are about a set X, with `x7` for "the vertex at position 7 is in X". They hold no
    label. Without an answer in time, this raises `BudgetError`.
    """
    MAX_SIZE.check(h.n + len(indexed(h).incidence.members), advice=_ADVICE)
    chosen = (mask_of_members(indexed(h).labels, solution) != hitting_set).tolist()
    holds_set = _all(f"x{v}" for v in range(h.n) if chosen[v])
    holds_more = _any(f"x{v}" for v in range(h.n) if not chosen[v])
    holds_edge = _any(_all(f"x{v}" for v in edge) for edge in indexed(h).incidence.rows())

    independent = _exists(h.n, holds_set, f"(not {holds_more})", f"(not {holds_edge})")
    extensible = _exists(h.n, holds_set, holds_more, f"(not {holds_edge})")
    return independent, independent and not extensible


def within_limit(blocks: Iterable[Rows], file: str) -> Iterator[Rows]:
    """Pass the blocks on, but refuse a file that is too large before it is all in memory."""
    incidences = 0
    for edges in blocks:
        incidences += len(edges.values)
        MAX_SIZE.check(incidences, file=file, advice=_ADVICE)
        yield edges


def _all(terms: Iterable[str]) -> str:
    return f"(and true {' '.join(terms)})"


def _any(terms: Iterable[str]) -> str:
    return f"(or false {' '.join(terms)})"


def _exists(n: int, *conditions: str) -> bool:
    solver = z3.SolverFor("QF_FD")
    # z3 takes 0 for "never", and counts milliseconds in 32 bits.
    solver.set(timeout=min(max(1000 * MAX_SECONDS.value, 1), 2**31))
    declarations = "".join(f"(declare-const x{v} Bool)" for v in range(n))
    solver.from_string(f"{declarations}(assert {_all(conditions)})")
    answer = solver.check()
    if answer == z3.unknown:
        raise BudgetError(
            f"z3 answered unknown ({solver.reason_unknown()}); it has {MAX_SECONDS.value} s "
            f"for a query (set {MAX_SECONDS.variable} to raise that)"
        )
    return bool(answer == z3.sat)
