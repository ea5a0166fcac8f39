"""`cost`: the rounds and loops of `solve`, executed on the machine."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Unpack

from hypermis.choices import SeededChoices
from hypermis.execution import Tally
from hypermis.hypergraph import Hypergraph
from hypermis.plan import Options, make_plan
from hypermis.pram.faults import MachineError
from hypermis.pram.machine import Machine, Mode
from hypermis.pram.meter import Cost
from hypermis.pram.rehearsal import rehearse
from hypermis.pram.sets import MachineSets


@dataclass(frozen=True, kw_only=True)
class CostedRun(Cost):
    """A run and its cost. The fields that `hypermis.Run` also has mean the same there.

    `loaded` and `unloaded` count the words that entered and left the machine for free, and
    `control_words` those that its control unit paid a step to see.
    """

    independent_set: frozenset[Any]
    algorithm: str
    seed: int
    mode: Mode
    rounds: int
    sampling_rounds: int
    failures: int
    bl_stages: int
    p: float | None
    d: float | None
    phases: Mapping[str, Cost]
    control_words: int
    loaded: int
    unloaded: int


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
    expected = rehearse(h, plan, seed)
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
        independent_set=frozenset(h._labels_at(answer)),
        algorithm=algorithm,
        seed=int(seed),
        mode=mode,
        rounds=tally.rounds,
        sampling_rounds=tally.of("sample"),
        failures=tally.of("fail"),
        bl_stages=tally.of("bl"),
        p=None if plan.sampling is None else plan.sampling.p,
        d=None if plan.sampling is None else plan.sampling.d,
        phases={name: spent for name, spent in machine.phases.items() if spent.time},
        control_words=machine.control_words,
        loaded=machine.loaded,
        unloaded=machine.unloaded,
    )
