"""Every entry in the paper's order, with Theorem 1 and the slips of Algorithm 2."""

from hypermis_verify.paper.claims import kim_vu, sampling
from hypermis_verify.paper.claims.theorem_2 import (
    IDEALISED,
    SECTION_3,
    STAGE_COST,
    STAGES,
    THEOREM_2,
)
from hypermis_verify.paper.engine.cases import Cases
from hypermis_verify.paper.engine.derived import Derived
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.terms import L, e, factorial, n, y
from hypermis_verify.paper.notation import D, M, P
from hypermis_verify.paper.samples import rounds
from hypermis_verify.paper.samples.small import all_small, only
from hypermis_verify.proofs.paper import counts
from hypermis_verify.statements import paper
from hypermis_verify.suite.check import Example

_NOT_NEEDED = (sampling.FULL_RATE, sampling.ANY_CONSTANT, sampling.SAMPLE_FITS)

# No more draws than this are needed, and no run of BL on a sample is longer.
_DRAWS = 4 * L / P
_LONGEST = (2 ** (D + 1) * 2 ** (D + 1) * (3 * L)) ** (D * 2**D)
_CONDITIONS = (
    *(n >= 3, P > 0, P <= 1, M >= 0, D >= 2),
    _DRAWS * (_LONGEST + 1) + 1 / (P * P) <= 2 * n ** (2 / y),
    _DRAWS * M * P**D <= 1 / n,
    1 / (n * n) + _DRAWS * e ** -(L * L * L) <= 1 / n,
)
LARGE_N = tuple(map(Eventually, _CONDITIONS))

STEPS = Entry(
    "theorem-1.stages",
    "Theorem 1",
    "If m ≤ n^β, SBL FAILs or takes over 2·n^(2/log⁽³⁾n) rounds and stages with chance at most 2/n",
    (
        Derived(
            paper.theorem_1,
            counts.theorem_1,
            "every hypergraph; given sbl.correct",
            eventually=LARGE_N,
        ),
    ),
    note="It follows from sbl.stages, with the paper's p and d. It counts the rounds of sampling, "
    f"the stages of each BL and the rounds of KUW, and needs no Chernoff bound. {IDEALISED}",
)

THEOREM_1 = Entry(
    "theorem-1",
    "Theorem 1",
    "If m ≤ n^β, SBL finds an MIS in time O(n^(2/log⁽³⁾n)) on poly(m, n) EREW processors",
    note="The answer is an MIS by sbl.correct, and the number of rounds and stages is proved. That "
    "number times the cost of one is the stated time multiplied by a power of log n. The argument "
    "that removes this factor is in specs/paper-theorems.md, and is not machine-checked. The "
    "paper's own proof is not needed, but each erratum in it has a repair, and every inequality "
    "then holds from the threshold shown, with 1 for the constant in Theorem 2's Θ. From there it "
    "gives a chance of 1 − 1/(pn) − 1/n, and its 1 − 2/n from that of paper.dimension.all-rounds.",
    cited="the EREW cost of one stage or round, which rests on the machine's measured costs",
    rests_on=(STEPS, STAGE_COST, sampling.ROUND_TIME),
    paper_steps=tuple(entry for entry in sampling.ANALYSIS if entry not in _NOT_NEEDED),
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
    STEPS,
    *sampling.ALGORITHM,
    THEOREM_2,
    STAGES,
    STAGE_COST,
    *sampling.PARAMETERS,
    *sampling.ANALYSIS,
    *SECTION_3,
    *kim_vu.ENTRIES,
    FIXED_P,
    NESTED_EDGES,
)
