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
from hypermis_verify.proofs.algebra import deduce, in_order, with_logarithms
from hypermis_verify.proofs.paper.logarithms import about_the_base

_EFFORT = 5_000_000


def directly(says: str, goal: Formula, premises: Sequence[Fact]) -> Fact:
    formulas = goal, *(premise.conclusion for premise in premises)
    if Key(B.decl()) in variables(*formulas):
        premises = [*premises, about_the_base()]
    return with_logarithms(says, goal, *premises, effort=_EFFORT)


def by_induction(
    k: Term, first: Term, claim: Formula, premises: Sequence[Fact], varying: Sequence[Formula]
) -> Fact:
    """`claim` for a whole k ≥ `first`, if the `varying` hypotheses hold from `first` to k.

    Each of the `premises` that speaks of k holds for every k. So that no hypothesis speaks of k,
    the induction runs up to a fixed last index, which is set to k at the end.
    """
    counted, last = And(is_whole(k), k >= first), z3.Real("the last index")
    wanted = Implies(k <= last, claim) if varying else claim

    def at(index: Term, formula: Formula) -> Formula:
        return substitution([(k, index)])(formula)

    def shown(says: str, indices: list[Term], *supposed: Formula) -> Fact:
        """`wanted` at the last of `indices`, from what is known at all of them."""
        goal, hypotheses = at(indices[-1], claim), [at(i, h) for i in indices for h in varying]
        known = [instantiate(fact, (k, index)) for fact in premises for index in indices]
        found = directly(says, goal, [*known, *map(assume, [*supposed, *hypotheses])])
        result = at(indices[-1], wanted)
        if supposed:
            result = Implies(And(counted, wanted), result)
        elif not varying:
            return found
        up_to_last = assume(so_far(k, first, varying, last))
        in_range = [specialise(up_to_last, index) for index in indices if varying]
        found = discharge(found, *supposed, *hypotheses)
        opaque = [goal, claim, *hypotheses]
        return deduce(says, result, found, *in_range, *premises, whatever=opaque)

    rule, base = induction(k, wanted, first), shown("the base case", [first])
    step = generalise(shown("the step", [k, k + 1], counted, claim), k)
    starts = deduce("the first index is whole", is_whole(first), *premises)
    every = _plainly(
        "induction applies", rule.conclusion.arg(1), base.conclusion, rule, base, step, starts
    )
    at_k = instantiate(specialise(every, last), (last, k))
    return _plainly("it holds at this index", claim, claim, at_k, *map(assume, counted.children()))


def _plainly(says: str, goal: Formula, opaque: Formula, *premises: Fact) -> Fact:
    """A step of logic, which need not look inside `opaque`."""
    return derive(says, goal, *premises, about="numbers", whatever=[opaque])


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
    others = in_order(fact.hypotheses - set(map(Key, stated)))
    says = "the range is within that of the proof"
    shown = [derive(says, each, *known, about="numbers", whatever=opaque) for each in others]
    return discharge(cut(fact, *shown), *stated)
