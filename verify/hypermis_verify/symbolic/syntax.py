"""The syntax of the code that runs."""

import ast
import linecache
from collections.abc import Iterable, Iterator
from functools import cache
from types import CodeType

from hypermis_verify.symbolic.branching import UnseenError

Definition = ast.FunctionDef | ast.Lambda


@cache
def definition_of(code: CodeType) -> Definition:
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
    definitions = [node for node in ast.walk(ast.parse(text)) if isinstance(node, Definition)]
    return definitions, list(_codes(compile(text, "", "exec", dont_inherit=True)))


def _codes(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _codes(constant)


def inside(definition: Definition, *, nested: bool) -> Iterator[ast.AST]:
    """The nodes of the body, without annotations; with `nested`, those of inner functions too."""
    body = definition.body
    waiting: list[ast.AST] = list(body) if isinstance(body, list) else [body]
    while waiting:
        yield (node := waiting.pop(0))
        if isinstance(node, ast.AnnAssign):
            waiting += filter(None, (node.target, node.value))
        elif isinstance(node, Definition):
            waiting += filter(None, (*node.args.defaults, *node.args.kw_defaults))
            yield from inside(node, nested=True) if nested else ()
        elif nested or not isinstance(node, ast.GeneratorExp):
            waiting += ast.iter_child_nodes(node)


def assigned(nodes: Iterable[ast.AST]) -> set[str]:
    return {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}


def shown(node: ast.AST) -> str:
    return ast.unparse(node).partition("\n")[0] or type(node).__name__
