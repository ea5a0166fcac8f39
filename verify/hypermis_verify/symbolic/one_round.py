"""One real round, run on any hypergraph from any state that satisfies the invariant."""

from dataclasses import dataclass
from typing import Any

from z3 import And, Implies, Not

from hypermis.algorithms.state import State
from hypermis_verify.kernel.formulas import Formula, Predicate, every, just, subset
from hypermis_verify.rounds import Algorithm
from hypermis_verify.symbolic.properties import LogicState, independent, invariant
from hypermis_verify.symbolic.sets import LogicSets, Theory


@dataclass(frozen=True)
class OneRound:
    """`choice` is the marking or the order, and nothing is assumed about it."""

    h: LogicSets
    before: LogicState
    choice: Any
    after: LogicState

    @property
    def open(self) -> Predicate:
        """The vertices that had no colour before the round."""
        return self.h.vertices - self.before.blue - self.before.red

    @property
    def newly_blue(self) -> Predicate:
        return self.after.blue - self.before.blue

    @property
    def newly_red(self) -> Predicate:
        return self.after.red - self.before.red


@dataclass(frozen=True)
class SamplingRound(OneRound):
    """`sampled` is H′, and `chosen` is I′, the subroutine's answer."""

    sampled: LogicSets
    chosen: Predicate


def any_state(h: LogicSets) -> LogicState:
    """A state of `h` about which only the invariant is known."""
    theory = h.theory
    state = State(theory.vertex_set("blue"), theory.vertex_set("red"), theory.edge_set("live"))
    for name, clause in invariant(h, state).items():
        theory.assume(name, clause)
    return state


def any_round(algorithm: Algorithm) -> OneRound:
    if algorithm.choice == "sample":
        one = any_sampling(algorithm)
        one.h.theory.assume("I′ is an MIS of H′", subroutine_contract(one.sampled, one.chosen))
        return one
    theory = Theory()
    h = theory.hypergraph()
    state = any_state(h)
    choice = theory.order() if algorithm.choice == "order" else theory.vertex_set("marked")
    return OneRound(h, state, choice, algorithm.round(h, state, choice))


def any_sampling(algorithm: Algorithm) -> SamplingRound:
    """A round of SBL in which nothing is assumed yet about the subroutine's answer."""
    theory = Theory()
    h = theory.hypergraph()
    state = any_state(h)
    marked, chosen = theory.vertex_set("marked"), theory.vertex_set("chosen")
    sample, inside = algorithm.sample_of(h, state, marked)
    sampled = h.induced(sample, inside)
    after = algorithm.round(h, state, sample, sampled.lift(chosen))
    return SamplingRound(h, state, marked, after, sampled, chosen)


def independent_in(sampled: LogicSets, chosen: Predicate) -> Formula:
    return And(subset(chosen, sampled.vertices), independent(sampled, chosen))


def subroutine_contract(sampled: LogicSets, chosen: Predicate) -> Formula:
    """I′ is independent in H′, and no vertex can be added to it."""
    rest = sampled.vertices - chosen
    maximal = every(lambda v: Implies(rest(v), Not(independent(sampled, chosen | just(v)))))
    return And(independent_in(sampled, chosen), maximal)
