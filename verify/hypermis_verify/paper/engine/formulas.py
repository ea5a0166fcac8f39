"""The ledger's terms as the kernel's, operator for operator. This is what an entry states."""

import operator
from collections.abc import Callable, Iterator, Sequence
from functools import cache

import z3
from flint import fmpz

from hypermis_verify.kernel import numbers
from hypermis_verify.kernel.growth import B, N
from hypermis_verify.kernel.terms import Formula, forall
from hypermis_verify.kernel.terms import Term as KernelTerm
from hypermis_verify.paper.engine.terms import (
    BASE,
    F_recurrence,
    Inequality,
    Term,
    kelsen_F,
    n,
    symbol,
)

_OPERATORS: dict[str, Callable[..., KernelTerm]] = {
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
        is_own = t is symbol(t.name) and t.name != BASE.name
        return z3.Real(t.name) if is_own else z3.FreshReal(t.name)
    args = list(map(term_of, t.args))
    if t.op == "−" and t.args[0].op == "constant" and t.args[0].value == 0:
        return -args[1]
    if t.op in _OPERATORS:
        return _OPERATORS[t.op](*args)
    return z3.Function(t.op, *[z3.RealSort()] * (len(args) + 1))(*args)


def so_far(
    k: KernelTerm, first: KernelTerm, hypotheses: Sequence[Formula], last: KernelTerm
) -> Formula:
    """`hypotheses` hold for each whole k from `first` to `last`."""
    m = z3.FreshReal()
    body = z3.substitute(z3.And(True, *hypotheses), (k, m))
    return forall([m], z3.Implies(z3.And(numbers.is_whole(m), m >= first, m <= last), body))


def conditions(t: Term) -> Iterator[Formula]:
    """What makes the operator at the top of `t` defined."""
    match t.op, list(map(term_of, t.args)):
        case "/", [_, b]:
            yield b != 0
        case "log", [a]:
            yield a > 0
        case "^", [a, b]:
            is_repeated = z3.And(numbers.is_whole(b), z3.Or(a != 0, b >= 0))
            yield z3.Or(a > 0, z3.And(a == 0, b > 0), is_repeated)
        case "!", [a]:
            yield a > -1
        case "F", [i, _]:
            yield z3.And(numbers.is_whole(i), i >= 1)
        case "Σ", _:  # Only `Cases` gives it a meaning.
            yield z3.BoolVal(False)


def _F_definition(i: Term, c: Term) -> Formula:
    first = z3.Implies(formula_of(i.equals(1)), formula_of(kelsen_F(i, c).equals(0)))
    later = z3.Implies(formula_of(i >= 2), formula_of(F_recurrence(i, c)))
    return forall(
        [term_of(i), term_of(c)], z3.Implies(numbers.is_whole(term_of(i)), z3.And(first, later))
    )


F_DEFINITION = _F_definition(symbol("i"), symbol("c"))
