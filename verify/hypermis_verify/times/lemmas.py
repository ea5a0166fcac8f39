"""The paper's Lemmas 2, 3 and 4, about one stage of BL, for every size and dimension."""

from dataclasses import replace

import z3
from z3 import And, Implies, Not

from hypermis_verify.proofs.formulas import (
    Formula,
    Predicate,
    inhabited,
    same,
    subset,
)
from hypermis_verify.times.argument import Argument, Case, size
from hypermis_verify.times.arithmetic import Term, chance, choose, power, real
from hypermis_verify.times.chances import all_marked, one_of
from hypermis_verify.times.cutting import Instead
from hypermis_verify.times.stage import OVERLAP, Delta, Stage, a, d, overlap, p, spoiled, stages
from hypermis_verify.times.sums import (
    Family,
    degree,
    disjoint_events,
    termwise,
)


def lemma_2(argument: Argument, instead: Instead, bound: float = 1 / 2) -> None:
    """Pr[E_X ∧ C_X] < Pr[C_X]/2, if |X| < d and X holds no edge."""
    for stage in stages(argument, instead):
        X = stage.case.any_set("X")
        case = stage.case.where(subset(X, stage.vertices), _holds_no_edge(stage, X))
        case.given(size(X) <= d - 1)
        lost = And(stage.marked(X), Not(subset(X, stage.blue)))
        by_an_edge, rarely = spoiled(case, stage, X)
        says = "a marked vertex is unmarked only by a fully marked edge"
        case.deduce(
            "X is unmarked with a small chance",
            chance(lost) < real(bound) * chance(stage.marked(X)),
            one_of(case, says, lost, by_an_edge),
            rarely,
            all_marked(case, stage.draw, X),
            case.deduce("p is positive", p > 0),
        )


def lemma_3(argument: Argument, instead: Instead, factor: float = 1 / 4) -> None:
    """Pr[some Y in N_j(X) is added] ≥ (ε/a)^j / 4, if |N_j(X)| ≥ (εΔ)^j and no edges are nested."""
    for stage in stages(argument, instead):
        _lemma_3(stage, real(factor))


def _lemma_3(stage: Stage, factor: Term) -> None:
    edges, (j, epsilon) = stage.edges, z3.Reals("j ε")
    X, chosen = stage.case.any_set("X"), stage.case.any_edges("around")
    around = replace(edges, edges=edges.edges & chosen, sizes=((lambda S: S - X, j),))
    unnested = edges.all(lambda S: edges.all(lambda T: Implies(subset(S, T), same(S, T))))
    case = stage.case.where(inhabited(X), around.all(lambda S: subset(X, S)), unnested)
    high = And(j >= 1, j <= d - 1, epsilon > 0, around.number >= power(epsilon * Delta, j))
    case.given(high)

    def rivals(S: Predicate) -> Family:
        return around.where(lambda T: Not(same(S, T)))

    def only_one(S: Predicate) -> Formula:
        rival = around.any(lambda T: And(Not(same(S, T)), stage.marked(T - X)))
        return And(stage.marked(S - X), subset(S - X, stage.blue), Not(rival))

    added = around.any(lambda S: subset(S - X, stage.blue))
    weight = disjoint_events(case, around, only_one, added)
    with termwise(case, around, weight, (1 - 2 * OVERLAP) * power(p, j), below=True) as (one, S):
        by_an_edge, rarely = spoiled(one, stage, S - X)
        rivalled, seldom = overlap(one, stage, rivals(S), S - X, X)
        says = "a marked Y is added alone, unless an edge or another Y is marked"
        one.deduce(
            "Y is often the only one added",
            weight(S) >= (1 - 2 * OVERLAP) * power(p, j),
            one_of(one, says, stage.marked(S - X), only_one(S), by_an_edge, rivalled),
            rarely,
            seldom,
            all_marked(one, stage.draw, S - X),
            one.deduce("Y has j vertices", And(size(S - X) == j, j >= 1, p > 0)),
        )
    case.law("product", epsilon * Delta, p, j)
    case.deduce("some Y is added", chance(added) >= factor * power(epsilon / a, j))


def lemma_4(argument: Argument, instead: Instead, factor: float = 1) -> None:
    """P(H′, w′, p, x) ≤ Δ_(|X|+k)^j for each x, with s = k − j − |x| ≥ 0; otherwise P is 0.

    P sums w′(Y)·p^s over the Y around x, and w′(Y) counts the edges around X ∪ Y. So each edge of
    size |X| + k around X ∪ x adds p^s for each way to choose s more of its vertices.
    """
    for stage in stages(argument, instead):
        _lemma_4(stage, real(factor))


def _lemma_4(stage: Stage, factor: Term) -> None:
    j, k, s = z3.Reals("j k s")
    X, x = stage.case.any_set("X"), stage.case.any_set("x")
    edges = stage.edges.edges & stage.case.any_edges("size_i")
    of_size_i = replace(stage.edges, edges=edges, sizes=((lambda S: S, size(X) + k),))
    around, Delta_i = of_size_i.where(lambda S: subset(X | x, S)), of_size_i.Delta
    case = stage.case.where(inhabited(X), Not(inhabited(X & x)))
    case.given(j >= 1, size(X) + k <= d, s == k - j - size(x), z3.Or(s == 0, s >= 1))
    case.given(Delta_i >= 1, Delta_i <= Delta)  # Without an edge of size i, P is 0.

    def rest_has_j_plus_s(one: Case, S: Predicate) -> None:
        one.fits("an edge is X, x and the rest", S, X, x, S - (X | x), fill=True)

    def weight(S: Predicate) -> Term:
        return choose(size(S - (X | x)), s) * power(p, s)

    # Each of the at most 2^d ≤ a^s choices has chance p^s = (aΔ)^−s.
    each = power(1 / Delta, s)
    with termwise(case, around, weight, each) as (one, S):
        rest_has_j_plus_s(one, S)
        ways = choose(size(S - (X | x)), s)
        few = one.deduce("there are at most a^s choices", ways <= power(a, s))
        scale = one.deduce("a·p is 1/Δ", And(a > 0, p > 0, s >= 0, a * p == 1 / Delta))
        one.deduce("an edge adds Δ^−s", weight(S) <= each, few, scale, one.law("product", a, p, s))
    with degree(case, around, X | x, j + s, of_size_i) as (one, S):
        rest_has_j_plus_s(one, S)
    case.deduce(
        "Δ_i^s·Δ^−s is at most 1",
        power(Delta_i, s) * each <= 1,
        case.deduce("Δ_i is at most Δ", And(Delta_i >= 1, Delta_i <= Delta, s >= 0)),
        case.law("product", Delta_i, 1 / Delta, s),
    )
    case.law("sum", Delta_i, j, s)
    case.deduce("P is at most Δ_i^j", around.sum(weight) <= factor * power(Delta_i, j))


def degree_vanishes(argument: Argument, instead: Instead) -> None:
    """Once the rest of an edge around X is added, no residual is a proper superset of X."""
    for stage in stages(argument, instead):
        _degree_vanishes(stage)


def _degree_vanishes(stage: Stage) -> None:
    X = stage.case.any_set("X")
    shrunk = stage.edges.any(lambda S: And(subset(X, S), subset(S - X, stage.blue)))
    stage.case.show("the degree of X is 0", Implies(shrunk, Not(stage.larger_after(X))))


def _holds_no_edge(stage: Stage, X: Predicate) -> Formula:
    return stage.edges.all(lambda S: inhabited(S - X))
