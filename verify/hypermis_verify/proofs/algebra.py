"""Steps about numbers, with the laws that they need picked automatically.

Nothing here is trusted. A law that is picked badly can only make a proof fail.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations

import z3

from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import Fact, congruence, derive, instantiate
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import E, is_whole, log, power
from hypermis_verify.kernel.terms import Formula, Key, Term, is_uninterpreted, operator_of

_Found = Iterator[Fact | Term]  # laws, and the terms that they bring in


def deduce(
    says: str,
    goal: Formula,
    *premises: Fact,
    whatever: Sequence[Term] = (),
    effort: int | None = None,
) -> Fact:
    """`goal`, from `premises` and the laws about the terms in both, but for those `whatever`."""
    laws = laws_about(goal, *(premise.conclusion for premise in premises), skip=whatever)
    return derive(says, goal, *premises, *laws, about="numbers", whatever=whatever, effort=effort)


def laws_about(*formulas: Formula, skip: Iterable[Term] = ()) -> list[Fact]:
    """For each power, logarithm, factorial and rounding that is not under a binder:

    - its sign, and a power with a short numeral for its exponent multiplied out;
    - a logarithm pushed through products, quotients and powers;
    - a sum, product or power of whole numbers is whole;
    - the order of two powers with one base or one exponent, and of two logarithms;
    - that two uses of any function are equal if their arguments are the same polynomial.

    The other laws, such as `power_sum`, must be asked for by name.
    """
    skipped = frozenset(map(Key, skip))
    uses = list(dict.fromkeys(use for each in formulas for use in _uses(Key(each), skipped)))
    laws: list[Fact] = []
    for use in uses:  # It grows, as a law may bring in another term.
        for found in _about(use):
            if isinstance(found, Fact):
                laws.append(found)
            else:
                uses += [new for new in _uses(Key(found), skipped) if new not in uses]
    distinct: dict[Key, Key] = {}
    for use in uses:
        first = distinct.setdefault(_normal(use), use)
        if first != use:
            laws.append(congruence(first.term, use.term))
    ordered = [use for use in distinct.values() if operator_of(use.term) in ("power", "log")]
    return laws + [found for pair in combinations(ordered, 2) for found in _about_both(*pair)]


def log_of_quotient(x: Term, y: Term, base: Term = E) -> Fact:
    """⊢ log(x/y) = log x − log y, for positive x and y."""
    whole, by_parts = log(x / y, base), log(x, base) - log(y, base)
    return derive(
        "the logarithm of a quotient is a difference",
        z3.Implies(z3.And(x > 0, y > 0, base > 1), whole == by_parts),
        law("log_product", x / y, y, base),
        congruence(log(x / y * y, base), log(x, base)),
        about="numbers",
    )


@cache
def _uses(key: Key, skipped: frozenset[Key]) -> tuple[Key, ...]:
    if key in skipped or not z3.is_app(key.term):
        return ()
    inside = (use for part in key.term.children() for use in _uses(Key(part), skipped))
    is_use = is_uninterpreted(key.term) and (key.term.num_args() > 0 or key.term.eq(E))
    return tuple(dict.fromkeys([*inside, *[key] * is_use]))


@cache
def _normal(key: Key) -> Key:
    return Key(z3.simplify(key.term, som=True, sort_sums=True))


@cache
def _about(use: Key) -> tuple[Fact | Term, ...]:
    arguments = use.term.children()
    match operator_of(use.term):
        case "e":
            return evaluated(E > 2.718), evaluated(E < 2.719)
        case "power":
            return tuple(_about_power(use.term, *arguments))
        case "log":
            return tuple(_about_log(*arguments))
        case "whole":
            return tuple(_about_whole(*arguments))
        case "floor" | "ceil":
            return (law("rounding", *arguments),)
        case "factorial" | "choose" as name:
            return (law(f"{name}_values", *arguments),)
    return ()


def _about_power(value: Term, x: Term, a: Term) -> _Found:
    if not value.eq(power(x, a)):  # A substitution has left arithmetic on numerals undone.
        yield power(x, a)
        return
    if not (z3.is_rational_value(a) and 0 < a.as_fraction() <= 64 and a.as_fraction() % 1 == 0):
        yield law("power_values", x, a)
    if z3.is_rational_value(a):
        yield law("power_multiplied_out", x, a)


def _about_log(t: Term, base: Term) -> _Found:
    parts = t.children()
    if z3.is_mul(t) and len(parts) == 2:
        yield law("log_product", *parts, base)
        yield from (log(part, base) for part in parts)
    elif z3.is_div(t):
        yield _quotient(*map(Key, (*parts, base)))
        yield from (log(part, base) for part in parts)
    elif operator_of(t) == "power":
        yield from (law("log_power", *parts, base), log(parts[0], base))
    else:
        yield law("log_values", t, base)


def _quotient(x: Key, y: Key, base: Key) -> Fact:
    names = z3.Reals("dividend divisor base")
    return instantiate(log_of_quotient(*names), *zip(names, (x.term, y.term, base.term)))


def _about_whole(t: Term) -> _Found:
    parts = t.children()
    if z3.is_rational_value(t):
        yield law("whole_numeral", t)
    elif len(parts) == 2 and (z3.is_add(t) or z3.is_sub(t) or z3.is_mul(t) or _is_power(t)):
        yield law("whole_closed", *parts)
        yield from map(is_whole, parts)


def _is_power(t: Term) -> bool:
    return operator_of(t) == "power"


@cache
def _about_both(one: Key, other: Key) -> tuple[Fact, ...]:
    (x, a), (y, b) = one.term.children(), other.term.children()
    match operator_of(one.term), operator_of(other.term):
        case "power", "power" if x.eq(y):
            return (law("exponent_order", x, a, b),)
        case "power", "power" if a.eq(b):
            return (law("base_order", x, y, a),)
        case "log", "log" if a.eq(b):
            return (law("log_order", x, y, a),)
    return ()
