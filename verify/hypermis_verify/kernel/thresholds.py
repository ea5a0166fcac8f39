"""The rule of growth: a comparison between functions of n holds from some x = log log n on."""

from collections.abc import Sequence

import z3

from hypermis_verify.kernel import enclosures
from hypermis_verify.kernel.enclosures import Tree, difference, tree
from hypermis_verify.kernel.growth import B, N, Window
from hypermis_verify.kernel.numbers import E, log, power, real
from hypermis_verify.kernel.primitive import Fact, conclude
from hypermis_verify.kernel.terms import Formula, Term, require

BASES = {"2": real(2), "e": E}
X = log(log(N, B), B)


def growth(comparison: Formula, base: str, cuts: Sequence[float]) -> Fact:
    """⊢ it holds in this base for all x from the first of `cuts` on. They part x into windows."""
    starts = tuple(map(float, cuts))
    for low, high in zip(starts, (*starts[1:], None), strict=True):
        require(high is None or low < high, "the cuts rise")
        require(holds_throughout(comparison, base, low, high), f"it holds from x = {low} to {high}")
    return conclude("growth", z3.Implies(large_enough(base, starts[0]), comparison))


def large_enough(base: str, x: float) -> Formula:
    return z3.And(BASES[base] == B, N > 1, z3.Q(*x.as_integer_ratio()) <= X)


def holds_throughout(comparison: Formula, base: str, low: float, high: float | None) -> bool:
    """From x = `low` to `high`, or without end."""
    gap, signs = difference(comparison)
    window = Window(base, low, high)
    if window.sign(tree(gap)) in signs:
        return True
    # No ball confirms a tie, such as 1/p² = n at x = 4. So evaluate there, and follow the slope.
    n = power(BASES[base], power(BASES[base], z3.Q(*low.as_integer_ratio())))
    at_first = z3.substitute(comparison, (N, n), (B, BASES[base]))
    if 0 not in signs or not enclosures.is_true(at_first):
        return False
    try:
        return window.sign(tree(derivative(tree(gap)))) in signs
    except NotImplementedError:
        return False


def derivative(t: Tree) -> Term:
    """With respect to n. It has a sign only where `t` is defined, as it holds each part of `t`."""
    if not t.args:
        return real(1 if t.term.eq(N) else 0)
    match t.op, [arg.term for arg in t.args], [derivative(arg) for arg in t.args]:
        case "+", _, [da, db]:
            return da + db
        case "−", _, [da, db]:
            return da - db
        case "·", [a, b], [da, db]:
            return da * b + a * db
        case "/", [a, b], [da, db]:
            return (da - t.term * db) / b
        case "^", [a, b], [da, db]:
            return t.term * (db * log(a, B) / log(E, B) + b * da / a)
        case "log", [a, base], [da, _] if base.eq(B):
            return da * log(E, B) / a + 0 * t.term
    raise NotImplementedError(t.op)
