"""An argument: steps for z3, about sets or about numbers, joined by the rules of probability.

A fact enters a `Case` as a hypothesis, as the goal of a step, or as the conclusion of a rule.
The steps are only gathered here, and `Argument.outcome` decides them all.
"""

import copy
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from itertools import combinations
from operator import or_
from typing import Any

import z3
from z3 import And, Implies, Not

from hypermis_verify.kernel import arithmetic
from hypermis_verify.kernel import formulas as logic
from hypermis_verify.kernel.arithmetic import Key, Term, unknown
from hypermis_verify.kernel.formulas import VERTEX, Formula, Predicate, inhabited
from hypermis_verify.kernel.prover import prove
from hypermis_verify.kernel.query import Query
from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.symbolic.sets import Theory

Function = Callable[..., Any]
Instead = Mapping[Function, Function]

# As specs/running-times.md states them.
RULES = (
    *("sizes", "powers", "degrees", "sums", "events"),
    *("marks", "variance", "order", "drift", "variant"),
)
_ANY = "any_"
_HISTORY = ("red-blocked", "covered")


class SideConditionError(Exception):
    """A rule was used where it does not apply."""


def require(holds: object, condition: str) -> None:
    if not holds:
        raise SideConditionError(condition)


@dataclass
class Argument:
    """Each step is kept once, with what it says. A twin puts some functions in `instead`."""

    instead: Instead = field(default_factory=dict)
    used: set[Function] = field(default_factory=set)
    rules: set[str] = field(default_factory=set)
    set_steps: dict[tuple[Key, ...], tuple[str, Query]] = field(default_factory=dict)
    number_steps: dict[tuple[tuple[Key, ...], Key], str] = field(default_factory=dict)

    def actual(self, value: Any) -> Any:
        if not any(value is old for old in self.instead):
            return value
        self.used.add(value)
        return self.instead[value]

    def add_set_step(self, says: str, query: Query) -> None:
        key = (*(Key(fact) for _, fact in query.theory.facts), Key(query.goal))
        self.set_steps.setdefault(key, (says, query))

    def add_number_step(self, says: str, facts: tuple[Key, ...], goal: Key) -> None:
        self.number_steps.setdefault((facts, goal), says)
        if "powers" not in self.rules and arithmetic.has_powers((*facts, goal)):
            self.rules.add("powers")

    def outcome(self, seeds: range = range(1)) -> Outcome:
        """Proved, or else the first step that is not."""
        for key, (says, query) in self.set_steps.items():
            if (key, seeds) not in _DECIDED:
                _DECIDED[key, seeds] = prove(query, seeds)
            if (step := _DECIDED[key, seeds]).status is not Status.PROVED:
                detail = f"The proof breaks at the step that {says}. {step.detail}"
                return replace(step, detail=detail)
        for (facts, goal), says in self.number_steps.items():
            if arithmetic.implied(facts, goal) is not Status.PROVED:
                return Outcome(Status.UNDECIDED, "", f"The proof breaks at the step that {says}.")
        return Outcome(Status.PROVED, "")


_DECIDED: dict[tuple[tuple[Key, ...], range], Outcome] = {}


@dataclass
class Case:
    """What is known in one case of an argument. `supposed` are its hypotheses about sets."""

    argument: Argument
    theory: Theory = field(default_factory=Theory)
    facts: tuple[Key, ...] = ()
    supposed: tuple[Formula, ...] = ()

    def where(self, *about_sets: Formula) -> "Case":
        """A narrower case. What is learnt in it stays in it."""
        narrower = replace(self, supposed=(*self.supposed, *about_sets))
        narrower.given(*about_sets)
        return narrower

    def knowing_only(self, *facts: Formula) -> "Case":
        """The same case, with fewer numbers for z3 to mind."""
        require(set(map(Key, facts)) <= set(self.facts), "what is kept was known")
        return replace(self, facts=tuple(map(Key, facts)))

    def given(self, *hypotheses: Formula) -> None:
        self.facts = tuple(dict.fromkeys([*self.facts, *map(Key, hypotheses)]))

    def allows(self, *conditions: Formula) -> bool:
        return not arithmetic.contradictory((*self.facts, *map(Key, conditions)))

    def by_rule(self, rule: str, *conclusions: Formula) -> Formula:
        require(rule in RULES, f"{rule} is a rule")
        self.argument.rules.add(rule)
        self.given(*conclusions)
        return conclusions[-1] if conclusions else None

    def show(self, says: str, goal: Formula, *unneeded: str) -> Formula:
        """A step about sets, over unbounded sorts. The search does without `unneeded` facts."""
        claim = Implies(And(*self.supposed), goal) if self.supposed else goal
        self.prove(says, Query(self.theory, claim, (*_beside(self.theory, claim), *unneeded)))
        self.given(goal)
        return goal

    def prove(self, says: str, query: Query) -> Formula:
        """The same, for a query with hints of its own."""
        require(query.theory is self.theory, f"the step that {says} is about this case")
        theory = copy.copy(self.theory)
        theory.facts, theory.symbols = list(theory.facts), dict(theory.symbols)
        self.argument.add_set_step(says, _within(theory, query))
        self.given(query.goal)
        return query.goal

    def deduce(
        self, says: str, goal: Formula, *using: Formula, whatever: Sequence[Term] = ()
    ) -> Formula:
        """A step about numbers, from all that is known or only from the known facts `using`.

        It is proved `whatever` values some terms have, which spares z3 their insides.
        """
        facts = tuple(map(Key, using)) or self.facts
        require(set(facts) <= set(self.facts), f"the step that {says} uses only what is known")
        claim = Key(goal)
        if whatever:
            names = [(term, z3.Real(f"whatever {i}")) for i, term in enumerate(whatever)]
            *rest, claim = (Key(z3.substitute(key.term, *names)) for key in (*facts, claim))
            facts = tuple(rest)
        self.argument.add_number_step(says, facts, claim)
        self.given(goal)
        return goal

    def any_set(self, name: str) -> Predicate:
        """A set of vertices about which nothing is known, and which no draw changes."""
        return self.theory.vertex_set(_ANY + name)

    def any_edges(self, name: str) -> Predicate:
        return self.theory.edge_set(_ANY + name)

    def size(self, vertices: Predicate) -> Term:
        self.by_rule("sizes", (size(vertices) > 0) == inhabited(vertices))
        return size(vertices)

    def fits(
        self,
        says: str,
        whole: Predicate,
        *parts: Predicate,
        fill: bool = False,
        unneeded: Sequence[str] = (),
    ) -> Formula:
        """Disjoint `parts` of `whole` are together no larger, and as large if they `fill` it."""
        inside = (logic.same if fill else logic.subset)(reduce(or_, parts), whole)
        apart = [Not(inhabited(a & b)) for a, b in combinations(parts, 2)]
        self.show(says, And(inside, *apart), *unneeded)
        total = z3.Sum([size(part) for part in parts])
        return self.by_rule("sizes", total == size(whole) if fill else total <= size(whole))

    def law(self, name: str, *terms: Term) -> Formula:
        return self.by_rule("powers", arithmetic.NAMED_LAWS[name](*terms))


def _beside(theory: Theory, goal: Formula) -> list[str]:
    """The facts that z3 can do without: history, and what defines sets that `goal` never meets."""
    age = {name: place for place, name in enumerate(theory.symbols)}
    needed, kept = set(symbols_in(goal)), set()
    for name, fact in reversed(theory.facts):
        if max(symbols_in(fact), key=age.__getitem__) in needed:
            needed |= symbols_in(fact)
            kept.add(name)
    return [name for name, _ in theory.facts if name not in kept or name in _HISTORY]


def _within(theory: Theory, query: Query) -> Query:
    return Query(theory, query.goal, query.unneeded, [_within(theory, q) for q in query.lemmas])


def as_term(members: Predicate, sort: z3.SortRef = VERTEX) -> Term:
    element = z3.Const("element", sort)
    return z3.Lambda([element], members(element))


def size(vertices: Predicate) -> Term:
    return unknown("size", as_term(vertices))


def symbols_in(*terms: Term) -> frozenset[str]:
    """The sets and relations that `terms` speak of, other than those made by `any_set`."""
    return frozenset().union(*(_symbols_in(Key(term)) for term in terms))


@cache
def _symbols_in(key: Key) -> frozenset[str]:
    term = key.term
    if not z3.is_app(term) or not term.num_args() or term.decl().kind() != z3.Z3_OP_UNINTERPRETED:
        return symbols_in(*term.children())
    if z3.is_bool(term):
        return frozenset([] if term.decl().name().startswith(_ANY) else [term.decl().name()])
    return symbols_in(*term.children())
