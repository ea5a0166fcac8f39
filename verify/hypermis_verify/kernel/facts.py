"""The rules of logic. A script may call them in any way, and gets a true fact or an error."""

from collections.abc import Iterable, Sequence

import z3
from z3 import And, Implies

from hypermis_verify.kernel.primitive import Fact as Fact
from hypermis_verify.kernel.primitive import conclude
from hypermis_verify.kernel.solver import About, Obligation, is_proved
from hypermis_verify.kernel.terms import (
    Formula,
    Key,
    Symbol,
    Term,
    apply,
    bound_sorts,
    forall,
    is_function,
    is_whole,
    require,
    substitution,
    variable,
    variables,
)


class UnprovedError(Exception):
    """z3 found no proof of `obligation`."""

    def __init__(self, obligation: Obligation) -> None:
        super().__init__(obligation.says)
        self.obligation = obligation


def assume(formula: Formula) -> Fact:
    """A ⊢ A."""
    return conclude("assume", formula, hypotheses=[Key(formula)])


def derive(
    says: str,
    goal: Formula,
    *premises: Fact,
    about: About = "sets",
    whatever: Sequence[Term] = (),
    effort: int | None = None,
    seeds: Iterable[int] = (0,),
) -> Fact:
    """`goal`, if under one of the `seeds` z3 proves that the premises' conclusions imply it."""
    known = tuple(dict.fromkeys(Key(premise.conclusion) for premise in premises))
    if Key(goal) in known:
        return conclude("z3", goal, next(each for each in premises if each.conclusion.eq(goal)))
    obligation = Obligation(known, Key(goal), about, tuple(map(Key, whatever)), effort or 0, says)
    if not any(is_proved(obligation, seed) for seed in seeds):
        raise UnprovedError(obligation)
    return conclude("z3", goal, *premises, obligation=obligation)


def discharge(fact: Fact, *supposed: Formula) -> Fact:
    """From Γ, A, B ⊢ C to Γ ⊢ A ∧ B → C."""
    if not supposed:
        return fact
    condition = And(*supposed) if supposed[1:] else supposed[0]
    left = fact.hypotheses - set(map(Key, supposed))
    return conclude("discharge", Implies(condition, fact.conclusion), fact, hypotheses=left)


def cut(fact: Fact, *lemmas: Fact) -> Fact:
    """From Γ, A ⊢ C and Δ ⊢ A to Γ, Δ ⊢ C."""
    used = [lemma for lemma in lemmas if Key(lemma.conclusion) in fact.hypotheses]
    left = fact.hypotheses - {Key(lemma.conclusion) for lemma in used}
    left = left.union(*(lemma.hypotheses for lemma in used))
    return conclude("cut", fact.conclusion, fact, *used, hypotheses=left)


def generalise(fact: Fact, *bound: Term) -> Fact:
    """From Γ ⊢ A to Γ ⊢ ∀x. A, if Γ does not speak of x."""
    supposed = variables(*(each.term for each in fact.hypotheses))
    for each in bound:
        require(variable(each) not in supposed, f"no hypothesis speaks of {each}")
    return conclude("generalise", forall(bound, fact.conclusion), fact)


def specialise(fact: Fact, *terms: Term) -> Fact:
    """From Γ ⊢ ∀x. A(x) to Γ ⊢ A(t)."""
    general = fact.conclusion
    require(z3.is_quantifier(general) and general.is_forall(), "the fact is about all values")
    return conclude("specialise", apply(general, *terms), fact)


def instantiate(fact: Fact, *pairs: tuple[Symbol, Term]) -> Fact:
    """Replace variables by terms, in the hypotheses too. A function is replaced by a λ."""
    replaced = substitution(pairs)
    hypotheses = [Key(replaced(each.term)) for each in fact.hypotheses]
    return conclude("instantiate", replaced(fact.conclusion), fact, hypotheses=hypotheses)


def induction(k: Term, claim: Formula, first: Term) -> Fact:
    """⊢ C(first) ∧ (∀ whole k ≥ first. C(k) → C(k + 1)) → ∀ whole k ≥ first. C(k)."""
    require(variable(k) not in variables(first), "the induction starts at a fixed number")
    base, following = (substitution([(k, value)])(claim) for value in (first, k + 1))
    counted = And(is_whole(k), k >= first)
    step = forall([k], Implies(And(counted, claim), following))
    premises = And(is_whole(first), base, step)
    return conclude("induction", Implies(premises, forall([k], Implies(counted, claim))))


def congruence(left: Term, right: Term) -> Fact:
    """⊢ f(a, …) = f(b, …), if the arguments are equal. Two λs are equal if their values are."""
    require(z3.is_app(left) and z3.is_app(right), "both terms are applications")
    require(left.decl().eq(right.decl()), "both terms apply the same function")
    pairs = zip(left.children(), right.children(), strict=True)
    equal = [_equal(one, other) for one, other in pairs if not one.eq(other)]
    return conclude("congruence", Implies(And(True, *equal), left == right))


def _equal(one: Term, other: Term) -> Formula:
    if not (is_function(one) or is_function(other)):
        return one == other
    bound = [z3.FreshConst(sort) for sort in bound_sorts(one if is_function(one) else other)]
    a, b = (apply(f, *bound) if is_function(f) else z3.Select(f, *bound) for f in (one, other))
    return forall(bound, a == b)
