"""The usual ways to bound sums and chances, derived from the rules of `kernel.sums`.

Nothing here is trusted. In each function `x` is the variable that runs through `domain`.
"""

from collections.abc import Sequence

import z3
from z3 import And, If, Implies

from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    cut,
    derive,
    discharge,
    generalise,
    instantiate,
)
from hypermis_verify.kernel.numbers import real
from hypermis_verify.kernel.solver import About
from hypermis_verify.kernel.sums import (
    ALL_SETS,
    belongs,
    chance,
    count,
    exchange,
    indicator,
    markings,
    single_term,
    subsets,
    termwise,
    total,
)
from hypermis_verify.kernel.terms import (
    Formula,
    Key,
    Symbol,
    Term,
    exists,
    forall,
    function,
    substitution,
    variable,
    variables,
)
from hypermis_verify.proofs.algebra import for_each_whole, in_order


def freed(fact: Fact, *names: Term) -> Fact:
    """`fact`, with each hypothesis that speaks of one of `names` turned into a condition."""
    own = set(map(variable, names))
    about = [each for each in fact.hypotheses if own & variables(each.term).keys()]
    return discharge(fact, *in_order(about))


def used(lemma: Fact, pairs: Sequence[tuple[Symbol, Term]], *facts: Fact) -> Fact:
    """`lemma` with terms put for its variables. The hypotheses that this changes are proved."""
    instance = instantiate(lemma, *pairs)
    changed = instance.hypotheses - lemma.hypotheses - {Key(fact.conclusion) for fact in facts}
    proofs = [
        derive("the lemma applies", each, *facts, about="numbers") for each in in_order(changed)
    ]
    return cut(instance, *facts, *proofs)


def add_up(
    says: str, domain: Term, x: Term, comparison: Formula, *facts: Fact, about: About = "sets"
) -> Fact:
    """Prove `comparison` for each x from `facts`, and sum both of its sides."""
    each = Implies(belongs(x, domain), comparison)
    return termwise(domain, x, derive(says, each, *(freed(f, x) for f in facts), about=about))


def not_negative(domain: Term, x: Term, term: Term, *facts: Fact) -> Fact:
    """⊢ Σ term ≥ 0, if `facts` show that each term is."""
    return add_up("no term is negative", domain, x, term >= 0, *facts, about="numbers")


def a_term(domain: Term, x: Term, term: Term, at: Term, *facts: Fact) -> Fact:
    """⊢ the term for x = `at` is at most the sum, if `facts` show that no term is negative."""
    only = If(x == at, term, real(0))
    return derive(
        "a term is at most the sum",
        Implies(belongs(at, domain), substitution([(x, at)])(term) <= total(domain, x, term)),
        add_up("no term is negative", domain, x, only <= term, *facts, about="numbers"),
        single_term(domain, x, at, term),
        about="numbers",
    )


def by_witness(x: Term, holds: Formula, witness: Term) -> Fact:
    """⊢ P(witness) → ∃x. P(x)."""
    P, y = _any_condition(x), z3.Const("the witness", x.sort())
    general = derive("a witness shows existence", Implies(P(y), exists([x], P(x))))
    return instantiate(general, (P, function([x], holds)), (y, witness))


def from_witness(
    says: str, x: Term, holds: Formula, goal: Formula, *facts: Fact, about: About = "sets"
) -> Fact:
    """⊢ (∃x. P(x)) → `goal`, if `facts` show that P(x) implies it. `goal` does not speak of x."""
    P, C = _any_condition(x), z3.Bool("the goal")
    each = derive(says, Implies(holds, goal), *(freed(fact, x) for fact in facts), about=about)
    rule = Implies(exists([x], P(x)), C)
    general = derive("any witness will do", rule, assume(forall([x], Implies(P(x), C))))
    return cut(instantiate(general, (P, function([x], holds)), (C, goal)), generalise(each, x))


def _any_condition(x: Term) -> Symbol:
    """z3 is quick and sure with quantifiers only while it cannot see into their bodies."""
    return z3.Function("the condition", x.sort(), z3.BoolSort())


def some_in(domain: Term, x: Term, holds: Formula) -> Formula:
    return exists([x], _within(domain, x, holds))


def _within(domain: Term, x: Term, holds: Formula) -> Formula:
    inside = belongs(x, domain)
    return holds if z3.is_true(inside) else And(inside, holds)


def witnessed(domain: Term, x: Term, holds: Formula) -> Fact:
    """⊢ [some x in the domain meets a condition] ≤ the number of those that do."""
    y, number = z3.FreshConst(x.sort()), count(domain, x, holds)
    at_y = substitution([(x, y)])(_within(domain, x, holds))
    term = a_term(domain, x, indicator(holds), y)
    return derive(
        "a condition that is met has a count",
        indicator(some_in(domain, x, holds)) <= number,
        from_witness("a witness is counted", y, at_y, number >= 1, term, about="numbers"),
        not_negative(domain, x, indicator(holds)),
        about="numbers",
    )


def at_most_one(x: Term, y: Term, holds: Formula, unique: Fact) -> Fact:
    """⊢ the number of sets x with P(x) ≤ [there is one], from `unique`: P(x) ∧ P(y) → x = y."""
    number, one = count(ALL_SETS, x, holds), real(1)
    found, at_y = exists([x], holds), substitution([(x, y)])(holds)
    alone = indicator(holds) <= If(x == y, one, real(0))
    if_some = from_witness(
        "a witness is the only one",
        *(y, at_y, number <= 1),
        add_up(
            "no two meet the condition", ALL_SETS, x, alone, assume(at_y), unique, about="numbers"
        ),
        single_term(ALL_SETS, x, y, one),
        about="numbers",
    )
    none = indicator(holds) <= indicator(found)
    if_none = add_up(
        "each is a witness", ALL_SETS, x, none, by_witness(x, holds, x), about="numbers"
    )
    goal = number <= indicator(found)
    return derive("at most one is counted", goal, if_some, if_none, about="numbers")


def grouped(
    domain: Term, x: Term, term: Term, keys: Term, k: Term, key: Term, *facts: Fact
) -> tuple[Fact, Term]:
    """⊢ Σ_x term = Σ_k Σ_x part, where the part (returned too) is the term if `key` is k, else 0.

    `facts` must show that the key of each term but 0 is among `keys`.
    """
    part = If(k == key, term, real(0))
    once = term == total(keys, k, part)
    return derive(
        "a sum is the sum of its groups",
        total(domain, x, term) == total(keys, k, total(domain, x, part)),
        add_up("each term has a group", domain, x, once, single_term(keys, k, key, term), *facts),
        exchange(domain, x, keys, k, part),
        about="numbers",
    ), part


def among_subsets(whole: Term, x: Term, holds: Formula, wider: Formula, *facts: Fact) -> Fact:
    """⊢ no more sets meet a condition than there are subsets of `whole` that meet a `wider` one."""
    y, parts = z3.FreshConst(x.sort()), subsets(whole)
    at_y = substitution([(x, y)])(indicator(wider))
    term, turned = If(y == x, at_y, real(0)), If(x == y, at_y, real(0))
    found = indicator(holds) <= total(parts, y, term)
    once = add_up(
        "each subset is counted once",
        *(parts, y, total(ALL_SETS, x, term) <= at_y),
        add_up("equality is symmetric", ALL_SETS, x, term <= turned),
        single_term(ALL_SETS, x, y, at_y),
        about="numbers",
    )
    return derive(
        "the sets are among the subsets",
        count(ALL_SETS, x, holds) <= count(parts, x, wider),
        add_up("each is a subset", ALL_SETS, x, found, single_term(parts, y, x, at_y), *facts),
        *(exchange(ALL_SETS, x, parts, y, term), once),
        about="numbers",
    )


def by_induction(says: str, k: Term, claim: Formula, first: int, *facts: Fact) -> Fact:
    """`for_each_whole`, from facts that may suppose the claim for k."""
    return for_each_whole(says, k, first, claim, *(freed(fact, k) for fact in facts))


def union_bound(
    p: Term, marks: Term, domain: Term, x: Term, among: Formula, event: Formula
) -> Fact:
    """⊢ Pr[`event` holds for some x that is `among` those meant] ≤ the sum of their chances."""
    both, each = And(among, event), indicator(among) * indicator(event)
    happens = some_in(domain, x, both)
    counted = add_up(
        "an event that happens is counted",
        markings(p),
        marks,
        indicator(happens) <= total(domain, x, each),
        witnessed(domain, x, both),
        add_up("a product of indicators", domain, x, indicator(both) == each, about="numbers"),
        about="numbers",
    )
    return derive(
        "the union bound holds",
        chance(p, marks, happens) <= total(domain, x, indicator(among) * chance(p, marks, event)),
        counted,
        exchange(markings(p), marks, domain, x, each),
        about="numbers",
    )


def markov(p: Term, marks: Term, event: Formula, least: Term, value: Term, *facts: Fact) -> Fact:
    """⊢ least·Pr[event] ≤ E[value], if `facts` show value ≥ 0, and value ≥ least in the event."""
    each = least * indicator(event) <= value
    return add_up("Markov's inequality holds", markings(p), marks, each, *facts, about="numbers")
