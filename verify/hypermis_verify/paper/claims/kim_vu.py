"""Section 4: the bound of Kim and Vu, and why it does not speed BL up."""

from hypermis import analysis
from hypermis_verify.paper.claims.recurrences import ROOM, SOME_SIZES
from hypermis_verify.paper.engine.cases import Cases, grid
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import (
    L,
    Term,
    apply,
    e,
    factorial,
    log,
    n,
    symbol,
    total,
    y,
)
from hypermis_verify.paper.notation import ALLOWED, D, F, d, j, k, t
from hypermis_verify.paper.samples import runs, tails

KIM_VU = "Kim and Vu, Concentration of multivariate polynomials and its applications"


def G(index: Term | int) -> Term:
    """Any function in the place of F."""
    return apply("G", index)


def exponent(size: Term) -> Term:
    return 2 * (size - j) + G(j - 1) * j - G(size - 1) + 2


FIRST_EXPONENT = 4 + G(j - 1) * j - G(j)
G_j, G_later, factor = symbol("G(j)"), symbol("G(k − 1)"), symbol("(5d)^d")
mean, partial, largest, root = map(symbol, ("E[S]", "E′", "Δ^j", "√(E·E′)"))
overall, deviation = symbol("E"), symbol("a·λ^(k−j)")

ENTRIES = (
    Entry(
        "corollary-3",
        "Corollary 3",
        "Pr[S > (1 + a_(k−j)·λ^(k−j))·Δ_(|X|+k)^j] ≤ 2e²·exp(−λ)·n^(k−j−1)",
        (
            Proof(
                mean + deviation * root <= (1 + deviation) * largest,
                given=(
                    (root**2).equals(overall * partial),
                    deviation >= 0,
                    partial >= 0,
                    partial <= overall,
                    mean <= overall,
                    overall <= largest,
                ),
            ),
            Cases(tails.tail <= tails.bound, tails.KIM_VU),
        ),
        cited=KIM_VU,
        note="Their threshold is E[S] + a·λ^(k−j)·√(E·E′), where Lemma 4 bounds E = D by Δ^j.",
    ),
    Entry(
        "corollary-4.constants",
        "Corollary 4",
        "With λ = Θ(log²n), Corollary 3 gives the factor (log n)^(2(k−j))",
        printed=Eventually(8**D * factorial(D) ** 0.5 * (L**2 / y) ** D <= L ** (2 * D)),
        note="The factor a_(k−j) is dropped. No constant in the Θ absorbs it once k − j grows like "
        "d: the counterexample takes 1/y, which tends to 0.",
        repair="Take λ = log²n / (16d). Then a_t·λ^t is at most half of (log n)^(2t) for each "
        "t = k − j, and the chance of failure over all X, j and k is still below 1/n.",
        evidence=(
            Proof(
                4 * 64**t * factorial(t) <= (256 * d**2) ** t,
                given=(t <= d,),
                induction=(t, 1),
                unfold=(64**t, factorial(t), (256 * d**2) ** t),
            ),
            Eventually(n ** (D + 2) * 2 * e**2 * e ** -(L**2 / (16 * D)) * n**D <= 1 / n),
        ),
    ),
    Entry(
        "corollary-4",
        "Corollary 4",
        "A stage is likely to raise d_(j−|X|)(X) by less than Σ_(k>j) (log n)^(2(k−j))·Δ_k",
        (Cases(runs.increase < tails.bound, runs.increases(analysis.kim_vu_migration_bound)),),
        cited="Corollary 3, from which it follows by the repair of paper.corollary-4.constants",
    ),
    Entry(
        "corollary-4.improvement",
        "Section 4",
        "Corollary 4's exponent is below Corollary 2's: 2(k − j) < 2^(k−j+1)",
        (Proof(2 * t < 2 ** (t + 1), induction=(t, 1), unfold=(2 ** (t + 1),)),),
    ),
    Entry(
        "discussion.claim",
        "Section 4.1",
        "(5d)^d·Σ_(k>j) (log n)^(2(k−j) + j·F(j−1) − F(k−1) + 2) ≤ 2/(log n + 2·log⁽²⁾n)",
        (
            Cases(
                (5 * d) ** d * total(k, j + 1, d, L ** (2 * (k - j) + F(j - 1) * j - F(k - 1) + 2))
                <= ROOM,
                SOME_SIZES,
                given=(j < d, *ALLOWED),
            ),
        ),
        note="F is that of section 3.1. The paper explains neither (5d)^d nor the 'new value "
        "of a' that it mentions.",
    ),
    Entry(
        "discussion.largest-term",
        "Section 4.1",
        "The term k = j + 1 is the largest if F(k−1) > F(j) + 2(k − j − 2)",
        printed=Cases(
            2 * (k - j) - G_later <= 2 - G_j,
            grid({j: [2], k: [4], G_j: [5], G_later: [6]}),
            given=(G_later > G_j + 2 * (k - j - 2),),
        ),
        note="The condition is too weak by up to 2. G stands for any function in the place of F.",
        repair="Ask for F(k−1) ≥ F(j) + 2(k − j − 1).",
        evidence=(Proof(exponent(k) <= exponent(j + 1), (G(k - 1) >= G(j) + 2 * (k - j - 1),)),),
    ),
    Entry(
        "discussion.first-term",
        "Section 4.1",
        "The term k = j + 1 has exponent 4 + j·F(j−1) − F(j), and must be at most 1/log n",
        (
            Proof(exponent(j + 1).equals(FIRST_EXPONENT)),
            Proof((5 * d) ** t >= 2, given=(d >= 1,), induction=(t, 1), unfold=((5 * d) ** t,)),
            Proof(ROOM / factor <= 1 / L, given=(factor >= 2,)),
        ),
    ),
    Entry(
        "discussion.recurrence",
        "Section 4.1",
        "Any F that works has F(j) ≥ j·F(j−1) + 5",
        (Proof(G(j) >= G(j - 1) * j + 5, given=(log(L**FIRST_EXPONENT) <= log(1 / L),)),),
    ),
    Entry(
        "discussion.growth",
        "Section 4.1",
        "Such an F grows at least exponentially: F(j) ≥ 5·j!/2",
        (
            Proof(
                G(j) >= 5 * factorial(j) / 2,
                given=(G(1).equals(0), G(j) >= G(j - 1) * j + 5),
                induction=(j, 2),
                unfold=(factorial(j),),
            ),
        ),
    ),
)
