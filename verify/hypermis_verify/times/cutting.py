"""The reference's own functions, compiled again with each `while` cut down to one turn.

    while test: body    becomes    the variables that body assigns = at_head(...)
                                   if test: body; at_tail(...)

A function sees only plain functions, constants and frozen records, so it can keep nothing
from one turn to the next but those variables.
"""

import __future__

import ast
import builtins
import inspect
import textwrap
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from types import CodeType, FunctionType
from typing import Any

from hypermis_verify.times.unknowns import STAND_INS

Function = Callable[..., Any]
Instead = Mapping[Function, Function]

_BUILTINS = ("min", "max", "next", "filter", "range", "bool", "locals")
_HIDES_STATE = (ast.Global, ast.Nonlocal, ast.Try, ast.With, ast.Import, ast.ImportFrom)
_ONE_TURN = """
[{names}] = __at_head__(locals(), {keys})
if ...:
    for _ in (0,): ...
    else: __at_tail__(locals())
"""


class UnseenError(Exception):
    """The code does something that these proofs cannot follow."""


class Loader:
    """`replace` gives what stands in for a global value, or the value itself."""

    def __init__(self, hooks: Mapping[str, Function], replace: Callable[[Any], Any]) -> None:
        own = {name: getattr(builtins, name) for name in _BUILTINS}
        self._builtins = {name: STAND_INS.get(f, f) for name, f in own.items()} | dict(hooks)
        self._replace = replace
        self._loaded: dict[Function, Function] = {}

    def __call__(self, function: Any) -> Function:
        if function not in self._loaded:
            keyword_defaults = function.__kwdefaults__ or {}
            defaults = [*(function.__defaults__ or ()), *keyword_defaults.values()]
            if function.__closure__ or not all(map(is_constant, defaults)):
                raise UnseenError(f"{function.__name__} may remember its earlier calls")
            code, names = _compiled(function)
            seen: dict[str, Any] = {"__builtins__": self._builtins}
            copy = FunctionType(code, seen, argdefs=function.__defaults__)
            copy.__kwdefaults__ = keyword_defaults
            self._loaded[function] = copy
            for name in names & function.__globals__.keys():
                with suppress(UnseenError):  # The name is then missing, if it is ever used.
                    seen[name] = self._as_seen(function.__globals__[name])
        return self._loaded[function]

    def _as_seen(self, value: Any) -> Any:
        if (other := self._replace(value)) is not value:
            return other
        if inspect.isfunction(value):
            return lambda *args, **keywords: self(value)(*args, **keywords)
        if inspect.ismodule(value) and value in STAND_INS:
            return STAND_INS[value]
        is_plain_class = inspect.isclass(value) and (
            issubclass(value, Exception) or is_frozen(value)
        )
        if is_plain_class or is_constant(value):
            return value
        raise UnseenError(repr(value))


def is_constant(value: Any) -> bool:
    if isinstance(value, tuple):
        return all(map(is_constant, value))
    return value is None or isinstance(value, int | float | str | range)


def is_frozen(value: Any) -> bool:
    return bool(getattr(getattr(value, "__dataclass_params__", None), "frozen", False))


@cache
def _compiled(function: FunctionType) -> tuple[CodeType, set[str]]:
    code = function.__code__
    if function.__name__ != "<lambda>":
        tree = ast.parse(textwrap.dedent(inspect.getsource(code)))
        for node in ast.walk(tree):
            stores = isinstance(node, ast.Attribute) and not isinstance(node.ctx, ast.Load)
            if stores or isinstance(node, _HIDES_STATE):
                line = ast.unparse(node).partition("\n")[0]
                raise UnseenError(f"{function.__name__} has `{line}`")
        tree = ast.fix_missing_locations(_Cut().visit(tree))
        module = compile(tree, code.co_filename, "exec", __future__.annotations.compiler_flag)
        (code,) = (c for c in _inner(module) if c.co_name == function.__code__.co_name)
    return code, set(_names(code))


def _inner(code: CodeType) -> list[CodeType]:
    return [constant for constant in code.co_consts if isinstance(constant, CodeType)]


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in _inner(code):
        yield from _names(inner)


class _Cut(ast.NodeTransformer):
    def visit_While(self, loop: ast.While) -> list[ast.stmt]:
        self.generic_visit(loop)
        stored = (n for n in ast.walk(loop) if isinstance(n, ast.Name))
        names = sorted({name.id for name in stored if not isinstance(name.ctx, ast.Load)})
        cut: Any = ast.parse(_ONE_TURN.format(names=", ".join(names), keys=names)).body
        cut[1].test, cut[1].body[0].body, cut[1].orelse = loop.test, loop.body, loop.orelse
        return list(cut)
