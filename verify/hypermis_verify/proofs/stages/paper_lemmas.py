"""The checks about one stage: the facts of `lemmas`, said of the real code."""

from collections.abc import Callable
from functools import cache, partial

from z3 import And, Implies, Not

from hypermis_verify.kernel.degrees import Delta, degree, is_around
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    congruence,
    cut,
    derive,
    discharge,
    instantiate,
)
from hypermis_verify.kernel.formulas import as_set, as_term, subset
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import power
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import chance, indicator, markings
from hypermis_verify.kernel.terms import Formula, Term, exists
from hypermis_verify.proofs import set_facts
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import add_up, by_witness, freed, from_witness
from hypermis_verify.proofs.stages import lemmas
from hypermis_verify.proofs.stages.lemmas import collapses, fact_A, fact_B, is_accepted
from hypermis_verify.proofs.stages.migration import accepted_is_in_A
from hypermis_verify.proofs.stages.real_stage import RealStage, none_nested
from hypermis_verify.proofs.times.argument import Argument
from hypermis_verify.statements.one_stage import (
    NOT_NESTED,
    A,
    D,
    H,
    H_after,
    M,
    S,
    X,
    Y,
    inside,
    is_pair,
    j,
    mean_around,
    migrating,
    minus,
    own_a,
    p,
    t,
    x,
)
from hypermis_verify.statements.stages import epsilon
from hypermis_verify.symbolic.turns.reals import value_of
from hypermis_verify.times import bounds

Claim = Callable[[RealStage, Formula], Fact]


def of_each_stage(prove: Claim) -> Callable[[Statement], Fact]:
    def for_all_ways(statement: Statement) -> Fact:
        facts = []
        for draw, part in zip(statement.about, statement.conclusion.children(), strict=True):
            given, claim = part.children()
            argument = Argument(draw.way.known, [draw.marks])
            fact = prove(RealStage(draw, argument), claim)
            facts.append(discharge(fact, *given.children()))
        return derive("each way is covered", statement.conclusion, *facts, about="numbers")

    return for_all_ways


def _of(stage: RealStage, lemma: Fact) -> Fact:
    """`lemma`, of this stage's edges and p."""
    values = (H, stage.draw.edges), (p, stage.draw.rate)
    return cut(instantiate(lemma, *values), stage.is_stage())


@of_each_stage
def one_stage(stage: RealStage, claim: Formula) -> Fact:
    unnested = cut(none_nested(stage.after), stage.leaves_none_nested())
    return derive(
        "a stage is as described",
        claim,
        stage.is_stage(),
        stage.follows(),
        unnested,
        about="numbers",
    )


def _accepted_is_blue(stage: RealStage, vertices: Term) -> Fact:
    """⊢ uncoloured `vertices` that are accepted turn blue."""
    draw = stage.draw
    values = (
        (H, draw.edges),
        (M, draw.marks),
        (A, as_term(stage.kept)),
        (H_after, stage.after.family),
    )
    general = derive(
        "an accepted set is kept",
        Implies(is_accepted(Y), subset(as_set(Y), as_set(A))),
        accepted_is_in_A(),
    )
    kept = cut(instantiate(general, *values), stage.follows())
    is_left, is_blue = (
        subset(as_set(Y), each) for each in (draw.way.turn.head.left, draw.after.blue)
    )
    accepted, is_kept = kept.conclusion.children()
    blue = derive("a mark that is kept turns blue", Implies(And(is_left, is_kept), is_blue))
    both = derive(
        "an accepted set turns blue",
        Implies(And(is_left, accepted), is_blue),
        kept,
        blue,
        about="numbers",
    )
    return instantiate(both, (Y, vertices))


@of_each_stage
def lemma_2(stage: RealStage, claim: Formula) -> Fact:
    draw, given, most = stage.draw, assume(claim.arg(0)), value_of(bounds.lemma_2)
    marked, likely = inside(X, draw.marks), partial(chance, draw.rate, draw.marks)
    lost = And(marked, Not(subset(as_set(X), draw.after.blue)))
    unmarked = draw.meant(And(inside(X, M), Not(is_accepted(X))))
    rarely = derive(
        "X is unmarked with a small chance",
        likely(lost) < most * likely(marked),
        add_up(
            "a marked X that is not added is unmarked",
            *(markings(draw.rate), draw.marks, indicator(lost) <= indicator(unmarked)),
            *(_accepted_is_blue(stage, X), given),
            about="numbers",
        ),
        *(freed(_of(stage, lemmas.lemma_2()), X), given),
        about="numbers",
    )
    positive = freed(_of(stage, lemmas.lemma_2()), X)
    stated = derive(
        "the bound is the one stated", claim.arg(1), rarely, positive, given, about="numbers"
    )
    return discharge(stated, claim.arg(0))


@of_each_stage
def lemma_3(stage: RealStage, claim: Formula) -> Fact:
    draw, given, rest = stage.draw, assume(claim.arg(0)), minus(S, X)
    around, accepted = draw.meant(is_around(H, X, j, S)), draw.meant(is_accepted(rest))
    is_added = And(around, subset(as_set(rest), draw.after.blue))
    is_left = Implies(as_set(draw.edges)(S), subset(as_set(rest), draw.way.turn.head.left))
    added, collapsed = exists([S], is_added), draw.meant(collapses(X, j))
    at_least = add_up(
        "a member that is accepted is added",
        *(markings(draw.rate), draw.marks, indicator(collapsed) <= indicator(added)),
        from_witness(
            "that member is the one",
            *(S, And(around, accepted), added),
            stage.argument.where().show("an edge is uncoloured", is_left),
            *(_accepted_is_blue(stage, rest), by_witness(S, is_added, S)),
            about="numbers",
        ),
        about="numbers",
    )
    ratio = epsilon / own_a(H)
    often = derive(
        "some Y is added",
        chance(p, M, collapses(X, j)) >= value_of(bounds.lemma_3, ratio, j),
        *(fact_A(), _degree_times_rate()),
        about="numbers",
    )
    often = discharge(often, NOT_NESTED, is_pair(X, j), epsilon > 0, _IS_LARGE)
    signs = _of(
        stage,
        deduce("(ε/a)^j is positive", Implies(epsilon > 0, power(ratio, j) > 0), set_facts.stage()),
    )
    stated = derive(
        "the bound is the one stated",
        claim.arg(1),
        _of(stage, often),
        at_least,
        signs,
        given,
        about="numbers",
    )
    return discharge(stated, claim.arg(0))


_IS_LARGE = degree(H, X, j) >= power(epsilon * Delta(H), j)


@cache
def _degree_times_rate() -> Fact:
    ratio, product = epsilon / own_a(H), epsilon * Delta(H) * p
    return derive(
        "|N_j(X)|·p^j is at least (ε/a)^j",
        And(degree(H, X, j) * power(p, j) >= power(ratio, j), power(ratio, j) > 0),
        *(
            law("power_product", epsilon * Delta(H), p, j),
            congruence(power(product, j), power(ratio, j)),
        ),
        *(law("power_values", p, j), law("power_values", ratio, j)),
        *(assume(_IS_LARGE), assume(epsilon > 0), set_facts.stage()),
        about="numbers",
    )


@of_each_stage
def lemma_4(stage: RealStage, claim: Formula) -> Fact:
    small = mean_around(migrating(X, j, t), x) <= value_of(bounds.lemma_4, D, j)
    general = freed(derive("P is at most Δ_i^j", small, fact_B(), about="numbers"), j, D)
    return derive("the bound is the one stated", claim, _of(stage, general), about="numbers")


@of_each_stage
def degree_vanishes(stage: RealStage, claim: Formula) -> Fact:
    return stage.argument.show("the degree of X is 0", claim)
