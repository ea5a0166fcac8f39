"""One way through some code: what is known along it, and what must be proved at each point."""

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeAlias

import z3

from hypermis_verify.kernel.formulas import Formula
from hypermis_verify.symbolic.branching import Branching, NoReturnError, UnseenError, every_way

Term: TypeAlias = Any
_MOST_BRANCHES = 12
_depth = 0


@dataclass(frozen=True)
class Goal:
    name: str
    formula: Formula
    hypotheses: tuple[tuple[str, Formula], ...]


class Path(Branching):
    """Facts whose names are `withheld` are kept from the solver, to shorten its search."""

    def __init__(self, decisions: list[bool]) -> None:
        super().__init__(decisions)
        self.facts: list[tuple[str, Formula]] = []
        self.goals: list[Goal] = []
        self.withheld: set[str] = set()
        self.symbols: list[z3.FuncDeclRef] = []
        self.arrays: list[Any] = []
        self.inputs: dict[str, Any] = {}

    def assume(self, name: str, *facts: Formula) -> None:
        self.facts += [(name, fact) for fact in facts]

    def require(self, name: str, *goals: Formula) -> None:
        known = tuple(fact for fact in self.facts if fact[0] not in self.withheld)
        formulas = map(z3.BoolSort().cast, goals)
        self.goals += [Goal(name, f, known) for f in formulas if not z3.is_true(z3.simplify(f))]

    def lemma(self, name: str, *goals: Formula, without: Collection[str] = ()) -> None:
        withheld, self.withheld = self.withheld, self.withheld | {*without}
        self.require(name, *goals)
        self.withheld = withheld
        self.assume(f"proved above: {name}", *goals)

    def branch(self, condition: Formula) -> bool:
        if self.taken == _MOST_BRANCHES:
            raise UnseenError(f"it branches more than {_MOST_BRANCHES} times")
        holds = self.either()
        self.assume("the branch taken", condition if holds else z3.Not(condition))
        return holds

    def function(self, name: str, arity: int = 1, *, truth: bool = False) -> z3.FuncDeclRef:
        """A function of integers about which nothing is known yet."""
        sorts = *[z3.IntSort()] * arity, z3.BoolSort() if truth else z3.IntSort()
        self.symbols.append(z3.Function(f"{name}_{len(self.symbols)}", *sorts))
        return self.symbols[-1]

    def constant(self, name: str, *, truth: bool = False) -> Term:
        return self.function(name, 0, truth=truth)()


def explore(case: Callable[[Path], None]) -> Iterator[Path]:
    """Run `case` once for each way through its branches."""
    for path in map(Path, every_way()):
        with suppress(NoReturnError):
            case(path)
        yield path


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
