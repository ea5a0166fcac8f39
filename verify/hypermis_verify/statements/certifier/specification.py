"""What the code must compute, in plain logic over the entries of arrays."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from z3 import And, ForAll, Implies, Int, Not, Or

from hypermis.hypergraph import criterion
from hypermis_verify.kernel.terms import Formula
from hypermis_verify.symbolic.arrays.contracts import Array, Entries, equal
from hypermis_verify.symbolic.arrays.paths import Path, Term, below, each, one, shifted


@dataclass(frozen=True, eq=False)
class EdgeArrays:
    """Edge e is `members[start(e):end(e)]`, over the vertices 0..n-1.

    `start` and `end` are `offsets` under other names, which stops solvers walking from e to e + 1.
    """

    n: Term
    offsets: Array
    members: Array
    start: Entries
    end: Entries

    @property
    def m(self) -> Term:
        return self.offsets.length - 1

    def well_formed(self) -> list[Formula]:
        start, member = self.offsets.entries(mask=False), self.members.entries(mask=False)
        origin = self.offsets.origin
        return [
            And(self.m >= 0, start(0) == 0, start(self.m) == self.members.length),
            self.offsets.for_each(lambda f: each(f, lambda e: start(e) <= start(f), origin)),
            self.members.for_each(lambda j: below(member(j), self.n)),
        ]

    def has(self, e: Term, kind: Callable[[Term], Formula]) -> Formula:
        """Edge e has a vertex of that kind."""
        start, end = self.start(e), self.end(e)
        return self.members.for_one(lambda j: And(start <= j, j < end, kind(self.members.at(j))))

    def for_each(self, body: Callable[[Term], Formula]) -> Formula:
        return each(self.m, body, self.offsets.origin)

    def block(self, first: Term, m: Term) -> "EdgeArrays":
        """So many edges from number `first` on, in arrays of their own."""
        path, base = self.offsets.path, self.offsets.at(first)

        def moved(bound: Entries) -> Entries:
            return lambda e: bound(shifted(first, e)) - base

        offsets = Array(path, m + 1, moved(self.offsets.at), first)
        members = Array(path, offsets.at(m), lambda j: self.members.at(shifted(base, j)), base)
        return EdgeArrays(
            self.n, offsets.frozen(), members.frozen(), moved(self.start), moved(self.end)
        )

    def require_arrays(self, offsets: Array, members: Array) -> None:
        same = *equal(offsets, self.offsets), *equal(members, self.members)
        offsets.path.require("the right edges are passed on", *same)

    def is_row(self, e: Term, row: Array) -> list[Formula]:
        start, end, member = self.start(e), self.end(e), self.members.at
        return equal(row, Array(row.path, end - start, lambda i: member(start + i)))


def any_edges(path: Path, n: Term) -> EdgeArrays:
    offsets, members = Array.unknown(path, "offsets"), Array.unknown(path, "members")
    path.inputs |= {"offsets": offsets, "members": members}
    edges = EdgeArrays(n, offsets, members, path.function("start"), path.function("end"))
    e = Int("e")
    bounds = And(edges.start(e) == offsets.at(e), edges.end(e) == offsets.at(e + 1))
    patterns = [edges.start(e), edges.end(e)]
    path.assume("start and end", ForAll(e, Implies(below(e, edges.m), bounds), patterns=patterns))
    path.assume("the edges are well formed", *edges.well_formed())
    return edges


def are_lone_outsiders(lone: Array, outside: Array, edges: EdgeArrays) -> list[Formula]:
    out, at = outside.entries(mask=True), lone.entries(mask=False)

    def is_lone(e: Term) -> Formula:
        others = edges.has(e, lambda u: And(out(u), u != at(e)))
        return And(out(at(e)), edges.has(e, lambda u: u == at(e)), Not(others))

    def has_two(e: Term) -> Formula:
        return edges.has(e, lambda u: And(out(u), edges.has(e, lambda v: And(out(v), u != v))))

    none, several = criterion.NONE, criterion.SEVERAL
    return [
        lone.length == edges.m,
        edges.for_each(lambda e: Or(at(e) == none, at(e) == several, below(at(e), edges.n))),
        edges.for_each(lambda e: Implies(at(e) == none, Not(edges.has(e, out)))),
        edges.for_each(lambda e: Implies(at(e) == several, has_two(e))),
        edges.for_each(lambda e: Implies(at(e) >= 0, is_lone(e))),
    ]


def names_vertices(lone: Array, edges: EdgeArrays) -> Formula:
    return And(lone.length == edges.m, edges.for_each(lambda e: lone.at(e) < edges.n))


def are_outranked(found: Array, lone: Array, rank: Array, edges: EdgeArrays) -> list[Formula]:
    at, own, place = found.entries(mask=True), lone.entries(mask=False), rank.entries(mask=False)

    def has_later(e: Term) -> Formula:
        return And(own(e) >= 0, edges.has(e, lambda u: place(u) > place(own(e))))

    return [
        found.length == edges.m,
        edges.for_each(lambda e: Implies(at(e), has_later(e))),
        edges.for_each(lambda e: Implies(has_later(e), at(e))),
    ]


class Criterion:
    """`inside(e)`: edge e lies in the set. `blocks(e, v)`: only v is missing, and comes last."""

    def __init__(self, path: Path, edges: EdgeArrays, outside: Array, rank: Array | None) -> None:
        self.edges, self.outside, self.rank = edges, outside, rank
        self.inside = path.function("inside", truth=True)
        self.blocks = path.function("blocks", 2, truth=True)
        out = outside.at

        def blocks(e: Term, v: Term) -> Formula:
            def spoils(u: Term) -> Formula:
                other = And(out(u), u != v)
                return other if rank is None else Or(other, rank.at(u) > rank.at(v))

            return And(out(v), edges.has(e, lambda u: u == v), Not(edges.has(e, spoils)))

        path.assume(
            "the criterion",
            edges.for_each(lambda e: self.inside(e) == Not(edges.has(e, out))),
            edges.for_each(lambda e: each(edges.n, lambda v: self.blocks(e, v) == blocks(e, v))),
        )

    def independent(self, seen: Term) -> Formula:
        return each(seen, lambda e: Not(self.inside(e)))

    def unblocked(self, v: Term, seen: Term) -> Formula:
        return And(self.outside.at(v), Not(one(seen, lambda e: self.blocks(e, v))))

    def all_blocked(self, vertices: Term) -> Formula:
        """Of the first so many vertices, each that is outside the set is blocked."""
        return each(vertices, lambda v: Not(self.unblocked(v, self.edges.m)))

    def is_first_inside(self, e: Term, seen: Term, row: Array) -> list[Formula]:
        first = And(below(e, seen), self.inside(e)), self.independent(e)
        return [*first, *self.edges.is_row(e, row)]

    def invariant(self, scan: Any, seen: Term, first: Term) -> list[Formula]:
        """What a `Scan` holds after `seen` edges. `first` is the number of its contained edge."""
        n, unblocked = self.edges.n, scan.unblocked.entries(mask=True)
        if scan.contained is not None:
            return [scan.unblocked.length == n, *self.is_first_inside(first, seen, scan.contained)]
        return [
            scan.unblocked.length == n,
            self.independent(seen),
            each(n, lambda v: Implies(unblocked(v), self.unblocked(v, seen))),
            each(n, lambda v: Implies(self.unblocked(v, seen), unblocked(v))),
        ]
