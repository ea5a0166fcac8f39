"""A stage of the real BL is one of those that Steps 2 to 5 are about.

The code's contracts speak of edges by name, and the steps of families of sets. The first half of
this file leads from one to the other for any edges, and the second shows the rest of the code.
"""

from functools import cache

import z3
from z3 import And, Implies

from hypermis_verify.kernel.degrees import dimension, dimension_defined
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    cut,
    derive,
    discharge,
    generalise,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.formulas import (
    NOTHING,
    Element,
    Predicate,
    as_set,
    as_term,
    every,
    same,
    subset,
)
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.terms import EDGE, Formula, Term, apply, function, substitution
from hypermis_verify.proofs.counting import by_witness, from_witness
from hypermis_verify.proofs.set_facts import part_of, stage
from hypermis_verify.proofs.stages.drift import step_5
from hypermis_verify.proofs.stages.one_pair import edges_after, kept
from hypermis_verify.proofs.stages.potential import (
    LARGEST,
    V,
    d,
    fits,
    potential,
    potential_is_bounded,
    potential_not_negative,
)
from hypermis_verify.proofs.times.argument import Argument
from hypermis_verify.proofs.times.families import Edges, UnknownEdges, about_pairs
from hypermis_verify.statements.one_stage import (
    FOLLOWS,
    NOT_NESTED,
    A,
    H,
    H_after,
    M,
    S,
    T,
    is_stage,
    p,
)
from hypermis_verify.statements.stages import Draw
from hypermis_verify.statements.times import INPUT
from hypermis_verify.symbolic.properties import LogicState

_BEFORE, _GIVEN = UnknownEdges("before"), UnknownEdges("given")
_AFTER = UnknownEdges("after", M)


def is_unnested(edges: Edges) -> Formula:
    return edges.all(
        lambda one: edges.all(lambda other: Implies(subset(other, one), same(one, other)))
    )


def _is_cut_from(edges: Edges, given: Edges, vertices: Predicate) -> Formula:
    def is_part(e: Element) -> Formula:
        return And(given.among(e), subset(edges.of(e), given.of(e) & vertices))

    return every(lambda e: Implies(edges.among(e), is_part(e)))


def _keeps_marks(before: Edges, marks: Predicate, kept: Predicate) -> Formula:
    def is_spoiled(v: Element) -> Formula:
        return before.any(lambda edge: And(edge(v), subset(edge, marks)))

    return every(lambda v: Implies((marks - kept)(v), is_spoiled(v)))


def _trims(before: Edges, after: Edges, kept: Predicate) -> Formula:
    def is_trimmed(e: Element) -> Formula:
        return And(before.among(e), same(after.of(e), before.of(e) - kept))

    return every(lambda e: Implies(after.among(e), is_trimmed(e)))


def _drops_nested(before: Edges, after: Edges, kept: Predicate) -> Formula:
    return before.all(
        lambda old: after.all(lambda new: Implies(subset(old - kept, new), subset(new, old - kept)))
    )


@cache
def _none_nested() -> Fact:
    goal = substitution([(H, _BEFORE.edges.family)])(NOT_NESTED)
    each = derive("no set is nested", apply(goal, S, T), assume(is_unnested(_BEFORE.edges)))
    return generalise(each, S, T)


@cache
def _all_fit() -> Fact:
    before, given, e = _BEFORE.edges, _GIVEN.edges, z3.Const("e", EDGE)
    low, own = assume(dimension(given.family) <= d), _GIVEN.set_of(e)
    goal = substitution([(H, before.family)])(fits(H))
    _, fitting = apply(goal, S).children()
    each = from_witness(
        "a part of an edge fits",
        *(e, And(before.among(e), same(as_set(S), before.of(e))), fitting),
        specialise(assume(_is_cut_from(before, given, as_set(V))), e),
        *(specialise(dimension_defined(given.family)[0], own), part_of(own, S), low),
    )
    return generalise(each, S)


@cache
def _follows() -> Fact:
    before, after, marks, stay = _BEFORE.edges, _AFTER.edges, as_set(M), as_set(A)
    goal = substitution([(H, before.family), (H_after, after.family)])(FOLLOWS)
    only, keeps, trims, drops = goal.children()
    members, e = _BEFORE.each_is_a_member(), z3.Const("e", EDGE)
    source, old = apply(trims, T).arg(1), _BEFORE.set_of(e)
    is_e = And(after.among(e), same(as_set(T), after.of(e)))
    is_source = derive(
        "an edge comes from the one of its name",
        Implies(is_e, apply(source, old)),
        specialise(assume(_trims(before, after, stay)), e),
    )
    witness = by_witness(S, apply(source, S), old)
    trimmed = from_witness("a set is trimmed", e, is_e, source, is_source, witness, about="numbers")
    return derive(
        "the families follow the edges",
        goal,
        assume(only),
        derive("marks are kept", keeps, assume(_keeps_marks(before, marks, stay)), members),
        generalise(trimmed, T),
        derive("nested sets are dropped", drops, assume(_drops_nested(before, after, stay))),
        about="numbers",
    )


def residuals(state: LogicState) -> Edges:
    return Edges(state.live, lambda e: INPUT.members(e) - state.blue)


def none_nested(edges: Edges) -> Fact:
    """is_unnested(edges) ⊢ NOT_NESTED, of their family."""
    return instantiate(_none_nested(), *_BEFORE.are(edges))


VERTICES = as_term(INPUT.vertices)
_ALL_EDGES = Edges(INPUT.edges, lambda e: INPUT.members(e) - NOTHING)


class RealStage:
    """Facts about one way through a stage. They suppose only what `argument` knows."""

    def __init__(self, draw: Draw, argument: Argument) -> None:
        self.draw, self.argument = draw, argument
        self.before, self.after = residuals(draw.way.turn.head.state), residuals(draw.after)
        self.kept = as_set(draw.meant(A))

    def marks_at_its_p(self) -> Fact:
        """⊢ dimension ≥ 2 → is_stage."""
        edges, rate = self.draw.edges, self.draw.rate
        claim = Implies(dimension(edges) >= 2, is_stage(edges, rate))
        positive = law("power_values", 2, dimension(edges) + 1)
        return derive(
            "BL's p is 1/(aΔ)",
            claim,
            *self.argument.facts,
            self.has_pair(),
            positive,
            about="numbers",
        )

    def is_stage(self) -> Fact:
        """dimension ≥ 2 ⊢ is_stage."""
        at_p, large = self.marks_at_its_p(), assume(dimension(self.draw.edges) >= 2)
        return derive("BL's p is 1/(aΔ)", at_p.conclusion.arg(1), at_p, large, about="numbers")

    def rate_is_a_chance(self) -> Fact:
        """⊢ dimension ≥ 2 → 0 < p ≤ 1/8, and more."""
        small = instantiate(stage(), (H, self.draw.edges), (p, self.draw.rate))
        return discharge(cut(small, self.is_stage()), dimension(self.draw.edges) >= 2)

    def has_pair(self) -> Fact:
        return about_pairs(self.before.among, self.before.of)

    def follows(self) -> Fact:
        """⊢ FOLLOWS"""
        before, after, kept, marks = self.before, self.after, self.kept, self.draw.marks
        values = *_BEFORE.are(before), *_AFTER.are(after, marks), (M, marks), (A, as_term(kept))
        show = self.argument.where().show
        return cut(
            instantiate(_follows(), *values),
            show("only marks are kept", subset(kept, as_set(marks))),
            show("a mark is lost only to a full edge", _keeps_marks(before, as_set(marks), kept)),
            show("an edge is trimmed by the marks kept", _trims(before, after, kept)),
            show("an edge that holds another is dropped", _drops_nested(before, after, kept)),
        )

    def leaves_none_nested(self) -> Fact:
        return self.argument.where().show("a stage leaves no nested edge", is_unnested(self.after))

    def fits(self, edges: Edges) -> Fact:
        """⊢ fits(edges), if the input's dimension is at most d."""
        cut_from = _is_cut_from(edges, _ALL_EDGES, INPUT.vertices)
        values = *_BEFORE.are(edges), *_GIVEN.are(_ALL_EDGES), (V, VERTICES)
        is_cut = self.argument.where().show("an edge is part of one of the input", cut_from)
        return cut(instantiate(_all_fit(), *values), is_cut)

    def is_bounded(self) -> Fact:
        """⊢ 0 ≤ Φ′ ≤ LARGEST."""
        values = (H, self.after.family), (V, VERTICES)
        return cut(instantiate(_bounded(), *values), self.fits(self.after))

    def shrinks(self) -> Fact:
        """is_unnested(before), dimension ≥ 2 ⊢ Step 5."""
        own = self.satisfies(instantiate(step_5(), (V, VERTICES)))
        return cut(own, self.fits(self.before), none_nested(self.before))

    def satisfies(self, general: Fact) -> Fact:
        """A fact about any H, p and `edges_after` that make a stage, said of this one."""
        marks = self.draw.marks
        values = (
            *((H, self.draw.edges), (p, self.draw.rate)),
            (edges_after, function([marks], self.after.family)),
            (kept, function([marks], as_term(self.kept))),
        )
        follows = generalise(self.follows(), marks)
        return cut(instantiate(general, *values), self.is_stage(), follows)


@cache
def _bounded() -> Fact:
    in_range = And(potential(H) >= 0, potential(H) <= LARGEST)
    return derive(
        "Φ is in range", in_range, potential_not_negative(), potential_is_bounded(), about="numbers"
    )


def potential_of(state: LogicState) -> Term:
    return substitution([(H, residuals(state).family), (V, VERTICES)])(potential(H))
