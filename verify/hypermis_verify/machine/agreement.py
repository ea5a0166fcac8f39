"""Compare the machine with the other implementations, by operation and by round."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from hypermis import Hypergraph
from hypermis.algorithms.choices import SeededChoices
from hypermis.algorithms.steps import Step
from hypermis.hypergraph.incidence import Incidence
from hypermis.pram import Machine, MachineSets
from hypermis.pram.machine import Mode
from hypermis.pram.sets import Flags
from hypermis.running.plan import ALGORITHMS, Options, make_plan
from hypermis.sets.literal import Numbers
from hypermis_verify.bounded.operations import MakeSubject, Subject, arrays
from hypermis_verify.small import Edges

# On so few vertices, SBL's defaults go straight to KUW. A large p makes it sample, and FAIL.
VARIANTS: dict[str, list[Options]] = {name: [{}] for name in ALGORITHMS}
VARIANTS["sbl"] += [{"p": 0.75}, {"p": 0.6, "d": 1, "on_fail": "restart", "max_failures": 10**6}]


def on_machine(mode: Mode = "erew") -> MakeSubject:
    def make(n: int, edges: Edges) -> Subject:
        machine = Machine(mode)

        def edge_set(numbers: Numbers) -> Flags:
            return Flags(machine.load([e in numbers for e in range(len(edges))]))

        return Subject(
            MachineSets.load(machine, Incidence.of_rows(n, edges)),
            edge_set,
            lambda flags: frozenset(flags.cells.unload().nonzero()[0].tolist()),
        )

    return make


def run_faults(
    n: int, edges: Edges, algorithm: str, seed: int, options: Options, mode: Mode = "erew"
) -> Iterator[str]:
    """The first step at which the machine's state, marks or p is not that of the arrays."""
    plan = make_plan(Hypergraph(edges, vertices=range(n)), algorithm, **options)

    def steps(subject: Subject) -> Iterator[dict[str, Any]]:
        return (_described(subject, step) for step in plan.steps(subject.sets, SeededChoices(seed)))

    both = zip_longest(steps(on_machine(mode)(n, edges)), steps(arrays(n, edges)))
    for number, (got, expected) in enumerate(both, start=1):
        if got != expected:
            yield (
                f"on the edges {edges} with seed {seed} and options {options}, step {number} "
                f"of {algorithm} is {got} on the machine and {expected} on arrays"
            )
            return


def _described(subject: Subject, step: Step[Any, Any, Any]) -> dict[str, Any]:
    sets = {**vars(step.after), "marked": step.marked}
    listed = {name: sorted(subject.numbers(s)) for name, s in sets.items() if s is not None}
    return {"kind": step.kind, "p": step.p, **listed}
