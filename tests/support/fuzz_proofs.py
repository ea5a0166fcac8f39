"""Random proofs for the ledger's z3 engine. Whatever it proves is evaluated exactly at many points.

PYTHONPATH=tests python -m support.fuzz_proofs PROOFS [SEED]
"""

import random
import sys
from collections import Counter
from fractions import Fraction

from flint import fmpq

from hypermis_verify.paper.engine.evaluation import BASES, base_named, decide, evaluate
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import (
    BASE,
    Inequality,
    L,
    apply,
    e,
    factorial,
    kelsen_F,
    log,
    n,
    symbol,
    term,
    x,
    y,
)
from hypermis_verify.suite.check import Status

k, t = symbol("k"), symbol("t")
CONSTANTS = (0, 1, 1, 2, 2, 3, 4, -1, 0.5)
POINTS = [Fraction(value) for value in (-3, -2, -1, -0.5, 0, 0, 0.25, 0.5, 1, 1, 1.5, 2, 3, 5)]
# Random inductions seldom go through, so these start the stock of lemmas.
LEMMAS = (
    Proof(k**2 >= k, induction=(k, 0)),
    Proof(2**k >= k + 1, induction=(k, 0), unfold=(2**k,)),
    Proof(kelsen_F(k, 1) >= k - 1, induction=(k, 1), unfold=(kelsen_F(k, 1),)),
    Proof(n > 1),
    Proof(x > 0),
    Proof(log(L**2).equals(2 * x)),
)


def random_term(draw, depth):
    if depth == 0:
        return term(draw.choice([k, k, k, t, t, t, draw.choice([n, L, x, y, e]), constant(draw)]))
    a, b = random_term(draw, draw.randrange(depth)), random_term(draw, depth - 1)
    others = [factorial(b), kelsen_F(b, 1), apply("G", b), 2**b, b ** constant(draw)]
    return draw.choice([a + b, a - b, a * b, a / b, a**b, log(b), draw.choice(others)])


def constant(draw):
    return draw.choice(CONSTANTS)


def near_miss(draw):
    """Two sides that a rule relates, or that it would if its side condition were forgotten."""
    a, b, c = random_term(draw, draw.randrange(2)), random_term(draw, 0), random_term(draw, 2)
    return draw.choice(
        [
            (log(a * b), log(a) + log(b)),
            (log(a / b), log(a) - log(b)),
            (log(a**b), b * log(a)),
            (log(constant(draw) * b), log(b) + constant(draw)),
            (log(a), draw.choice([a, a - 1, term(0)])),
            (a**b, draw.choice([a * a ** (b - 1), term(0), term(1)])),
            (draw.choice([0.5, 2]) ** a, draw.choice([0.5, 2]) ** b),
            (factorial(a), draw.choice([a * factorial(a - 1), term(1)])),
            (kelsen_F(a, 1), a * kelsen_F(a - 1, 1) + 1),
            (a / b * b, a),
            (draw.choice([c, a ** constant(draw)]) * 0, term(0)),
            (c**2, term(0)),
            (c, a),
        ]
    )


def random_proof(draw, lemmas):
    def relate(left, right, relations="≤≥≤≥<>=≠"):
        return Inequality(term(left), draw.choice(relations), term(right))

    given = [relate(s, constant(draw), "≥>≥>≤≠") for s in (k, t) if draw.random() < 0.6]
    if draw.random() < 0.25:
        given.append(relate(random_term(draw, 1), random_term(draw, 0)))
    claim, induction, using = relate(*near_miss(draw)), None, ()
    if draw.random() < 0.35:
        lemma = draw.choice(draw.choice([LEMMAS, lemmas]))
        keys = [key for key in (k, t, n, L, x) if key in lemma.claim.parts()] or [k]
        values = {draw.choice(keys): draw.choice([k, t, k / 2, k + 1, t - 1, random_term(draw, 1)])}
        claim, using = lemma.claim.at(values), ((lemma, values),)
        given += [fact.at(values) for fact in lemma.given if draw.random() < 0.7]
    if draw.random() < 0.25:
        induction = k, draw.choice([0, 1, 2, t, 0.5])
    unfold = tuple(part for part in claim.parts() if part.op in ("F", "!", "^"))
    return Proof(claim, tuple(given), induction, unfold[: draw.randrange(3)], using)


def is_undefined(formula, values):
    """By the definitions of the operations, so that an overflow is not taken for it."""
    for part in formula.parts():
        match part.op, [evaluate(arg, values) for arg in part.args]:
            case ("/", [_, b]) if b == 0:
                return True
            case ("log", [a]) if a <= 0:
                return True
            case ("^", [a, b]) if (a == 0 and b < 0) or (a < 0 and not is_whole(b)):
                return True
            case ("!", [a]) if a < 0 and is_whole(a):
                return True
            case ("F", [i, _]) if not (is_whole(i) and i >= 1):
                return True
            case ("F", [i, _]) if i > 200:
                raise OverflowError
            case ("G", [a]):
                values[part] = 2 - a * a  # Any function must do.
    return False


def is_whole(value):
    return value.q == 1 if isinstance(value, fmpq) else value.is_integer()


def judge(proof, draw):
    """At one point of the range that `proof` states: whether it holds, or None for no verdict."""
    values = {BASE: base_named(draw.choice(BASES)), n: draw.choice([16, 17, 256, 65536])}
    for s in (k, t):
        values[s] = draw.choice([p for p in POINTS if p.denominator == 1 or s not in proof.whole])
    points = [values]
    if proof.induction:
        start = evaluate(term(proof.induction[1]), values)
        points = [{**values, k: start + step} for step in range(draw.randint(1, 5))]
    try:
        for point in points:
            if any(is_undefined(fact, point) or not decide(fact, point) for fact in proof.given):
                return None
        return not is_undefined(proof.claim, points[-1]) and decide(proof.claim, points[-1])
    except OverflowError:
        return None


def fuzz(proofs, seed):
    """Counts of the verdicts and of the points compared. A false proof is an AssertionError."""
    draw, lemmas, counts = random.Random(seed), list(LEMMAS), Counter()
    for _ in range(proofs):
        proof = random_proof(draw, lemmas)
        outcome = proof.check()
        counts[outcome.status.value] += 1
        if outcome.status is Status.PROVED:
            verdicts = [judge(proof, draw) for _ in range(40)]
            assert False not in verdicts, f"a false proof: {outcome.detail}"
            counts["points"] += verdicts.count(True)
            if not any("so far" in hypothesis for hypothesis in proof.hypotheses()):
                lemmas.append(proof)
    return counts


if __name__ == "__main__":
    print(dict(fuzz(int(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 0)))
