"""The paper's symbols, and its parameters as functions of n.

L is log n, x is log log n and y is log log log n.
"""

from hypermis_verify.paper.engine.terms import L, Operand, Term, kelsen_F, n, symbol, x, y

# Symbols that range freely.
c, d, i, j, k, m, p, t = map(symbol, "cdijkmpt")
Delta, delta = symbol("Δ"), symbol("δ")
largest_mean = symbol("D")

# Section 2.2. Capitals are the paper's choices for p, m and d.
ALPHA = (1 / y).named("α")
BETA = (x / (8 * y**2)).named("β")
P = (1 / n**ALPHA).chosen_for("p")
M = (n**BETA).chosen_for("m")
D = (x / (4 * y)).chosen_for("d")
R = (2 * L / P).named("r")

# Section 3.1.
LAMBDA = (2 * x / L).named("λ")

# The hypothesis of Theorem 2 on a dimension d. It is also met by a few n near the least, where y
# is close to 0; y ≥ 2 leaves those out, and no n beyond them that allows d ≥ 2.
ALLOWED = (d <= x / (4 * y), y >= 2)


def F(index: Operand) -> Term:
    """F with the paper's constant, d²."""
    return kelsen_F(index, d**2)


def q(index: Term) -> Term:
    return 2 ** (d * (d + 1)) * x * L ** (F(index - 1) * (index - 1) + 2)
