"""Proofs about sets and about one round. Most are one step for z3, with a hint."""

from collections.abc import Callable, Sequence

from z3 import Implies

from hypermis_verify.kernel.facts import Fact, UnprovedError, assume, derive
from hypermis_verify.kernel.formulas import inhabited
from hypermis_verify.kernel.orders import has_first
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.terms import Formula
from hypermis_verify.proofs.small_models import counterexample
from hypermis_verify.statements import rules
from hypermis_verify.statements.about_sets import Property
from hypermis_verify.statements.invariant import KEEPS, stays_coloured
from hypermis_verify.statements.theorem import RefutedError, Script
from hypermis_verify.symbolic.one_round import OneRound
from hypermis_verify.symbolic.sets import Theory

Contracts = Sequence[tuple[str, Fact]]

# A hinted step needs far less than the usual effort, and a false one is given up sooner.
EFFORT = 700_000
_HISTORY = ("covered", "red-blocked")
_ORDER = ("total", "transitive")
_PREFIX = (*_HISTORY, "independent", "last-exists", "definition of singleton")

# The contracts that only slow the proof of each property.
WITHHELD: dict[Property, tuple[str, ...]] = {
    **dict.fromkeys(KEEPS.values(), _ORDER),
    KEEPS["independent"]: (*_ORDER, "red-blocked", "definition of singleton"),
    KEEPS["covered"]: (*_ORDER, "independent", "red-blocked", "last-exists"),
    KEEPS["red-blocked"]: (
        *_ORDER,
        "covered",
        "last-exists",
        "definition of last",
        "minimal-exists",
    ),
    rules.unmarking: _HISTORY,
    rules.blocked_turn_red: (
        *(*_HISTORY, *_ORDER, "independent", "last-exists", "minimal-not-nested"),
        *("definition of last", "definition of inside", "definition of meeting"),
    ),
    rules.none_nested: (*_HISTORY, *_ORDER),
    rules.kuw_rejects: (*_HISTORY, *_ORDER),
    rules.last_in_no_edge: (*_HISTORY, *_ORDER, "minimal-exists", "minimal-not-nested"),
    rules.only_the_first: _HISTORY,
    rules.drops_only_red_edges: _HISTORY,
}
_LEMMAS: dict[Property, tuple[Property, ...]] = {
    rules.blocked_turn_red: (KEEPS["independent"], KEEPS["in-range"], stays_coloured),
    rules.decides_a_lone_mark: (stays_coloured, rules.unmarking, rules.blocked_turn_red),
}


def contracts_of(theory: Theory) -> Contracts:
    return [(name, assume(fact)) for name, fact in theory.facts]


def from_contracts(
    says: str, goal: Formula, known: Contracts, withheld: Sequence[str], *lemmas: Fact
) -> Fact:
    facts = (fact for name, fact in known if name not in withheld)
    return derive(says, goal, *facts, *lemmas, effort=EFFORT)


def shown(
    holds: Property, one: OneRound, known: Contracts, algorithm: str, says: str = "the goal holds"
) -> Fact:
    """The round `one` of `algorithm` has the property, by the contracts of its operations."""

    def lemma(other: Property) -> Fact:
        return shown(other, one, known, algorithm, says)

    goal, lemmas = holds(one), [lemma(each) for each in _LEMMAS.get(holds, ())]
    if holds is rules.longest_prefix:
        hints = (*_PREFIX, *_ORDER), (*_PREFIX, "definition of last"), (*_PREFIX, *_ORDER)
        pairs = zip(goal.children(), hints, strict=True)
        parts = [from_contracts(says, part, known, withheld) for part, withheld in pairs]
        return derive(says, goal, *parts, about="numbers")
    if holds is rules.decides_the_first:
        colours = ("rule.blue", "rule.red", "rule.colour")
        own = [rule for name, _, rule in rules.RULES[algorithm] if name in colours]
        order = [fact for name, fact in known if name in _ORDER]
        exists = Implies(inhabited(one.open), inhabited(rules.first_of(one, one.open)))
        first = derive(says, exists, has_first(one.open, one.choice), *order)
        lemmas = [first, *map(lemma, (stays_coloured, *own))]
    if holds in (rules.decides_the_first, rules.decides_a_lone_mark):
        known = [each for each in known if each[0] in ("hypergraph", "live-not-red", "asymmetric")]
    return from_contracts(says, goal, known, WITHHELD.get(holds, ()), *lemmas)


def or_refuted(attempt: Callable[[], Fact], theory: Theory, goal: Formula) -> Fact:
    """The fact of `attempt`, or else a small counterexample, or else a proof without hints."""
    try:
        return attempt()
    except UnprovedError:
        if found := counterexample(theory, goal):
            raise RefutedError(f"Counterexample: {found.caption}.", found) from None
        # A round that was rewritten, and is still right, may need what the hints withhold.
        says = "the goal holds, though it has no small counterexample"
        return derive(says, goal, *(fact for _, fact in contracts_of(theory)))


def _prove(statement: Statement) -> Fact:
    origin, known = statement.about, contracts_of(statement.about.theory)

    def attempt() -> Fact:
        if origin.holds is None:
            return from_contracts("the goal holds", statement.conclusion, known, ())
        return shown(origin.holds, origin.one_round, known, origin.algorithm)

    return or_refuted(attempt, origin.theory, statement.conclusion)


ABOUT_SETS = Script(_prove)
