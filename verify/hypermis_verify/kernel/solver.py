"""The one place where z3 is asked for a proof.

z3 is told nothing about the operators. So whatever it proves holds for their true meaning too.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from typing import Literal

import z3

from hypermis_verify.kernel.terms import (
    ARITHMETIC,
    EDGE,
    VERTEX,
    Formula,
    Key,
    Term,
    bound_sorts,
    has_function,
    is_function,
    is_uninterpreted,
    kind_of,
    map_parts,
    operator_of,
    parts_of,
    rebuilt,
    require,
    variables,
)

About = Literal["sets", "numbers"]

# z3's own count of its work, unlike a timeout, gives the same verdict on a busy machine.
EFFORT: dict[About, int] = {"sets": 3_000_000, "numbers": 400_000}

_STAND_IN = "?"
_ELEMENTS = {VERTEX: z3.Consts("?u ?v", VERTEX), EDGE: z3.Consts("?e", EDGE)}


@dataclass(frozen=True)
class Obligation:
    """The `premises` imply the `goal`, whatever values the terms in `whatever` have."""

    premises: tuple[Key, ...]
    goal: Key
    about: About = "sets"
    whatever: tuple[Key, ...] = ()
    effort: int = 0  # 0 stands for the usual one, as it is now
    says: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "effort", self.effort or EFFORT[self.about])

    def question(self) -> list[Formula]:
        """Formulas that cannot all hold if the obligation does. They are all that z3 sees.

        About sets, an operator on a λ becomes an unknown function of the variables in it. About
        numbers, all that is not arithmetic becomes an unknown number or truth value.
        """
        formulas = [*(premise.term for premise in self.premises), z3.Not(self.goal.term)]
        names = (each.term.name() for each in variables(*formulas))
        require(not any(name.startswith(_STAND_IN) for name in names), "no name starts with ?")
        formulas = _with_unknowns(formulas, self.whatever, "whatever")
        if self.about == "sets":
            shapes: dict[Key, int] = {}
            return [_first_order(formula, shapes) for formula in formulas]
        atoms = [atom for formula in formulas for atom in _atoms(Key(formula))]
        return _with_unknowns(formulas, tuple(dict.fromkeys(atoms)), "unknown")


@cache
def is_proved(obligation: Obligation, seed: int = 0) -> bool:
    decided = (answer for answer in answers(obligation, seed) if answer != z3.unknown)
    return bool(next(decided, z3.unknown) == z3.unsat)


def answers(obligation: Obligation, seed: int = 0) -> Iterator[z3.CheckSatResult]:
    """Those of each solver in turn."""
    question = obligation.question()
    for nonlinear in (True, False) if obligation.about == "numbers" else (False,):
        context = z3.Context()  # Earlier questions cannot sway the search.
        if nonlinear:
            solver = z3.Tactic("qfnra-nlsat", context).solver()
        else:
            solver = z3.SimpleSolver(ctx=context)
            solver.set(random_seed=seed)
        solver.set(rlimit=obligation.effort, ctrl_c=False)
        solver.add(*(each.translate(context) for each in question))
        yield solver.check()


def has_model(formula: Formula) -> bool:
    """It can hold on two vertices and one edge. It may have no operator, and no set as a value."""
    u, v = _ELEMENTS[VERTEX]
    solver = z3.SimpleSolver(ctx=(context := z3.Context()))
    solver.set(rlimit=EFFORT["sets"], ctrl_c=False)
    solver.add(z3.And(u != v, _written_out(Key(formula), ())).translate(context))
    return bool(solver.check() == z3.sat)


@cache
def _written_out(key: Key, outer: tuple[z3.SortRef, ...]) -> Term:
    """With each quantifier as a list of cases. `outer` are the sorts bound around it."""
    term = key.term
    if not z3.is_quantifier(term):
        # A constant vertex could be a third one, and two sets could differ at a third one.
        is_plain = z3.is_var(term) or _is_number_or_truth(key)
        require(is_plain and operator_of(term) is None, "a model is shown by an example")
        return rebuilt(term, [_written_out(part, outer) for part in parts_of(key)])
    own = tuple(reversed(bound_sorts(term)))
    require(not term.is_lambda() and set(own) <= _ELEMENTS.keys(), "a model is shown by an example")
    body = _written_out(Key(term.body()), own + outer)
    rest = [z3.Var(place, sort) for place, sort in enumerate(outer)]
    cases = [
        z3.substitute_vars(body, *case, *rest) for case in product(*(_ELEMENTS[s] for s in own))
    ]
    return z3.And(cases) if term.is_forall() else z3.Or(cases)


def _with_unknowns(formulas: list[Formula], terms: tuple[Key, ...], name: str) -> list[Formula]:
    if not terms:
        return formulas
    pairs = [
        (t.term, z3.Const(f"{_STAND_IN}{name}{i}", t.term.sort())) for i, t in enumerate(terms)
    ]
    return list(z3.substitute(z3.And(formulas), *pairs).children())


@cache
def _atoms(key: Key) -> tuple[Key, ...]:
    parts = parts_of(key) if kind_of(key) in ARITHMETIC else None
    if parts is None or not all(map(_is_number_or_truth, parts)):
        return (key,)
    return tuple(dict.fromkeys(atom for part in parts for atom in _atoms(part)))


@cache
def _is_number_or_truth(key: Key) -> bool:
    return key.term.sort_kind() in (z3.Z3_REAL_SORT, z3.Z3_BOOL_SORT)


def _first_order(term: Term, shapes: dict[Key, int]) -> Term:
    """Terms that differ only in their constants have one shape, and so get the same function."""
    if not has_function(Key(term)):
        return term
    if not (is_uninterpreted(term) and any(map(is_function, term.children()))):
        return map_parts(lambda part: _first_order(part, shapes), term)
    constants = [each.term() for each in variables(term) if not each.term.arity()]
    (shape,) = _with_unknowns([term == term], tuple(map(Key, constants)), "place")
    name = f"{_STAND_IN}shape{shapes.setdefault(Key(shape), len(shapes))}"
    return z3.Function(name, *(each.sort() for each in constants), term.sort())(*constants)
