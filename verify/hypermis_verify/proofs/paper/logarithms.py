"""What holds of L = log n in both of the bases that the paper may mean."""

from functools import cache

from z3 import And, Implies

from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import Fact, assume, congruence, derive
from hypermis_verify.kernel.growth import B, N
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import E, log
from hypermis_verify.proofs.algebra import deduce, log_below
from hypermis_verify.statements.paper import EITHER_BASE, LOG_L, L


@cache
def about_the_base() -> Fact:
    two, e = log(2, B), log(E, B)
    bounds = [log(2) > 0.69, log(2) < 1, log(E, 2) > 1, log(E, 2) < 1.45]
    return deduce(
        "the base is 2 or e",
        And(B > 1, two >= 0.69, two <= 1, e >= 1, e <= 1.45),
        assume(EITHER_BASE),
        *map(evaluated, bounds),
        *(congruence(log(x, B), log(x, base)) for x in (2, E) for base in (2, E)),
    )


@cache
def about_L() -> Fact:
    """⊢ L is between ln n and log₂ n, and log L is between ln L and L."""
    ln_n, ln_L = log(N), log(L)
    of_n = And(ln_n > 0, ln_n <= L, log(N, 2) >= L, log(N, 2) <= 1.45 * L)
    of_L = And(ln_L >= 0, ln_L <= LOG_L, LOG_L <= 1.45 * ln_L, LOG_L <= L)
    return derive(
        "the base changes a logarithm by little",
        And(Implies(N > 1, of_n), Implies(N >= 3, L > 1), Implies(L >= 1, of_L)),
        *(law("log_base", x, base) for x in (N, L) for base in (B, 2)),
        *(law("log_values", x, E) for x in (N, L)),
        *(law("log_order", 3, N, E), log_below(L), about_the_base(), assume(EITHER_BASE)),
        *map(evaluated, (log(3) > 1, log(E, 2) > 1, log(E, 2) < 1.45, E > 2)),
        deduce("ln e is 1", log(E) == 1),
        *(congruence(log(E, B), log(E, base)) for base in (2, E)),
        about="numbers",
    )
