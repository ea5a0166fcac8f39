"""One way through some code: what is known along it, and what must be proved at each point."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

import z3

from hypermis_verify.kernel.facts import Fact, assume, derive
from hypermis_verify.kernel.statement import require_stated
from hypermis_verify.kernel.terms import Formula, Key
from hypermis_verify.kernel.terms import Term as Term
from hypermis_verify.symbolic.branching import Branching, UnseenError

EFFORT = 1_000_000
_SEEDS = range(3)
_MOST_BRANCHES = 12
_depth = 0

Hints = Mapping[str, Callable[..., None]]
"""Scripts that prove lemmas, by the name of the place where a case calls for them."""


class Path(Branching):
    """`facts` are known here, each under a name. Those `withheld` are kept from z3, to speed it up.

    The path also lists the arrays and iterators made on it, and the mask that each count is of.
    """

    def __init__(self, decisions: list[bool], hints: Hints | None = None) -> None:
        super().__init__(decisions)
        self._hints = hints or {}
        self.facts: list[tuple[str, Fact]] = []
        self.proved: list[Fact] = []
        self._stated: list[Formula] = []
        self.withheld: set[str] = set()
        self.inputs: dict[str, Any] = {}
        self.arrays: list[Any] = []
        self.lengths: dict[Key, None] = {}
        self.iterators: list[Any] = []
        self.counted: dict[Key, Any] = {}
        self._symbols = 0

    def known(self) -> list[Formula]:
        return [fact.conclusion for _, fact in self.facts]

    def assume(self, name: str, *formulas: Formula) -> None:
        self._stated += formulas
        self.facts += [(name, assume(formula)) for formula in formulas]

    def require(self, name: str, *goals: Formula, without: Collection[str] = ()) -> None:
        """Have the kernel prove the goals from the facts, or raise its `UnprovedError`."""
        hidden = self.withheld.union(without)
        premises = [fact for label, fact in self.facts if label not in hidden]
        for goal in map(z3.BoolSort().cast, goals):
            if not z3.is_true(z3.simplify(goal)):
                self.proved.append(derive(name, goal, *premises, effort=EFFORT, seeds=_SEEDS))
                require_stated(self.proved[-1], goal, self._stated)

    def lemma(self, name: str, *goals: Formula, without: Collection[str] = ()) -> None:
        """Prove the goals, and keep them as facts."""
        before = len(self.proved)
        self.require(name, *goals, without=without)
        self.facts += [(name, fact) for fact in self.proved[before:]]

    def hint(self, name: str, *arguments: Any) -> None:
        """Let a script add lemmas. It is not trusted, so it may not assume them."""
        stated = len(self._stated)
        self._hints[name](*arguments)
        if len(self._stated) != stated:
            raise UnseenError(f"the lemmas about {name} assume what they should prove")

    def branch(self, condition: Formula) -> bool:
        if self.taken >= _MOST_BRANCHES:
            raise UnseenError(f"it branches more than {_MOST_BRANCHES} times")
        holds = self.either()
        self.assume("the branch taken", condition if holds else z3.Not(condition))
        return holds

    def function(self, name: str, arity: int = 1, *, truth: bool = False) -> z3.FuncDeclRef:
        """A function of integers about which nothing is known yet."""
        sorts = *[z3.IntSort()] * arity, z3.BoolSort() if truth else z3.IntSort()
        self._symbols += 1
        return z3.Function(f"{name}_{self._symbols - 1}", *sorts)

    def constant(self, name: str, *, truth: bool = False) -> Term:
        return self.function(name, 0, truth=truth)()


def below(index: Term, length: Term) -> Formula:
    return z3.And(index >= 0, index < length)


def each(length: Term, body: Callable[[Term], Formula], origin: Term = None) -> Formula:
    """∀ over the indices of an array. No quantifier here ranges over anything else.

    The variable is the index plus `origin`. That changes no meaning, but lets a slice share terms
    with its array, and solvers cannot match terms that differ by a shift.
    """
    return _quantify(z3.ForAll, lambda i: z3.Implies(below(i, length), body(i)), origin)


def one(length: Term, body: Callable[[Term], Formula], origin: Term = None) -> Formula:
    """∃, as `each` is ∀."""
    return _quantify(z3.Exists, lambda i: z3.And(below(i, length), body(i)), origin)


def _quantify(quantifier: Any, body: Callable[[Term], Formula], origin: Term) -> Formula:
    global _depth
    _depth += 1
    try:
        variable = z3.Int(f"i{_depth}")
        return quantifier(variable, body(variable if origin is None else variable - origin))
    finally:
        _depth -= 1


def shifted(origin: Term, index: Term) -> Term:
    return index if origin is None else origin + index
