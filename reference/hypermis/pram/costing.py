"""`cost`: the rounds and loops of `solve`, executed on the machine."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Unpack

from hypermis.algorithms.choices import SeededChoices
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.criterion import checked_set
from hypermis.hypergraph.incidence import mask_of
from hypermis.pram.dry_run import dry_run
from hypermis.pram.faults import MachineError
from hypermis.pram.machine import Machine, Mode
from hypermis.pram.meter import Cost
from hypermis.pram.sets import MachineSets
from hypermis.running.plan import Options, make_plan
from hypermis.running.summary import Summary, Tally


@dataclass(frozen=True, kw_only=True)
class CostedRun(Cost, Summary):
    """A run, with the counts that `hypermis.Run` has, and its cost.

    The machine starts from edges that are sorted and distinct, as a `Hypergraph` holds them.
    `loaded`, `unloaded`, `zeroed` and `control_words` are those of `Machine`.
    """

    mode: Mode
    phases: Mapping[str, Cost]
    control_words: int
    loaded: int
    unloaded: int
    zeroed: int = 0

    @property
    def control_steps(self) -> int:
        """A bound on the extra steps needed to broadcast each control word to every processor."""
        return self.control_words * (max(self.processors - 1, 0).bit_length() + 1)


def cost(
    h: Hypergraph,
    algorithm: str = "sbl",
    *,
    seed: int = 0,
    mode: Mode = "erew",
    on_progress: Callable[[int], None] | None = None,
    **options: Unpack[Options],
) -> CostedRun:
    """Run `solve(h, algorithm, seed=seed, **options)` on a machine, and say what that took.

    The answer and the rounds are compared with those on arrays every time. `on_progress` is told
    how many rounds are done.
    """
    plan, choices, machine = make_plan(h, algorithm, **options), SeededChoices(seed), Machine(mode)
    expected = dry_run(h, plan, seed)
    sets = MachineSets.load(machine, h)
    tally, blue = Tally(), sets.no_vertices
    for step in plan.steps(sets, choices):
        tally.add(step)
        blue = step.after.blue
        if tally.rounds > expected.rounds:
            break
        if on_progress is not None:
            on_progress(tally.rounds)
    answer = blue.cells.unload().nonzero()[0]
    if (answer.tolist(), tally.rounds) != (expected.blue, expected.rounds):
        raise MachineError(f"the machine and the arrays disagree on {algorithm} with seed {seed}")
    return CostedRun(
        **vars(machine.cost),
        **tally.counts(plan, seed),
        independent_set=checked_set(indexed(h), mask_of(answer, h.n)),
        mode=mode,
        phases={name: spent for name, spent in machine.phases.items() if spent.time},
        control_words=machine.control_words,
        loaded=machine.loaded,
        unloaded=machine.unloaded,
        zeroed=machine.zeroed,
    )
