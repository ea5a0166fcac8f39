"""Every entry in the paper's order, with Theorem 1 and the slips of Algorithm 2."""

from hypermis_verify.paper.claims import kim_vu, sampling
from hypermis_verify.paper.claims.theorem_2 import SECTION_3, THEOREM_2
from hypermis_verify.paper.engine.cases import Cases
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.terms import L, factorial, n
from hypermis_verify.paper.samples import rounds
from hypermis_verify.paper.samples.small import all_small, only
from hypermis_verify.suite.check import Example

_NOT_NEEDED = (sampling.FULL_RATE, sampling.ANY_CONSTANT, sampling.SAMPLE_FITS)

THEOREM_1 = Entry(
    "theorem-1",
    "Theorem 1",
    "If m ≤ n^β, SBL finds an MIS in time O(n^(2/log⁽³⁾n)) on poly(m, n) EREW processors",
    note="It survives the errata, given Theorem 2: each one in its proof has a repair, and every "
    "inequality holds once repaired. The threshold takes the constant in Theorem 2's Θ as 1. From "
    "there the time holds with chance 1 − 1/(pn) − 1/n, and with the paper's 1 − 2/n from the "
    "threshold of paper.dimension.all-rounds.",
    cited="Theorem 2, the EREW cost of a round, and Lemma 1 and padding beyond the sizes checked",
    rests_on=(THEOREM_2, *(entry for entry in sampling.ANALYSIS if entry not in _NOT_NEEDED)),
)

FIXED_P = Entry(
    "algorithm-2.fixed-p",
    "Algorithm 2, lines 1 and 2",
    "Theorem 2 holds for BL with p computed once, before the loop",
    printed=Eventually(L * L ** factorial(2 + 4) / (8 * (n - 2)) >= 0.5),
    slip=True,
    note="The pseudocode sets p before the loop, but the prose of section 3 recurses, so that p "
    "grows as Δ falls. With a small p kept to the end, a vertex waits about 1/p stages for a mark.",
    witness="A star and one isolated vertex have d = 2 and p = 1/(8(n − 2)). In L times the stages "
    "that Theorem 2 allows, that vertex is marked with chance below 1/2, for {where}. "
    "Theorem 2 covers it from the threshold of paper.parameters.dimension-2 on.",
    example=Example(
        "a star and an isolated vertex", (1, 2, 3, 4, 5), ((1, 2), (1, 3), (1, 4)), (5,)
    ),
    repair="Recompute Δ and p at each stage, as the prose and the analysis do.",
    evidence=(Cases(rounds.stages <= rounds.stages_as_printed, rounds.STARS),),
)

NESTED_EDGES = Entry(
    "algorithm-2.nested-edges",
    "Algorithm 2, lines 16 to 20",
    "Deleting each edge that lies inside another keeps the independent sets",
    printed=Cases(
        rounds.let_in_as_printed.equals(0), only(rounds.nested_edges, 3, [[1, 2], [1, 2, 3]])
    ),
    slip=True,
    note="The smaller edge is deleted, so BL may return a set that contains it.",
    witness="With {where}, the step makes {left} dependent set independent: the smaller edge.",
    repair="Delete the larger, as the prose of section 3 says, and keep one of equal edges.",
    evidence=(Cases(rounds.let_in.equals(0), all_small(rounds.nested_edges, quick=True)),),
)

LEDGER = (
    THEOREM_1,
    *sampling.ALGORITHM,
    THEOREM_2,
    *sampling.PARAMETERS,
    *sampling.ANALYSIS,
    *SECTION_3,
    *kim_vu.ENTRIES,
    FIXED_P,
    NESTED_EDGES,
)
