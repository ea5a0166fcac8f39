"""Run a function's own bytecode where every global name is a stand-in.

A symbolic value reports each branch on it. Python can also branch behind its back (`is`, `try`,
`type`, hashing, formatting) or keep state between calls, so only a plain part of it is let in.
"""

import ast
import inspect
from collections.abc import Callable, Mapping
from functools import cache, wraps
from types import CodeType, FunctionType
from typing import Any

from hypermis_verify.symbolic.branching import UnseenError
from hypermis_verify.symbolic.syntax import assigned, definition_of, inside, shown

Function = Callable[..., Any]

_STATEMENTS = (ast.Assign, ast.AnnAssign, ast.Expr, ast.If, ast.Return, ast.Raise, ast.Pass)
_LOOPS = (ast.For, ast.Break, ast.Continue, ast.Yield)
_VALUES = (ast.Name, ast.Constant, ast.Tuple, ast.Subscript, ast.Slice, ast.Call, ast.keyword)
_OPERATIONS = (ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.IfExp, ast.boolop, ast.unaryop, ast.cmpop)
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.FloorDiv, ast.Pow, ast.LShift, ast.BitAnd, ast.BitOr)
_PLAIN = (*_STATEMENTS, *_LOOPS, *_VALUES, *_OPERATIONS, *_OPERATORS, ast.Load, ast.Store)
_CONSTANTS = (int, bool, str, type(None))
_METADATA = {"__module__", "__doc__", "__dict__", "__weakref__", "__annotations__"}
_METADATA |= {"__firstlineno__", "__static_attributes__"}


class Sandbox:
    """`stand_ins` are by identity: for modules, builtins, and functions proved on their own."""

    def __init__(self, stand_ins: Mapping[Any, Any]) -> None:
        self._stand_ins = {id(real): other for real, other in stand_ins.items()}

    def function(self, real: Any) -> Function:
        if type(real) is not FunctionType or real.__closure__:
            raise UnseenError(f"`{getattr(real, '__name__', real)}` is not a plain function")
        defaults = *(real.__defaults__ or ()), *(real.__kwdefaults__ or {}).values()
        if any(type(default) not in _CONSTANTS for default in defaults):
            raise UnseenError(f"`{real.__name__}` has a default that is no constant")

        @wraps(real)
        def run(*arguments: Any, **keywords: Any) -> Any:
            scope = {name: self._global(real, name) for name in _globals_of(real.__code__)}
            copy = FunctionType(real.__code__, {"__builtins__": {}, **scope})
            copy.__defaults__, copy.__kwdefaults__ = real.__defaults__, real.__kwdefaults__
            return copy(*arguments, **keywords)

        return run

    def mirror(self, real: type) -> type:
        """A class with the same methods, none of them overridden."""
        methods: dict[str, Any] = {}
        for owner in real.__mro__[:-1]:
            for name in vars(owner).keys() - _METADATA:
                if name in methods or (name.startswith("__") and name != "__init__"):
                    raise UnseenError(f"`{owner.__name__}.{name}` is overridden")
                method = vars(owner)[name]
                methods[name] = self._stand_ins.get(id(method)) or self.function(method)
        return type(real.__name__, (), methods)

    def _global(self, user: Any, name: str) -> Any:
        value = user.__globals__.get(name, user.__builtins__.get(name, ...))
        if id(value) in self._stand_ins:
            return self._stand_ins[id(value)]
        if type(value) is int:  # A flag or a None is there to be changed.
            return value
        if inspect.isfunction(value):
            return self.function(value)
        raise UnseenError(f"`{name}` has no contract")


def enter(function: Function, *arguments: Any, **keywords: Any) -> Any:
    """Call with every argument, since a proof for a default says nothing of other values."""
    signature = inspect.signature(function)
    if left := signature.parameters.keys() - signature.bind(*arguments, **keywords).arguments:
        raise UnseenError(f"it knows nothing of the parameter `{min(left)}`")
    return function(*arguments, **keywords)


@cache
def _globals_of(code: CodeType) -> set[str]:
    """The global names that `code` reads, if all of it is plain."""
    nodes = list(inside(definition_of(code), nested=True))
    messages = {part for node in nodes if isinstance(node, ast.Raise) for part in ast.walk(node)}
    for node in nodes:
        is_message = node in messages and isinstance(node, ast.JoinedStr | ast.FormattedValue)
        if not is_message and not _is_plain(node):
            raise UnseenError(f"`{code.co_name}` has `{shown(node)}`")
    passed_on = {node.value for node in nodes if isinstance(node, ast.keyword) and not node.arg}
    rest = definition_of(code).args.kwarg  # A real dict, so a look into it would go unseen.
    if rest and any(getattr(node, "id", "") == rest.arg for node in set(nodes) - passed_on):
        raise UnseenError(f"`{code.co_name}` does more with `{rest.arg}` than pass them on")
    parameters = {node.arg for node in ast.walk(definition_of(code)) if isinstance(node, ast.arg)}
    for loop in (node for node in nodes if isinstance(node, ast.For)):
        own = set(ast.walk(loop))
        if carried := assigned(own) & (parameters | assigned(set(nodes) - own)):
            raise UnseenError(f"a loop carries `{min(carried)}` from one turn to the next")
    return {node.id for node in nodes if isinstance(node, ast.Name)} - set(code.co_varnames)


def _is_plain(node: ast.AST) -> bool:
    if isinstance(node, ast.Attribute):
        if isinstance(node.ctx, ast.Store):
            return ast.unparse(node.value) == "self"
        return not node.attr.startswith("__") or node.attr in ("__getitem__", "__contains__")
    if isinstance(node, ast.Compare):
        pairs = zip(node.ops, node.comparators, strict=True)
        return all(ast.unparse(to) == "None" for op, to in pairs if type(op) in (ast.Is, ast.IsNot))
    return isinstance(node, _PLAIN)
