"""What the checks add up to. A theorem is never shown as better than its checks in this run."""

from collections.abc import Sequence
from dataclasses import dataclass

from hypermis_verify.rounds import ALGORITHMS
from hypermis_verify.suite.check import Status
from hypermis_verify.suite.runner import Result
from hypermis_verify.suite.sections import catalogue, select
from hypermis_verify.suite.trust import NO_PASS

NOT_PROVED, NOT_RUN = "not proved", "not run"


@dataclass(frozen=True)
class MainResult:
    """The checks `ids` state it and must be proved. Those that `rests_on` selects must pass."""

    words: str
    ids: tuple[str, ...]
    rests_on: tuple[str, ...]

    def standing(self, results: Sequence[Result]) -> str:
        found = {result.id: result.outcome.status for result in results}
        stated = [found.get(id) for id in self.ids]
        needed = [*stated, *map(found.get, select(self.rests_on))]
        if any(status in NO_PASS for status in needed):
            return NOT_PROVED
        if None in needed:
            return NOT_RUN
        return Status.PROVED.value if set(stated) == {Status.PROVED} else NOT_PROVED

    def as_json(self, results: Sequence[Result]) -> dict[str, object]:
        own = (result.outcome.data for result in results if result.id in self.ids)
        covers = list(dict.fromkeys(name for data in own for name in data.get("covers", ())))
        standing = self.standing(results)
        return {"statement": self.words, "status": standing, "checks": self.ids, "covers": covers}


def theorems() -> list[MainResult]:
    names = [algorithm.id for algorithm in ALGORITHMS]
    proofs = (id for id in select(["proofs"]) if id.partition(".")[0] in names)
    rounds = *proofs, "sets", "loops"
    timed = *rounds, "times"
    return [
        MainResult(
            "On any hypergraph with no empty edge, whatever the loop of SBL, BL, KUW, permutation "
            "or greedy returns is a maximal independent set (MIS).",
            tuple(f"{name}.correct" for name in names),
            (*rounds, "certifier"),  # For greedy, `solve` has only its last check to rest on.
        ),
        MainResult(
            "At every size, certify accepts exactly the MISs, or the minimal hitting sets. solve "
            "and enumerate_mis give, and check_certificate accepts, only such sets.",
            ("certifier.code",),
            ("certifier", "duality"),
        ),
        MainResult(
            "Each of these loops ends with probability 1: with an answer, or at a stated limit "
            "such as SBL's on FAILs.",
            tuple(f"{name}.terminates" for name in names),
            timed,
        ),
        *(
            MainResult(catalogue()[id][1].statement, (id,), timed)
            for id in ("kuw.expected-rounds", "sbl.expected-rounds")
        ),
        MainResult(
            "With its exact p, BL takes at most r^(d·2^d) stages, where r = 4^(d+1)·⌈log₂ n⌉, but "
            "for a chance of exp(−r³). SBL's stages have a bound too.",
            ("bl.stages", "bl.expected-stages", "sbl.stages", "sbl.expected-stages"),
            timed,
        ),
    ]
