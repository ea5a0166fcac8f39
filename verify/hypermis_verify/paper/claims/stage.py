"""Section 3, up to the potential: what one stage of BL adds, shrinks and migrates."""

from hypermis_verify.paper.engine.cases import Cases
from hypermis_verify.paper.engine.derived import Derived
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.other_checks import OtherChecks
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import L, Term, e, log, n, symbol, x
from hypermis_verify.paper.notation import ALLOWED, D, Delta, d, delta, j, largest_mean, m, p, t
from hypermis_verify.paper.samples import stage, tails
from hypermis_verify.paper.samples.small import all_small, only
from hypermis_verify.proofs.paper import increases
from hypermis_verify.proofs.paper import tails as scripts
from hypermis_verify.statements import paper

KELSEN = "Kelsen, On the Parallel Complexity of Computing a Maximal Independent Set in a Hypergraph"

marked, marked_and_lost = symbol("Pr[C_X]"), symbol("Pr[C_X ∧ E_X]")
lost = (marked_and_lost / marked).named("Pr[E_X | C_X]")
UNMARKED_SELDOM = stage.unmarked < 0.5

# The largest ε that Lemma 3 allows gives its strongest bound.
epsilon = (stage.neighbours ** (1 / j) / Delta).named("ε")
SHRINKS_OFTEN = stage.some_added >= (epsilon / 2 ** (d + 1)) ** j / 4

DELTA = L**2
KELSEN_FAILURE = 1 / n ** (L * x / 4)
u, w = symbol("u"), symbol("w")


def p_H(size: Term) -> Term:
    """Theorem 3's chance at this dimension."""
    return (2**size * (L + 1) * n**size) ** size * L * (4 * e / (DELTA - 1)) ** ((DELTA - 1) / 4)


D_MAX = D.named("d_max")
SPARE = 1 + 2 / L
SPARE_FITS = log(SPARE ** (2**D_MAX - 1)) <= log(L)
LARGEST_FITS = log(p_H(D_MAX)) <= log(KELSEN_FAILURE)

# Two larger sizes, k = j + 1 and j + 2, with t = j − |X|.
ALL_MIGRATE = (stage.next_Delta ** (t + 1) + stage.last_Delta ** (t + 2)) ** (1 / t)
k_less_X, terms = symbol("(k − |X|)"), symbol("s")
ONE_MIGRATES = (Delta**k_less_X) ** (1 / t)

ANY_POLYNOMIAL = (d >= 1, p > 0, p <= 1, largest_mean >= 0)
EVERY_STAGE = "every stage with an edge of two vertices or more; given bl.correct"
ROOM_FOR_PAIRS = (d >= 1, n > 1, L >= 8 * (d + 2))

NO_EDGE_IN_X = (stage.edges_in_X.equals(0),)
UNMARKING = all_small(stage.unmarking, quick=True)
EXPECTATIONS = all_small(stage.expectations, quick=True)
DEGREES = all_small(stage.degrees, quick=True)

ENTRIES = (
    Entry(
        "polynomial.derivative",
        "Section 3",
        "P(H, w, p, x) is the expected weight of the blue edges around x, given that x is blue",
        (Cases(stage.expectation.equals(stage.partial), EXPECTATIONS),),
    ),
    Entry(
        "polynomial.expectation",
        "Section 3",
        "D(H, w, p) is at least the expectation of S(H, w, p)",
        (Cases(stage.expectation <= stage.largest_partial, EXPECTATIONS, (stage.size.equals(0),)),),
        note="The paper says 'greater than', but the two can be equal.",
    ),
    Entry(
        "theorem-3",
        "Theorem 3",
        "Kelsen's tail bound: Pr[S > k(H)·D] < p(H)",
        (
            Cases(tails.tail < tails.bound, tails.KELSEN, cross_check=True),
            Derived(
                paper.theorem_3,
                lambda _: scripts.theorem_3(),
                "every weighted hypergraph",
                given=(*ANY_POLYNOMIAL, n >= 3, m >= 1, delta > 1),
                whole=(d,),
            ),
        ),
        note=f"The paper cites it as Theorem 1 of {KELSEN}. The proof here is by moments. It lets "
        "n, d and D be larger than the hypergraph's own.",
    ),
    Entry(
        "added.identity",
        "Section 3.1",
        "Pr[A_X] = Pr[C_X]·(1 − Pr[E_X | C_X]), which exceeds p^|X|/2 if Lemma 2 holds",
        (
            Proof((marked - marked_and_lost).equals(marked * (1 - lost)), given=(marked > 0,)),
            Proof(marked - marked_and_lost > marked / 2, given=(marked > 0, lost < 0.5)),
        ),
    ),
    LEMMA_2 := Entry(
        "lemma-2",
        "Lemma 2",
        "If |X| < d and no e ⊂ X is an edge, then Pr[E_X | C_X] < 1/2",
        (
            Cases(UNMARKED_SELDOM, UNMARKING, NO_EDGE_IN_X, cross_check=True),
            OtherChecks(("bl.lemma-2",)),
        ),
        reading="Read ⊂ as ⊆, as is common: a marked X that is itself an edge is always unmarked.",
    ),
    Entry(
        "added.bound",
        "Section 3.1",
        "If |X| < d and X holds no edge, then Pr[A_X] > p^|X|/2",
        (
            Cases(stage.added > p**stage.size / 2, UNMARKING, NO_EDGE_IN_X, cross_check=True),
            Proof(
                marked - marked_and_lost > p**stage.size / 2,
                given=(p > 0, marked.equals(p**stage.size), lost < 0.5),
            ),
        ),
        rests_on=(LEMMA_2,),
    ),
    VANISHES := Entry(
        "shrinking.degree-vanishes",
        "Section 3.1",
        "Once some Y in N_j(X) is added, the degree of X is 0",
        (
            Cases(
                stage.neighbours_after.equals(0),
                all_small(stage.shrinking, quick=True),
                cross_check=True,
            ),
            OtherChecks(("bl.degree-vanishes",)),
        ),
    ),
    LEMMA_3 := Entry(
        "lemma-3",
        "Lemma 3",
        "If d_j(X) ≥ εΔ, some Y in N_j(X) is added with chance at least (ε/a)^j / 4",
        (
            Cases(SHRINKS_OFTEN, all_small(stage.shrinking, nested=False), cross_check=True),
            OtherChecks(("bl.lemma-3",)),
        ),
        reading="No edge lies inside another. Beame and Luby's input lists the minimal dependent "
        "sets, and each stage's clean-up keeps it so. Otherwise Y might hold an edge.",
    ),
    Entry(
        "migration.polynomial",
        "Section 3.1",
        "With w′(Y) = |N_j(X ∪ Y, H′)|, S(H′, w′, p) bounds the edges that move from N_k to N_j",
        printed=Cases(
            stage.migrated <= stage.polynomial_as_printed,
            only(stage.migration, 3, [[1, 2, 3]], "X = {1}, j = 1, k = 2, marked = {2}"),
        ),
        slip=True,
        note="H′ stands where H is meant. Its edges have k − j vertices, so every weight is 0.",
        witness="With {where}, {left} edge moves but S is {right}.",
        repair="Count in H, both in w′ and in the definition of X_(j,k).",
        evidence=(
            Cases(stage.migrated <= stage.polynomial, all_small(stage.migration, quick=True)),
        ),
    ),
    Entry(
        "migration.dimension",
        "Section 3.1",
        "The migration hypergraph H′ has dimension at most d − 1",
        (Cases(stage.migration_dimension <= d - 1, all_small(stage.migration, quick=True)),),
    ),
    Entry(
        "corollary-1.constants",
        "Corollary 1",
        "With δ = log²n and d ≤ x/(4y), k(H) ≤ (log n)^(2^(d+1)) and p(H) ≤ 1/n^(L·x/4)",
        (
            Proof(
                log((L * SPARE) ** (2**d - 1) * DELTA**2 ** (d - 1)) <= log(L**2 ** (d + 1)),
                given=(ALLOWED[0], SPARE_FITS),
                unfold=(2**d, 2 ** (d + 1)),
            ),
            Proof(log(p_H(d)) <= log(KELSEN_FAILURE), given=(d >= 1, ALLOWED[0], LARGEST_FITS)),
            Eventually(SPARE_FITS),
            Eventually(LARGEST_FITS),
        ),
        note="The bound on d is the paper's standing one, and is needed. In k(H), L + 2 is written "
        "L·(1 + 2/L). In p(H), m ≤ n^d and ⌈L⌉ ≤ L + 1.",
    ),
    COROLLARY_1 := Entry(
        "corollary-1",
        "Corollary 1",
        "Pr[S > (log n)^(2^(d+1))·D] < 1/n^Θ(log n·log⁽²⁾n)",
        (
            Derived(
                paper.corollary_1,
                lambda _: scripts.corollary_1(),
                "every weighted hypergraph",
                given=(*ANY_POLYNOMIAL, n > 1, L >= 4),
                whole=(d,),
            ),
        ),
        note="The constant in the Θ is 1/4. It is proved by moments, and so needs no bound on d, "
        "which the paper's way from Theorem 3 does (paper.corollary-1.constants).",
    ),
    Entry(
        "lemma-4",
        "Lemma 4",
        "D(H′, w′, p) ≤ Δ_(|X|+k)(H)^j",
        (
            Cases(
                stage.largest_partial <= (stage.count ** (j / stage.root)).named("Δ_(|X|+k)^j"),
                all_small(stage.partial_derivatives, quick=True),
                cross_check=True,
            ),
            OtherChecks(("bl.lemma-4",)),
        ),
        note="The weights are counted in H: see paper.migration.polynomial.",
    ),
    Entry(
        "migration.normalised",
        "Section 3.1",
        "A bound on the increase in |N_j| gives one on d_j: u^j + w^j ≤ (u + w)^j",
        (
            Proof(
                u**j + w**j <= (u + w) ** j,
                given=(u > 0, w > 0),
                induction=(j, 1),
                unfold=(u**j, w**j, (u + w) ** j),
            ),
        ),
    ),
    Entry(
        "corollary-2",
        "Corollary 2",
        "A stage is likely to raise each d_(j−|X|)(X) by at most Σ_(k>j) (log n)^(2^(k−j+1))·Δ_k",
        (
            Derived(
                lambda: paper.of_real_stages(paper.COROLLARY_2),
                increases.of_real_stages(increases.corollary_2),
                EVERY_STAGE,
                given=ROOM_FOR_PAIRS,
                whole=(d,),
            ),
        ),
        reading="The paper's 'less than' must be 'at most': without larger edges both sides are 0.",
        note="It fails with chance at most 1/n^(L²), over all X and j together. Edges may be "
        "nested, and p is exact.",
    ),
    Entry(
        "trivial-bound",
        "Section 3.1",
        "(Σ_(k>j) Δ_k^(k−|X|))^(1/(j−|X|)) ≥ Σ_(k>j) Δ_k",
        printed=Cases(
            ALL_MIGRATE >= stage.next_Delta + stage.last_Delta,
            only(stage.two_sizes, 8, [[1, 2, 3, 4], [1, 5, 6, 7, 8]]),
        ),
        note="A root of a sum can be below the sum, if every Δ_k is small. It is harmless: the "
        "remark only motivates Corollary 2, and has a large Δ_k in mind.",
        witness="With {where}, the left side is {left} and the right side {right}.",
        repair="Assume that Δ, here the largest Δ_k, is at least s^t, where s = d − j and "
        "t = j − |X|. Its term alone then reaches s·Δ, which bounds the right side.",
        evidence=(
            Proof(
                log(ONE_MIGRATES) >= log(terms * Delta),
                given=(
                    t >= 1,
                    k_less_X >= t + 1,
                    terms >= 1,
                    Delta > 0,
                    log(Delta) >= t * log(terms),
                ),
            ),
        ),
    ),
    DEGREE_BOUND := Entry(
        "degree-bound",
        "Section 3.1",
        "Δ_k can be as high as n − 1, as on a star, and is below n",
        (
            Cases(stage.star_Delta.equals(stage.vertices - 1), DEGREES),
            Cases(Delta < stage.vertices, DEGREES),
        ),
        note="The paper says 'as high as n'.",
    ),
)
