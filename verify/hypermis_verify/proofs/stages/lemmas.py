"""The paper's Lemmas 2, 3 (Fact A) and 4 (Fact B), about the marks of one stage.

Each fact supposes `is_stage(H, p)`. `real_stage` ties them to the code.
"""

from functools import cache

import z3
from z3 import And, If, Implies, Not

from hypermis_verify.kernel.degrees import (
    EMPTY,
    Delta,
    degree,
    degree_defined,
    dimension,
    dimension_defined,
    is_around,
)
from hypermis_verify.kernel.facts import Fact, assume, derive, instantiate, specialise
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import is_whole, power, real
from hypermis_verify.kernel.sums import (
    ALL_SETS,
    all_marked,
    chance,
    count,
    exchange,
    how_many,
    indicator,
    markings,
    single_term,
    size,
    subsets,
    total,
    up_to,
)
from hypermis_verify.kernel.terms import (
    VERTEX_SET,
    Formula,
    Term,
    apply,
    exists,
    forall,
    substitution,
)
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import (
    add_up,
    among_subsets,
    at_most_one,
    by_witness,
    freed,
    from_witness,
    grouped,
    union_bound,
)
from hypermis_verify.proofs.set_facts import (
    part_of,
    sized,
    split,
    stage,
    within_Delta,
    within_dimension,
)
from hypermis_verify.statements.one_stage import (
    NOT_NESTED,
    D,
    H,
    M,
    S,
    T,
    W,
    X,
    Y,
    bounds_level,
    inside,
    is_pair,
    is_positive_whole,
    j,
    k,
    mean_around,
    meet,
    migrating,
    minus,
    own_a,
    p,
    t,
    union,
    x,
)

_OTHER = z3.Const("other edge", VERTEX_SET)
_RARE = real(2) / 7
_ONE, _ZERO = real(1), real(0)


def is_accepted(vertices: Term) -> Formula:
    """All of `vertices` are marked, and none is in a fully marked edge."""
    spoils = And(H[_OTHER], meet(_OTHER, vertices) != EMPTY, inside(_OTHER, M))
    return And(inside(vertices, M), Not(exists([_OTHER], spoils)))


def holds_no_edge(vertices: Term) -> Formula:
    return forall([_OTHER], Implies(H[_OTHER], Not(inside(_OTHER, vertices))))


def collapses(centre: Term, more: Term) -> Formula:
    """Some member of N_more(centre) is accepted."""
    return exists([S], And(is_around(H, centre, more, S), is_accepted(minus(S, centre))))


def _crosses(marked: Term, centre: Term, edge: Term) -> Formula:
    both = union(marked, centre)
    return And(H[edge], inside(centre, edge), meet(edge, both) != EMPTY, minus(edge, both) != EMPTY)


def _overlap(marked: Term, centre: Term) -> Formula:
    """`marked` is marked, and so is, but for `centre`, an edge that leads out of the two."""
    needed = inside(union(marked, minus(_OTHER, centre)), M)
    return exists([_OTHER], And(_crosses(marked, centre, _OTHER), needed))


@cache
def _overlaps_are_rare() -> Fact:
    """⊢ Pr[_overlap(W, X)] ≤ 2/7·p^|W|, if W is smaller than the dimension."""
    crosses, beyond, needed = _crosses(W, X, T), minus(T, union(W, X)), union(W, minus(T, X))
    unit, cost = power(p, size(W)), If(crosses, power(p, size(beyond)), _ZERO)
    each = add_up(
        "an edge needs W and its own vertices marked",
        ALL_SETS,
        T,
        indicator(crosses) * chance(p, M, inside(needed, M)) <= unit * cost,
        deduce(
            "the chance factors",
            chance(p, M, inside(needed, M)) == unit * power(p, size(beyond)),
            derive("sizes add", size(needed) == size(W) + size(beyond), split(needed, W, beyond)),
            *(all_marked(p, needed), law("power_sum", p, size(W), size(beyond)), stage()),
        ),
        about="numbers",
    )
    traces, with_trace = grouped(ALL_SETS, T, cost, subsets(W), x, meet(T, W))
    a = own_a(H)
    each_trace = add_up(
        "each trace adds little",
        subsets(W),
        x,
        total(ALL_SETS, T, with_trace) <= 9 / (8 * a),
        _one_trace(with_trace, beyond),
        about="numbers",
    )
    few = deduce(
        "there are at most a/4 traces",
        Implies(size(W) <= dimension(H) - 1, 4 * power(2, size(W)) <= a),
        law("power_sum", 2, size(W), 2),
    )
    small = Implies(size(W) <= dimension(H) - 1, total(ALL_SETS, T, cost) <= _RARE)
    return deduce(
        "an overlap is rare",
        Implies(size(W) <= dimension(H) - 1, chance(p, M, _overlap(W, X)) <= _RARE * unit),
        union_bound(p, M, ALL_SETS, T, crosses, inside(needed, M)),
        each,
        deduce(
            "the traces add little", small, traces, each_trace, how_many(subsets(W)), few, stage()
        ),
        deduce("p is positive", p > 0, stage()),
    )


def _one_trace(with_trace: Term, beyond: Term) -> Fact:
    """At most Δ^j edges with one trace need j more marks, and Δ·p = 1/a."""
    d, a, centre, q = dimension(H), own_a(H), union(x, X), Delta(H) * p
    sizes, with_size = grouped(
        ALL_SETS, T, with_trace, up_to(d), j, size(beyond), part_of(T, beyond), within_dimension(T)
    )
    rate = If(centre != EMPTY, power(p, j), _ZERO)
    alike = add_up(
        "the edges of one trace and size are around the trace",
        ALL_SETS,
        T,
        with_size <= rate * indicator(is_around(H, centre, j, T)),
        deduce("p^j is positive", power(p, j) > 0, stage()),
    )
    whole, first = assume(is_positive_whole(j)), If(j == _ONE, _ONE, _ZERO)
    small = deduce("Δ·p is 1/a", And(q > 0, q < 1, q * a == 1, p > 0, Delta(H) > 0), stage())
    shrinks = deduce(
        "each size adds at most a^−j",
        total(ALL_SETS, T, with_size) <= power(q, j),
        *(alike, degree_defined(H, centre, j), within_Delta(centre, j), whole, small),
        law("power_product", Delta(H), p, j),
        whatever=[a],
    )
    later = deduce(
        "a larger size adds at most a^−2",
        power(q, j) <= q * q + (q - q * q) * first,
        *(whole, small, law("whole_apart", 1, j), law("power_multiplied_out", q, 2)),
        whatever=[a],
    )
    series = add_up(
        "the sizes form a series",
        up_to(d),
        j,
        total(ALL_SETS, T, with_size) <= q * q + (q - q * q) * first,
        *(shrinks, later),
        about="numbers",
    )
    short = deduce(
        "the series is short",
        8 * (d - 1) <= a,
        *(law("bernoulli", 1, d - 2), law("power_sum", 2, d - 2, 3), law("whole_apart", 2, d)),
        law("whole_closed", d, 2),
        derive(
            "d is whole",
            And(is_whole(d), d >= 2),
            dimension_defined(H)[1],
            stage(),
            about="numbers",
        ),
        law("whole_apart", 0, d - 2),
    )
    return derive(
        "the series sums to at most 9/(8a)",
        total(ALL_SETS, T, with_trace) <= 9 / (8 * a),
        *(sizes, series, short, small, how_many(up_to(d)), single_term(up_to(d), j, _ONE, _ONE)),
        dimension_defined(H)[1],
        about="numbers",
    )


def _rare(marked: Term, centre: Term) -> Fact:
    return instantiate(_overlaps_are_rare(), (W, marked), (X, centre))


@cache
def lemma_2() -> Fact:
    """⊢ Pr[X is marked but not accepted] ≤ 2/7·Pr[X is marked], if |X| < d and X holds no edge."""
    lost = And(inside(X, M), Not(is_accepted(X)))
    spoiled = add_up(
        "a marked vertex is unmarked only by a fully marked edge",
        markings(p),
        M,
        indicator(lost) <= indicator(_overlap(X, EMPTY)),
        assume(holds_no_edge(X)),
    )
    rarely = And(chance(p, M, lost) <= _RARE * power(p, size(X)), power(p, size(X)) > 0)
    return deduce(
        "Lemma 2: X is unmarked with a small chance",
        And(rarely, chance(p, M, inside(X, M)) == power(p, size(X))),
        *(spoiled, _rare(X, EMPTY), all_marked(p, X), assume(size(X) <= dimension(H) - 1)),
        deduce("p is a chance", And(p > 0, p <= 1), stage()),
    )


@cache
def fact_A() -> Fact:
    """NOT_NESTED, is_pair(X, j) ⊢ Pr[the pair collapses] ≥ 3/7·|N_j(X)|·p^j."""
    around, rest = is_around(H, X, j, S), minus(S, X)
    pair, unnested = assume(is_pair(X, j)), assume(NOT_NESTED)
    spoiled, rivalled = _overlap(rest, EMPTY), _overlap(rest, X)
    alone = And(inside(rest, M), Not(spoiled), Not(rivalled))
    causes = indicator(alone) + indicator(spoiled) + indicator(rivalled)
    sizes = derive(
        "a member of N_j(X) is smaller than the dimension",
        Implies(around, And(size(rest) <= dimension(H) - 1, power(p, size(rest)) == power(p, j))),
        *(part_of(S, X), within_dimension(S), pair),
    )
    often = add_up(
        "a member is often the only one accepted",
        ALL_SETS,
        S,
        indicator(around) * chance(p, M, alone)
        >= (1 - 2 * _RARE) * power(p, j) * indicator(around),
        add_up(
            "a marked Y is accepted alone, unless an edge or another Y is marked",
            markings(p),
            M,
            indicator(inside(rest, M)) <= causes,
            about="numbers",
        ),
        *(_rare(rest, EMPTY), _rare(rest, X), all_marked(p, rest), sizes),
        deduce("p is a chance", And(p > 0, p <= 1), stage()),
        about="numbers",
    )
    both, term = And(around, alone), indicator(around) * indicator(alone)
    accepted = And(around, is_accepted(rest))
    full = And(H[T], meet(T, rest) != EMPTY, inside(T, M))
    harmless = from_witness(
        "a fully marked edge that meets a member leads out of it",
        *(T, full, Implies(And(around, inside(rest, M)), spoiled)),
        derive(
            "no edge is inside a member",
            Implies(And(full, around, inside(rest, M)), apply(spoiled, T)),
            *(specialise(unnested, S, T), pair),
        ),
        by_witness(_OTHER, apply(spoiled, _OTHER), T),
        about="numbers",
    )
    enough = from_witness(
        "a member that is alone makes the pair collapse",
        *(S, both, collapses(X, j)),
        derive(
            "a member that is alone is accepted", Implies(both, accepted), harmless, about="numbers"
        ),
        by_witness(S, accepted, S),
        about="numbers",
    )
    other = substitution([(S, T)])
    unique = derive(
        "no two members are alone",
        Implies(And(both, other(both)), S == T),
        *(by_witness(_OTHER, apply(rivalled, _OTHER), T), specialise(unnested, S, T), pair),
        whatever=[spoiled, rivalled, other(spoiled), other(rivalled)],
    )
    disjoint = add_up(
        "these events are disjoint",
        markings(p),
        M,
        total(ALL_SETS, S, term) <= indicator(collapses(X, j)),
        add_up("a product of indicators", ALL_SETS, S, term == indicator(both), about="numbers"),
        at_most_one(S, T, both, unique),
        enough,
        about="numbers",
    )
    return derive(
        "Fact A: a pair of large degree often collapses",
        chance(p, M, collapses(X, j)) >= real(3) / 7 * degree(H, X, j) * power(p, j),
        *(often, disjoint, exchange(markings(p), M, ALL_SETS, S, term), degree_defined(H, X, j)),
        about="numbers",
    )


@cache
def fact_B() -> Fact:
    """⊢ P(x) ≤ D^j for the weights migrating(X, j, t), whatever x is.

    It supposes is_pair(X, j), bounds_level(|X| + j + t, D), and that t is whole and D ≥ 0.
    """
    pair, numbers = assume(is_pair(X, j)), assume(And(is_whole(t), D >= 0))
    s, centre, weight = t - size(x), union(X, x), migrating(X, j, t)
    chosen = And(inside(x, Y), size(Y) == t, meet(Y, X) == EMPTY)
    term = indicator(chosen) * indicator(is_around(H, union(X, Y), j, S))
    by_edges = add_up(
        "P counts the edges around each Y",
        ALL_SETS,
        Y,
        If(inside(x, Y), weight(Y) * power(p, size(minus(Y, x))), _ZERO)
        == power(p, s) * total(ALL_SETS, S, term),
        *(degree_defined(H, union(X, Y), j), part_of(Y, x)),
    )
    possible = And(s >= 0, meet(x, X) == EMPTY)
    ways, around = If(possible, power(own_a(H), s), _ZERO), is_around(H, centre, j + s, S)
    each_edge = add_up(
        "an edge is counted at most a^s times",
        ALL_SETS,
        S,
        total(ALL_SETS, Y, term) <= ways * indicator(around),
        _choices_in_an_edge(term, And(possible, around), s),
        about="numbers",
    )
    level = derive(
        "the edges around X and x are of the level bounded",
        Implies(possible, And(is_pair(centre, j + s), size(centre) + (j + s) == size(X) + j + t)),
        *(pair, split(centre, X, x)),
        deduce("j + s is whole", is_whole(j + s), pair, numbers, sized(x)),
    )
    edges = degree(H, centre, j + s)
    few = derive(
        "few edges are around X and x",
        Implies(possible, And(edges <= power(D, j + s), edges <= power(Delta(H), j + s))),
        specialise(assume(bounds_level(size(X) + j + t, D)), centre, j + s),
        *(level, within_Delta(centre, j + s)),
        about="numbers",
    )
    return derive(
        "Fact B: P is at most D^j",
        mean_around(weight, x) <= power(D, j),
        derive(
            "P is at most (ap)^s times those edges",
            mean_around(weight, x) <= power(p, s) * ways * edges,
            *(by_edges, exchange(ALL_SETS, Y, ALL_SETS, S, term), each_edge),
            degree_defined(H, centre, j + s),
            deduce("p^s is positive", power(p, s) > 0, stage()),
            about="numbers",
        ),
        instantiate(_marks_pay_for_edges(), (k, s), (t, edges)),
        deduce("D^j is not negative", And(D >= 0, j >= 1, power(D, j) >= 0), numbers, pair),
        few,
        about="numbers",
    )


def _choices_in_an_edge(term: Term, counts: Formula, s: Term) -> Fact:
    """Y is x if s is 0, and in any case one of the at most a subsets of the edge."""
    only_x, part = If(Y == x, _ONE, _ZERO), indicator(inside(Y, S))
    choices = add_up(
        "Y is x, or a part of the edge",
        ALL_SETS,
        Y,
        term <= indicator(And(counts, s == 0)) * only_x + indicator(And(counts, s >= 1)) * part,
        part_of(Y, x),
        split(minus(S, union(X, x)), minus(S, union(X, Y)), minus(Y, x)),
    )
    a = own_a(H)
    few = deduce(
        "an edge has at most a subsets",
        Implies(H[S], count(ALL_SETS, Y, inside(Y, S)) <= a),
        among_subsets(S, Y, inside(Y, S), z3.BoolVal(True)),
        *(how_many(subsets(S)), within_dimension(S)),
    )
    return derive(
        "there are at most a^s choices",
        total(ALL_SETS, Y, term) <= If(counts, power(a, s), _ZERO),
        *(choices, few, single_term(ALL_SETS, Y, x, _ONE), law("power_values", a, s)),
        deduce("a is large", a >= 8, stage()),
        about="numbers",
    )


@cache
def _marks_pay_for_edges() -> Fact:
    """⊢ (ap)^k·t ≤ D^j, if t is at most both D^(j+k) and Δ^(j+k)."""
    a, least = own_a(H), If(D <= Delta(H), D, Delta(H))
    is_small = And(t <= power(D, j + k), t <= power(Delta(H), j + k))
    signs = assume(And(D >= 0, j >= 1, k >= 0))
    rate = deduce("a·p is 1/Δ", And(a > 0, p > 0, least >= 0, least * (a * p) <= 1), stage(), signs)
    paid = power(p, k) * power(a, k)
    shrinks = deduce(
        "(Δ·a·p)^s is at most 1",
        And(paid >= 0, paid * power(least, k) <= 1),
        *(law("power_product", a, p, k), law("power_product", least, a * p, k), rate, signs),
        whatever=[least, a],
    )
    fewer = deduce(
        "the smaller bound applies",
        And(
            t <= power(least, j) * power(least, k),
            power(least, j) <= power(D, j),
            power(least, j) >= 0,
        ),
        *(assume(is_small), law("power_sum", least, j, k), signs),
        deduce("Δ is positive", Delta(H) >= 1, stage()),
    )
    result = derive("the marks pay", paid * t <= power(D, j), shrinks, fewer, about="numbers")
    return freed(result, k)
