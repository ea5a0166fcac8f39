"""Section 3.1: the recurrences f and F, and the sum that they must keep small."""

from hypermis_verify.paper.engine.cases import Cases, grid
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import (
    F_recurrence,
    L,
    Term,
    e,
    factorial,
    kelsen_F,
    log,
    symbol,
    total,
    x,
)
from hypermis_verify.paper.notation import ALLOWED, F, c, d, i, j, k

ROOM = 2 / (L + 2 * x)
FACTOR = 2 ** (d * (d + 1))
PAST_THE_LEAST_N = Eventually(ALLOWED[1])


def f(index: Term) -> Term:
    return (kelsen_F(index, c) - kelsen_F(index - 1, c)).named(f"f({index})")


def exponent(size: Term, constant: Term | int) -> Term:
    """The power of log n that edges of this size add to the increase at size j."""
    return 2 ** (size - j + 1) + kelsen_F(j - 1, constant) * j - kelsen_F(size - 1, constant) + 2


EXPONENT = 2 ** (k - j + 1) + 2 - d**2 + F(j) - F(k - 1)
F_NOT_NEGATIVE = Proof(F(i) >= 0, induction=(i, 1), unfold=(F(i),))
NOT_NEGATIVE_WITH_7 = Proof(kelsen_F(i, 7) >= 0, induction=(i, 1), unfold=(kelsen_F(i, 7),))
F_BOUND = Proof(F(i) <= d**2 * factorial(i + 2), induction=(i, 1), unfold=(F(i), factorial(i + 2)))
LEMMA_6 = Proof(
    EXPONENT <= 6 - d**2,
    given=(j >= 2, d >= 2),
    induction=(k, j + 1),
    unfold=(F(k - 1), 2 ** (k - j + 1)),
    using=((F_NOT_NEGATIVE, {i: j}), (F_NOT_NEGATIVE, {i: k - 1})),
)
LAST_STEP = Proof(log(e ** (d * (d + 1)) / L ** (d**2 - 6)) <= log(1 / L**2), (d >= 3, *ALLOWED))
FEW_TERMS = Proof(d - j < x, given=(j >= 2, *ALLOWED))
SMALL_TERMS_FIT = Eventually(x / L**2 <= ROOM)
SMALL_SUM = (
    Proof(
        log(FACTOR * L**EXPONENT) <= log(1 / L**2),
        given=(j >= 2, k >= j + 1, k <= d, *ALLOWED),
        using=((LEMMA_6, {}), (LAST_STEP, {})),
    ),
    FEW_TERMS,
    SMALL_TERMS_FIT,
    PAST_THE_LEAST_N,
)
f_i, earlier, factor = map(symbol, ("f(i)", "Σ_(j<i) f(j)", "2^(d(d+1))"))
RECURRENCES = grid({i: range(2, 21), c: range(1, 65)})

ENTRIES = (
    Entry(
        "recurrence.f",
        "Section 3.1",
        "f(i) = (i − 1)·Σ_(j=2..i−1) f(i) + c, with c = 7 or d²",
        printed=Cases(
            f(i).equals((i - 1) * total(j, 2, i - 1, f(i)) + c),
            grid({i: [3], c: [7]}),
        ),
        slip=True,
        note="The sum has f(i) where f(j) is meant. As printed, f(3) would be −c.",
        witness="At {where}, the f behind the paper's F is {left}, and the right side {right}.",
        repair="Sum f(j).",
        evidence=(
            Cases(
                f(i).equals((i - 1) * total(j, 2, i - 1, f(j)) + c),
                grid({i: range(2, 13), c: range(1, 17)}),
            ),
        ),
    ),
    Entry(
        "recurrence.F",
        "Section 3.1",
        "F(i) = i·F(i−1) + c, with c = 7 or d²",
        (
            Proof(
                (earlier + f_i).equals(i * earlier + c), given=(f_i.equals((i - 1) * earlier + c),)
            ),
        ),
    ),
    Entry(
        "recurrence.library",
        "Section 3.1",
        "The F that hypermis computes obeys the recurrence that the proofs assume",
        (
            Cases(kelsen_F(1, c).equals(0), RECURRENCES),
            Cases(F_recurrence(i, c), RECURRENCES),
        ),
    ),
    FIRST_TERM := Entry(
        "constant-7.exponent",
        "Section 3.1",
        "With Kelsen's constant 7, the term k = j + 1 has exponent −1",
        (Proof(exponent(j + 1, 7).equals(-1), given=(j >= 2,), unfold=(kelsen_F(j, 7),)),),
    ),
    Entry(
        "constant-7.reduction",
        "Section 3.1",
        "With 7, the claim becomes 2^(d(d+1)) ≤ log n / (log n + 2·log⁽²⁾n)",
        printed=Cases((ROOM / L**-1).equals(L / (L + 2 * x)), grid({x: [4]})),
        slip=True,
        note="A factor 2 is lost.",
        witness="At {where}, the right side should be {left}, and is printed as {right}.",
        repair="Double the right side. The conclusion stands: see paper.constant-7.fails.",
        evidence=(Proof((ROOM * L).equals(2 * L / (L + 2 * x))),),
    ),
    Entry(
        "constant-7.fails",
        "Section 3.1",
        "With 7, the claim is false: its first term, 2^(d(d+1))/log n, is too large",
        (
            Proof(log(FACTOR) >= log(2), given=(d >= 1,)),
            Proof(factor / L > ROOM, given=(factor >= 2,)),
        ),
        note="With the factor 2^(d(d+1)) in q_j, that is so for constant d too.",
        rests_on=(FIRST_TERM,),
    ),
    Entry(
        "constant-7.constant-dimension",
        "Section 3.1",
        "For constant d, q_j needs no factor 2^(d(d+1)), and without it the claim holds with 7",
        (
            Proof(
                exponent(k, 7) <= -2,
                given=(j >= 2,),
                induction=(k, j + 2),
                unfold=(kelsen_F(j, 7), kelsen_F(k - 1, 7), 2 ** (k - j + 1)),
                using=tuple((NOT_NEGATIVE_WITH_7, {i: index}) for index in (j - 1, k - 1)),
            ),
            Eventually(1 / L + x / L**2 <= ROOM),
            Proof(d - j < x, given=(j >= 2, d <= x)),
        ),
        note="A constant factor in q_j moves into the Θ of the chance of failure. The first term "
        "is 1/L, and the others, fewer than x once x ≥ d, are at most 1/L² each. Kelsen's own "
        "text was not consulted.",
        rests_on=(FIRST_TERM,),
    ),
    Entry(
        "increase.exponent",
        "Section 3.1",
        "With d² for the constant, the exponent is 2^(k−j+1) + 2 − d² + F(j) − F(k−1)",
        (Proof(exponent(k, d**2).equals(EXPONENT), given=(j >= 2, k >= j + 1), unfold=(F(j),)),),
    ),
    Entry(
        "lemma-6",
        "Lemma 6",
        "For k > j ≥ 2: 2^(k−j+1) + 2 − d² + F(j) − F(k−1) ≤ 6 − d²",
        (LEMMA_6,),
        reading="It needs d ≥ 2, which k ≤ d gives.",
    ),
    Entry(
        "lemma-6.decreasing",
        "Lemma 6, proof",
        "That exponent decreases with k",
        (
            Proof(
                EXPONENT.at({k: k + 1}) < EXPONENT,
                given=(j >= 2, d >= 2, k >= j + 1),
                unfold=(F(k), F(j), 2 ** (k - j + 2)),
                using=((LEMMA_6, {}), (F_NOT_NEGATIVE, {i: j - 1})),
            ),
        ),
    ),
    Entry(
        "increase.sum",
        "Section 3.1",
        "2^(d(d+1))·Σ_(k>j) (log n)^(Lemma 6's exponent) ≤ 2/(log n + 2·log⁽²⁾n)",
        SMALL_SUM,
        note="By Lemma 6 the sum is at most (d − j)/L^(d²−6). So with their factor the terms are "
        "at most 1/L² each, and there are fewer than x.",
    ),
    Entry(
        "increase.enough",
        "Section 3.1",
        "As d − j < log⁽²⁾n, it is enough that e^(d(d+1))/(log n)^(d²−6) ≤ 1/log²n",
        (
            Proof(log(FACTOR) <= log(e ** (d * (d + 1))), given=(d >= 0,)),
            FEW_TERMS,
            SMALL_TERMS_FIT,
            PAST_THE_LEAST_N,
        ),
    ),
    Entry(
        "increase.last-step",
        "Section 3.1",
        "d(d + 1) ≤ log⁽²⁾n·(d² − 8) whenever 3 ≤ d < log⁽²⁾n / (4·log⁽³⁾n)",
        (
            Proof(d * (d + 1) <= x * (d**2 - 8), given=(d >= 3, *ALLOWED)),
            LAST_STEP,
            PAST_THE_LEAST_N,
        ),
        reading="The step arises only for 2 ≤ j < k ≤ d, so d ≥ 3; for smaller d the sum is empty.",
        note="It restates the line before in base e. Both lines hold in either base.",
    ),
)

BOUND = Entry(
    "recurrence.bound", "Section 3.1, bound on q_d", "F(i) ≤ d²·(i + 2)! for every i", (F_BOUND,)
)
