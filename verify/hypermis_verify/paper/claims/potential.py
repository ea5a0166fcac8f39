"""Section 3.1: the potential v_2, and the number of stages in which it falls."""

from hypermis_verify.paper.claims.recurrences import (
    BOUND,
    F_BOUND,
    F_NOT_NEGATIVE,
    PAST_THE_LEAST_N,
)
from hypermis_verify.paper.claims.stage import (
    COROLLARY_1,
    DEGREE_BOUND,
    KELSEN_FAILURE,
    LEMMA_3,
    VANISHES,
)
from hypermis_verify.paper.engine.cases import Cases, grid
from hypermis_verify.paper.engine.derived import Derived
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.other_checks import OtherChecks
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import L, Term, apply, e, factorial, log, n, symbol, x
from hypermis_verify.paper.notation import ALLOWED, LAMBDA, D, Delta, F, c, d, i, j, k, q, t
from hypermis_verify.paper.samples import stage
from hypermis_verify.paper.samples.small import all_small, only
from hypermis_verify.proofs.paper import lemma_5
from hypermis_verify.statements import paper

v_2, degree = symbol("v_2"), symbol("d_(j−|X|)(X)")
scale = symbol("L^F(j−1)")
slack, T_j = symbol("λ"), symbol("T_j")


def v(index: Term | int) -> Term:
    return apply("v", index)


def T(index: Term) -> Term:
    return v_2 / L ** F(index - 1)


SHRINKS = 1 / (2 ** (d * (d + 1)) * L ** (F(j - 1) * (j - 1)))
HALVED = T_j * (1 + 3 * slack) / 2
Q_EXPONENT = F(d - 1) * (d - 1)
FACTORIALS = tuple(factorial(d + step) for step in (4, 3, 2))
AT_LAST = ((F_BOUND, {i: d - 1}),)

THRESHOLDS = (
    Entry(
        "potential.scaling",
        "Section 3.1",
        "v_i ≤ v_2 / (log n)^F(j−1)",
        printed=Cases(v_2 <= v_2 / L ** F(j - 1), grid({v_2: [1], j: [3], d: [3], x: [128]})),
        slip=True,
        note="The two sides mix i and j.",
        witness="For i = 2 and {where}, the left side is {left} and the right side {right}.",
        repair="Read j as i. It follows from v_(i−1) ≥ (log n)^f(i−1)·v_i.",
        evidence=(
            Proof(
                log(v(i)) <= log(v(2) / L ** F(i - 1)),
                given=(
                    v(i) > 0,
                    log(v(i)) >= log(L ** (F(i) - F(i - 1)) * v(i + 1)),
                    v(i + 1) > 0,
                    v(2) > 0,
                ),
                induction=(i, 2),
                unfold=(F(1),),
            ),
        ),
    ),
    LEMMA_5 := Entry(
        "lemma-5",
        "Lemma 5",
        "For (log n)^r stages v_2 is likely to grow by at most 1 + o(1); in fact v_j ≤ T_j·(1 + λ)",
        (
            Derived(
                paper.lemma_5,
                lambda _: lemma_5.lemma_5(),
                "from any stage without nested edges",
                given=(d >= 3, n > 1, L >= d ** (4 * d), k >= 0, symbol("v") > 0),
                whole=(d, k),
            ),
            OtherChecks(("bl.one-stage",)),
        ),
        reading="No edge lies inside another at stage s₀, which is so of all but the first.",
        note="However large the number k of stages, v_2 ever exceeds (1 + λ)·v with chance at most "
        "1/n^(L·x/2), where v is v_2 at stage s₀ or more, and p is exact. The bound on each v_j "
        "follows by paper.potential.scaling. For dimension 2 take d = 3, which has the same v_2. "
        "It is proved for any stages with the properties that bl.one-stage proves of the real "
        "one; the kernel does not join the two facts.",
    ),
    OUR_RANGE := Entry(
        "lemma-5.range",
        "Section 3.1",
        "d = 3 and the paper's largest d meet the bounds on L of Lemma 5 and Corollaries 2 and 4",
        (Eventually(D ** (4 * D) <= L), Eventually(8 * (D + 2) <= L), Eventually(L >= 3**12)),
        note="Lemma 5 is proved for a bound d ≥ 3 on the dimension, so a smaller one counts as 3.",
    ),
    Entry(
        "potential.induction",
        "Section 3.1",
        "(log n)^f(j)·T_(j+1) ≤ T_j",
        (
            Proof(
                log(L ** ((j - 1) * F(j - 1) + d**2) * T(j + 1)) <= log(T(j)),
                given=(j >= 2, v_2 > 0),
                unfold=(F(j),),
            ),
        ),
    ),
    LARGE_DEGREE := Entry(
        "potential.large-degree",
        "Section 3.1",
        "A degree of at least T_j·(1 + λ)/2 is at least Δ / (2·(log n)^F(j−1))",
        (
            Proof(
                degree >= Delta / (2 * scale),
                given=(
                    scale > 0,
                    degree >= v_2 / scale * (1 + slack) / 2,
                    Delta <= v_2 * (1 + slack),
                ),
            ),
        ),
        note="The bound on Δ is the hypothesis of Lemma 5's induction, as Δ ≤ v_2.",
    ),
    ONE_STAGE := Entry(
        "potential.one-stage",
        "Section 3.1",
        "By Lemma 3, a stage clears such a degree with chance ≥ 1/(2^(d(d+1))·L^(F(j−1)(j−1)))",
        (
            Proof(
                log((1 / (2 * L ** F(j - 1)) / 2 ** (d + 1)) ** t / 4) >= log(SHRINKS),
                given=(t >= 1, t <= j - 1, j <= d),
                using=((F_NOT_NEGATIVE, {i: j - 1}),),
            ),
        ),
        note="This is Lemma 3 with t = j − |X| for its j.",
        rests_on=(LEMMA_3, VANISHES, LARGE_DEGREE),
    ),
    Entry(
        "potential.many-stages",
        "Section 3.1",
        "At that rate, a degree outlasts q_j stages with chance at most 1/n^Θ(log n·log⁽²⁾n)",
        (
            Proof(log(SHRINKS * q(j)).equals(log(x * L**2)), given=(j >= 2,)),
            Proof(log(e ** -(x * L**2)) <= log(1 / n ** (L * x))),
        ),
        note="The chance is at most exp(−x·L²), as 1 − t ≤ exp(−t).",
        rests_on=(ONE_STAGE,),
    ),
    Entry(
        "increase.reduction",
        "Section 3.1",
        "The bound λ·T_j on the increase over q_j stages reduces to the displayed sum",
        (
            Proof(
                log(q(j) * L**2 ** (k - j + 1) * T(k) / (x * T(j))).equals(
                    log(2 ** (d * (d + 1)) * L ** (2 ** (k - j + 1) + F(j - 1) * j - F(k - 1) + 2))
                ),
                given=(j >= 2, k >= j + 1, v_2 > 0),
            ),
            Proof((LAMBDA / ((1 + LAMBDA) * x)).equals(2 / (L + 2 * x))),
        ),
        note="Both sides are divided by x·T_j·(1 + λ), term by term.",
    ),
)

TERMINATION = (
    Entry(
        "potential.halving",
        "Section 3.1",
        "v_j ≤ T_j·(1 + 3λ)/2 at every stage from s₀ to s₀ + q_j",
        printed=Cases(v_2 <= v_2 * (1 + 3 * LAMBDA) / 2, grid({v_2: [1], x: [64]})),
        slip=True,
        note="The range of stages includes s₀, where v_2 = T_2 and nothing has fallen yet.",
        witness="At stage s₀ with {where}, v_2 is {left} and the bound about {right}.",
        repair="Claim it once q_d stages have passed. The factor is at most 3/4 for large n.",
        cited="that v_j does fall so far, which is part of Kelsen's argument for Lemma 5",
        evidence=(
            Proof((T_j * (1 + slack) / 2 + slack * T_j).equals(HALVED)),
            Eventually((1 + 3 * LAMBDA) / 2 <= 0.75),
        ),
        rests_on=(LEMMA_5,),
    ),
    Entry(
        "potential.longest-wait",
        "Section 3.1",
        "q_d stages cover every q_j: q_j ≤ q_(j+1)",
        (
            Proof(
                log(q(j)) <= log(q(j + 1)),
                given=(j >= 2,),
                unfold=(F(j),),
                using=((F_NOT_NEGATIVE, {i: j - 1}),),
            ),
        ),
    ),
    Entry(
        "potential.halvings",
        "Section 3.1",
        "v_2 needs only O(log n) constant factors, since n·(log n)^F(d−1) ≤ n²",
        (Eventually(n * L ** (D**2 * factorial(D + 1)) <= n**2),),
        note="The left side bounds v_2, as each Δ_i is below n; a v_2 below 1 is 0.",
        rests_on=(DEGREE_BOUND, BOUND),
    ),
    Entry(
        "potential.zero",
        "Section 3.1",
        "When v_2 = 0, no vertex is left",
        printed=Cases(stage.vertices.equals(0), only(stage.endings, 1, [])),
        slip=True,
        note="Only the edges are gone. Δ is then 0, and p = 1/(2^(d+1)·Δ) is undefined.",
        witness="A hypergraph with {left} vertex and {where} has v_2 = 0.",
        repair="Let p = 1 then. One more stage ends the run.",
        evidence=(Cases(stage.vertices_after.equals(0), all_small(stage.endings, quick=True)),),
    ),
    Entry(
        "stages.first-line",
        "Section 3.1, bound on q_d",
        "q_d ≤ (log⁽²⁾n)²·(log n)^(F(d−1)(d−1)+2)",
        printed=Eventually(2 ** (D * (D + 1)) * x <= x**2),
        knock_on=Eventually(2 ** (D * (D + 1)) * x <= L),
        note="It needs 2^(d(d+1)) ≤ x, which the largest d = x/(4y) soon breaks. The end of the "
        "chain stands: see paper.stages.total.",
        witness="With d = x/(4y), 2^(d(d+1)) exceeds x for {where}. The slack in the second line "
        "makes up for it at first, but not for {later}.",
        repair="The factor 2^(d(d+1))·log⁽²⁾n is at most (log n)^d.",
        evidence=(
            Proof(log(2 ** (d * (d + 1)) * x) <= log(L**d), given=(d >= 1, *ALLOWED)),
            PAST_THE_LEAST_N,
        ),
    ),
    Entry(
        "stages.second-line",
        "Section 3.1, bound on q_d",
        "(log⁽²⁾n)²·(log n)^(F(d−1)(d−1)+2) ≤ (log n)^(F(d−1)(d−1)+3)",
        (Eventually(x**2 <= L),),
    ),
    Entry(
        "stages.first-two-lines",
        "Section 3.1, bound on q_d",
        "With the first line repaired, q_d ≤ (log n)^(F(d−1)(d−1)+d+2)",
        (Proof(log(q(d)) <= log(L ** (Q_EXPONENT + d + 2)), (d >= 2, *ALLOWED)), PAST_THE_LEAST_N),
        note="The paper has 3 for d + 2. That is the fault of paper.stages.first-line, carried on.",
    ),
    Entry(
        "stages.third-line",
        "Section 3.1, bound on q_d",
        "F(d−1)(d−1) + 3 ≤ (d + 4)! − 1",
        (
            Proof(
                Q_EXPONENT + 3 <= factorial(d + 4) - 1, (d >= 2,), unfold=FACTORIALS, using=AT_LAST
            ),
        ),
    ),
    TOTAL := Entry(
        "stages.total",
        "Section 3.1, bound on q_d",
        "log n·q_d ≤ (log n)^((d+4)!) for each d ≥ 2 that Theorem 2 allows",
        (
            Proof(
                log(L**c * L * q(d)) <= log(L ** factorial(d + 4)),
                given=(d >= 2, c <= 100, *ALLOWED),
                unfold=FACTORIALS,
                using=AT_LAST,
            ),
            PAST_THE_LEAST_N,
        ),
        note="It survives the error in its proof, with L^c to spare for the time of a stage.",
    ),
    Entry(
        "stages.failure",
        "Theorem 2",
        "Corollary 1's chance, summed over all X, j, k and stages, is still 1/n^Θ(log n·log⁽²⁾n)",
        (
            Eventually(
                n ** (D + 2) * L ** factorial(D + 4) * KELSEN_FAILURE <= 1 / n ** (L * x / 8)
            ),
        ),
        note="The paper leaves this union bound unsaid. It has n^d sets X, and d grows with n.",
        rests_on=(COROLLARY_1, TOTAL),
    ),
    Entry(
        "processors",
        "Theorem 2",
        "The 2^d subsets of each edge need only poly(m, n) processors: 2^d ≤ log n",
        (Eventually(2**D <= L),),
    ),
)
