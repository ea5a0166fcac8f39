"""The script that has the kernel derive a claim. Nothing here is trusted."""

from collections.abc import Sequence

import z3
from z3 import And, Implies

from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    cut,
    derive,
    discharge,
    generalise,
    induction,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.growth import B
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import is_whole
from hypermis_verify.kernel.terms import Formula, Key, Term, operator_of, substitution, variables
from hypermis_verify.paper.engine.formulas import F_DEFINITION, so_far
from hypermis_verify.proofs.algebra import deduce, with_logarithms
from hypermis_verify.proofs.paper.logarithms import about_the_base

_EFFORT = 5_000_000


def directly(says: str, goal: Formula, premises: Sequence[Fact]) -> Fact:
    formulas = goal, *(premise.conclusion for premise in premises)
    has_logarithms = Key(B.decl()) in variables(*formulas)
    return with_logarithms(
        says, goal, *premises, *[about_the_base()] * has_logarithms, effort=_EFFORT
    )


def by_induction(
    k: Term, first: Term, claim: Formula, premises: Sequence[Fact], varying: Sequence[Formula]
) -> Fact:
    """`claim` for a whole k ≥ `first`, if the `varying` hypotheses hold from `first` to k.

    Each of the `premises` that speaks of k holds for every k.
    """
    counted, top = [is_whole(k), k >= first], z3.Real("the last index")
    each, up_to_top = And(True, *varying), assume(so_far(k, first, varying, top))
    wanted = Implies(k <= top, claim) if varying else claim

    def at(index: Term, formula: Formula) -> Formula:
        return substitution([(k, index)])(formula)

    def shown(says: str, indices: list[Term], supposed: list[Formula]) -> Fact:
        """`wanted` at the last of `indices`, from what is known at all of them."""
        last, hypotheses = indices[-1], [at(index, each) for index in indices if varying]
        known = [instantiate(fact, (k, index)) for fact in premises for index in indices]
        found = directly(says, at(last, claim), [*known, *map(assume, supposed + hypotheses)])
        if not varying:
            return found
        before = [claim] * bool(supposed)
        steps = discharge(found, *hypotheses, *before), *(specialise(up_to_top, i) for i in indices)
        context = map(assume, [*counted, wanted] if supposed else [])
        opaque = [at(last, claim), *hypotheses, *before]
        return deduce(says, at(last, wanted), *steps, *context, *premises, whatever=opaque)

    base = shown("the base case", [first], [])
    step = shown("the step", [k, k + 1], [*counted, claim])
    step = generalise(_as_implication(step, And(And(*counted), wanted), [*counted, wanted]), k)
    starts_whole = deduce("the first index is whole", is_whole(first), *premises)
    rule = induction(k, wanted, first)
    every = derive(
        "induction applies",
        rule.conclusion.arg(1),
        rule,
        base,
        step,
        starts_whole,
        about="numbers",
        whatever=[base.conclusion],
    )
    at_k = instantiate(specialise(every, top), (top, k))
    return derive(
        "it holds at this index",
        claim,
        at_k,
        *map(assume, counted),
        about="numbers",
        whatever=[claim],
    )


def _as_implication(fact: Fact, condition: Formula, parts: list[Formula]) -> Fact:
    return derive(
        "the step, as an implication",
        Implies(condition, fact.conclusion),
        discharge(fact, *parts),
        about="numbers",
        whatever=[fact.conclusion, *parts],
    )


def unfolded(use: Term) -> Fact:
    """The recurrence of a use of F, of the factorial or of a power."""
    match operator_of(use), use.children():
        case "factorial", [t]:
            return law("factorial_step", t)
        case "power", [x, a]:
            return law("power_sum", x, a - 1, 1)
        case _, arguments:
            return specialise(assume(F_DEFINITION), *arguments)


def as_stated(
    fact: Fact, stated: Sequence[Formula], numbers: Sequence[Formula], lemmas: Sequence[Fact]
) -> Fact:
    """⊢ `stated` → the conclusion of `fact`. Its other hypotheses follow from the `numbers`."""
    known = [*map(assume, numbers), *lemmas]
    opaque = [side for lemma in lemmas for side in lemma.conclusion.arg(1).children()]
    opaque = [side for side in opaque if side.num_args() and not z3.is_rational_value(side)]
    others = sorted(fact.hypotheses - set(map(Key, stated)), key=lambda each: each.term.sexpr())
    says = "the range is within that of the proof"
    shown = [derive(says, each.term, *known, about="numbers", whatever=opaque) for each in others]
    return discharge(cut(fact, *shown), *stated)
