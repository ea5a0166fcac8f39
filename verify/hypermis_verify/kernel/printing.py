"""Formulas as SMT-LIB text. z3's own printer changes between its versions."""

import z3

from hypermis_verify.kernel.formulas import Formula


def declaration(symbol: z3.FuncDeclRef) -> str:
    sorts = " ".join(symbol.domain(i).name() for i in range(symbol.arity()))
    return f"(declare-fun {symbol.name()} ({sorts}) {symbol.range().name()})"


def text(formula: Formula, unrolled: int = 0, bound: tuple[str, ...] = ()) -> str:
    """With `unrolled`, a quantifier over one integer is written out for 0..unrolled-1."""
    if z3.is_var(formula):
        return bound[-1 - int(z3.get_var_index(formula))]
    if z3.is_quantifier(formula):
        return _quantified(formula, unrolled, bound)
    if z3.is_int_value(formula):
        return numeral(formula.as_long())
    name = formula.decl().name()
    parts = [text(child, unrolled, bound) for child in formula.children()]
    return f"({'ite' if name == 'if' else name} {' '.join(parts)})" if parts else str(name)


def numeral(value: int) -> str:
    return str(value).lower() if value >= 0 else f"(- {-value})"


def _quantified(formula: Formula, unrolled: int, bound: tuple[str, ...]) -> str:
    sorts = [formula.var_sort(i).name() for i in range(formula.num_vars())]
    names = [f"{sort[0].lower()}{place}" for place, sort in enumerate(sorts, len(bound))]
    bound = *bound, *names
    body = text(formula.body(), unrolled, bound)
    if unrolled:
        (name,) = names
        cases = " ".join(f"(let (({name} {value})) {body})" for value in range(unrolled))
        return f"({'and' if formula.is_forall() else 'or'} {cases})"
    patterns = [formula.pattern(i).arg(0) for i in range(formula.num_patterns())]
    if hints := " ".join(f":pattern ({text(term, 0, bound)})" for term in patterns):
        body = f"(! {body} {hints})"
    variables = " ".join(f"({v} {formula.var_sort(i).name()})" for i, v in enumerate(names))
    return f"({'forall' if formula.is_forall() else 'exists'} ({variables}) {body})"
