"""Section 4: the bound of Kim and Vu, and why it does not speed BL up."""

from hypermis_verify.paper.claims.recurrences import EXPONENT, ROOM, SMALL_SUM
from hypermis_verify.paper.claims.stage import EVERY_STAGE, ROOM_FOR_PAIRS
from hypermis_verify.paper.engine.cases import Cases, grid
from hypermis_verify.paper.engine.derived import Derived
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
    y,
)
from hypermis_verify.paper.notation import D, F, d, j, k, largest_mean, t
from hypermis_verify.paper.samples import tails
from hypermis_verify.proofs.paper import increases
from hypermis_verify.proofs.paper import tails as scripts
from hypermis_verify.statements import paper

KIM_VU = "Kim and Vu, Concentration of multivariate polynomials and its applications"


def G(index: Term | int) -> Term:
    """Any function in the place of F."""
    return apply("G", index)


def exponent(size: Term) -> Term:
    return 2 * (size - j) + G(j - 1) * j - G(size - 1) + 2


FIRST_EXPONENT = 4 + G(j - 1) * j - G(j)
IMPROVEMENT = Proof(2 * t < 2 ** (t + 1), induction=(t, 1), unfold=(2 ** (t + 1),))
HALF_D = D / 2
F_2, F_3, factor = symbol("F(2)"), symbol("F(3)"), symbol("(5d)^d")

ENTRIES = (
    COROLLARY_3 := Entry(
        "corollary-3",
        "Corollary 3",
        "Pr[S > (1 + a_(k−j)·λ^(k−j))·Δ_(|X|+k)^j] ≤ 2e²·exp(−λ)·n^(k−j−1)",
        (
            Cases(tails.tail <= tails.bound, tails.KIM_VU, cross_check=True),
            Derived(
                paper.corollary_3,
                lambda _: scripts.corollary_3(),
                "every stage, X, j and λ",
                given=(n >= 3, t >= 1, largest_mean >= 0),
                whole=(t,),
            ),
        ),
        note=f"The paper has it from {KIM_VU}. The proof here is by moments and Lemma 4. In the "
        "range, t is k − j and D is Δ_(|X|+k). The weights are counted in H, and p is exact.",
    ),
    Entry(
        "corollary-4.constants",
        "Corollary 4",
        "With λ = Θ(log²n), Corollary 3 gives the factor (log n)^(2(k−j))",
        printed=Eventually(8**HALF_D * factorial(HALF_D) ** 0.5 * (L**2 / y) ** HALF_D <= L**D),
        note="The factor a_(k−j) is dropped. For constant d the Θ absorbs it, but not once k − j "
        "grows with n. Corollary 4 itself stands.",
        witness="Once d ≥ 4, k − j can be d/2. There even λ = L²/y, which is below Θ(L²), gives "
        "a_(k−j)·λ^(k−j) > L^(2(k−j)), for {where}.",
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
        rests_on=(COROLLARY_3,),
    ),
    Entry(
        "corollary-4",
        "Corollary 4",
        "A stage is likely to raise each d_(j−|X|)(X) by at most Σ_(k>j) (log n)^(2(k−j))·Δ_k",
        (
            Derived(
                lambda: paper.of_real_stages(paper.COROLLARY_4),
                increases.of_real_stages(increases.corollary_4),
                EVERY_STAGE,
                given=ROOM_FOR_PAIRS,
                whole=(d,),
            ),
        ),
        reading="The paper's 'less than' must be 'at most', as in Corollary 2.",
        note="It fails with chance at most 1/n, over all X and j together. Edges may be nested, "
        "and p is exact.",
    ),
    Entry(
        "corollary-4.improvement",
        "Section 4",
        "Corollary 4's exponent is below Corollary 2's: 2(k − j) < 2^(k−j+1)",
        (IMPROVEMENT,),
    ),
    Entry(
        "discussion.claim",
        "Section 4.1",
        "(5d)^d·Σ_(k>j) (log n)^(2(k−j) + j·F(j−1) − F(k−1) + 2) ≤ 2/(log n + 2·log⁽²⁾n)",
        (
            Proof(5 * d <= 2 ** (d + 1), induction=(d, 3), unfold=(2 ** (d + 1),)),
            Proof(
                2 * (k - j) + F(j - 1) * j - F(k - 1) + 2 <= EXPONENT,
                given=(j >= 2, k >= j + 1),
                unfold=(F(j),),
                using=((IMPROVEMENT, {t: k - j}),),
            ),
            *SMALL_SUM,
        ),
        note="With the F of section 3.1, each term is at most that of paper.increase.sum. The "
        "paper explains neither (5d)^d nor the 'new value of a' that it mentions.",
    ),
    Entry(
        "discussion.largest-term",
        "Section 4.1",
        "The term k = j + 1 is the largest if F(k−1) > F(j) + 2(k − j − 2)",
        printed=Cases(
            2 * (k - j) - F_3 <= 2 - F_2,
            grid({j: [2], k: [4], F_2: [5], F_3: [6]}),
            given=(F_3 > F_2 + 2 * (k - j - 2),),
        ),
        slip=True,
        note="The bracket is off by one, which makes the condition too weak.",
        witness="With {where} the condition holds. But up to a common summand, the term k has "
        "exponent {left}, and the first term {right}.",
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
