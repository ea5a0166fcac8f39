"""A uniformly random order of the vertices, and the rule about its mean."""

from collections.abc import Callable

import z3
from z3 import And, Implies, Not, Or

from hypermis_verify.kernel.formulas import (
    NOTHING,
    Predicate,
    as_set,
    as_term,
    every,
    inhabited,
    subset,
)
from hypermis_verify.kernel.numbers import larger, real
from hypermis_verify.kernel.primitive import Fact, conclude
from hypermis_verify.kernel.sums import size
from hypermis_verify.kernel.terms import (
    BOOL,
    VERTEX,
    VERTEX_SET,
    Formula,
    Term,
    apply,
    exists,
    forall,
    function,
    operator,
)

ORDER = z3.DeclareSort("Order")


def precedes(order: Term, u: Term, v: Term) -> Formula:
    return operator("precedes", order, u, v, sort=BOOL)


def mean(order: Term, value: Term) -> Term:
    return operator("mean over orders", function([order], value))


def has_first(vertices: Predicate, before: Callable[[Term, Term], Formula]) -> Fact:
    """⊢ In a total order, a set that has a vertex has a first one, as there are finitely many."""
    u, v, w = (z3.FreshConst(VERTEX) for _ in range(3))
    relation = function([u, v], before(u, v))
    uv, vu, vw, uw = (apply(relation, *pair) for pair in ((u, v), (v, u), (v, w), (u, w)))
    is_order = And(forall([u, v], Or(u == v, uv, vu)), forall([u, v, w], Implies(And(uv, vw), uw)))
    members = as_set(as_term(vertices))
    first = exists([u], And(members(u), forall([v], Implies(members(v), Or(u == v, uv)))))
    return conclude("finiteness", Implies(And(is_order, inhabited(members)), first))


def reading(value: Term, pool: Term, stops: Term, so_far: Term, phi: Term, sigma: Term) -> Fact:
    """⊢ five premises imply a bound on the mean of `value`. All the terms are λs.

    Read the vertices of `pool` in the order, up to the first v with `stops(read, v)`. If m are
    left and b of them would stop the reading, the next one does so with chance b/m. So by induction
    on m, `phi(m)` bounds the mean from there on, if `sigma(m, b)` bounds the value at a stop.
    """
    order, drawn = z3.FreshConst(ORDER), z3.FreshConst(VERTEX_SET)
    read, left = as_set(drawn), as_set(pool) - as_set(drawn)
    stop = left & Predicate(lambda v: apply(stops, drawn, v))
    first = Predicate(lambda v: every(lambda w: Or(Not(left(w)), v == w, precedes(order, v, w))))
    has_reached = And(
        subset(read, as_set(pool)),
        every(lambda u, v: Implies(And(read(u), left(v)), precedes(order, u, v))),
        apply(so_far, order, drawn),
    )
    goes_on = Implies(
        Not(inhabited(first & stop)), apply(so_far, order, as_term(read | (left & first)))
    )
    m, b, actual = size(left), size(stop), apply(value, order)
    now, stopped, going_on = apply(phi, m), apply(sigma, m, b), apply(phi, m - 1)
    ends_well = And(Implies(m == 0, actual <= now), Implies(b > 0, actual <= stopped))
    premises = And(
        forall([order], apply(so_far, order, as_term(NOTHING))),
        forall([order, drawn], Implies(has_reached, goes_on)),
        forall([order, drawn], Implies(has_reached, ends_well)),
        forall([drawn], Implies(m > 0, b * stopped + (m - b) * going_on <= m * now)),
        forall([drawn], Implies(inhabited(stop), inhabited(read))),  # so one vertex is free
    )
    bound = apply(phi, larger(size(pool) - 1, real(0)))
    return conclude("order", Implies(premises, mean(order, actual) <= bound))
