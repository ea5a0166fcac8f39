"""Read a formula over finite sorts, where a quantifier is a conjunction or a disjunction.

The formulas are the very ones that the proofs use. Their value can be a propositional formula,
to search for a model, or an array of truth values, to evaluate many concrete cases at once.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from itertools import product
from operator import and_, or_
from typing import Any

import z3

from hypermis_verify.kernel.formulas import VERTEX, Formula

Truth = Any  # anything with &, | and ~
_Reading = Callable[[tuple[int, ...]], Truth]


@dataclass(frozen=True)
class FiniteSorts:
    """Vertices are 0..n-1 and edges 0..m-1. `atom(symbol, elements)` is a symbol's truth."""

    n: int
    m: int
    true: Truth
    atom: Callable[[str, tuple[int, ...]], Truth]

    def value(self, formula: Formula) -> Truth:
        return self._reading(formula)(())

    def _reading(self, formula: Formula) -> _Reading:
        """The truth of `formula` given the values of its bound variables, innermost first."""
        if z3.is_quantifier(formula):
            sorts = [formula.var_sort(i) for i in reversed(range(formula.num_vars()))]
            cases = list(product(*(range(self.n if sort == VERTEX else self.m) for sort in sorts)))
            body, join = self._reading(formula.body()), and_ if formula.is_forall() else or_
            return lambda bound: reduce(join, (body(case + bound) for case in cases))
        children, symbol = formula.children(), formula.decl()
        if children and z3.is_var(children[0]):
            return self._relation(symbol, [z3.get_var_index(child) for child in children])
        parts = [self._reading(child) for child in children]
        connective = _CONNECTIVES[symbol.kind()]
        return lambda bound: connective(self.true, *(part(bound) for part in parts))

    def _relation(self, symbol: z3.FuncDeclRef, variables: list[int]) -> _Reading:
        kind, name = symbol.kind(), symbol.name()
        if kind == z3.Z3_OP_UNINTERPRETED:
            return lambda bound: self.atom(name, tuple(bound[i] for i in variables))
        one, other = variables
        if_equal = {z3.Z3_OP_EQ: self.true, z3.Z3_OP_DISTINCT: ~self.true}[kind]
        return lambda bound: if_equal if bound[one] == bound[other] else ~if_equal


_CONNECTIVES: dict[int, Callable[..., Truth]] = {
    z3.Z3_OP_TRUE: lambda true: true,
    z3.Z3_OP_FALSE: lambda true: ~true,
    z3.Z3_OP_NOT: lambda true, a: ~a,
    z3.Z3_OP_AND: lambda true, *parts: reduce(and_, parts),
    z3.Z3_OP_OR: lambda true, *parts: reduce(or_, parts),
    z3.Z3_OP_IMPLIES: lambda true, a, b: ~a | b,
    z3.Z3_OP_EQ: lambda true, a, b: (a & b) | (~a & ~b),
}
