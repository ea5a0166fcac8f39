"""A place to gather facts, for the scripts about running times. Nothing here is trusted."""

import copy
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache, reduce
from operator import or_

import z3

from hypermis_verify.kernel.facts import (
    Fact,
    UnprovedError,
    assume,
    derive,
    specialise,
)
from hypermis_verify.kernel.formulas import Predicate, as_set
from hypermis_verify.kernel.loops import Premise
from hypermis_verify.kernel.orders import ORDER
from hypermis_verify.kernel.runs import Known, Loop
from hypermis_verify.kernel.sums import size, size_is_whole, sizes_add
from hypermis_verify.kernel.terms import (
    VERTEX,
    VERTEX_SET,
    Formula,
    Key,
    Term,
    operator_of,
    parts_of,
    require,
    variables,
)
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.rounds import EFFORT
from hypermis_verify.symbolic.turns.ways import Turn, Variables

_HISTORY = ("red-blocked", "covered")


class Argument:
    """`contracts` are what is known about sets, by name, and `facts` what is about numbers."""

    def __init__(self, known: Known = (), outcomes: Iterable[Term] = ()) -> None:
        """A contract for all outcomes of a draw is taken at the one in `outcomes`."""
        self.contracts: list[tuple[str, Fact]] = []
        self.supposed: list[Fact] = []
        self.facts: list[Fact] = []
        drawn = {each.sort(): each for each in outcomes if each.sort() in (VERTEX_SET, ORDER)}
        for name, formula in known:
            fact = assume(formula)
            if z3.is_quantifier(formula) and formula.var_sort(0) in drawn:
                fact = specialise(fact, drawn[formula.var_sort(0)])
            if name in ("invariant", "lucky", "test") or _has_numbers(Key(formula)):
                self.facts.append(fact)
            else:
                self.contracts.append((name, fact))

    @classmethod
    def towards(cls, premise: Premise) -> "Argument":
        return cls(premise.known, (each for event in premise.way.events for each in event.outcome))

    def where(self, *supposed: Formula) -> "Argument":
        """A narrower case. What is learnt in it stays in it."""
        narrower = copy.copy(self)
        narrower.supposed = [*self.supposed, *map(assume, supposed)]
        narrower.facts = [*self.facts, *map(assume, supposed)]
        return narrower

    def note(self, *facts: Fact) -> Fact:
        self.facts += facts
        return facts[-1]

    def show(self, says: str, goal: Formula, *unneeded: str, using: Sequence[Fact] = ()) -> Fact:
        """A step about sets. The search does without the `unneeded` contracts."""
        given = [*(f for f in self.supposed if not _has_numbers(Key(f.conclusion))), *using]
        near = self._near(goal, *(fact.conclusion for fact in given))
        known = [fact for name, fact in near if name not in (*unneeded, *_HISTORY)]
        return self.note(derive(says, goal, *known, *given, effort=EFFORT))

    def deduce(self, says: str, goal: Formula, *using: Fact, whatever: Sequence[Term] = ()) -> Fact:
        """A step about numbers, from all that is known or only from the facts `using`."""
        return self.note(deduce(says, goal, *(using or self.facts), whatever=whatever))

    def size(self, vertices: Predicate) -> Term:
        self.note(size_is_whole(vertices))
        return size(vertices)

    def fits(
        self,
        says: str,
        whole: Predicate,
        *parts: Predicate,
        fill: bool = False,
        unneeded: Sequence[str] = (),
    ) -> Fact:
        """Disjoint `parts` of `whole` are together no larger, and as large if they `fill` it."""
        pieces = parts if fill else (*parts, whole - reduce(or_, parts))
        rule, total = sizes_add(whole, *pieces), z3.Sum([size(part) for part in parts])
        split = copy.copy(self)
        split.facts = []
        are_pieces = split.show(says, rule.conclusion.arg(0), *unneeded)
        goal = total == size(whole) if fill else total <= size(whole)
        facts = rule, are_pieces, size_is_whole(pieces[-1])
        return self.note(derive(says, goal, *facts, about="numbers"))

    def read_tests(self, turn: Turn) -> None:
        """The uncoloured vertices, and the rest, are known for what they are however written."""
        if turn.head is None:
            return
        left, everything = turn.head.left, turn.h.logic.vertices
        self.size(left)
        for term in (term for test in turn.tests for term in _sizes_in(test)):
            if term.eq(size(left)) or term.arg(0).sort().domain() != VERTEX:
                continue
            counted = as_set(term.arg(0))
            for whole, *parts in (left, counted), (everything, left, counted):
                with suppress(UnprovedError):
                    self.fits(
                        "what is counted is uncoloured, or coloured", whole, *parts, fill=True
                    )

    def _near(self, *formulas: Formula) -> list[tuple[str, Fact]]:
        """The contracts but for those that define a set which `formulas` never meet."""
        ages = variables(*(fact.conclusion for _, fact in self.contracts))
        age = {symbol: place for place, symbol in enumerate(ages)}
        needed, kept = set(variables(*formulas)), []
        for name, fact in reversed(self.contracts):
            own = variables(fact.conclusion)
            functions = [symbol for symbol in own if symbol.term.arity()]
            if name == "in-range" or not functions:
                kept.append((name, fact))
            elif max(functions, key=age.__getitem__) in needed:
                needed |= own.keys()
                kept.append((name, fact))
        return kept[::-1]


def head_of(loop: Loop) -> Variables:
    """The variables of which a potential is a term."""
    heads: list[Variables] = [way.turn.head for way in loop.ways if way.head]
    require(heads, "there is a loop")
    return heads[0]


def _sizes_in(term: Term) -> Iterator[Term]:
    if operator_of(term) == "size":
        yield term
    elif z3.is_app(term):
        for part in term.children():
            yield from _sizes_in(part)


@cache
def _has_numbers(key: Key) -> bool:
    return bool(z3.is_real(key.term)) or any(map(_has_numbers, parts_of(key)))
