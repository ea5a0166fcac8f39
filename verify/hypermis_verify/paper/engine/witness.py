"""Values at which hypotheses really hold, so that a proof from them is not vacuous.

z3 knows little of logarithms and powers, and accepts x > L/1.5. So the values are confirmed by
exact evaluation. The search is a short one, and finding nothing shows nothing.
"""

import math
from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from itertools import islice, product

import z3

from hypermis import InputError
from hypermis_verify.kernel.solver import Obligation, answers
from hypermis_verify.kernel.terms import Key
from hypermis_verify.paper.engine.evaluation import BASES, Values, base_named, decide, evaluate
from hypermis_verify.paper.engine.formulas import formula_of
from hypermis_verify.paper.engine.terms import BASE, STANDING, Inequality, L, Term, n, x, y
from hypermis_verify.proofs.algebra import laws_about

_COMMON: tuple[Fraction | int, ...] = (
    2,
    3,
    1,
    0,
    4,
    16,
    256,
    4096,
    -1,
    Fraction(1, 2),
    Fraction(1, 256),
)
_KNOWN = ("constant", "e", "+", "−", "·", "/", "^", "log", "!", "F", "Σ")
_SCALES = (y, x, L, n)
_MOST_TRIES = 3000
_LARGEST_INDEX = 1000


def can_hold(hypotheses: Sequence[Inequality], whole: Collection[Term]) -> bool:
    """z3's "satisfiable" counts only for polynomials in real symbols."""
    if not all(_is_polynomial(t, whole) for fact in hypotheses for t in fact.parts()):
        return witness(hypotheses, whole) is not None
    premises = [formula_of(fact) for fact in hypotheses]
    premises += [law.conclusion for law in laws_about(*premises)]
    question = Obligation(tuple(map(Key, premises)), Key(z3.BoolVal(False)), "numbers")
    return not hypotheses or z3.sat in answers(question)


def _is_polynomial(t: Term, whole: Collection[Term]) -> bool:
    if t.op == "^":
        return t.args[1].op == "constant" and t.args[1].value in range(1, 9)
    is_real = t.op == "symbol" and t not in (n, BASE, *whole)
    return is_real or t.op in ("constant", "+", "−", "·", "/")


def witness(hypotheses: Sequence[Inequality], whole: Collection[Term]) -> Values | None:
    parts = [part for fact in hypotheses for part in fact.parts()]
    near = [t.value + step for t in parts if t.op == "constant" for step in (0, 1, -1)]
    free = list(dict.fromkeys(t for t in parts if t.op not in _KNOWN and t not in (n, BASE)))
    if n in parts:
        free.append(n)  # last, as it has the most values to try

    def candidates(t: Term) -> list[Fraction | int]:
        values: list[Fraction | int] = [*_COMMON, *near]
        return list(dict.fromkeys(math.ceil(v) if t in whole else v for v in values))

    def choices(t: Term, values: Values) -> Iterator[Values]:
        if t is n:
            for scale in _SCALES:
                yield from (_from_scale(scale, value, values) for value in candidates(scale))
            return
        same = {values[use] for use in free if use in values and _may_coincide(t, use, values)}
        for value in candidates(t) if not same else same if len(same) == 1 else ():
            yield {**values, t: value}

    def search(values: Values, rest: list[Term]) -> Iterator[Values | None]:
        """Yields None for each dead end, so that they can be counted."""
        ready = [fact for fact in hypotheses if not set(rest) & set(fact.parts())]
        if n in values:
            ready.insert(0, STANDING[-1])
        if not all(_holds(fact, values) for fact in ready):
            yield None
        elif not rest:
            yield values
        else:
            for more in choices(rest[0], values):
                yield from search(more, rest[1:])

    orders = (free, sorted(free, key=lambda t: t is not n))[: 1 + (n in free)]
    for base, order in product(BASES, orders):
        tries = islice(search({BASE: base_named(base)}, order), _MOST_TRIES)
        if (found := next(filter(None, tries), None)) is not None:
            return found
    return None


def _from_scale(scale: Term, value: Fraction | int, values: Values) -> Values:
    """With one of y, x, L and n set, and so all those above it."""
    values = {**values, scale: value}
    while scale is not n:
        values[scale.args[0]] = evaluate(BASE**scale, values)
        scale = scale.args[0]
    return values


def _may_coincide(use: Term, other: Term, values: Values) -> bool:
    """Two uses of one function, whose arguments are not known to differ."""
    if use.op == "symbol" or (use.op, len(use.args)) != (other.op, len(other.args)):
        return False
    pairs = zip(use.args, other.args, strict=True)
    return not any(_holds(a.equals(b).negated(), values) for a, b in pairs)


def _holds(fact: Inequality, values: Values) -> bool:
    try:
        indices = (t.args[0] <= _LARGEST_INDEX for t in fact.parts() if t.op == "F")
        return all(decide(claim, values) for claim in (*indices, fact))
    except (KeyError, ValueError, InputError):  # no value yet, or outside the domain of F
        return False
