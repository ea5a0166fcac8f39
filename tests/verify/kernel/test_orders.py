"""The rule about a uniform order, against the mean over all orders of three vertices."""

import random
from fractions import Fraction
from itertools import permutations

import pytest
import z3

from hypermis.definitions import subsets
from hypermis_verify.kernel import orders
from hypermis_verify.kernel.terms import BOOL, REAL, VERTEX, VERTEX_SET, function
from support.exact_terms import World

N = 3
ALL_ORDERS = list(permutations(range(N)))


def unknown(name, *sorts):
    bound = [z3.FreshConst(sort) for sort in sorts[:-1]]
    return function(bound, z3.Function(name, *sorts)(*bound))


RULE = orders.reading(
    unknown("value", orders.ORDER, REAL),
    unknown("pool", VERTEX, BOOL),
    unknown("stops", VERTEX_SET, VERTEX, BOOL),
    unknown("so_far", orders.ORDER, VERTEX_SET, BOOL),
    unknown("phi", REAL, REAL),
    unknown("sigma", REAL, REAL, REAL),
)


def tight_case(rng):
    """Each order has the largest value that the premises allow, and φ is the least."""
    pool = frozenset(rng.sample(range(N), rng.choice([0, 1, 2, 3, 3, 3])))
    reads = list(subsets(range(N)))
    stops = {(read, v) for read in reads for v in range(N) if read and rng.random() < 0.4}
    sigma = {(m, b): Fraction(rng.randrange(9)) for m in range(N + 1) for b in range(N + 1)}
    phi = {-1: 0, 0: Fraction(rng.randrange(9))}

    def stopping(read):
        return sum((read, v) in stops for v in pool - read)

    for m in range(1, N + 1):
        counts = [stopping(read) for read in reads if len(pool - read) == m] or [0]
        phi[m] = max((b * sigma[m, b] + (m - b) * phi[m - 1]) / m for b in counts)

    def reached(order):
        found = [frozenset()]
        for v in (v for v in order if v in pool):
            if (found[-1], v) in stops:
                break
            found.append(found[-1] | {v})
        return found

    def value(order):
        limits = [sigma[len(pool - read), b] for read in reached(order) if (b := stopping(read))]
        return min(limits + [phi[0]] * (pool in reached(order)))

    return {
        "value": value,
        "pool": pool.__contains__,
        "stops": lambda read, v: (read, v) in stops,
        "so_far": lambda order, read: read in reached(order),
        "phi": phi.get,
        "sigma": lambda m, b: sigma[m, b],
    }


@pytest.mark.parametrize("seed", range(20))
def test_a_reading_bounds_the_mean(seed):
    world = World(N, **tight_case(random.Random(seed)))
    premises, bound = RULE.conclusion.children()
    assert world(premises)
    assert world(bound)


@pytest.mark.parametrize("seed", range(20))
def test_a_premise_fails_when_the_bound_does(seed):
    case = tight_case(random.Random(seed))
    value, odd = case["value"], ALL_ORDERS[seed % len(ALL_ORDERS)]
    world = World(N, **case | {"value": lambda order: value(order) + 100 * (order == odd)})
    premises, bound = RULE.conclusion.children()
    assert not world(bound)
    assert not world(premises)
