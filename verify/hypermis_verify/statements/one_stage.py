"""The words in which one stage of BL is described: its edges, its marks, and what moves.

`H` is the family of the edges before the stage, `M` the marked set, and `p` the chance of a mark.
"""

from collections.abc import Callable

import z3
from z3 import And, If, Implies, Not

from hypermis_verify.kernel.degrees import EMPTY, FAMILY, Delta, degree, dimension
from hypermis_verify.kernel.formulas import as_set, same, subset
from hypermis_verify.kernel.numbers import is_whole, power, real
from hypermis_verify.kernel.sums import ALL_SETS, indicator, size, total
from hypermis_verify.kernel.terms import VERTEX, VERTEX_SET, Formula, Term, exists, forall

Weights = Callable[[Term], Term]

inside, minus, union, meet = z3.IsSubset, z3.SetDifference, z3.SetUnion, z3.SetIntersect

H, H_after = z3.Consts("H H′", FAMILY)
M, A = z3.Consts("M A", VERTEX_SET)  # A is the part of M that is not unmarked again.
S, T, W, X, Y, Z, x = z3.Consts("S T W X Y Z x", VERTEX_SET)
p, j, k, r, t, D = z3.Reals("p j k r t D")


def is_positive_whole(number: Term) -> Formula:
    return And(is_whole(number), number >= 1)


def is_pair(centre: Term, more: Term) -> Formula:
    """N_more(centre) is defined."""
    return And(centre != EMPTY, is_positive_whole(more))


def own_a(edges: Term) -> Term:
    """The paper's a = 2^(d+1), for the dimension that `edges` have now."""
    return power(2, dimension(edges) + 1)


def is_stage(edges: Term, rate: Term) -> Formula:
    """Some edge has two vertices or more, and `rate` is BL's p."""
    return And(dimension(edges) >= 2, Delta(edges) >= 1, rate * own_a(edges) * Delta(edges) == 1)


NOT_NESTED = forall([S, T], Implies(And(H[S], H[T], inside(T, S)), S == T))

_v = z3.Const("v", VERTEX)
_IS_FULL = And(H[T], T[_v], subset(as_set(T), as_set(M)))
TRIMMED = as_set(S) - as_set(A)

# All that the proofs need to know of a stage that leads from H, by the marks M, to H′.
ONLY_MARKS = subset(as_set(A), as_set(M))
KEEPS_MARKS = forall([_v], Implies(And(M[_v], Not(A[_v])), exists([T], _IS_FULL)))
TRIMS = forall([T], Implies(H_after[T], exists([S], And(H[S], same(as_set(T), TRIMMED)))))
DROPS_NESTED = forall(
    [S, T], Implies(And(H[S], H_after[T], subset(TRIMMED, as_set(T))), subset(as_set(T), TRIMMED))
)
FOLLOWS = And(ONLY_MARKS, KEEPS_MARKS, TRIMS, DROPS_NESTED)


def marked_weight(weight: Weights) -> Term:
    """Σ w(Y)·[Y is marked]"""
    return total(ALL_SETS, Y, indicator(inside(Y, M)) * weight(Y))


def term_around(weight: Weights, centre: Term) -> Term:
    return If(inside(centre, Y), weight(Y) * power(p, size(minus(Y, centre))), real(0))


def mean_around(weight: Weights, centre: Term) -> Term:
    """The paper's P(x): the sum of w(Y)·p^|Y ∖ x| over all Y around x."""
    return total(ALL_SETS, Y, term_around(weight, centre))


def migrating(centre: Term, more: Term, how_large: Term) -> Weights:
    """The weights w(Y) = |N_more(centre ∪ Y)|, on the Y of one size that avoid `centre`."""

    def weight(lost: Term) -> Term:
        counts = And(size(lost) == how_large, meet(lost, centre) == EMPTY)
        return If(counts, degree(H, union(centre, lost), more), real(0))

    return weight


def bounds_level(level: Term, most: Term) -> Formula:
    """Δ_level ≤ `most`."""
    is_there = And(is_pair(Z, k), size(Z) + k == level)
    return forall([Z, k], Implies(is_there, degree(H, Z, k) <= power(most, k)))
