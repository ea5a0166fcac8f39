"""Small models: the counterexample to a false goal."""

from dataclasses import dataclass

import z3

from hypermis.hypergraph.labels import show_set
from hypermis_verify.kernel.formulas import VERTEX, Formula
from hypermis_verify.proofs.finite import FiniteSorts
from hypermis_verify.suite.check import Example
from hypermis_verify.symbolic.sets import Theory

Atom = tuple[str, tuple[int, ...]]
_SMALL_SIZES = [(n, m) for n in (1, 2, 3, 4) for m in (1, 2, 3)]
_FREE_SETS = ("blue", "red", "live", "marked", "chosen", "larger", "smaller")


def counterexample(theory: Theory, goal: Formula) -> Example | None:
    """A smallest situation that meets the hypotheses and not the goal, if there is a small one."""
    for n, m in _SMALL_SIZES:
        atoms = _true_atoms(theory, z3.Not(goal), n, m)
        if atoms is not None:
            return _describe(theory, atoms, n, m)
    return None


@dataclass(frozen=True)
class _Text:
    """A propositional formula in SMT-LIB, which is far quicker to build than z3's objects."""

    text: str

    def __and__(self, other: "_Text") -> "_Text":
        return _Text(f"(and {self.text} {other.text})")

    def __or__(self, other: "_Text") -> "_Text":
        return _Text(f"(or {self.text} {other.text})")

    def __invert__(self) -> "_Text":
        return _Text(f"(not {self.text})")


def _true_atoms(theory: Theory, extra: Formula, n: int, m: int) -> set[Atom] | None:
    """What holds in some model of `theory` and `extra` on n vertices and m edges, or None."""
    names: dict[Atom, str] = {}

    def atom(symbol: str, elements: tuple[int, ...]) -> _Text:
        return _Text(names.setdefault((symbol, elements), f"a{len(names)}"))

    sorts = FiniteSorts(n, m, _Text("true"), atom)
    formulas = [*(fact for _, fact in theory.facts), extra]
    assertions = [f"(assert {sorts.value(formula).text})" for formula in formulas]
    declarations = [f"(declare-const {name} Bool)" for name in names.values()]
    solver = z3.SimpleSolver(ctx=z3.Context())
    solver.set(ctrl_c=False)
    solver.from_string("".join(declarations + assertions))
    if solver.check() != z3.sat:
        return None
    model = solver.model()
    true = {symbol.name() for symbol in model if z3.is_true(model[symbol])}
    return {atom for atom, name in names.items() if name in true}


def _describe(theory: Theory, atoms: set[Atom], n: int, m: int) -> Example:
    def vertices(symbol: str, *rest: int) -> tuple[int, ...]:
        return tuple(v + 1 for v in range(n) if (symbol, (v, *rest)) in atoms)

    def edges(symbol: str) -> tuple[tuple[int, ...], ...]:
        return tuple(vertices("member", e) for e in range(m) if (symbol, (e,)) in atoms)

    def show(symbol: str) -> str:
        if theory.symbols[symbol].domain(0) == VERTEX:
            return show_set(vertices(symbol))
        return " ".join(map(show_set, edges(symbol))) or "none"

    parts = [f"vertices {show('is_vertex')}", f"edges {show('is_edge')}"]
    parts += [f"{symbol} {show(symbol)}" for symbol in _FREE_SETS if symbol in theory.symbols]
    if "precedes" in theory.symbols:
        order = sorted(vertices("is_vertex"), key=lambda v: len(vertices("precedes", v - 1)))
        parts.append(f"order {' < '.join(map(str, order))}")
    return Example("; ".join(parts), vertices("is_vertex"), edges("is_edge"), vertices("blue"))
