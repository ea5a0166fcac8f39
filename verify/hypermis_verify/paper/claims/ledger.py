"""Every entry in the paper's order, with the two theorems that rest on the others."""

from hypermis_verify.paper.claims import kim_vu, potential, recurrences, sampling, stage
from hypermis_verify.paper.engine.cases import Cases
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.terms import L, factorial, n
from hypermis_verify.paper.samples import rounds
from hypermis_verify.paper.samples.small import all_small, only
from hypermis_verify.suite.check import Example

_NOT_NEEDED = (sampling.FULL_RATE, sampling.ANY_CONSTANT)
_SECTION_3 = (
    *stage.ENTRIES,
    *potential.THRESHOLDS,
    *recurrences.ENTRIES,
    *potential.TERMINATION,
    recurrences.BOUND,
)

THEOREM_2 = Entry(
    "theorem-2",
    "Theorem 2",
    "If d ≤ log⁽²⁾n / (4·log⁽³⁾n), BL is likely to end in time O((log n)^((d+4)!)) on an EREW PRAM",
    note="It survives the errata if BL recomputes p at each stage (paper.algorithm-2.fixed-p): "
    "each one in its proof has a repair, and every inequality holds once repaired. "
    "That is no proof of the theorem. 'Likely' is a chance of 1 − 1/n^Θ(log n·log⁽²⁾n), and there "
    "are poly(m, n) processors.",
    cited="Kelsen's tail bound (Theorem 3), his induction (Corollary 2, Lemma 5) and the EREW "
    "implementation; also Lemmas 2 to 4 beyond the sizes checked",
    rests_on=_SECTION_3,
)

THEOREM_1 = Entry(
    "theorem-1",
    "Theorem 1",
    "If m ≤ n^β, SBL finds an MIS in time O(n^(2/log⁽³⁾n)) on poly(m, n) EREW processors",
    note="It survives the errata, given Theorem 2: each one in its proof has a repair, and every "
    "inequality holds once repaired. The threshold takes the constant in Theorem 2's Θ as 1. From "
    "there the time holds with chance 1 − 1/(pn) − 1/n, and with the paper's 1 − 2/n from the "
    "threshold of paper.dimension.all-rounds.",
    cited="Theorem 2, the EREW cost of a round, and Lemma 1 beyond the sizes checked",
    rests_on=tuple(entry for entry in sampling.ANALYSIS if entry not in _NOT_NEEDED),
)

FIXED_P = Entry(
    "algorithm-2.fixed-p",
    "Algorithm 2, lines 1 and 2",
    "Theorem 2 holds for BL with p computed once, before the loop",
    printed=Eventually(L * L ** factorial(2 + 4) / (8 * (n - 2)) >= 0.5),
    note="The pseudocode sets p before the loop, but the analysis lets it grow as Δ falls. With a "
    "small p kept to the end, a vertex waits about 1/p stages to be marked.",
    witness="A star and one isolated vertex have d = 2 and p = 1/(8(n − 2)). In L times the stages "
    "that Theorem 2 allows, that vertex is marked with chance below 1/2, for {where}. "
    "Theorem 2 covers it from the threshold of paper.parameters.dimension-2 on.",
    example=Example(
        "a star and an isolated vertex", (1, 2, 3, 4, 5), ((1, 2), (1, 3), (1, 4)), (5,)
    ),
    repair="Recompute Δ and p at each stage, as the analysis does.",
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
    *_SECTION_3,
    *kim_vu.ENTRIES,
    FIXED_P,
    NESTED_EDGES,
)
