"""The suite's checks of the machine. A refused access inside one of them is a failure."""

from collections.abc import Iterable, Iterator
from functools import partial

from hypermis.pram import MachineError
from hypermis.running.plan import ALGORITHMS
from hypermis_verify.bounded.operations import disagreement
from hypermis_verify.machine import agreement, exclusivity, naive, primitives
from hypermis_verify.small import hypergraphs, up_to
from hypermis_verify.suite.check import Check, Outcome, Status


def checks() -> list[Check]:
    return [
        Check(
            "pram.exclusivity",
            "The machine refuses a step exactly when its mode forbids two of its accesses.",
            "every pattern of accesses, against the definition",
            _exclusivity,
        ),
        Check(
            "pram.naive",
            "The naive version of each primitive is refused on EREW, and works on CREW or CRCW.",
            "execution in each mode",
            _naive,
        ),
        Check(
            "pram.primitives",
            "Each primitive is exclusive, gives the sequential result and keeps its step bound.",
            "execution on the EREW machine",
            _primitives,
        ),
        Check(
            "pram.operations",
            "Each set operation on the machine is exclusive and equals its literal definition.",
            "exhaustive comparison",
            _operations,
        ),
        *(
            Check(
                f"pram.runs.{algorithm}",
                f"On the machine, {algorithm} is exclusive and has the rounds it has on arrays.",
                "comparison of the state, the marks and p after every round",
                partial(_runs, algorithm),
            )
            for algorithm in ALGORITHMS
        ),
    ]


def _outcome(faults: Iterable[str | None], covered: str, detail: str) -> Outcome:
    try:
        fault = next(filter(None, faults), None)
    except MachineError as error:
        fault = f"the machine refused {error}"
    return Outcome(Status.FAILED if fault else Status.CHECKED, covered, fault or detail)


def _exclusivity(deep: bool) -> Outcome:
    processors = 4 if deep else 3
    return _outcome(
        exclusivity.faults(processors),
        f"{processors} processors, two accesses",
        "Every such step on 2 cells, or on addresses from 0-3 at strides 1-3, in all three modes.",
    )


def _naive(deep: bool) -> Outcome:
    covered = f"{len(naive.PROGRAMS)} programs"
    return _outcome(naive.faults(), covered, "One input each, in all three modes.")


def _primitives(deep: bool) -> Outcome:
    largest, in_full = (520, 11) if deep else (66, 6)
    return _outcome(
        primitives.faults(largest, in_full),
        f"all 0/1 inputs of ≤ {in_full} cells",
        f"Also one input of each size up to {largest}.",
    )


def _operations(deep: bool) -> Outcome:
    in_full, in_part = (3, "n = 4 unnested") if deep else (2, "n = 3, m ≤ 3")

    def faults() -> Iterator[str | None]:
        make = agreement.on_machine()
        for n, edges in up_to(in_full, in_full):
            yield disagreement(make, n, edges)
        n = in_full + 1
        for edges in hypergraphs(n, nested=not deep):
            if deep or len(edges) <= 3:
                yield disagreement(make, n, edges, [frozenset(range(len(edges)))])

    return _outcome(
        faults(),
        f"all with n ≤ {in_full}; {in_part} in part",
        f"Up to isomorphism. For {in_part}: all vertex sets and orders, but one edge set.",
    )


def _runs(algorithm: str, deep: bool) -> Outcome:
    largest = 5 if deep else 4
    cases = list(up_to(3, largest))
    faults = (
        fault
        for seed, (n, edges) in enumerate(cases)
        for options in agreement.VARIANTS[algorithm]
        for fault in agreement.run_faults(n, edges, algorithm, seed, options)
    )
    covered = f"all with n ≤ 3; n ≤ {largest} unnested; one seed each"
    return _outcome(faults, covered, f"{len(cases)} hypergraphs, up to isomorphism.")
