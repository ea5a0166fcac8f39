"""Formulas as trees, so that one inequality can be evaluated, bounded, proved and printed."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeAlias

Operand: TypeAlias = "Term | int | float"

_OPPOSITE = {"≤": ">", ">": "≤", "<": "≥", "≥": "<", "=": "≠", "≠": "="}
_BINDING = {"+": 1, "−": 1, "·": 2, "/": 2, "log": 3, "^": 4, "!": 4}


@dataclass(frozen=True, eq=False)
class Term:
    """`op` applied to `args`. A term with a `name` prints as that. Equality is identity."""

    op: str
    args: tuple["Term", ...] = ()
    name: str = ""
    value: Fraction = Fraction(0)

    def named(self, name: str) -> "Term":
        return replace(self, name=name)

    def at(self, values: Mapping["Term", Operand]) -> "Term":
        """This term with `values` put in for its symbols."""
        if self in values:
            return term(values[self])
        args = tuple(arg.at(values) for arg in self.args)
        return self if args == self.args else Term(self.op, args)

    def __add__(self, other: Operand) -> "Term":
        return apply("+", self, other)

    def __radd__(self, other: Operand) -> "Term":
        return apply("+", other, self)

    def __sub__(self, other: Operand) -> "Term":
        return apply("−", self, other)

    def __rsub__(self, other: Operand) -> "Term":
        return apply("−", other, self)

    def __neg__(self) -> "Term":
        return apply("−", 0, self)

    def __mul__(self, other: Operand) -> "Term":
        return apply("·", self, other)

    def __rmul__(self, other: Operand) -> "Term":
        return apply("·", other, self)

    def __truediv__(self, other: Operand) -> "Term":
        return apply("/", self, other)

    def __rtruediv__(self, other: Operand) -> "Term":
        return apply("/", other, self)

    def __pow__(self, other: Operand) -> "Term":
        return apply("^", self, other)

    def __rpow__(self, other: Operand) -> "Term":
        return apply("^", other, self)

    def __le__(self, other: Operand) -> "Inequality":
        return Inequality(self, "≤", term(other))

    def __lt__(self, other: Operand) -> "Inequality":
        return Inequality(self, "<", term(other))

    def __ge__(self, other: Operand) -> "Inequality":
        return Inequality(self, "≥", term(other))

    def __gt__(self, other: Operand) -> "Inequality":
        return Inequality(self, ">", term(other))

    def equals(self, other: Operand) -> "Inequality":
        return Inequality(self, "=", term(other))

    def __str__(self) -> str:
        if self.name or self.op == "constant":
            return self.name or f"{float(self.value):g}"
        if self.op == "log":
            return f"log({self.args[0]})"
        if self.op not in _BINDING:
            return f"{self.op}({', '.join(map(str, self.args))})"
        binding = _BINDING[self.op]
        left = self.args[0]._within(binding + (self.op in "^!"))
        if self.op == "!":
            return f"{left}!"
        right = self.args[1]._within(binding + (self.op in "−/^"))
        if self.op == "−" and left == "0":
            return f"−{right}"
        return f"{left} {self.op} {right}" if binding == 1 else f"{left}{self.op}{right}"

    def _within(self, binding: int) -> str:
        is_loose = not self.name and _BINDING.get(self.op, binding) < binding
        return f"({self})" if is_loose else str(self)


@dataclass(frozen=True)
class Inequality:
    """`relation` is one of ≤ < ≥ > = ≠."""

    left: Term
    relation: str
    right: Term

    def negated(self) -> "Inequality":
        return replace(self, relation=_OPPOSITE[self.relation])

    def at(self, values: Mapping[Term, Operand]) -> "Inequality":
        return Inequality(self.left.at(values), self.relation, self.right.at(values))

    def holds_with(self, sign: int) -> bool:
        """Whether it holds when left − right has this sign."""
        return self.relation in {-1: "≤<≠", 0: "≤≥=", 1: "≥>≠"}[sign]

    def __bool__(self) -> bool:
        raise TypeError("an inequality is data: give it to a checker")

    def __str__(self) -> str:
        return f"{self.left} {self.relation} {self.right}"


def term(value: Operand) -> Term:
    return value if isinstance(value, Term) else Term("constant", value=Fraction(value))


def apply(op: str, *args: Operand) -> Term:
    """An operator, or by any other name an unknown function."""
    return Term(op, tuple(map(term, args)))


def symbol(name: str) -> Term:
    return Term("symbol", name=name)


def log(argument: Operand) -> Term:
    """The logarithm to the base `BASE`, which is 2 or e."""
    return apply("log", argument)


def factorial(argument: Operand) -> Term:
    """t!, which between the integers is Γ(t + 1)."""
    return apply("!", argument)


def total(index: Term, first: Operand, last: Operand, summand: Term) -> Term:
    return apply("Σ", index, first, last, summand)


def kelsen_F(i: Operand, c: Operand) -> Term:
    """The F of section 3.1, with c for its constant."""
    return apply("F", i, c)


def F_recurrence(i: Term, c: Term) -> Inequality:
    """All that a proof knows of F, for i ≥ 2, beside F(1) = 0."""
    return kelsen_F(i, c).equals(i * kelsen_F(i - 1, c) + c)


BASE = symbol("b")
e = Term("e", name="e")
n = symbol("n")
L = log(n).named("L")
x = log(L).named("x")
y = log(x).named("y")
