"""One obligation as a question of real arithmetic, which z3 decides.

Logarithms are pushed through products and powers. What is then not a polynomial, such as F(i),
t! or log n, becomes an unknown that obeys only the facts stated here. So "unsatisfiable" is a
proof, for either base of logarithms and every n whose log log log n is positive.
"""

import math
import operator
from typing import Any

import z3

from hypermis_verify.paper.engine.goals import Obligation
from hypermis_verify.paper.engine.terms import (
    F_recurrence,
    Inequality,
    L,
    Term,
    factorial,
    log,
    n,
    term,
    x,
    y,
)
from hypermis_verify.suite.check import Status

_EFFORT = 5_000_000  # z3's count of steps, which unlike seconds does not depend on the machine
_OPERATORS = {
    "+": operator.add,
    "−": operator.sub,
    "·": operator.mul,
    "/": operator.truediv,
    "≤": operator.le,
    "<": operator.lt,
    "≥": operator.ge,
    ">": operator.gt,
    "=": operator.eq,
    "≠": operator.ne,
}


def discharge(obligation: Obligation) -> tuple[Status, str]:
    """PROVED, or else the status and the reason."""
    to_z3 = _Translation()
    goal = to_z3.inequality(obligation.goal)
    known = [to_z3.inequality(hypothesis) for hypothesis in obligation.hypotheses]
    known += [to_z3.unfolded(use) for use in obligation.unfold]
    for premises, conclusion in obligation.lemmas:
        conditions = z3.And(True, *map(to_z3.inequality, premises), to_z3.context)
        known.append(z3.Implies(conditions, to_z3.inequality(conclusion)))
    known += to_z3.facts
    for question, wanted, reason in (
        (z3.Not(goal), z3.unsat, "z3 finds values that break it"),
        (z3.Not(z3.And(True, *to_z3.needs, to_z3.context)), z3.unsat, "a term may be undefined"),
        (True, z3.sat, "the hypotheses contradict each other"),
    ):
        solver = z3.Tactic("qfnra-nlsat", to_z3.context).solver()
        solver.set("rlimit", _EFFORT)
        solver.add(*known, question)
        answer = solver.check()
        if answer == z3.unknown:
            return Status.UNDECIDED, "z3 answers unknown"
        if answer != wanted:
            return Status.FAILED, reason
    return Status.PROVED, ""


class _Translation:
    """`facts` is what is true of the unknowns; `needs` is what makes the rewriting valid."""

    def __init__(self) -> None:
        self.context = z3.Context()
        self.facts: list[Any] = []
        self.needs: list[Any] = []
        self.facts += [self.inequality(scale > 0) for scale in (n, L, x, y)]

    def inequality(self, claim: Inequality) -> Any:
        return _OPERATORS[claim.relation](self._term(claim.left), self._term(claim.right))

    def unfolded(self, use: Term) -> Any:
        match use.op, use.args:
            case "F", (i, c):
                first = z3.Implies(self.inequality(i.equals(1)), self.inequality(use.equals(0)))
                return z3.And(first, self._if(i >= 2, F_recurrence(i, c)))
            case "!", (t,):
                return self._if(t >= 1, use.equals(t * factorial(t - 1)))
            case "^", (base, exponent):
                return self._if(base > 0, use.equals(base * base ** (exponent - 1)))
        raise ValueError(f"{use} has no recurrence")

    def _if(self, premise: Inequality, conclusion: Inequality) -> Any:
        return z3.Implies(self.inequality(premise), self.inequality(conclusion))

    def _term(self, t: Term) -> Any:
        if t.op == "constant":
            return z3.RealVal(t.value, self.context)
        if t.op == "symbol":
            return z3.Real(t.name, self.context)
        if t.op == "log":
            return self._log(t.args[0])
        args = [self._term(arg) for arg in t.args]
        if t.op == "/":
            self.needs.append(args[1] != 0)
        if t.op in _OPERATORS:
            return _OPERATORS[t.op](*args)
        whole = _natural(args[-1]) if args else None
        if t.op == "^" and whole is not None:
            return math.prod([args[0]] * whole, start=self._term(term(1)))
        if t.op == "!" and whole is not None:
            return self._term(term(math.factorial(whole)))
        unknown = self._unknown(t.op, args)
        if t.op == "^":
            self.facts.append(z3.Implies(args[0] > 0, unknown > 0))
        if t.op == "!":
            self.facts.append(z3.Implies(args[0] >= 1, unknown >= 1))
        return unknown

    def _log(self, t: Term) -> Any:
        match t.op, t.args:
            case "·", (a, b):
                return self._log(a) + self._log(b)
            case "/", (a, b):
                return self._log(a) - self._log(b)
            case "^", (a, b):
                return self._term(b) * self._log(a)
            case "e", ():
                return self._log_within("e", "1", "1.45")
            case "constant", () if t.value == 2:
                return self._log_within("2", "0.69", "1")
            case "constant", () if t.value == 1:
                return self._term(term(0))
            case "constant", () if t.value > 2 and t.value % 2 == 0:
                return self._term(log(2 * term(int(t.value) // 2)))
        argument = self._term(t)
        self.needs.append(argument > 0)
        return self._unknown("log", [argument])

    def _log_within(self, name: str, low: str, high: str) -> Any:
        """A constant's logarithm, known only to lie between its values in the two bases."""
        unknown = z3.Real(f"log({name})", self.context)
        self.facts += [unknown >= z3.RealVal(low, self.context)]
        self.facts += [unknown <= z3.RealVal(high, self.context)]
        return unknown

    def _unknown(self, function: str, args: list[Any]) -> Any:
        """Equal polynomials give one unknown, so that F(k + 1 − 1) is F(k)."""
        names = (z3.simplify(arg, som=True, sort_sums=True).sexpr() for arg in args)
        return z3.Real(f"{function}({', '.join(names)})", self.context)


def _natural(expression: Any) -> int | None:
    value = z3.simplify(expression, som=True)
    if z3.is_rational_value(value) and value.denominator_as_long() == 1:
        whole: int = value.numerator_as_long()
        return whole if whole >= 0 else None
    return None
