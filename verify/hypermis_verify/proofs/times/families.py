"""From the code's edges, which have names, to the families of sets that degrees are about.

Each lemma is proved once, for unknown edges, and then used with the code's own.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import z3
from z3 import And, Implies

from hypermis_verify.kernel.degrees import (
    EMPTY,
    Delta,
    Delta_defined,
    degree_defined,
    dimension,
    dimension_defined,
    family,
    is_around,
)
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    cut,
    derive,
    discharge,
    generalise,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.formulas import (
    Element,
    Predicate,
    as_set,
    as_term,
    every,
    just,
    same,
    some,
    subset,
)
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import is_whole, power
from hypermis_verify.kernel.sums import (
    ALL_SETS,
    all_marked,
    chance,
    how_many,
    indicator,
    markings,
    members,
    size,
    size_of_single,
)
from hypermis_verify.kernel.terms import (
    BOOL,
    EDGE,
    VERTEX,
    VERTEX_SET,
    Formula,
    Symbol,
    Term,
    exists,
    forall,
    function,
)
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import (
    a_term,
    add_up,
    by_witness,
    from_witness,
    some_in,
    union_bound,
)
from hypermis_verify.proofs.set_facts import part_of, sized, within_Delta
from hypermis_verify.statements.one_stage import H, M, S, T, X, inside, j, k, minus, p

_e, (_u, _v) = z3.Const("e", EDGE), z3.Consts("u v", VERTEX)


@dataclass(frozen=True)
class Edges:
    """The sets `of(e)`, for each e in `among`."""

    among: Predicate
    of: Callable[[Element], Predicate]

    @property
    def family(self) -> Term:
        return family(self.among, self.of)

    def all(self, holds: Callable[[Predicate], Formula]) -> Formula:
        return every(lambda e: Implies(self.among(e), holds(self.of(e))))

    def any(self, holds: Callable[[Predicate], Formula]) -> Formula:
        return some(lambda e: And(self.among(e), holds(self.of(e))))


class UnknownEdges:
    """Variables that stand for any edges, which may depend on the `marks`."""

    def __init__(self, name: str, *marks: Term) -> None:
        sorts, self._marks = [each.sort() for each in marks], marks
        self._among = z3.Function(f"among {name}", *sorts, EDGE, BOOL)
        self._of = z3.Function(f"vertices of {name}", *sorts, EDGE, VERTEX_SET)
        self.edges = Edges(
            Predicate(lambda e: self._among(*marks, e)), lambda e: as_set(self.set_of(e))
        )

    def set_of(self, edge: Element) -> Term:
        return self._of(*self._marks, edge)

    def are(self, edges: Edges, *marks: Term) -> list[tuple[Symbol, Term]]:
        """The values that make them `edges`."""
        bound = [*marks, e := z3.FreshConst(EDGE)]
        among, of = function(bound, edges.among(e)), function(bound, as_term(edges.of(e)))
        return [(self._among, among), (self._of, of)]

    def each_is_a_member(self) -> Fact:
        """⊢ the family holds the set of each edge."""
        holds = Implies(self.edges.among(_e), as_set(self.edges.family)(self.set_of(_e)))
        return generalise(derive("an edge's set is in the family", holds), _e)


_ANY, _DRAWN = UnknownEdges("some"), UnknownEdges("drawn", M)


def has_pair(edges: Predicate, vertices_of: Callable[[Element], Predicate]) -> Formula:
    """Some edge has two vertices."""
    return some(lambda e, u, v: And(edges(e), u != v, vertices_of(e)(u), vertices_of(e)(v)))


def about_pairs(edges: Predicate, vertices_of: Callable[[Element], Predicate]) -> Fact:
    """⊢ the dimension is at least 2 just if `has_pair`, and then Δ ≥ 1."""
    return instantiate(_about_pairs(), *_ANY.are(Edges(edges, vertices_of)))


@cache
def _without_one() -> Fact:
    """⊢ a set with the vertex u is {u} and a rest with one vertex less."""
    is_u, rest = assume(same(as_set(X), just(_u))), minus(S, X)
    less = Implies(S[_u], And(inside(X, S), X != EMPTY, size(S) == 1 + size(rest)))
    known = And(less, sized(rest).conclusion)
    return derive(
        "one vertex has size 1", known, is_u, size_of_single(X), part_of(S, X), sized(rest)
    )


def _for_the_single(fact: Fact) -> Fact:
    """`fact` without its hypothesis that X is {u}."""
    instance = instantiate(fact, (X, as_term(just(_u))))
    is_u = derive("{u} holds only u", same(just(_u), just(_u)))
    return cut(instance, is_u)


@cache
def _large_sets_have_pairs() -> Fact:
    """⊢ |S| ≥ 2 just if S has two vertices."""
    other = exists([_v], And(S[_v], _v != _u))
    each = derive(
        "the rest has a vertex",
        Implies(S[_u], (size(S) >= 2) == other),
        _without_one(),
        assume(same(as_set(X), just(_u))),
    )
    two = exists([_u, _v], And(_u != _v, S[_u], S[_v]))
    return derive(
        "a set of size 2 or more has two vertices",
        (size(S) >= 2) == two,
        *(generalise(_for_the_single(each), _u), sized(S)),
    )


@cache
def _Delta_is_at_least_1() -> Fact:
    rest = size(minus(S, X))
    counted = a_term(ALL_SETS, T, indicator(is_around(H, X, j, T)), S)
    each = deduce(
        "an edge gives a degree of 1 or more",
        Implies(And(H[S], S[_u], size(S) >= 2), Delta(H) >= 1),
        *(instantiate(counted, (j, rest)), degree_defined(H, X, rest), within_Delta(X, rest)),
        *(_without_one(), Delta_defined(H)[1], law("base_order", Delta(H), 1, rest)),
    )
    return derive(
        "Δ is at least 1",
        Implies(dimension(H) >= 2, Delta(H) >= 1),
        generalise(_for_the_single(each), S, _u),
        *(dimension_defined(H)[1], generalise(_large_sets_have_pairs(), S)),
    )


@cache
def _about_pairs() -> Fact:
    edges, own = _ANY.edges, _ANY.set_of(_e)
    d, pair = dimension(edges.family), has_pair(edges.among, edges.of)
    bounds, attained = dimension_defined(edges.family)
    at_e = specialise(bounds, own), instantiate(_large_sets_have_pairs(), (S, own))
    is_pair = And(edges.among(_e), _u != _v, own[_u], own[_v])
    if_pair = generalise(
        derive("a pair needs dimension 2", Implies(is_pair, d >= 2), *at_e), _e, _u, _v
    )
    largest = And(as_set(edges.family)(S), size(S) == d)
    return derive(
        "the dimension tells whether there is a pair",
        And((d >= 2) == pair, Implies(d >= 2, Delta(edges.family) >= 1)),
        derive("a pair needs dimension 2", Implies(pair, d >= 2), if_pair),
        from_witness(
            "the largest edge has a pair",
            S,
            largest,
            Implies(d >= 2, pair),
            _large_sets_have_pairs(),
        ),
        *(attained, instantiate(_Delta_is_at_least_1(), (H, edges.family))),
        about="numbers",
    )


def are_marked(sample: Edges, among: Edges, marks: Term) -> Formula:
    """Each edge of `sample` is part of the same one `among` the others, and that is all marked."""

    def is_marked(e: Element) -> Formula:
        whole = among.of(e)
        return And(among.among(e), subset(sample.of(e), whole), subset(whole, as_set(marks)))

    return every(lambda e: Implies(sample.among(e), is_marked(e)))


def large_edge(sample: Edges, among: Edges, marks: Term, rate: Term, most: Term) -> Fact:
    """⊢ 0 < rate ≤ 1 and `most` ≥ 0 whole → Pr[dimension(sample) > most] ≤ m·rate^(most + 1).

    It supposes `are_marked` for all marks, and m is the number of edges `among`.
    """
    values = *_DRAWN.are(sample, marks), *_ANY.are(among), (p, rate), (k, most)
    return instantiate(_large_edge(), *values)


@cache
def _large_edge() -> Fact:
    given = And(p > 0, p <= 1, is_whole(k), k >= 0)
    numbers, own, sample = assume(given), _ANY.set_of(_e), _DRAWN.edges.family
    edges, d = members(as_term(_ANY.edges.among, EDGE)), dimension(sample)
    is_large, is_marked = size(own) >= k + 1, inside(own, M)
    found = some_in(edges, _e, And(is_large, is_marked))
    is_e = And(_DRAWN.edges.among(_e), same(as_set(S), _DRAWN.edges.of(_e)))
    marked = specialise(
        specialise(assume(forall([M], are_marked(_DRAWN.edges, _ANY.edges, M))), M), _e
    )
    its_edge = from_witness(
        "a large edge of the sample is a large marked edge",
        *(_e, is_e, Implies(size(S) >= k + 1, found)),
        derive(
            "it is part of a marked edge",
            Implies(is_e, And(_ANY.edges.among(_e), size(S) <= size(own), is_marked)),
            *(marked, part_of(own, S)),
        ),
        by_witness(_e, And(_ANY.edges.among(_e), And(is_large, is_marked)), _e),
        about="numbers",
    )
    largest = And(as_set(sample)(S), size(S) == d)
    needs = add_up(
        "a FAIL needs a large marked edge",
        *(markings(p), M, indicator(d > k) <= indicator(found)),
        from_witness(
            "the largest edge is one",
            S,
            largest,
            Implies(d >= k + 1, found),
            its_edge,
            about="numbers",
        ),
        *(dimension_defined(sample)[1], law("whole_apart", k, d), numbers),
        about="numbers",
    )
    rare = deduce(
        "a large edge is rarely marked",
        indicator(is_large) * chance(p, M, is_marked) <= power(p, k + 1),
        *(all_marked(p, own), numbers),
    )
    bounded = derive(
        "the sample is rarely too large",
        chance(p, M, d > k) <= size(as_term(_ANY.edges.among, EDGE)) * power(p, k + 1),
        *(needs, union_bound(p, M, edges, _e, is_large, is_marked), how_many(edges)),
        add_up("each edge adds little", edges, _e, rare.conclusion, rare),
        about="numbers",
    )
    return discharge(bounded, given)
