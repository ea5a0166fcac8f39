"""Thresholds at which both sides are equal, such as 1/p² = n at x = 4. No window settles those."""

from flint import fmpq

from hypermis_verify.paper.engine.growth import Window
from hypermis_verify.paper.engine.numbers import base_named, decide, evaluate
from hypermis_verify.paper.engine.terms import BASE, Inequality, L, Term, e, log, n, term, x


def holds_from_tie(claim: Inequality, base: str, tie: int, high: float) -> bool:
    """The claim holds at x = `tie`, and its sides move further apart from there to `high`."""
    values = {BASE: base_named(base), x: fmpq(tie)}
    values[L] = evaluate(BASE**x, values)
    values[n] = evaluate(BASE**L, values)
    if claim.relation in "=≠" or not decide(claim, values):
        return False
    try:
        sign = Window(base, tie, high).sign(derivative(claim.left - claim.right))
    except NotImplementedError:
        return False
    return sign is not None and claim.holds_with(sign)


def derivative(t: Term) -> Term:
    """With respect to n."""
    if not t.args:
        return term(1 if t is n else 0)
    match t.op, t.args, [derivative(arg) for arg in t.args]:
        case "+", _, [da, db]:
            return da + db
        case "−", _, [da, db]:
            return da - db
        case "·", (a, b), [da, db]:
            return da * b + a * db
        case "/", (a, b), [da, db]:
            return (da - t * db) / b
        case "^", (a, b), [da, db]:
            return t * (db * log(a) / log(e) + b * da / a)
        case "log", (a,), [da]:
            return da * log(e) / a
    raise NotImplementedError(t.op)
