"""Formulas as trees, so that one inequality can be evaluated, bounded, proved and printed."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import TypeAlias

Operand: TypeAlias = "Term | int | float | Fraction"

_OPPOSITE = {"≤": ">", ">": "≤", "<": "≥", "≥": "<", "=": "≠", "≠": "="}
_BINDING = {"+": 1, "−": 1, "·": 2, "/": 2, "log": 3, "^": 4, "!": 4}


@dataclass(frozen=True, eq=False)
class Term:
    """`op` applied to `args`. A term with a `name` prints as that. Equality is identity."""

    op: str
    args: tuple["Term", ...] = ()
    name: str = ""
    value: Fraction = Fraction(0)
    is_choice: bool = False

    def named(self, name: str) -> "Term":
        return replace(self, name=name)

    def chosen_for(self, name: str) -> "Term":
        """The value that the paper gives a parameter. A claim about it says so in its range."""
        return replace(self, name=name, is_choice=True)

    def parts(self) -> Iterator["Term"]:
        """Every subterm, each after its arguments."""
        for arg in self.args:
            yield from arg.parts()
        yield self

    def is_whole(self, symbols: Collection["Term"]) -> bool:
        """Whether its form shows it to be a whole number, if `symbols` are."""
        if self.op in ("+", "−", "·"):
            return all(arg.is_whole(symbols) for arg in self.args)
        return self.value.denominator == 1 if self.op == "constant" else self in symbols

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
            return self.name or _in_full(self.value)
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
        is_loose = not self.name and (self.value < 0 or _BINDING.get(self.op, binding) < binding)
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

    def parts(self) -> list[Term]:
        return [*self.left.parts(), *self.right.parts()]

    def choices(self) -> list[str]:
        """The paper's values for the parameters in it. It says nothing of other values."""
        return list(dict.fromkeys(f"{t} = {t.named('')}" for t in self.parts() if t.is_choice))

    def holds_with(self, sign: int) -> bool:
        """Whether it holds when left − right has this sign."""
        return self.relation in {-1: "≤<≠", 0: "≤≥=", 1: "≥>≠"}[sign]

    def __bool__(self) -> bool:
        raise TypeError("an inequality is data: give it to a checker")

    def __str__(self) -> str:
        return f"{self.left} {self.relation} {self.right}"


def term(value: Operand) -> Term:
    """A float stands for the decimal that was written, so that 0.1·3 is 0.3."""
    if isinstance(value, Term):
        return value
    return Term("constant", value=Fraction(str(value) if isinstance(value, float) else value))


def _in_full(value: Fraction) -> str:
    top, bottom = Decimal(value.numerator), Decimal(value.denominator)
    if bottom == 1:
        return str(top)
    return str(top / bottom) if top / bottom == value else f"({top}/{bottom})"


def apply(op: str, *args: Operand) -> Term:
    """An operator, or by any other name an unknown function."""
    return Term(op, tuple(map(term, args)))


@cache
def symbol(name: str, /) -> Term:
    """One term for each name, since substitution and z3 go by identity."""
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


BASE = Term("symbol", name="b")  # not `symbol("b")`, which a claim may use for something else
e = Term("e", name="e")
n = symbol("n")
L = log(n).named("L")
x = log(L).named("x")
y = log(x).named("y")

# What every claim about n assumes. The last implies the others.
STANDING = (n > 0, L > 0, x > 0, y > 0)
