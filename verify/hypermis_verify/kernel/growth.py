"""The sign of a term for every x = log log n in a window, which may reach to infinity.

Plain ball arithmetic cannot do this: n = b^(b^x) varies too wildly, and has no largest value.
So a quantity is kept as

    (a sum of ball·L^i·x^j·y^k·z^l) · b^lift

where L = log n, y = log x, z = log y, and the lift is another quantity. The claim made of it is
that at each x in the window, some choice of points in the balls gives its value. Leading terms
cancel exactly, and what is left is bounded against the largest term.
"""

from dataclasses import dataclass
from functools import cache

import z3
from flint import arb, fmpq

from hypermis_verify.kernel.enclosures import Number, Tree, tree

# The number of vertices, and the base of the logarithms, which is 2 or e.
N, B = z3.Reals("n b")

# Exponents of L, x, y and z, counted in quarters so that they are exact at any size.
Powers = tuple[int, ...]

_ONE: Powers = (0, 0, 0, 0)
_SCALES: tuple[Powers, ...] = ((4, 0, 0, 0), (0, 4, 0, 0), (0, 0, 4, 0), (0, 0, 0, 4))
_UNBOUNDED = arb("inf")  # Every comparison with it, or with a product of it, is false.
_HUGE, _TINY = arb(2**40), arb(2**-40)


class TooWideError(Exception):
    """The window is too wide to show that an operation is defined."""


@dataclass(frozen=True)
class Quantity:
    terms: dict[Powers, Number]
    lift: "Quantity | None" = None


_ZERO = Quantity({})
_N, _B = tree(N), tree(B)


class Window:
    """All x from `low` to `high`; without `high`, the whole tail from `low` on."""

    def __init__(self, base: str, low: Number, high: Number | None = None) -> None:
        self._ln_base = arb(1) if base == "e" else arb(base).log()
        self._is_tail = high is None
        self._low = self._scales_at(arb(low))
        self._high = self._low if high is None else self._scales_at(arb(high))
        if not all(scale > 0 for scale in self._low[: 4 if self._is_tail else 3]):
            raise ValueError("y must be positive in a window, and z as well in a tail")
        self._value = cache(self._evaluate)
        self._monomial_bounds = cache(self._on_tail if self._is_tail else self._between_ends)

    def sign(self, term: Tree) -> int | None:
        """The sign that `term` has throughout the window; None if that could not be shown."""
        try:
            factor, _ = self._split(self._value(term))
        except TooWideError:
            return None
        return 1 if factor > 0 else -1 if factor < 0 else None

    def _scales_at(self, x: Number) -> tuple[Number, ...]:
        y = x.log() / self._ln_base
        return (x * self._ln_base).exp(), x, y, y.log() / self._ln_base

    # Arithmetic

    def _evaluate(self, term: Tree) -> Quantity:
        if term is _N:
            return Quantity({_ONE: arb(1)}, lift=Quantity({_SCALES[0]: arb(1)}))
        if term.op == "log" and term.args[1] is _B:
            return self._log(self._value(term.args[0]))
        match term.op, [self._value(arg) for arg in term.args]:
            case "constant", []:
                return _constant(term.value)
            case "e", []:
                return _exp(_constant(1 / self._ln_base))
            case "+", [a, b]:
                return self._add(a, b)
            case "−", [a, b]:
                return self._add(a, _scaled(b, -1))
            case "·", [a, b]:
                return self._multiply(a, b)
            case "/", [a, b]:
                if self._split(b)[0] < 0:
                    a, b = _scaled(a, -1), _scaled(b, -1)
                return self._multiply(a, self._power(b, -1))
            case "^", [a, _] if term.args[1].op == "constant" and (term.args[1].value * 4).q == 1:
                return self._power(a, term.args[1].value)
            case "^", [a, b]:
                return _exp(self._multiply(b, self._log(a)))
            case "!", [a]:
                return self._factorial(a)
        raise KeyError(f"{term.term} is not a function of n")

    def _add(self, a: Quantity, b: Quantity) -> Quantity:
        if not (a.terms and b.terms):
            return a if a.terms else b
        if a.lift is b.lift:
            return Quantity(_collected([*a.terms.items(), *b.terms.items()]), a.lift)
        # With different lifts, the smaller is absorbed into the leading term of the larger.
        ratio = self._ratio(b, a)
        if not abs(ratio) < 1:
            other = self._ratio(a, b)
            if other.is_finite() and not abs(ratio).upper() < abs(other).upper():
                a, ratio = b, other
        return Quantity(_collected([*a.terms.items(), (max(a.terms), ratio)]), a.lift)

    def _multiply(self, a: Quantity, b: Quantity) -> Quantity:
        terms = [(_times(p, q), c * d) for p, c in a.terms.items() for q, d in b.terms.items()]
        lift = self._add(a.lift or _ZERO, b.lift or _ZERO)
        return Quantity(_collected(terms), lift if lift.terms else None)

    def _power(self, a: Quantity, exponent: Number) -> Quantity:
        factor, lead = self._positive(a)
        exact = [fmpq(p) * exponent for p in lead]
        powers = tuple(int(p.p) for p in exact)
        if any(p.q != 1 for p in exact):
            return _exp(_scaled(self._log(a), exponent))
        lift = _scaled(a.lift or _ZERO, exponent)
        return Quantity({powers: factor ** arb(exponent)}, lift if lift.terms else None)

    def _log(self, a: Quantity) -> Quantity:
        factor, lead = self._positive(a)
        leading = a.terms[lead]
        if not (leading > 0 and (self._is_tail or abs(factor / leading - 1) < _TINY)):
            return self._add(self._log_unit(lead, a.lift), _constant(factor.log() / self._ln_base))
        # log(1 + u) = u/((1 + θu)·ln b) for some θ in [0, 1]. So it keeps the decay of u.
        slope = 1 / (arb(1).union(factor / leading) * leading * self._ln_base)
        rest = {_over(p, lead): c * slope for p, c in a.terms.items() if p != lead}
        terms = _collected([*rest.items(), (_ONE, leading.log() / self._ln_base)])
        return self._add(self._log_unit(lead, a.lift), Quantity(terms))

    def _log_unit(self, powers: Powers, lift: Quantity | None) -> Quantity:
        """The logarithm of a monomial times b^lift. Each scale's logarithm is the next scale."""
        if powers[3]:
            raise TooWideError
        terms = [(scale, arb(p) / 4) for scale, p in zip(_SCALES[1:], powers, strict=False)]
        if not self._is_tail:  # Here z may be negative, so it is a coefficient.
            terms[2] = _ONE, terms[2][1] * self._low[3].union(self._high[3])
        return self._add(Quantity(_collected(terms)), lift or _ZERO)

    def _factorial(self, t: Quantity) -> Quantity:
        """Stirling: ln t! = (t + 1/2)·ln t − t + ln(2π)/2 + 1/(12t) − θ/(360t³), θ in [0, 1]."""
        rest = _constant((2 * arb.pi()).log() / 2)
        for factor, exponent in ((-1, 1), (1 / arb(12), -1), (arb(0).union(-1) / 360, -3)):
            rest = self._add(
                rest, _scaled(t if exponent == 1 else self._power(t, exponent), factor)
            )
        main = self._multiply(self._add(t, _constant(0.5)), self._log(t))
        return _exp(self._add(main, _scaled(rest, 1 / self._ln_base)))

    # Bounds

    def _split(self, a: Quantity) -> tuple[Number, Powers]:
        """A ball and a monomial whose product holds the sum in `a`."""
        lead = max(a.terms, default=_ONE)
        parts = (c * _hull(self._monomial_bounds(_over(p, lead))) for p, c in a.terms.items())
        return sum(parts, arb(0)), lead

    def _positive(self, a: Quantity) -> tuple[Number, Powers]:
        factor, lead = self._split(a)
        if not factor > 0:
            raise TooWideError
        return factor, lead

    def _ratio(self, a: Quantity, b: Quantity) -> Number:
        """A ball that holds `a` divided by the leading monomial and the lift of `b`."""
        factor, lead = self._split(a)
        lift = self._add(a.lift or _ZERO, _scaled(b.lift or _ZERO, -1))
        return factor * _hull(self._unit_bounds(_over(lead, max(b.terms)), lift))

    def _unit_bounds(self, powers: Powers, lift: Quantity | None) -> tuple[Number, Number]:
        """Bounds on a monomial times b^lift, which is positive."""
        if lift is None or not lift.terms:
            return self._monomial_bounds(powers)
        exponent = self._log_unit(powers, lift)
        factor, lead = self._split(exponent)
        least, most = self._unit_bounds(lead, exponent.lift)
        factor *= self._ln_base
        low = factor.lower() * (least if factor.lower() >= 0 else most)
        high = factor.upper() * (least if factor.upper() <= 0 else most)
        return (
            low.min(_HUGE).exp().lower() if low > -_HUGE else arb(0),
            high.max(-_HUGE).exp().upper() if high < _HUGE else _UNBOUNDED,
        )

    def _between_ends(self, powers: Powers) -> tuple[Number, Number]:
        """Each scale grows with x, so each factor is extreme at an end of the window."""
        least = most = arb(1)
        for p, low, high in zip(powers, self._low, self._high, strict=True):
            if p:
                least *= (low if p > 0 else high) ** (arb(p) / 4)
                most *= (high if p > 0 else low) ** (arb(p) / 4)
        return least.lower(), most.upper()

    def _on_tail(self, powers: Powers) -> tuple[Number, Number]:
        """A monomial that is monotone on the tail is bounded on one side by its first value.

        With g its first scale, d ln(monomial)/d ln g = p₀ + p₁/ln g + p₂/(ln g·ln log g) + ….
        The divisors only grow, so the terms that oppose p₀ are largest at the start.
        """
        if powers == _ONE:
            return arb(1), arb(1)
        first = next(index for index, p in enumerate(powers) if p)
        slope, divisor = arb(abs(powers[first])), arb(1)
        for p, scale in zip(powers[first + 1 :], self._low[first:], strict=False):
            divisor *= scale.log()
            if p * powers[first] < 0:
                slope -= abs(p) / divisor
        if not slope > 0:
            return arb(0), _UNBOUNDED
        least, most = self._between_ends(powers)
        return (least, _UNBOUNDED) if powers[first] > 0 else (arb(0), most)


def _constant(value: Number) -> Quantity:
    return Quantity(_collected([(_ONE, arb(value))]))


def _exp(exponent: Quantity) -> Quantity:
    return Quantity({_ONE: arb(1)}, exponent if exponent.terms else None)


def _scaled(a: Quantity, factor: Number) -> Quantity:
    return Quantity(_collected([(p, c * factor) for p, c in a.terms.items()]), a.lift)


def _collected(terms: list[tuple[Powers, Number]]) -> dict[Powers, Number]:
    sums: dict[Powers, Number] = {}
    for powers, coefficient in terms:
        sums[powers] = sums[powers] + coefficient if powers in sums else coefficient
    return {powers: c for powers, c in sums.items() if not c.is_zero()}


def _times(a: Powers, b: Powers) -> Powers:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]


def _over(a: Powers, b: Powers) -> Powers:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2], a[3] - b[3]


def _hull(bounds: tuple[Number, Number]) -> Number:
    return bounds[0].union(bounds[1])
