"""Theorem 2, which rests on all of section 3 and carries section 2."""

from hypermis_verify.paper.claims import potential, recurrences, stage
from hypermis_verify.paper.engine.entry import Entry

SECTION_3 = (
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
    note="BL recomputes p at each stage, as in the prose (paper.algorithm-2.fixed-p). The theorem "
    "survives the errata: each one in its proof has a repair, and every inequality then holds. "
    "That is no proof of the theorem. 'Likely' is a chance of 1 − 1/n^Θ(log n·log⁽²⁾n), and there "
    "are poly(m, n) processors.",
    cited="Kelsen's tail bound (Theorem 3), his induction (Corollary 2, Lemma 5) and the EREW "
    "implementation; also the steps that are only checked, beyond their sizes",
    rests_on=SECTION_3,
)
