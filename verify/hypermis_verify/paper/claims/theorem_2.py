"""Theorem 2: BL's stages are proved few, and the cost of one stage is measured."""

from hypermis_verify.paper.claims import potential, recurrences, stage
from hypermis_verify.paper.engine.cases import Cases
from hypermis_verify.paper.engine.derived import Derived
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.terms import log, n
from hypermis_verify.paper.notation import d
from hypermis_verify.paper.samples import rounds
from hypermis_verify.proofs.paper import counts
from hypermis_verify.statements import paper

IDEALISED = (
    "A vertex is marked with chance exactly p, numbers are real, and BL's limits on its dimension "
    "and effort are lifted."
)
_SCOPE = "every hypergraph; given bl.correct"

SECTION_3 = (
    *stage.ENTRIES,
    *potential.THRESHOLDS,
    *recurrences.ENTRIES,
    *potential.TERMINATION,
    recurrences.BOUND,
)

STAGES = Entry(
    "theorem-2.stages",
    "Theorem 2",
    "BL takes more than (log n)^((d+4)! − 200) stages with chance at most 1/n^(log²n)",
    (Derived(paper.theorem_2, counts.theorem_2, _SCOPE, (n >= 3, d >= 2), (d,)),),
    note="It follows from bl.stages, by this project's proof and not the paper's. n and d bound "
    "the vertices and the dimension, and d need not be small. A dimension below 2 is covered only "
    f"as d = 2, although BL then has p = 1 and ends in one stage. {IDEALISED}",
)

STAGE_COST = Entry(
    "stage-cost",
    "Theorem 2",
    "A stage takes O(d·log N) steps on N = poly(m, n, 2^d) EREW processors, after O(d·log²N) once",
    (Cases(rounds.stage_time <= 20 * d * log(rounds.table), rounds.STAGE_COSTS),),
    cited="the standard EREW routines. This rests on costs measured on the simulated machine, "
    "which runs the real stage and refuses concurrent access; `hypermis cost` gives them for any "
    "input, and the checks under pram hold each routine to its bound on small sizes",
)

THEOREM_2 = Entry(
    "theorem-2",
    "Theorem 2",
    "If d ≤ log⁽²⁾n / (4·log⁽³⁾n), BL is likely to end in time O((log n)^((d+4)!)) on an EREW PRAM",
    note="The number of stages is proved, with a factor (log n)^200 to spare for the time of one, "
    "if log m is polylogarithmic, as it is for this d. BL recomputes p at each stage, as in the "
    "prose (paper.algorithm-2.fixed-p). The paper's own proof is not needed, but each erratum in "
    "it has a repair, and every inequality then holds.",
    cited="only the EREW cost of one stage, which rests on the machine's measured costs",
    rests_on=(STAGES, STAGE_COST),
    paper_steps=tuple(entry for entry in SECTION_3 if entry is not potential.OUR_RANGE),
)
