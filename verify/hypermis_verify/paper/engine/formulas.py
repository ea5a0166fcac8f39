"""The ledger's terms as the kernel's, operator for operator. This is what an entry states."""

import operator
from functools import cache

import z3
from flint import fmpz

from hypermis_verify.kernel import numbers
from hypermis_verify.kernel.growth import B, N
from hypermis_verify.kernel.terms import Formula
from hypermis_verify.kernel.terms import Term as KernelTerm
from hypermis_verify.paper.engine.terms import BASE, Inequality, Term, n, symbol

_OPERATORS = {
    **{"+": operator.add, "−": operator.sub, "·": operator.mul, "/": operator.truediv},
    **{"≤": operator.le, "<": operator.lt, "≥": operator.ge, ">": operator.gt},
    **{"=": operator.eq, "≠": operator.ne, "^": numbers.power, "!": numbers.factorial},
    "e": lambda: numbers.E,
    "log": lambda argument: numbers.log(argument, B),
}


def formula_of(claim: Inequality) -> Formula:
    return _OPERATORS[claim.relation](term_of(claim.left), term_of(claim.right))


@cache
def term_of(t: Term) -> KernelTerm:
    if t.op == "constant":
        top, bottom = (str(fmpz(part)) for part in t.value.as_integer_ratio())
        return z3.RealVal(f"{top}/{bottom}")
    if t is n or t is BASE:
        return N if t is n else B
    if t.op == "symbol":  # One that only bears another's name is not that other.
        return z3.Real(f"paper {t.name}") if t is symbol(t.name) else z3.FreshReal(t.name)
    args = list(map(term_of, t.args))
    if t.op in _OPERATORS:
        return _OPERATORS[t.op](*args)
    return z3.Function(f"paper {t.op}", *[z3.RealSort()] * (len(args) + 1))(*args)
