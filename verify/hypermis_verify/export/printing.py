"""Formulas as SMT-LIB text. z3's own printer changes between its versions."""

import re
import unicodedata
from functools import cache
from hashlib import sha256

import z3

from hypermis_verify.kernel.terms import Formula, Key, Symbol, Term, bound_sorts, is_uninterpreted

_Bound = tuple[tuple[str, str], ...]  # the name and sort of each variable bound around a term
_Text = tuple[str, dict[str, None]]  # with the declarations and definitions that it needs

_SET = "(Array Vertex Bool)"
_TWO_SETS = f"(A {_SET}) (B {_SET})"
_SET_OPERATIONS = {
    z3.Z3_OP_SET_UNION: ("set_union", "(or (select A v) (select B v))"),
    z3.Z3_OP_SET_INTERSECT: ("set_intersection", "(and (select A v) (select B v))"),
    z3.Z3_OP_SET_DIFFERENCE: ("set_difference", "(and (select A v) (not (select B v)))"),
}
_SUBSET = (
    f"(define-fun set_inside ({_TWO_SETS}) Bool "
    "(forall ((v Vertex)) (=> (select A v) (select B v))))"
)


def commands(formulas: list[Formula]) -> list[str]:
    """Those that declare all that `formulas` speak of, and then assert them."""
    printed = [_text(Key(formula), ()) for formula in formulas]
    needed = dict.fromkeys(line for _, lines in printed for line in lines)
    return [*needed, *(f"(assert {text})" for text, _ in printed)]


@cache
def _text(key: Key, bound: _Bound) -> _Text:
    term = key.term
    if z3.is_var(term):
        return bound[-1 - int(z3.get_var_index(term))][0], {}
    if z3.is_quantifier(term):
        return _binder(term, bound)
    if z3.is_int_value(term) or z3.is_rational_value(term):
        return _numeral(term), {}
    printed = [_text(Key(part), bound) for part in term.children()]
    parts, needs = [text for text, _ in printed], {n: None for _, own in printed for n in own}
    kind, name = term.decl().kind(), term.decl().name()
    if is_uninterpreted(term):
        name = _name(term.decl())
        sorts = " ".join(part.sort().sexpr() for part in term.children())
        needs[f"(declare-fun {name} ({sorts}) {term.sort().sexpr()})"] = None
    elif kind in _SET_OPERATIONS:
        name, member = _SET_OPERATIONS[kind]
        needs[f"(declare-fun {name} ({_SET} {_SET}) {_SET})"] = None
        meaning = f"(= (select ({name} A B) v) {member})"
        needs[f"(assert (forall ({_TWO_SETS} (v Vertex)) {meaning}))"] = None
        while len(parts) > 2:
            parts[:2] = [f"({name} {parts[0]} {parts[1]})"]
    elif kind == z3.Z3_OP_SET_SUBSET:
        name, needs[_SUBSET] = "set_inside", None
    elif kind == z3.Z3_OP_CONST_ARRAY:
        name = f"(as const {term.sort().sexpr()})"
    elif kind == z3.Z3_OP_ITE:
        name = "ite"
    elif kind in (z3.Z3_OP_AND, z3.Z3_OP_OR, z3.Z3_OP_ADD, z3.Z3_OP_MUL) and len(parts) < 2:
        return parts[0] if parts else "true" if kind == z3.Z3_OP_AND else "false", needs
    return f"({name} {' '.join(parts)})" if parts else name, needs


def _name(symbol: Symbol) -> str:
    """In ASCII. One operator on different sorts is different functions here."""
    name: str = symbol.name()
    if name.startswith("$"):
        name = " ".join([name, *(symbol.domain(i).sexpr() for i in range(symbol.arity()))])
    name = re.sub(r"[^ -~]", lambda found: unicodedata.name(found[0]).lower(), name)
    return re.sub(r"[^\w$?]+", "_", name)


def _numeral(term: Term) -> str:
    top, bottom = (term.as_long(), 1) if z3.is_int(term) else term.as_fraction().as_integer_ratio()
    point = "" if z3.is_int(term) else ".0"
    size = f"{abs(top)}{point}" if bottom == 1 else f"(/ {abs(top)}.0 {bottom}.0)"
    return size if top >= 0 else f"(- {size})"


def _binder(term: Term, outer: _Bound) -> _Text:
    sorts = [sort.sexpr() for sort in bound_sorts(term)]
    own = tuple(
        (f"{sort.strip('(')[0].lower()}.{i}", sort) for i, sort in enumerate(sorts, len(outer))
    )
    bound = outer + own
    body, needs = _text(Key(term.body()), bound)
    if not term.is_lambda():
        patterns = [term.pattern(i).arg(0) for i in range(term.num_patterns())]
        if hints := " ".join(f":pattern ({_text(Key(each), bound)[0]})" for each in patterns):
            body = f"(! {body} {hints})"
        return f"({'forall' if term.is_forall() else 'exists'} {_listed(own)} {body})", needs
    # SMT-LIB 2.6 has no λ, so it gets a name and a definition.
    name = f"set_{sha256(f'{bound}{body}'.encode()).hexdigest()[:10]}"
    used = f"({name} {' '.join(each for each, _ in outer)})" if outer else name
    declared = f"(declare-fun {name} ({' '.join(sort for _, sort in outer)}) {term.sort().sexpr()})"
    defined = f"(assert (forall {_listed(bound)} (= (select {used} {own[0][0]}) {body})))"
    return used, {**needs, declared: None, defined: None}


def _listed(bound: _Bound) -> str:
    return f"({' '.join(f'({name} {sort})' for name, sort in bound)})"
