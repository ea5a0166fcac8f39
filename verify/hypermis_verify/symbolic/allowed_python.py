"""The one list of the Python that may appear under proof: in rounds, loops and the certifier.

A function is checked whole before any of it runs, and whatever is not listed here fails the check.
`interpreter` gives each entry its meaning. Names are not listed: a global name stands for another
function of this kind, or for something that the proof has a contract for.
"""

import ast
import linecache
import operator
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path
from types import CodeType
from typing import Any

from hypermis_verify.symbolic.branching import UnseenError

Definition = ast.FunctionDef | ast.Lambda

OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
    ast.BitAnd: operator.and_,
    ast.BitOr: operator.or_,
    ast.USub: operator.neg,
    ast.Invert: operator.invert,
}
COMPARISONS: dict[type, Callable[..., Any]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


def is_constant(value: object) -> bool:
    return value is None or type(value) in (bool, int, float, str)


def _is_allowed(node: ast.stmt | ast.expr, around: tuple[ast.AST, ...]) -> bool:
    parent = around[-1]
    match node:
        case ast.Assign() | ast.AnnAssign(value=ast.expr()) | ast.AugAssign(ast.Name(), ast.Add()):
            return True
        case ast.If() | ast.While(orelse=[]) | ast.For(orelse=[]) | ast.Break() | ast.Continue():
            return True
        case ast.Expr() | ast.Pass() | ast.Return() | ast.Raise(ast.expr(), None):
            return True
        case ast.Yield(ast.expr()):
            return isinstance(parent, ast.Expr)
        case ast.YieldFrom():
            return isinstance(parent, ast.Expr | ast.Assign | ast.Return)
        case ast.FunctionDef(decorator_list=[]) | ast.Lambda():
            return _has_plain_signature(node)
        case ast.Constant(value):
            return is_constant(value)
        case ast.Name(name):
            return not name.startswith("__")
        case ast.Attribute(ast.Name("self"), name, ast.Store()) | ast.Attribute(
            _, name, ast.Load()
        ):
            return not name.startswith("__") or name in ("__getitem__", "__contains__")
        case ast.Call() | ast.Tuple() | ast.Subscript() | ast.Slice():
            return True
        case ast.BoolOp() | ast.UnaryOp(ast.Not()) | ast.IfExp():
            return True
        case ast.BinOp(op=symbol) | ast.UnaryOp(op=symbol):
            return type(symbol) in OPERATORS
        case ast.Compare(_, [ast.Is() | ast.IsNot()], [ast.Constant(None)]):
            return True
        case ast.Compare(_, [ast.In() | ast.NotIn()]):
            return True
        case ast.Compare(_, symbols):
            return all(type(symbol) in COMPARISONS for symbol in symbols)
        case ast.JoinedStr() | ast.FormattedValue(format_spec=None):
            return True
        case ast.FormattedValue():  # A format such as `:.4g` can itself raise an error.
            return any(isinstance(each, ast.Raise) for each in around)
        case ast.GeneratorExp(term, [ast.comprehension(ifs=[], is_async=0)]):
            # Only as in `max(a ** b for a, b in pairs)`: used at once, and without a call.
            is_used_at_once = isinstance(parent, ast.Call) and parent.args == [node]
            return is_used_at_once and not any(isinstance(n, ast.Call) for n in ast.walk(term))
    return False


def _has_plain_signature(inner: Definition) -> bool:
    """Whether the signature runs no code. The proof skips defaults and annotations."""
    signature = [inner.args, *filter(None, [getattr(inner, "returns", None)])]
    expressions = [n for part in signature for n in ast.walk(part) if isinstance(n, ast.expr)]
    has_defaults = inner.args.defaults or any(inner.args.kw_defaults)
    return not has_defaults and all(isinstance(node, ast.Name) for node in expressions)


@cache
def allowed_definition(code: CodeType) -> Definition:
    """The syntax of `code`, if all of it is on the list."""
    definition = _definition_of(code)
    for node, around in _nodes((definition,)):
        if isinstance(node, ast.stmt | ast.expr) and not _is_allowed(node, around):
            raise UnseenError(f"`{shown(node)}` ({place(code, node)}) is not on its list of Python")
        if isinstance(node, ast.For) and (carried := _carried(node, definition)):
            raise UnseenError(f"the `for` at {place(code, node)} carries `{min(carried)}`")
    return definition


def _carried(loop: ast.For, definition: Definition) -> set[str]:
    """The names that one turn of a loop could hand to the next. Only a `while` may have any."""
    own = set(ast.walk(loop))
    outside = [node for node in ast.walk(definition) if node not in own]
    parameters = {node.arg for node in outside if isinstance(node, ast.arg)}
    return assigned(own) & (assigned(outside) | parameters)


def _definition_of(code: CodeType) -> Definition:
    """The syntax of `code`, which must be what its file compiles to."""
    definitions, codes = _parsed("".join(linecache.getlines(code.co_filename)))
    found = [
        node
        for node in definitions
        if min(n.lineno for n in (node, *getattr(node, "decorator_list", ())))
        == code.co_firstlineno
        and getattr(node, "name", "<lambda>") == code.co_name
    ]
    if len(found) != 1 or code not in codes:
        raise UnseenError(f"the source of `{code.co_name}` is not the code that runs")
    return found[0]


@cache
def _parsed(text: str) -> tuple[list[Definition], list[CodeType]]:
    nodes = list(ast.walk(ast.parse(text)))
    # Even outside proved code, `global` would change what a name under proof stands for.
    if changed := [node for node in nodes if isinstance(node, ast.Global)]:
        raise UnseenError(f"`{shown(changed[0])}` is not on its list of Python, anywhere in a file")
    definitions = [node for node in nodes if isinstance(node, Definition)]
    codes = [compile(text, "", "exec", dont_inherit=True)]
    for code in codes:
        codes += [constant for constant in code.co_consts if isinstance(constant, CodeType)]
    return definitions, codes


def _nodes(
    around: tuple[ast.AST, ...], *, nested: bool = True
) -> Iterator[tuple[ast.AST, tuple[ast.AST, ...]]]:
    """All that can run inside the last of `around`, with what is around it. Annotations do not."""
    parent = around[-1]
    children: Iterable[ast.AST] = ast.iter_child_nodes(parent)
    if isinstance(parent, Definition):
        children = parent.body if isinstance(parent.body, list) else [parent.body]
    for child in children:
        if child is not getattr(parent, "annotation", None):
            yield child, around
            if nested or not isinstance(child, Definition | ast.GeneratorExp):
                yield from _nodes((*around, child), nested=nested)


@cache
def own_nodes(node: ast.AST) -> list[ast.AST]:
    """What runs in the scope of a function or a loop, and not in that of an inner function."""
    return [child for child, _ in _nodes((node,), nested=False)]


def assigned(nodes: Iterable[ast.AST]) -> set[str]:
    names = set()
    for node in nodes:
        match node:
            case ast.Name(name, ast.Store()) | ast.FunctionDef(name):
                names.add(name)
    return names


def shown(node: ast.AST) -> str:
    return ast.unparse(node).partition("\n")[0]


@cache
def _file_name(path: str) -> str:
    return Path(path).name


def place(code: CodeType, node: ast.stmt | ast.expr) -> str:
    return f"{_file_name(code.co_filename)} line {node.lineno}"
