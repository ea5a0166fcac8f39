"""A proof runs a round once, so it covers the round only if there is no other way through it.

Python could branch on what no formula sees, such as a type, an identity or a size. So a round, and
each function that it calls, may only name values, combine sets and call the set operations.
"""

import ast
import inspect
import textwrap
from collections.abc import Callable, Iterator
from dataclasses import fields
from typing import Any

from hypermis.algorithms.state import State
from hypermis.sets.interface import Sets
from hypermis_verify.symbolic.syntax import shown

Function = Callable[..., Any]

_ATTRIBUTES = {*Sets.__abstractmethods__, *Sets.__annotations__, *(f.name for f in fields(State))}
_PLAIN = (ast.Assign, ast.Return, ast.Tuple, ast.Call, ast.keyword, ast.Load, ast.Store)
_ALGEBRA = (ast.BinOp, ast.AugAssign, ast.BitOr, ast.BitAnd, ast.Sub)


def objections(function: Function) -> Iterator[str]:
    """Each place in `function`, or in what it calls, that is not straight-line set algebra."""
    (definition,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    if not isinstance(definition, ast.FunctionDef) or definition.decorator_list:
        yield f"{function.__name__} is not a plain function"
        return
    body = definition.body[1:] if ast.get_docstring(definition) else definition.body
    for node in (node for statement in body for node in ast.walk(statement)):
        if isinstance(node, ast.Name) and node.id not in function.__code__.co_varnames:
            named = function.__globals__.get(node.id)
            if inspect.isfunction(named) and named is not function:
                yield from objections(named)
            elif named is not State:
                yield f"{function.__name__} uses `{node.id}`"
        elif not _is_allowed(node):
            yield f"{function.__name__} has `{shown(node)}`"


def _is_allowed(node: ast.AST) -> bool:
    if isinstance(node, ast.Attribute):
        return node.attr in _ATTRIBUTES and isinstance(node.ctx, ast.Load)
    return isinstance(node, (ast.Name, *_PLAIN, *_ALGEBRA))
