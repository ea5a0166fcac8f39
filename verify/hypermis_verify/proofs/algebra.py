"""Steps about numbers, with the laws that they need picked automatically.

Nothing here is trusted. A law that is picked badly can only make a proof fail.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations

import z3

from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import (
    Fact,
    congruence,
    derive,
    generalise,
    induction,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import E, is_whole, log, power, real
from hypermis_verify.kernel.terms import (
    Formula,
    Key,
    Term,
    apply,
    forall,
    kind_of,
    operator_of,
    parts_of,
)

_SHORT = frozenset(map(str, range(1, 65)))
_QUOTIENT = z3.Reals("dividend divisor base")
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


def with_logarithms(says: str, goal: Formula, *premises: Fact, effort: int | None = None) -> Fact:
    """`goal`, with each logarithm first written as a sum. That needs each factor to be positive.

    The powers inside a logarithm are then forgotten, so this copes with far larger terms.
    """
    formulas = [goal, *(premise.conclusion for premise in premises)]
    splits: dict[Key, Fact] = {}
    uses = _all_uses(formulas, frozenset())
    for use in uses:
        if split := _split(use):
            splits[use] = split
            uses += [new for new in _all_uses([split.conclusion], frozenset()) if new not in uses]
    if splits:
        sums = [split.conclusion.arg(1) for split in splits.values()]
        signs = [each for use in uses if use not in splits for each in _own_laws(use)]
        equal = [*_congruences(uses), *splits.values()]
        summed = derive(
            f"{says}, where a term may be undefined",
            z3.And(sums),
            *(*premises, *signs, *equal),
            about="numbers",
            effort=effort,
        )
        premises, formulas = (*premises, summed), [*formulas, *sums]
    laws = laws_about(*formulas, skip=[use.term for use in splits], ordered=_has_numeral_base)
    return derive(says, goal, *premises, *laws, about="numbers", effort=effort)


def by_logarithms(says: str, comparison: Formula, *premises: Fact, base: Term = 2) -> Fact:
    """A comparison of two positive terms, from that of their logarithms."""
    sides = comparison.children()
    logs = with_logarithms(says, comparison.decl()(*(log(t, base) for t in sides)), *premises)
    signs = laws_about(*sides, real(base), ordered=lambda _: False)
    order = law("log_order", *sides, base)
    positive = derive(
        f"{says}, where a term may not be positive",
        z3.And(real(base) > 1, *(side > 0 for side in sides)),
        *(*premises, *signs),
        about="numbers",
    )
    return derive(says, comparison, logs, positive, order, about="numbers")


def for_each_whole(says: str, k: Term, first: Term, claim: Formula, *premises: Fact) -> Fact:
    """⊢ k is whole and k ≥ `first` → `claim`, by induction. No hypothesis may speak of k."""
    first = real(first)
    counted, rule = z3.And(is_whole(k), k >= first), induction(k, claim, first)
    _, base, step = rule.conclusion.arg(0).children()
    at_first = (instantiate(premise, (k, first)) for premise in premises)
    starts = deduce(f"{says}, at first", z3.And(is_whole(first), base), *at_first)
    goes_on = generalise(deduce(f"{says}, by induction", apply(step, k), *premises), k)
    every = forall([k], z3.Implies(counted, claim))
    return specialise(
        derive(says, every, rule, starts, goes_on, about="numbers", whatever=[base]), k
    )


def in_order(formulas: Iterable[Key]) -> list[Formula]:
    """By their spelling. z3's ids, and so the order of a set, depend on all that ran before."""
    return [each.term for each in sorted(formulas, key=_spelling)]


@cache
def _spelling(key: Key) -> tuple[object, ...]:
    if kind_of(key) == z3.Z3_OP_ANUM:
        return (key.term.as_string(),)
    name = "" if kind_of(key) is None else key.term.decl().name().partition("!")[0]
    return name, *map(_spelling, parts_of(key))


def log_below(x: Term) -> Fact:
    """⊢ log₂ x ≤ x, for x > 0."""
    return instantiate(_log_below(), (_QUOTIENT[0], real(x)))


@cache
def _log_below() -> Fact:
    x = _QUOTIENT[0]
    return derive(
        "a logarithm is below its argument",
        z3.Implies(x > 0, log(x, 2) <= x),
        *(law("log_base", x, 2), law("log_tangent", 2, x)),
        *map(evaluated, (log(2) < 1, log(E, 2) > 0, log(E, 2) < 2)),
        about="numbers",
    )


def laws_about(
    *formulas: Formula, skip: Iterable[Term] = (), ordered: Callable[[Term], bool] = z3.is_expr
) -> list[Fact]:
    """For each power, logarithm, factorial and rounding that is not under a binder:

    - its sign, and a power with a short numeral for its exponent multiplied out;
    - a logarithm pushed through products, quotients and powers;
    - a sum, product or power of whole numbers is whole;
    - the order of two powers with one base or one exponent, and of two logarithms, if
      they are to be `ordered`;
    - that two uses of any function are equal if their arguments are the same polynomial.

    The other laws, such as `power_sum`, must be asked for by name.
    """
    skipped = frozenset(map(Key, skip))
    uses, laws = _all_uses(formulas, skipped), []
    for use in uses:  # It grows, as a law may bring in another term.
        laws += _own_laws(use)
        brought = [found for found in _about(use) if not isinstance(found, Fact)]
        uses += [new for new in _all_uses(brought, skipped) if new not in uses]
    distinct = {_normal(use): use for use in reversed(uses)}.values()
    pool = [use for use in distinct if _operator(use) in ("power", "log") and ordered(use.term)]
    pairs = combinations(reversed(pool), 2)
    return [*laws, *_congruences(uses), *(each for pair in pairs for each in _about_both(*pair))]


@cache
def _log_of_quotient() -> Fact:
    """⊢ log(x/y) = log x − log y, for positive x and y."""
    x, y, base = _QUOTIENT
    whole, by_parts = log(x / y, base), log(x, base) - log(y, base)
    return derive(
        "the logarithm of a quotient is a difference",
        z3.Implies(z3.And(x > 0, y > 0, base > 1), whole == by_parts),
        law("log_product", x / y, y, base),
        congruence(log(x / y * y, base), log(x, base)),
        about="numbers",
    )


def _all_uses(formulas: Iterable[Formula], skipped: frozenset[Key]) -> list[Key]:
    return list(dict.fromkeys(use for each in formulas for use in _uses(Key(each), skipped)))


def _own_laws(use: Key) -> list[Fact]:
    return [found for found in _about(use) if isinstance(found, Fact)]


def _congruences(uses: Iterable[Key]) -> Iterator[Fact]:
    distinct: dict[Key, Key] = {}
    for use in uses:
        if (first := distinct.setdefault(_normal(use), use)) != use:
            yield _congruence(first, use)


@cache
def _congruence(one: Key, other: Key) -> Fact:
    return congruence(one.term, other.term)


@cache
def _operator(use: Key) -> str | None:
    return operator_of(use.term)


def _has_numeral_base(use: Term) -> bool:
    return _is_power(use) and bool(z3.is_rational_value(use.arg(0)))


@cache
def _uses(key: Key, skipped: frozenset[Key]) -> tuple[Key, ...]:
    if key in skipped or kind_of(key) is None:
        return ()
    inside = (use for part in parts_of(key) for use in _uses(part, skipped))
    is_use = kind_of(key) == z3.Z3_OP_UNINTERPRETED and (parts_of(key) or key.term.eq(E))
    return tuple(dict.fromkeys([*inside, key] if is_use else inside))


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
            return tuple(_about_log(use, *arguments))
        case "whole":
            return tuple(_about_whole(*arguments))
        case "floor" | "ceil":
            return (law("rounding", *arguments),)
        case "factorial":
            return tuple(_about_factorial(use.term, *arguments))
        case "choose":
            return (law("choose_values", *arguments),)
    return ()


def _about_power(value: Term, x: Term, a: Term) -> _Found:
    if not value.eq(power(x, a)):  # A substitution has left arithmetic on numerals undone.
        yield power(x, a)
        return
    if not (_is_short(a)):
        yield law("power_values", x, a)
    if z3.is_rational_value(a):
        yield law("power_multiplied_out", x, a)


def _about_factorial(value: Term, x: Term) -> _Found:
    plain = z3.simplify(x)
    if _is_short(plain):
        yield evaluated(value == math.factorial(int(plain.as_fraction())))
    else:
        yield law("factorial_values", x)


def _about_log(use: Key, t: Term, base: Term) -> _Found:
    if split := _split(use):
        yield from (split, split.conclusion.arg(1).arg(1))
    else:
        yield law("log_values", t, base)


@cache
def _split(use: Key) -> Fact | None:
    """⊢ if its factors are positive, this logarithm is a sum of simpler ones."""
    if _operator(use) != "log":
        return None
    t, base = use.term.children()
    parts = t.children()
    if z3.is_mul(t) and len(parts) == 2:
        return law("log_product", *parts, base)
    if z3.is_div(t):
        return _quotient(*map(Key, (*parts, base)))
    if _is_power(t):
        return law("log_power", *parts, base)
    if _is_short(t) and (half := t.as_fraction() / 2) > 1 and half.denominator == 1:
        return law("log_product", 2, half, base)
    return None


def _quotient(x: Key, y: Key, base: Key) -> Fact:
    values = x.term, y.term, base.term
    return instantiate(_log_of_quotient(), *zip(_QUOTIENT, values, strict=True))


def _about_whole(t: Term) -> _Found:
    parts = t.children()
    if z3.is_rational_value(t):
        yield law("whole_numeral", t)
    elif len(parts) == 2 and (z3.is_add(t) or z3.is_sub(t) or z3.is_mul(t) or _is_power(t)):
        yield law("whole_closed", *parts)
        yield from map(is_whole, parts)


def _is_short(t: Term) -> bool:
    """A small whole numeral, from 1 on."""
    return bool(z3.is_rational_value(t)) and t.as_string() in _SHORT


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
