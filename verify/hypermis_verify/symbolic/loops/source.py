"""The real program's functions and objects, as the interpreter takes them."""

import ast
import builtins
import sys
from collections.abc import Callable
from dataclasses import dataclass, field, fields, is_dataclass
from functools import cache
from logging import Logger
from pathlib import Path
from types import CodeType, FunctionType, MemberDescriptorType
from typing import Any

from hypermis.support.limits import Limit
from hypermis_verify.symbolic.branching import UnseenError
from hypermis_verify.symbolic.loops.values import UNKNOWN, Known, Value, is_constant
from hypermis_verify.symbolic.syntax import Definition, assigned, definition_of, inside, shown

_SYNTAX = (
    *(ast.FunctionDef, ast.Return, ast.Assign, ast.AnnAssign, ast.AugAssign, ast.Expr, ast.Pass),
    *(ast.If, ast.While, ast.For, ast.Break, ast.Continue, ast.Raise, ast.Assert),
    *(ast.Name, ast.Constant, ast.Attribute, ast.Subscript, ast.Tuple, ast.Starred, ast.NamedExpr),
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp, ast.Call, ast.Lambda),
    *(ast.Yield, ast.YieldFrom, ast.JoinedStr, ast.FormattedValue, ast.GeneratorExp, ast.List),
)
_EFFECTS = (ast.NamedExpr, ast.Yield, ast.YieldFrom)
_HOOKS = ("__new__", "__post_init__", "__getattribute__", "__getattr__")


@dataclass(eq=False)
class Frame:
    """The names of one call. Those of `own` that are not in `values` cannot be read."""

    function: FunctionType
    own: frozenset[str] = frozenset()
    parent: "Frame | None" = None
    values: dict[str, Value] = field(default_factory=dict)

    def read(self, name: str, imported: Callable[[object], Value]) -> Value:
        if name in self.own:
            if name not in self.values:
                raise UnseenError(
                    f"`{name}` is not known here; a state that a loop carries must be that of the "
                    "last step yielded"
                )
            return self.values[name]
        if self.parent is not None:
            return self.parent.read(name, imported)
        real = self.function
        cells = dict(zip(real.__code__.co_freevars, real.__closure__ or (), strict=True))
        if name in cells:
            return imported(cells[name].cell_contents)
        for names in (real.__globals__, vars(builtins)):
            if name in names:
                return imported(names[name])
        raise UnseenError(f"`{name}` is not defined")

    def place(self, node: Any) -> str:
        return f"{Path(self.function.__code__.co_filename).name} line {node.lineno}"


@dataclass(frozen=True, eq=False)
class Closure:
    """A function with the frame it was made in. `given` holds its first arguments, if bound."""

    node: Definition
    frame: Frame
    defaults: dict[str, Value]
    given: tuple[Value, ...] = ()

    def entered(self, arguments: list[Value], keywords: dict[str, Value]) -> Frame:
        listed, arguments = self.node.args, [*self.given, *arguments]
        in_order = [each.arg for each in (*listed.posonlyargs, *listed.args)]
        names = {*in_order, *(each.arg for each in listed.kwonlyargs)}
        values = self.defaults | dict(zip(in_order, arguments, strict=False)) | keywords
        if listed.vararg or listed.kwarg or len(arguments) > len(in_order) or set(values) != names:
            raise UnseenError("the arguments of a call must match plain, named parameters")
        return Frame(self.frame.function, scope(self.node)[0] | names, self.frame, values)


def imported(real: object) -> Value:
    """What a global name stands for. Its number or text may differ in another run."""
    if is_constant(real) or type(real) in (Limit, Logger):
        return UNKNOWN
    if type(real) is FunctionType and real.__module__ not in sys.stdlib_module_names:
        code = real.__code__
        last_first = reversed(code.co_varnames[: code.co_argcount])
        defaults = dict(zip(last_first, reversed(real.__defaults__ or ()), strict=False))
        defaults |= real.__kwdefaults__ or {}
        defaults = {name: default(value) for name, value in defaults.items()}
        return Closure(_definition(code), Frame(real), defaults)
    return Known(real)


def default(real: object) -> Value:
    return real if is_constant(real) else imported(real)


@cache
def _definition(code: CodeType) -> Definition:
    for node in inside(definition_of(code), nested=True):
        if isinstance(node, ast.stmt | ast.expr) and not _is_allowed(node):
            raise UnseenError(f"`{shown(node)}` ({Path(code.co_filename).name} line {node.lineno})")
    return definition_of(code)


def _is_allowed(node: ast.AST) -> bool:
    if isinstance(node, ast.Attribute | ast.Subscript) and not isinstance(node.ctx, ast.Load):
        return False
    if isinstance(node, ast.GeneratorExp):
        return not any(isinstance(part, _EFFECTS) for part in ast.walk(node))
    if isinstance(node, ast.FunctionDef):  # Its annotations are evaluated, and not followed.
        signature = (part for each in (node.args, node.returns) if each for part in ast.walk(each))
        acts = any(isinstance(part, (ast.Call, *_EFFECTS)) for part in signature)
        return not (acts or node.decorator_list)
    return isinstance(node, _SYNTAX) and not getattr(node, "id", "").startswith("__")


@cache
def scope(definition: Definition) -> tuple[frozenset[str], bool]:
    """The names that a function assigns, and whether it is a generator."""
    nodes = list(inside(definition, nested=False))
    names = assigned(nodes) | {n.name for n in nodes if isinstance(n, ast.FunctionDef)}
    return frozenset(names), any(isinstance(n, ast.Yield | ast.YieldFrom) for n in nodes)


def require_record(of: Any) -> None:
    """A class may be taken for its fields only if it runs no code to store or to fetch them."""
    own = {name: part for base in reversed(of.__mro__[:-1]) for name, part in vars(base).items()}
    if not (
        type(of) is type
        and is_dataclass(of)
        and own["__dataclass_params__"].frozen
        and "__init__" in own
        and own["__init__"].__code__.co_filename == "<string>"
        and not any(hook in own for hook in _HOOKS)
        and not any(_intercepts(own.get(each.name)) for each in fields(of))
    ):
        raise UnseenError(f"`{of.__name__}` is not a frozen dataclass that only holds its fields")


def _intercepts(part: object) -> bool:
    return hasattr(part, "__set__") and not isinstance(part, MemberDescriptorType)
