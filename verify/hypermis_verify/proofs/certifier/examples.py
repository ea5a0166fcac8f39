"""Search short arrays for an example of a path's hypotheses, or for one against a goal."""

from collections.abc import Iterable
from functools import cache

import z3

from hypermis_verify.kernel.solver import Obligation
from hypermis_verify.kernel.terms import Formula, Key, map_parts
from hypermis_verify.symbolic.arrays.paths import Path

SHORT = 4


def on_short_arrays(path: Path, formulas: Iterable[Formula]) -> z3.Solver:
    """Quantifiers range over indices only, so on short arrays they can be written out exactly."""
    search = z3.SimpleSolver()
    search.set(ctrl_c=False)
    search.add(*(_written_out(Key(formula)) for formula in formulas))
    search.add(*(length.term <= SHORT for length in path.lengths))
    return search


@cache
def _written_out(key: Key) -> Formula:
    formula = key.term
    if not z3.is_bool(formula):
        return formula
    if not z3.is_quantifier(formula):
        return map_parts(lambda part: _written_out(Key(part)), formula)
    index = z3.FreshInt()
    body = _written_out(Key(z3.substitute_vars(formula.body(), index)))
    cases = [z3.substitute(body, (index, z3.IntVal(i))) for i in range(SHORT)]
    return z3.And(cases) if formula.is_forall() else z3.Or(cases)


def has_example(path: Path) -> bool:
    """The hypotheses hold of some inputs with two entries each, so not only trivially."""
    not_trivial = [array.length >= 2 for array in path.inputs.values()]
    return bool(on_short_arrays(path, path.known() + not_trivial).check() == z3.sat)


def counterexample(path: Path, obligation: Obligation) -> str | None:
    premises = [premise.term for premise in obligation.premises]
    search = on_short_arrays(path, [*premises, z3.Not(obligation.goal.term)])
    if search.check() != z3.sat:
        return None
    model, shown = search.model(), []
    for name, array in path.inputs.items():
        indices = map(z3.IntVal, range(model.eval(array.length, True).as_long()))
        shown.append(f"{name} [{', '.join(str(model.eval(array.at(i), True)) for i in indices)}]")
    return ", ".join(shown)
