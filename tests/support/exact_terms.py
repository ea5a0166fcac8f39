"""The true value of a term of the running-time proofs, on one small hypergraph."""

import math
import operator
from fractions import Fraction
from functools import cache, reduce
from itertools import combinations, product

import z3

from hypermis.definitions import N_j, subsets
from hypermis_verify.kernel.arithmetic import Key
from hypermis_verify.kernel.formulas import VERTEX

SLACK = 1e-9  # Roots and logarithms are floats; all else is a fraction.


def at_most(a, b):
    return a <= b + (SLACK * (1 + abs(b)) if isinstance(a - b, float) else 0)


def power(base, exponent):
    return base ** int(exponent) if exponent == int(exponent) else float(base) ** float(exponent)


PLAIN = {
    "true": lambda: True,
    "false": lambda: False,
    "not": operator.not_,
    "or": lambda *parts: any(parts),
    "and": lambda *parts: all(parts),
    "=>": lambda a, b: not a or b,
    "if": lambda c, a, b: a if c else b,
    "=": lambda a, b: at_most(a, b) and at_most(b, a),
    "distinct": operator.ne,
    "<=": at_most,
    ">=": lambda a, b: at_most(b, a),
    "<": operator.lt,
    ">": operator.gt,
    "+": lambda *parts: sum(parts),
    "-": lambda *parts: reduce(operator.sub, parts),
    "*": lambda *parts: math.prod(parts),
    "/": operator.truediv,
    "power": power,
    "choose": lambda n, k: math.comb(int(n), int(k)),
    **{name: getattr(math, name) for name in ("sqrt", "log", "ceil", "floor")},
}


@cache
def parsed(key):
    term = key.term
    if z3.is_var(term):
        return "variable", z3.get_var_index(term)
    if z3.is_quantifier(term):
        kind = "set" if term.is_lambda() else "every" if term.is_forall() else "some"
        is_vertex = [term.var_sort(i) == VERTEX for i in reversed(range(term.num_vars()))]
        return kind, is_vertex, parsed(Key(term.body()))
    if z3.is_rational_value(term):
        return "constant", term.as_fraction()
    return term.decl().name(), *(parsed(Key(child)) for child in term.children())


class World:
    """Vertices 0..n-1 are marked independently at `rate`. `named` gives sets and numbers."""

    def __init__(self, n, edges, **named):
        self.n, self.edges = n, edges
        self.named = {"is_vertex": range(n), "is_edge": range(len(edges)), **named}

    def __call__(self, term):
        return self._value(parsed(Key(term)), ())

    def _with(self, **more):
        return World(self.n, self.edges, **self.named | more)

    def _mean(self, value):
        q = self.named["rate"]
        return sum(
            q ** len(m) * (1 - q) ** (self.n - len(m)) * value(self._with(marked=m))
            for m in subsets(range(self.n))
        )

    def _value(self, node, bound):
        def family(of_edges):
            return {self.edges[e] for (e,) in self._value(of_edges, bound)}

        match node:
            case "variable", index:
                return bound[index]
            case "constant", value:
                return value
            case "set" | "every" | "some" as kind, is_vertex, body:
                cases = list(product(*(range(self.n if v else len(self.edges)) for v in is_vertex)))
                true = [case for case in cases if self._value(body, case + bound)]
                return {"set": true, "every": true == cases, "some": bool(true)}[kind]
            case "=>", premise, conclusion:
                return not self._value(premise, bound) or self._value(conclusion, bound)
            case "size", members:
                return len(self._value(members, bound))
            case "number", edges:
                return len(family(edges))
            case "pairs", edges, centre, s:
                x, members = {v for (v,) in self._value(centre, bound)}, family(edges)
                more = combinations(set(range(self.n)) - x, int(self._value(s, bound)))
                return sum(x | set(Y) <= S for Y in more for S in members)
            case "sum", edges, (_, weight):
                worlds = (self._with(any_member_summed_over=S) for S in family(edges))
                return sum(world._value(weight, ()) for world in worlds)
            case "chance", event:
                return self._mean(lambda world: world._value(event, ()))
            case "expected marks", vertices, event:
                counted = {v for (v,) in self._value(vertices, ())}
                return self._mean(lambda w: w._value(event, ()) * len(w.named["marked"] & counted))
            case "dimension" | "Δ" as name, pairs:
                pairs = self._value(pairs, bound)
                edges = {frozenset(v for f, v in pairs if f == e) for e, _ in pairs}
                return max(map(len, edges), default=0) if name == "dimension" else Delta(edges)
            case "member", v, e:
                return self._value(v, bound) in self.edges[self._value(e, bound)]
            case name, *args if name in PLAIN:
                return PLAIN[name](*(self._value(arg, bound) for arg in args))
            case name, element:
                return self._value(element, bound) in self.named[name]
            case (name,):
                return Fraction(self.named[name])


def Delta(edges):
    around = {(x, len(e - x)) for e in edges for x in subsets(e) if x and x != e}
    return max((len(N_j(edges, x, j)) ** (1 / j) for x, j in around), default=0)
