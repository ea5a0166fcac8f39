"""The true value of a term of the kernel, on a few vertices and edges.

Sums and means are taken term by term, and a set is a frozenset. Numbers are fractions, but for
roots, which are floats and are compared with a little slack.
"""

import math
import operator
from fractions import Fraction
from functools import cache, reduce
from itertools import permutations, product

import z3

from hypermis.definitions import N_j, subsets
from hypermis_verify.kernel.terms import EDGE, VERTEX, VERTEX_SET, Key, bound_sorts

_SLACK = 1e-9


def _at_most(a, b):
    return a <= b + (_SLACK * (1 + abs(b)) if isinstance(a - b, float) else 0)


def _equal(a, b):
    is_rounded = isinstance(a, float) or isinstance(b, float)
    return _at_most(a, b) and _at_most(b, a) if is_rounded else a == b


def _power(base, exponent):
    is_whole = exponent == int(exponent) and not isinstance(base, float)
    return Fraction(base) ** int(exponent) if is_whole else float(base) ** float(exponent)


def _degree(edges, centre, j):
    return sum(centre <= edge and len(edge - centre) == j for edge in edges)


@cache
def _Delta(edges):
    pairs = {(x, len(e - x)) for e in edges for x in subsets(e) if x and x != e}
    return max((_power(len(N_j(edges, x, j)), Fraction(1, j)) for x, j in pairs), default=0)


_PLAIN = {
    "true": lambda: True,
    "false": lambda: False,
    "not": operator.not_,
    "=": _equal,
    "distinct": operator.ne,
    "<=": _at_most,
    ">=": lambda a, b: _at_most(b, a),
    "<": operator.lt,
    ">": operator.gt,
    "+": lambda *parts: sum(parts),
    "-": lambda *parts: reduce(operator.sub, parts) if parts[1:] else -parts[0],
    "*": lambda *parts: math.prod(parts),
    "/": lambda a, b: Fraction(1) * a / b,
    "select": operator.contains,
    "subset": operator.le,
    "union": operator.or_,
    "intersection": operator.and_,
    "setminus": operator.sub,
    "$power": _power,
    "$whole": lambda number: number == int(number),
    "$size": len,
    "$degree": _degree,
    "$Delta": _Delta,
    "$dimension": lambda edges: max(map(len, edges), default=0),
    # A domain is a list of values, each with its weight.
    "$subsets": lambda whole: [(part, 1) for part in subsets(whole)],
    "$up to": lambda last: [(j, 1) for j in range(1, math.floor(last) + 1)],
    "$members": lambda elements: [(each, 1) for each in elements],
    "$number of": len,
    "$precedes": lambda order, u, v: order.index(u) < order.index(v),
}


@cache
def _parsed(key):
    term = key.term
    if z3.is_var(term):
        return "bound", z3.get_var_index(term)
    if z3.is_quantifier(term):
        kind = "those" if term.is_lambda() else "every" if term.is_forall() else "some"
        return kind, [str(sort) for sort in bound_sorts(term)[::-1]], _parsed(Key(term.body()))
    if z3.is_rational_value(term):
        return "numeral", term.as_fraction()
    if z3.is_const_array(term):
        return "those", [str(term.sort().domain())], _parsed(Key(term.arg(0)))
    return term.decl().name(), *(_parsed(Key(part)) for part in term.children())


class World:
    """The vertices 0..n−1 and the edges 0..m−1, with `values` for the variables, by name.

    A quantifier over the reals tries the halves from 0 to n + 1, and so is exact only where its
    formula is about sizes.
    """

    def __init__(self, n, m=0, /, **values):
        self._n, self._values = n, values
        self._all = {
            str(VERTEX): range(n),
            str(EDGE): range(m),
            str(VERTEX_SET): list(subsets(range(n))),
            "Order": list(permutations(range(n))),
            "Real": [Fraction(k, 2) for k in range(2 * n + 3)],
        }

    def __call__(self, term):
        return self._value(_parsed(Key(term)), ())

    def bears_out(self, fact):
        """None if a hypothesis is false here, and otherwise the truth of the conclusion."""
        applies = all(self(each.term) for each in fact.hypotheses)
        return self(fact.conclusion) if applies else None

    def _value(self, node, bound):
        match node:
            case "bound", index:
                return bound[index]
            case "numeral", value:
                return value
            case "every" | "some" as kind, sorts, body:
                cases = product(*(self._all[sort] for sort in sorts))
                truths = (self._value(body, case + bound) for case in cases)
                return all(truths) if kind == "every" else any(truths)
            case "those", [sort], body:
                return frozenset(x for x in self._all[sort] if self._value(body, (x, *bound)))
            case "and" | "or" as kind, *parts:
                return (all if kind == "and" else any)(self._value(part, bound) for part in parts)
            case "=>", premise, conclusion:
                return not self._value(premise, bound) or self._value(conclusion, bound)
            case "if", condition, then, otherwise:
                return self._value(then if self._value(condition, bound) else otherwise, bound)
            case "$markings", rate:
                p = min(max(self._value(rate, bound), 0), 1)
                sets = self._all[str(VERTEX_SET)]
                return [(M, p ** len(M) * (1 - p) ** (self._n - len(M))) for M in sets]
            case "$total", domain, (_, _, term):
                each = self._value(domain, bound)
                return sum(weight * self._value(term, (x, *bound)) for x, weight in each)
            case "$mean over orders", (_, _, term):
                values = [self._value(term, (order, *bound)) for order in self._all["Order"]]
                return Fraction(sum(values), len(values))
            case name, *parts:
                meaning = _PLAIN[name] if name in _PLAIN else self._values[name]
                arguments = (self._value(part, bound) for part in parts)
                return meaning(*arguments) if callable(meaning) else meaning
