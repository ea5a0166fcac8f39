"""Prove a goal for every length, or find short arrays that satisfy some formulas."""

from collections.abc import Iterable, Iterator, Sequence

import z3

from hypermis_verify.kernel.formulas import Formula
from hypermis_verify.kernel.printing import declaration, text
from hypermis_verify.kernel.prover import is_absurd
from hypermis_verify.symbolic.arrays.paths import Goal, Path

SHORT = 4
EFFORT = 1_000_000
_ATTEMPTS = 3
_printed: dict[int, tuple[Formula, str]] = {}


def distinct_goals(paths: Iterable[Path]) -> Iterator[tuple[Path, Goal]]:
    """Paths share their beginnings, and a goal that is one of its hypotheses needs no solver."""
    met = set()
    for path in paths:
        for goal in path.goals:
            known = tuple(fact.get_id() for _, fact in goal.hypotheses)
            if goal.formula.get_id() not in known and (known, goal.formula.get_id()) not in met:
                met.add((known, goal.formula.get_id()))
                yield path, goal


def negated(goal: Goal) -> list[Formula]:
    return [*(fact for _, fact in goal.hypotheses), z3.Not(goal.formula)]


def has_proof(goal: Goal) -> bool:
    return any(is_absurd([z3.And(negated(goal))], seed, EFFORT) for seed in range(_ATTEMPTS))


def on_short_arrays(path: Path, formulas: Sequence[Formula]) -> z3.Solver:
    """Quantifiers range over indices only, so on short arrays they can be written out exactly."""
    lengths = {array.length.get_id(): array.length for array in path.arrays}
    short = [length <= SHORT for length in lengths.values()]
    solver = z3.SimpleSolver()
    solver.set(ctrl_c=False)
    solver.from_string("".join([*map(declaration, path.symbols), *map(_unrolled, formulas)]))
    solver.add(*short)
    return solver


def _unrolled(formula: Formula) -> str:
    # Printing is slow. The entry keeps the formula alive, and so its id its own.
    if formula.get_id() not in _printed:
        _printed[formula.get_id()] = formula, f"(assert {text(formula, SHORT)})"
    return _printed[formula.get_id()][1]


def has_model(path: Path) -> bool:
    """The hypotheses hold of some inputs with two entries each, so not only trivially."""
    not_trivial = [array.length >= 2 for array in path.inputs.values()]
    facts = [fact for _, fact in path.facts]
    return bool(on_short_arrays(path, facts + not_trivial).check() == z3.sat)


def counterexample(path: Path, goal: Goal) -> str | None:
    solver = on_short_arrays(path, negated(goal))
    if solver.check() != z3.sat:
        return None
    model, shown = solver.model(), []
    for name, array in path.inputs.items():
        indices = map(z3.IntVal, range(model.eval(array.length, True).as_long()))
        shown.append(f"{name} [{', '.join(str(model.eval(array.at(i), True)) for i in indices)}]")
    return ", ".join(shown)
