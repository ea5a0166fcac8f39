"""Section 2: SBL, its parameters, its three ways to fail and its running time."""

from fractions import Fraction

from hypermis_verify.paper.claims.theorem_2 import THEOREM_2
from hypermis_verify.paper.engine.cases import Cases, grid
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.other_checks import OtherChecks
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import L, Term, e, factorial, log, n, symbol, x, y
from hypermis_verify.paper.notation import BETA, D, M, P, R, d, m, p
from hypermis_verify.paper.samples import rounds, tails
from hypermis_verify.paper.samples.small import all_small
from hypermis_verify.paper.samples.stage import vertices

_LOOP = ("sbl.start", "sbl.keeps")

ALGORITHM = (
    Entry(
        "algorithm-1.stopping",
        "Section 2, prose",
        "Sampling until at most 1/p² edges are left leaves fewer than 1/p² vertices",
        printed=Cases(
            vertices < 1 / p**2,
            grid({vertices: [100], m: [1], p: [Fraction(1, 2)]}),
            given=(m <= 1 / p**2,),
        ),
        slip=True,
        note="The prose counts edges, but the time of the last call depends on the vertices.",
        witness="With {where}, the prose stops at once, with {left} vertices where the analysis "
        "expects fewer than {right}.",
        repair="Count vertices, as line 4 of Algorithm 1 does.",
        evidence=(Cases(vertices < 1 / p**2, rounds.HANDOVERS),),
    ),
    Entry(
        "algorithm-1.invariant",
        "Algorithm 1, line 5",
        "If I′ is independent in H′, then I ∪ I′ is independent in H",
        (OtherChecks((*_LOOP, "sbl.union-independent")),),
        reading="H must be read as the input, although the algorithm overwrites it.",
    ),
    Entry(
        "sbl-correctness",
        "Section 2.1",
        "If BL and KUW each return an MIS of their input, SBL's blue vertices are an MIS of H",
        (OtherChecks((*_LOOP, "sbl.maximality-carries", "sbl.to-kuw", "sbl.exit")),),
    ),
)

PARAMETERS = (
    Entry(
        "parameters.loop-runs",
        "Algorithm 1, line 4",
        "The sampling loop runs at least once: 1/p² ≤ n",
        (Eventually(1 / P**2 <= n),),
    ),
    *(
        Entry(
            f"parameters.dimension-{size}",
            "Algorithm 1, line 1",
            f"A sample may hold an edge of size {size}: d ≥ {size}",
            (Eventually(size <= D),),
        )
        for size in (1, 2, 3)
    ),
    Entry(
        "parameters.edge-bound",
        "Section 2.2",
        "The edge bound n^β allows as many edges as vertices: β ≥ 1",
        (Eventually(BETA >= 1),),
    ),
    Entry(
        "parameters.beats-kuw",
        "Section 1",
        "The running time n^(2/log⁽³⁾n) is at most √n",
        (Eventually(n ** (2 / y) <= n**0.5),),
        note="It is n^o(1), as the exponent 2/y tends to 0.",
    ),
)

# Pr[A], and the chances of B only, C only and both, given that A does not happen.
A, B_only, C_only, both = map(symbol, ("Pr[A]", "Pr[B∧¬C|¬A]", "Pr[C∧¬B|¬A]", "Pr[B∧C|¬A]"))
A_and_B, B = symbol("Pr[A∧B]"), symbol("Pr[B|¬A]")
n_i = symbol("n_i")
NEEDED_D = log(R * M * n) / log(1 / P) - 1
LEAST_SAMPLE = 1 / (2 * P)
SAMPLE_X = log(log(LEAST_SAMPLE))


def _bl_failure(size: Term) -> Term:
    """Theorem 2's chance of failure on `size` vertices, with 1 for the constant in its Θ."""
    return 1 / size ** (log(size) * log(log(size)))


ANALYSIS = (
    ROUND_TIME := Entry(
        "round-time",
        "Section 2.2",
        "Apart from its BL, a round of SBL or of KUW takes time polylogarithmic in m and n",
        reading="The paper takes the last call to need time linear in its vertices. It needs at "
        "most that many rounds, and paper.theorem-1.stages counts them.",
        cited="the standard EREW routines. This rests on the measured costs of the simulated "
        "machine, which `hypermis cost` gives for any input",
    ),
    Entry(
        "last-call",
        "Section 2.2",
        "The bound 1/p² on the vertices of the last call is n^(2/log⁽³⁾n)",
        (Proof(log(1 / P**2).equals(log(n ** (2 / y)))),),
        note="Its time is added to the rest; the paper's 'additional factor' is a term.",
    ),
    LEMMA_1 := Entry(
        "lemma-1",
        "Lemma 1",
        "Chernoff: Pr[X₁ + … + Xₙ ≤ pn − a] ≤ exp(−a²/(2pn))",
        (Cases(tails.tail <= tails.bound, tails.BINOMIALS),),
    ),
    Entry(
        "union-bound",
        "Section 2.2, inequality (1)",
        "Pr[A ∨ B ∨ C] ≤ 3·Pr[A] + Pr[B | ¬A] + Pr[C | ¬A]",
        (
            Proof(
                A + (1 - A) * (B_only + C_only + both) <= 3 * A + (B_only + both) + (C_only + both),
                given=(A >= 0, B_only >= 0, C_only >= 0, both >= 0),
            ),
            Proof(A_and_B + (1 - A) * B <= A + B, given=(A_and_B <= A, A >= 0, B >= 0)),
        ),
    ),
    PROGRESS := Entry(
        "rounds.progress",
        "Section 2.2, claim (1)",
        "By Lemma 1, a round marks ≤ p·nᵢ/2 vertices with chance ≤ exp(−p·nᵢ/8) ≤ exp(−1/(8p))",
        (
            Proof(((p * n_i / 2) ** 2 / (2 * p * n_i)).equals(p * n_i / 8), given=(p > 0, n_i > 0)),
            Proof(log(e ** -(p * n_i / 8)) <= log(e ** -(1 / (8 * p))), (p > 0, n_i >= 1 / p**2)),
        ),
        note="This is Lemma 1 at a = p·nᵢ/2. The paper calls nᵢ the number of marked vertices, and "
        "uses it as the number that remain.",
        rests_on=(LEMMA_1,),
    ),
    COUNT := Entry(
        "rounds.count",
        "Section 2.2, claim (1)",
        "If no round is slow, r = 2·log n / p rounds suffice: exp(−pr/2) ≤ 1/(p²n)",
        (Eventually(e ** -(P / 2 * R) <= 1 / (P**2 * n)),),
        note="The paper's (1 − p/2)^r is at most the left side, as 1 − t ≤ exp(−t).",
    ),
    Entry(
        "rounds.failure",
        "Section 2.2, claim (1)",
        "One of r rounds is slow with chance at most r·exp(−1/(8p)) ≤ 1/n^(log n)",
        (Eventually(R * e ** -(1 / (8 * P)) <= 1 / n**L),),
        rests_on=(PROGRESS, COUNT),
    ),
    LARGE_EDGE := Entry(
        "dimension.large-edge",
        "Section 2.2, claim (2)",
        "In one round, an edge of size at least d + 1 is fully marked with chance ≤ m·p^(d+1)",
        (
            Cases(
                rounds.failure <= m * p ** (d + 1),
                all_small(rounds.failures, quick=True),
                cross_check=True,
            ),
            OtherChecks(("sbl.large-edge",)),
        ),
    ),
    Entry(
        "dimension.rounding",
        "Section 2.2, claim (2)",
        "Even with d rounded down, one of r rounds FAILs with chance at most r·m·p^d ≤ 1/(pn)",
        (Eventually(R * M * P**D <= 1 / (P * n)),),
        note="The paper treats d as a whole number, but line 8 FAILs from size ⌊d⌋ + 1. That costs "
        "at most a factor 1/p, which paper.dimension.all-rounds wins back.",
        rests_on=(LARGE_EDGE,),
    ),
    FULL_RATE := Entry(
        "dimension.all-rounds",
        "Section 2.2, claim (2)",
        "Even with d rounded down, one of r rounds FAILs with chance at most r·m·p^d ≤ 1/n",
        (Eventually(R * M * P**D <= 1 / n),),
        rests_on=(LARGE_EDGE,),
    ),
    CHOICE := Entry(
        "dimension.choice",
        "Section 2.2, claim (2)",
        "d₀ = log(rmn)/log(1/p) − 1 gives r·m·p^(d₀+1) = 1/n, and expands as displayed",
        (
            Proof(log(R * M * P ** (NEEDED_D + 1)).equals(log(1 / n))),
            Proof(NEEDED_D.equals((log(2) + x + log(M) + L) / log(1 / P))),
            Proof(NEEDED_D.equals((log(2) + x) * y / L + BETA * y * L / L + y * L / L)),
        ),
    ),
    Entry(
        "dimension.bound",
        "Section 2.2, claim (2)",
        "log(rmn)/log(1/p) − 1 ≤ 2β·log⁽³⁾n = log⁽²⁾n / (4·log⁽³⁾n)",
        (Eventually(NEEDED_D <= 2 * BETA * y), Proof((2 * BETA * y).equals(D))),
    ),
    SAMPLE_FITS := Entry(
        "subroutine.dimension",
        "Section 2.2, claim (3)",
        "Theorem 2 applies to a sample: it allows dimension d₀ + 1 on 1/(2p) vertices",
        (Eventually(NEEDED_D + 1 <= SAMPLE_X / (4 * log(SAMPLE_X))),),
        rests_on=(PROGRESS, CHOICE),
        reading="The dimension is the one that the analysis needs, d₀ + 1 = log(rmn)/log(1/p), and "
        "1/(2p) is the smallest sample. For Algorithm 1's larger d, see paper.subroutine.padding.",
    ),
    Entry(
        "subroutine.padding",
        "Section 2.2, claim (3)",
        "Isolated vertices change neither BL's p nor what a stage does to the others",
        (Cases(rounds.disturbed.equals(0), all_small(rounds.padding, quick=True)),),
        note="So Theorem 2 applies to a sample padded to n vertices, with the d of n. The paper "
        "needs no such step, but it lets Theorem 1 start earlier.",
    ),
    BL_FAILS := Entry(
        "subroutine.failure",
        "Section 2.2, claim (3)",
        "Theorem 2's chance of failure on a sample is at most 1/n^(log n)",
        (
            Eventually(_bl_failure(1 / P**2) <= 1 / n**L),
            Eventually(_bl_failure(LEAST_SAMPLE) <= 1 / n**L),
        ),
        note="The constant in Theorem 2's Θ is taken as 1. The paper puts in 1/p² vertices, but BL "
        "runs on the sample, which may have only 1/(2p). Both are checked.",
        rests_on=(THEOREM_2, PROGRESS),
    ),
    ANY_CONSTANT := Entry(
        "subroutine.any-constant",
        "Section 2.2, claim (3)",
        "That chance is at most 1/n^(log n) even with 1/log⁽³⁾n for Theorem 2's constant in the Θ",
        (Eventually(_bl_failure(LEAST_SAMPLE) ** (1 / y) <= 1 / n**L),),
        note="As 1/y tends to 0, any fixed constant will do from some n on.",
        rests_on=(THEOREM_2, PROGRESS),
    ),
    Entry(
        "subroutine.all-rounds",
        "Section 2.2, claim (3)",
        "BL fails in one of r rounds with chance at most r/n^(log n) ≤ 1/n^((log n)/2)",
        (Eventually(R / n**L <= 1 / n ** (L / 2)),),
        rests_on=(BL_FAILS, COUNT),
    ),
    Entry(
        "total-failure",
        "Section 2.2",
        "3/n^(log n) + 1/n + 1/n^((log n)/2) ≤ 2/n",
        (Eventually(3 / n**L + 1 / n + 1 / n ** (L / 2) <= 2 / n),),
    ),
    Entry(
        "time.factorial",
        "Section 2.2, running time",
        "(d + 4)! ≤ d^d",
        (Eventually(factorial(D + 4) <= D**D),),
        note="d is no whole number, so the factorial is the gamma function, which grows with d.",
    ),
    Entry(
        "time.exponent",
        "Section 2.2, running time",
        "r·(log n)^(d^d) ≤ r·(log n)^((log n)^(1/4))",
        (Eventually(D**D <= L**0.25),),
        note="A sample has at most n vertices, so log n bounds the paper's log pn for every round, "
        "and for the one call of BL on an input of dimension at most d.",
    ),
    Entry(
        "time.total",
        "Section 2.2, running time",
        "r·(log n)^((log n)^(1/4)) = 2n^(1/log⁽³⁾n)·(log n)^((log n)^(1/4)+1) ≤ n^(2/log⁽³⁾n)",
        (
            Proof(log(R * L**L**0.25).equals(log(2 * n ** (1 / y) * L ** (L**0.25 + 1)))),
            Eventually(2 * n ** (1 / y) * L ** (L**0.25 + 1) <= n ** (2 / y)),
        ),
    ),
)
