"""Terms are z3 expressions. This file binds their variables and substitutes for them.

A symbol is an *operator* if it has a fixed meaning, which some rules describe. Every other
uninterpreted symbol, with or without arguments, is a *variable*. Vertices and edges are finite
sorts, a set is an array of truth values, and a number is a real.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from typing import Any, TypeAlias

import z3

Term: TypeAlias = Any  # z3 has no type annotations
Formula: TypeAlias = Any
Symbol: TypeAlias = Any  # a constant, or the declaration of a function

VERTEX, EDGE = z3.DeclareSort("Vertex"), z3.DeclareSort("Edge")
REAL, BOOL = z3.RealSort(), z3.BoolSort()
VERTEX_SET = z3.ArraySort(VERTEX, BOOL)

_OPERATOR = "$"
_CONTEXT = z3.main_ctx()

# All of z3's own functions that a term may use. Some others hide a symbol or a definition.
ARITHMETIC = {
    *(z3.Z3_OP_TRUE, z3.Z3_OP_FALSE, z3.Z3_OP_NOT, z3.Z3_OP_AND, z3.Z3_OP_OR, z3.Z3_OP_IMPLIES),
    *(z3.Z3_OP_ITE, z3.Z3_OP_EQ, z3.Z3_OP_DISTINCT, z3.Z3_OP_LE, z3.Z3_OP_LT, z3.Z3_OP_GE),
    *(z3.Z3_OP_GT, z3.Z3_OP_ANUM, z3.Z3_OP_ADD, z3.Z3_OP_SUB, z3.Z3_OP_UMINUS, z3.Z3_OP_MUL),
    z3.Z3_OP_DIV,
}
_KNOWN = ARITHMETIC | {
    *(z3.Z3_OP_UNINTERPRETED, z3.Z3_OP_XOR, z3.Z3_OP_TO_REAL, z3.Z3_OP_IDIV, z3.Z3_OP_MOD),
    *(z3.Z3_OP_SELECT, z3.Z3_OP_STORE, z3.Z3_OP_CONST_ARRAY, z3.Z3_OP_SET_SUBSET),
    *(z3.Z3_OP_SET_UNION, z3.Z3_OP_SET_INTERSECT, z3.Z3_OP_SET_DIFFERENCE),
}


class SideConditionError(Exception):
    """A rule was used where it does not apply."""


def require(holds: object, condition: str) -> None:
    if not holds:
        raise SideConditionError(condition)


class Key:
    """A term or a symbol that can be compared and hashed, which z3's own cannot."""

    __slots__ = ("_id", "term")

    def __init__(self, term: Term) -> None:
        require(term.ctx is _CONTEXT, "all terms are in one context")  # Each has its own ids.
        self.term, self._id = term, int(term.get_id())

    def __hash__(self) -> int:
        return self._id

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Key) and self._id == other._id


@cache
def parts_of(key: Key) -> tuple[Key, ...]:
    """The arguments of a term, or a binder's body. They are kept, as z3 is slow to give them."""
    return tuple(map(Key, key.term.children()))


@cache
def kind_of(key: Key) -> int | None:
    """z3's number for the function at the top of a term, if there is one."""
    return int(key.term.decl().kind()) if z3.is_app(key.term) else None


def operator(name: str, *arguments: Term, sort: z3.SortRef = REAL) -> Term:
    """The operator `name`, applied. No rule can substitute for it or generalise over it."""
    sorts = (argument.sort() for argument in arguments)
    return z3.Function(_OPERATOR + name, *sorts, sort)(*arguments)


def operator_of(term: Term) -> str | None:
    """The name of the operator at the top of `term`, if there is one."""
    name: str = term.decl().name() if is_uninterpreted(term) else ""
    return name.removeprefix(_OPERATOR) if name.startswith(_OPERATOR) else None


def is_uninterpreted(term: Term) -> bool:
    return bool(z3.is_app(term) and term.decl().kind() == z3.Z3_OP_UNINTERPRETED)


def is_whole(number: Term) -> Formula:
    return operator("whole", number, sort=BOOL)


def variable(symbol: Symbol) -> Key:
    """The name by which `variables` knows `symbol`."""
    declared = symbol if z3.is_func_decl(symbol) else symbol.decl()
    is_symbol = z3.is_func_decl(symbol) or not symbol.num_args()
    is_free = declared.kind() == z3.Z3_OP_UNINTERPRETED
    require(is_symbol and is_free and declared.name()[0] != _OPERATOR, "that is a variable")
    return Key(declared)


def variables(*terms: Term) -> dict[Key, None]:
    """The declarations of the free variables, in the order in which they first occur."""
    return dict.fromkeys(each for term in terms for each in _variables(Key(term)))


@cache
def _variables(key: Key) -> dict[Key, None]:
    kind = kind_of(key)
    require(kind is None or kind in _KNOWN, "no function has a definition that the kernel lacks")
    is_variable = kind == z3.Z3_OP_UNINTERPRETED and operator_of(key.term) is None
    found = {Key(key.term.decl()): None} if is_variable else {}
    for part in parts_of(key):
        found |= _variables(part)
    return found


def is_closed(term: Term) -> bool:
    """No bound variable is outside its binder."""
    return not _loose(Key(term))


@cache
def _loose(key: Key) -> int:
    """How many more variables must be bound around a term to close it."""
    inside = max(map(_loose, parts_of(key)), default=0)
    if kind_of(key) is not None:
        return inside
    if z3.is_var(key.term):
        return int(z3.get_var_index(key.term)) + 1
    return max(inside - int(key.term.num_vars()), 0)


def forall(bound: Sequence[Term], body: Formula) -> Formula:
    return _bind(z3.ForAll, bound, body)


def exists(bound: Sequence[Term], body: Formula) -> Formula:
    return _bind(z3.Exists, bound, body)


def function(bound: Sequence[Term], body: Term) -> Term:
    """λ`bound`. `body`"""
    return _bind(z3.Lambda, bound, body)


def _bind(binder: Callable[..., Term], bound: Sequence[Term], body: Term) -> Term:
    """Bound variables are named by their place, so that renaming them gives the same term."""
    require(len(set(map(variable, bound))) == len(bound), "bound variables are distinct")
    context, count, named = body.ctx, len(bound), binder(list(bound), body)
    sorts = (z3.Sort * count)(*(each.sort().ast for each in bound))
    names = (z3.Symbol * count)(*(z3.to_symbol(f"x{place}") for place in range(count)))
    inside = named.body()
    require(z3.substitute_vars(inside, *reversed(bound)).eq(body), "no loose variable is captured")
    rest = count, sorts, names, inside.as_ast()
    if binder is z3.Lambda:
        return z3.QuantifierRef(z3.Z3_mk_lambda(context.ref(), *rest), context)
    made = z3.Z3_mk_quantifier(context.ref(), binder is z3.ForAll, 1, 0, None, *rest)
    return z3.QuantifierRef(made, context)


def bound_sorts(binding: Term) -> list[z3.SortRef]:
    return [binding.var_sort(place) for place in range(binding.num_vars())]


def apply(binding: Term, *arguments: Term) -> Term:
    """The body of a quantifier or a λ, with `arguments` for its variables."""
    fits = z3.is_quantifier(binding) and bound_sorts(binding) == [a.sort() for a in arguments]
    require(fits and all(map(is_closed, arguments)), "each bound variable gets a term of its sort")
    return _reduced(Key(z3.substitute_vars(binding.body(), *reversed(arguments))))


def map_parts(change: Callable[[Term], Term], term: Term) -> Term:
    """`term` with each of its direct parts changed. `change` never meets a loose variable."""
    if z3.is_quantifier(term):
        bound = [z3.FreshConst(sort) for sort in bound_sorts(term)]
        binder = function if term.is_lambda() else forall if term.is_forall() else exists
        return binder(bound, change(z3.substitute_vars(term.body(), *reversed(bound))))
    return rebuilt(term, [change(part.term) for part in parts_of(Key(term))])


def rebuilt(term: Term, parts: Sequence[Term]) -> Term:
    """The function at the top of `term`, applied to other `parts`."""
    if not parts:
        return term
    listed = (z3.Ast * len(parts))(*(part.as_ast() for part in parts))
    return type(term)(
        z3.Z3_update_term(term.ctx_ref(), term.as_ast(), len(parts), listed), term.ctx
    )


@cache
def _reduced(key: Key) -> Term:
    """Each λ that is applied is replaced by its value."""
    if not has_function(key):
        return key.term
    term = map_parts(lambda part: _reduced(Key(part)), key.term)
    return apply(*term.children()) if z3.is_select(term) and is_function(term.arg(0)) else term


def is_function(term: Term) -> bool:
    return bool(z3.is_quantifier(term) and term.is_lambda())


@cache
def has_function(key: Key) -> bool:
    return is_function(key.term) or any(map(has_function, parts_of(key)))


def substitution(pairs: Iterable[tuple[Symbol, Term]]) -> Callable[[Term], Term]:
    """Replace variables, all at once. One that has arguments is replaced by a λ."""
    values = {variable(symbol): Key(value) for symbol, value in pairs}
    are_closed = (is_closed(value.term) for value in values.values())
    require(all(are_closed), "no bound variable is outside its binder")
    return partial(_with_values, values)


def _with_values(values: dict[Key, Key], term: Term) -> Term:
    """Only the values that matter are passed on, so that other substitutions share the result."""
    key = Key(term)
    needed = tuple((each, values[each]) for each in _variables(key) if each in values)
    return _replaced(needed, key) if needed else term


@cache
def _replaced(needed: tuple[tuple[Key, Key], ...], key: Key) -> Term:
    values = dict(needed)
    term = map_parts(partial(_with_values, values), key.term)
    if z3.is_app(term) and (found := values.get(Key(term.decl()))) is not None:
        value = found.term
        require(not term.num_args() or is_function(value), "a function is replaced by a λ")
        value = apply(value, *term.children()) if term.num_args() else value
        require(value.sort() == term.sort(), "a variable is replaced by a term of its sort")
        return value
    return apply(*term.children()) if z3.is_select(term) and is_function(term.arg(0)) else term
