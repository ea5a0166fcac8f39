"""Formulas as SMT-LIB text. z3's own printer changes between its versions.

Solvers differ in what they allow of arrays. So sets get sorts of their own, with a membership
function, and each operation on them is declared with its definition.
"""

import re
import unicodedata
from functools import cache
from hashlib import sha256

import z3

from hypermis_verify.kernel.terms import Formula, Key, Symbol, Term, bound_sorts, kind_of, parts_of

_Bound = tuple[tuple[str, str], ...]  # the name and sort of each variable bound around a term
_Text = tuple[str, dict[str, None]]  # with the declarations and definitions that it needs

_SET_OPERATIONS = {
    z3.Z3_OP_SET_UNION: ("union", "(or {} {})"),
    z3.Z3_OP_SET_INTERSECT: ("intersection", "(and {} {})"),
    z3.Z3_OP_SET_DIFFERENCE: ("difference", "(and {} (not {}))"),
}
_JOINS = z3.Z3_OP_AND, z3.Z3_OP_OR, z3.Z3_OP_ADD, z3.Z3_OP_MUL


def commands(formulas: list[Formula]) -> list[str]:
    """Those that declare all that `formulas` speak of, and then assert them."""
    printed = [_text(Key(formula), ()) for formula in formulas]
    needed = dict.fromkeys(line for _, lines in printed for line in lines)
    lines = [*needed, *(f"(assert {text})" for text, _ in printed)]
    # A fresh name has a number that depends on all that ran before, so it gets a new one.
    numbers: dict[str, int] = {}
    return [
        re.sub(r"(?<=\w)!\w+", lambda old: f"!{numbers.setdefault(old[0], len(numbers))}", line)
        for line in lines
    ]


@cache
def _text(key: Key, bound: _Bound) -> _Text:
    term = key.term
    if kind_of(key) is None:
        is_bound = z3.is_var(term)
        return (bound[-1 - z3.get_var_index(term)][0], {}) if is_bound else _binder(term, bound)
    if kind_of(key) == z3.Z3_OP_ANUM:
        return _numeral(term), {}
    printed = [_text(part, bound) for part in parts_of(key)]
    parts = [text for text, _ in printed]
    sort, needs = _sort_of(key)
    needs = needs | {line: None for _, own in printed for line in own}
    kind, name = kind_of(key), term.decl().name()
    sorts = [_sort_of(part)[0] for part in parts_of(key)]
    if kind == z3.Z3_OP_UNINTERPRETED:
        name = _name(term.decl(), sorts)
        needs[f"(declare-fun {name} ({' '.join(sorts)}) {sort})"] = None
    elif kind == z3.Z3_OP_SELECT:
        name = f"in{sorts[0]}"
    elif kind == z3.Z3_OP_SET_SUBSET:
        name, of = f"subset{sorts[0]}", sorts[0]
        inside = f"(forall ((x {of.removeprefix('SetOf')})) (=> (in{of} A x) (in{of} B x)))"
        needs[f"(define-fun {name} ((A {of}) (B {of})) Bool {inside})"] = None
    elif kind == z3.Z3_OP_CONST_ARRAY:
        return _defined(f"{parts[0]}{sort}", (), sort, "x", parts[0], needs)
    elif kind in _SET_OPERATIONS:
        word, meaning = _SET_OPERATIONS[kind]
        name, holds = f"{word}{sort}", meaning.format(f"(in{sort} A x)", f"(in{sort} B x)")
        _, needs = _defined(name, (("A", sort), ("B", sort)), sort, "x", holds, needs)
        while len(parts) > 2:
            parts[:2] = [f"({name} {parts[0]} {parts[1]})"]
    elif kind == z3.Z3_OP_ITE:
        name = "ite"
    elif kind in _JOINS and len(parts) < 2:
        return parts[0] if parts else "true" if kind == z3.Z3_OP_AND else "false", needs
    return f"({name} {' '.join(parts)})" if parts else name, needs


@cache
def _sort_of(key: Key) -> _Text:
    return _sort(key.term.sort())


@cache
def _sort(sort: z3.SortRef) -> _Text:
    if sort.kind() != z3.Z3_ARRAY_SORT:
        is_own = sort.kind() == z3.Z3_UNINTERPRETED_SORT
        return sort.name(), {f"(declare-sort {sort.name()} 0)": None} if is_own else {}
    member, needs = _sort(sort.domain())
    name = f"SetOf{member}"
    alike = f"(forall ((x {member})) (= (in{name} A x) (in{name} B x)))"
    own = (
        f"(declare-sort {name} 0)",
        f"(declare-fun in{name} ({name} {member}) Bool)",
        f"(assert (forall ((A {name}) (B {name})) (=> {alike} (= A B))))",
    )
    return name, needs | dict.fromkeys(own)


def _defined(name: str, of: _Bound, sort: str, x: str, holds: str, needs: dict[str, None]) -> _Text:
    """A set, as a function `of` some variables, that has each `x` for which `holds` is true."""
    used = f"({name} {' '.join(each for each, _ in of)})" if of else name
    every = _listed((*of, (x, sort.removeprefix("SetOf"))))
    declared = f"(declare-fun {name} ({' '.join(own for _, own in of)}) {sort})"
    defined = f"(assert (forall {every} (= (in{sort} {used} {x}) {holds})))"
    return used, needs | {declared: None, defined: None}


def _binder(term: Term, outer: _Bound) -> _Text:
    sorts = [_sort(sort) for sort in bound_sorts(term)]
    own = tuple((f"{sort[0].lower()}.{i}", sort) for i, (sort, _) in enumerate(sorts, len(outer)))
    body, inside = _text(Key(term.body()), outer + own)
    needs = {line: None for _, lines in sorts for line in lines} | inside
    if term.is_lambda():
        sort, declared = _sort(term.sort())
        name = f"set!{sha256(f'{outer}{own}{body}'.encode()).hexdigest()[:10]}"
        return _defined(name, outer, sort, own[0][0], body, declared | needs)
    patterns = [Key(term.pattern(i).arg(0)) for i in range(term.num_patterns())]
    if hints := " ".join(f":pattern ({_text(each, outer + own)[0]})" for each in patterns):
        body = f"(! {body} {hints})"
    return f"({'forall' if term.is_forall() else 'exists'} {_listed(own)} {body})", needs


def _name(symbol: Symbol, sorts: list[str]) -> str:
    """In ASCII. One operator on different sorts is different functions here."""
    name: str = symbol.name()
    name = " ".join([name, *sorts]) if name.startswith("$") else name
    name = re.sub(r"[^ -~]", lambda found: unicodedata.name(found[0]).lower(), name)
    return re.sub(r"[^\w$?!]+", "_", name)


def _numeral(term: Term) -> str:
    top, bottom = (term.as_long(), 1) if z3.is_int(term) else term.as_fraction().as_integer_ratio()
    point = "" if z3.is_int(term) else ".0"
    size = f"{abs(top)}{point}" if bottom == 1 else f"(/ {abs(top)}.0 {bottom}.0)"
    return size if top >= 0 else f"(- {size})"


def _listed(bound: _Bound) -> str:
    return f"({' '.join(f'({name} {sort})' for name, sort in bound)})"
