"""The paper's Lemmas 2, 3 and 4, about one stage of the real BL, for every size and dimension.

As in the paper, a = 2^(d+1), and a vertex is marked with chance exactly p.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import z3
from z3 import And, Implies, Not, Or

from hypermis_verify.kernel import rules
from hypermis_verify.kernel.argument import Argument, Case, require, size
from hypermis_verify.kernel.arithmetic import chance, is_whole, power, real
from hypermis_verify.kernel.draws import Family
from hypermis_verify.kernel.formulas import (
    NOTHING,
    Formula,
    Predicate,
    inhabited,
    same,
    some,
    subset,
)
from hypermis_verify.symbolic.properties import LogicState, proper_subset
from hypermis_verify.symbolic.turns.meaning import value_of
from hypermis_verify.symbolic.turns.turns import turns
from hypermis_verify.times import bounds

Lemma = Callable[[Case, Family, LogicState], None]

p, d, Delta, a, j, k, s, epsilon = z3.Reals("p d Δ a j k s ε")
_OVERLAP = real(2) / 7


def _for_each_stage(lemma: Lemma, argument: Argument) -> None:
    """Argue from each way through a turn with d ≥ 2, the residuals before and the state after."""
    found = False
    for turn in (way for way in turns(argument, lambda way: way.solve("bl")) if way.yielded):
        (head, tail), case, draws = turn.there_and_back, turn.case, turn.log.draws
        dimension = turn.h.dimension(head.state.live, head.state.blue).term
        if not case.allows(dimension >= 2):
            continue
        require(len(draws) == 1 and draws[0].rate is not None, "a stage is one marking")
        require(not turn.log.has_branched, "a stage does not branch on its marks")
        found, draw, before = True, draws[0], turn.h.residuals(head.state.live, head.state.blue)
        named = (Delta == before.measure("Δ"), a == power(2, d + 1))
        case.given(dimension >= 2, d == dimension, p == draw.p, *named)
        case.law("sum", real(2), real(3), d - 2)
        paper_p = And(d >= 2, Delta >= 1, a >= 8, p > 0, p * a * Delta == 1)
        case.deduce("BL's p is 1/(aΔ)", paper_p)
        case.deduce("its threshold is p, rounded up", And(draw.rate >= p, draw.rate < p + 2**-50))
        case = case.knowing_only(paper_p, *named)
        ideal = replace(draw, vertices=head.left, rate=p, before=case.where())
        lemma(case, Family(before.edges, before.of, ideal), tail.state)
    require(found, "BL has a stage")


def _of_a_stage(lemma: Lemma) -> Callable[[Argument], None]:
    return partial(_for_each_stage, lemma)


@_of_a_stage
def lemma_2(stage: Case, edges: Family, after: LogicState) -> None:
    """Pr[E_X ∧ C_X] < Pr[C_X]/2, if |X| < d and X holds no edge."""
    X, draw = stage.any_set("X"), edges.draw
    case = stage.where(subset(X, draw.vertices), edges.all(lambda S: inhabited(S - X)))
    case.given(size(X) <= d - 1)
    marked, most = subset(X, draw.outcome), value_of(case, bounds.lemma_2)
    lost = And(marked, Not(subset(X, after.blue)))
    by_an_edge, rarely = _spoiled(case, edges, X)
    says = "a marked vertex is unmarked only by a fully marked edge"
    case.deduce(
        "X is unmarked with a small chance",
        chance(lost) < most * chance(marked),
        rules.one_of(case, draw, says, lost, by_an_edge),
        rarely,
        rules.all_marked(case, draw, X),
        case.deduce("p is positive", p > 0),
    )
    stage.deduce("the bound is the one stated", most <= 0.5)


@_of_a_stage
def lemma_3(stage: Case, edges: Family, after: LogicState) -> None:
    """Pr[some Y in N_j(X) is added] ≥ (ε/a)^j / 4, if |N_j(X)| ≥ (εΔ)^j and no edges are nested."""
    X, draw, marks, blue = stage.any_set("X"), edges.draw, edges.draw.outcome, after.blue
    around = edges.of_size(stage.any_edges("around"), lambda S: S - X, j)
    unnested = edges.all(lambda S: edges.all(lambda T: Implies(subset(S, T), same(S, T))))
    case = stage.where(inhabited(X), around.all(lambda S: subset(X, S)), unnested)
    case.given(And(j >= 1, j <= d - 1, epsilon > 0, around.number >= power(epsilon * Delta, j)))

    def only_one(S: Predicate) -> Formula:
        rival = around.any(lambda T: And(Not(same(S, T)), subset(T - X, marks)))
        return And(subset(S - X, marks), subset(S - X, blue), Not(rival))

    added, often = around.any(lambda S: subset(S - X, blue)), (1 - 2 * _OVERLAP) * power(p, j)
    weight = rules.disjoint_events(case, around, only_one, added)
    with rules.termwise(case, around, weight, often, below=True) as (one, S):
        by_an_edge, rarely = _spoiled(one, edges, S - X)
        rivalled, seldom = _overlap(one, edges, around.where(lambda T: Not(same(S, T))), S - X, X)
        says = "a marked Y is added alone, unless an edge or another Y is marked"
        one.deduce(
            "Y is often the only one added",
            weight(S) >= often,
            rules.one_of(one, draw, says, subset(S - X, marks), only_one(S), by_an_edge, rivalled),
            rarely,
            seldom,
            rules.all_marked(one, draw, S - X),
            one.deduce("Y has j vertices", And(size(S - X) == j, j >= 1, p > 0)),
        )
    case.law("product", epsilon * Delta, p, j)
    least = value_of(case, bounds.lemma_3, epsilon / a, j)
    case.deduce("some Y is added", chance(added) >= least)
    case.deduce("the bound is the one stated", least >= power(epsilon / a, j) / 4)


def _spoiled(case: Case, edges: Family, X: Predicate) -> tuple[Formula, Formula]:
    """X is marked, and so is an edge that meets it."""
    return _overlap(case, edges, edges.where(lambda S: inhabited(S & X)), X, NOTHING)


def _overlap(
    case: Case, edges: Family, family: Family, W: Predicate, X: Predicate
) -> tuple[Formula, Formula]:
    """The event that W is marked and so is a member outside X, and that its chance is ≤ 2/7·p^|W|.

    Around each of the 2^|W| ≤ a/4 traces, at most Δ^j members need j more marks, and Δ·p = 1/a.
    """

    def beyond(S: Predicate) -> Predicate:
        return S - (W | X)

    def marked(S: Predicate) -> Formula:
        return subset(W | beyond(S), edges.draw.outcome)

    case.deduce(
        "there are at most a/4 traces",
        4 * power(2, size(W)) <= a,
        case.deduce("W has fewer than d vertices", And(size(W) <= d - 1, a == power(2, d + 1))),
        case.law("sum", real(2), size(W), real(2)),
    )
    unit, weight = power(p, size(W)), rules.union_bound(case, family, marked)
    with (
        rules.by_trace(case, family, weight, W, unit / (a - 1)) as (traced, group, trace),
        rules.by_size(traced, group, weight, beyond, unit, Delta * p) as (sized, alike, j),
    ):
        with rules.termwise(sized, alike, weight, unit * power(p, j)) as (one, S):
            rules.all_marked(one, edges.draw, W | beyond(S))
            one.fits("the marks are W and j more", W | beyond(S), W, beyond(S), fill=True)
            one.law("sum", p, size(W), j)
        with rules.degree(sized, alike, trace | X, j, edges) as (one, S):
            one.fits("the rest lies beyond", S - (trace | X), beyond(S), fill=True)
        sized.law("product", Delta, p, j)
    event = family.any(marked)
    return event, case.deduce("an overlap is unlikely", chance(event) <= _OVERLAP * unit)


@_of_a_stage
def lemma_4(stage: Case, edges: Family, after: LogicState) -> None:
    """P(H′, w′, p, x) ≤ Δ_i^j for each x, where i = |X| + k.

    By definition P sums w′(Y)·p^s over the Y that are x and s = k − j − |x| more vertices, and
    w′(Y) counts the edges of size i that hold X ∪ Y. If s < 0 or x meets X, there is no such Y.
    """
    X, x = stage.any_set("X"), stage.any_set("x")
    of_size_i = edges.of_size(stage.any_edges("size_i"), lambda S: S, size(X) + k)
    case, Delta_i = stage.where(inhabited(X), Not(inhabited(X & x))), of_size_i.Delta
    case.given(j >= 1, size(X) + k <= d, s == k - j - size(x), is_whole(s), Or(s == 0, s >= 1))
    around, ways = rules.exchange(case, of_size_i, X | x, s)
    with rules.termwise(case, around, ways, power(a, s)) as (one, S):
        one.fits("an edge is X, x and the rest", S, X, x, S - (X | x), fill=True)
    with rules.degree(case, around, X | x, j + s, of_size_i) as (one, S):
        one.fits("an edge is X, x and the rest", S, X, x, S - (X | x), fill=True)
    pairs = of_size_i.pairs(X | x, s)
    few = case.deduce("the pairs are few", pairs <= power(Delta_i, j + s) * power(a, s))
    rules.smaller_degree(case, of_size_i, edges)
    signs = case.deduce("no factor is negative", And(a > 0, p > 0, s >= 0, j >= 1, Delta_i >= 0))
    shrinks = case.deduce(
        "(Δ_i·a·p)^s is at most 1",
        Implies(Delta_i > 0, power(Delta_i, s) * power(a, s) * power(p, s) <= 1),
        signs,
        case.deduce("a·p is 1/Δ", Delta_i * (a * p) <= 1),
        case.law("product", a, p, s),
        case.law("product", Delta_i, a * p, s),
    )
    most, law = value_of(case, bounds.lemma_4, Delta_i, j), case.law("sum", Delta_i, j, s)
    case.deduce("P is at most Δ_i^j", pairs * power(p, s) <= most, few, signs, shrinks, law)
    case.deduce("the bound is the one stated", most <= power(Delta_i, j), signs)


@_of_a_stage
def degree_vanishes(case: Case, edges: Family, after: LogicState) -> None:
    """Once the rest of an edge around X is added, no residual is a proper superset of X."""
    X = case.any_set("X")
    shrunk = edges.any(lambda S: And(subset(X, S), subset(S - X, after.blue)))
    larger = some(lambda e: And(after.live(e), proper_subset(X, edges.of(e) - after.blue)))
    case.show("the degree of X is 0", Implies(shrunk, Not(larger)))
