"""Small edits of the loops, each made to act only on inputs too large for any test.

The same edit acting on every input is also run on small hypergraphs. That shows what it does, and
so whether a proof that survives it is right to.
"""

import ast
import copy
import inspect
import linecache
import random
import signal
import textwrap
from collections.abc import Callable, Iterator
from itertools import count
from types import CodeType
from typing import Any, NoReturn

from hypermis import BudgetError, Hypergraph
from hypermis.algorithms import bl, greedy, kuw, permutation, sbl, steps
from hypermis.algorithms.choices import SeededChoices
from hypermis.algorithms.table import TABLE
from hypermis.definitions import is_maximal_independent
from hypermis.hypergraph import indexed
from hypermis.running.plan import Plan, make_plan
from hypermis.sets.arrays import ArraySets

Function = Callable[..., Any]

USERS: dict[Function, tuple[str, ...]] = {
    bl.bl: ("bl", "sbl"),
    sbl.sbl: ("sbl",),
    kuw.kuw: ("kuw", "sbl"),
    permutation.permutation: ("permutation",),
    greedy.greedy: ("greedy",),
    steps.repeat_with_orders: ("kuw", "greedy"),
    Plan.steps: ("greedy", "sbl"),
}
_IS_LARGE = ast.parse("h.n > 1_000_000", mode="eval").body
_NAMES = {
    "state": ["before", "start(h)"],
    "before": ["state"],
    "sample": ["marked", "h.vertices"],
    "marked": ["h.vertices"],
    "inside": ["state.live", "inside - inside"],
    "sampled": ["h"],
    "order": ["None"],
    "kuw_round": ["lambda h, state, order: state"],
}
_ATTRIBUTES = {"blue": "red", "no_vertices": "vertices", "edges": "edges - sampled.edges"}
_FIRST_ARGUMENT = ("lift", "order", "threshold")
_OPTIONS: list[dict[str, Any]] = [
    {"p": 0.6, "d": 1, "max_failures": 999},
    {"p": 0.6, "d": 1, "max_failures": 999, "on_fail": "restart"},
    {"p": 0.6, "d": 2},
    {"p": 0.6, "d": 4},
]
_files = count()


def _expressions(node: ast.AST) -> Iterator[str]:
    text = ast.unparse(node)
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
        yield from _NAMES.get(node.id, [])
    elif isinstance(node, ast.Attribute) and node.attr in _ATTRIBUTES:
        yield f"{ast.unparse(node.value)}.{_ATTRIBUTES[node.attr]}"
    elif isinstance(node, ast.Constant) and isinstance(node.value, bool):
        yield str(not node.value)
    elif isinstance(node, ast.Call):
        name = ast.unparse(node.func).rpartition(".")[2]
        if name in _FIRST_ARGUMENT:
            yield ast.unparse(node.args[0])
        if name == "count":
            yield from (f"max({text} - 1, 0)", f"{text} % 2")
        if name == "order":
            yield f"{text} % 2"
        if name == "uncoloured":
            yield from (f"{text} & h.vertices_of(state.live)", "h.vertices - state.blue")


def _statements(node: ast.stmt, *, in_loop: bool, has_state: bool) -> Iterator[str]:
    """What may take the place of `node`. Of a compound statement, only the first line changes."""
    text = ast.unparse(node)
    jumps = [*["return state"] * has_state, *("break", "continue") * in_loop]
    yield from ("pass", f"{text}\n{text}") if not isinstance(node, ast.Return) else ()
    yield from (jump for jump in jumps if jump != text)
    head = node.test if isinstance(node, ast.If | ast.While) else node
    if head is not node:
        yield text.replace(ast.unparse(head), f"not ({ast.unparse(head)})", 1)
    if isinstance(node, ast.While):
        yield text.replace("while", "if", 1)
    for part in ast.walk(head) if not isinstance(node, ast.Raise) else ():
        for new in _expressions(part):
            yield ast.unparse(_with(node, part, ast.parse(new, mode="eval").body))


def _with(tree: Any, old: ast.AST, new: Any) -> Any:
    """A copy of `tree` with `new` for `old`."""
    return copy.deepcopy(tree, {id(old): new})


def mutants(function: Function) -> Iterator[tuple[str, CodeType, CodeType]]:
    """Each edit in words, with the code in which it acts on large inputs, and on all."""
    (definition,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    assert isinstance(definition, ast.FunctionDef)
    loops = (node for node in ast.walk(definition) if isinstance(node, ast.While))
    in_loops = {part for loop in loops for line in loop.body for part in ast.walk(line)}
    has_state = "state" in function.__code__.co_varnames
    for node in ast.walk(definition):
        is_text = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        if not isinstance(node, ast.stmt) or isinstance(node, ast.FunctionDef) or is_text:
            continue
        old = ast.unparse(node)
        for new in _statements(node, in_loop=node in in_loops, has_state=has_state):
            edit = "twice" if new == f"{old}\n{old}" else new.partition("\n")[0]
            large, always = (
                _compiled(_with(definition, node, ast.If(test, ast.parse(new).body, [node])))
                for test in (_IS_LARGE, ast.Constant(True))
            )
            yield f"{old.partition(chr(10))[0]}  ->  {edit}", large, always


def _compiled(definition: ast.FunctionDef) -> CodeType:
    source, file = f"{ast.unparse(definition)}\n", f"mutant-{next(_files)}.py"
    linecache.cache[file] = len(source), None, source.splitlines(keepends=True), file
    (code,) = (c for c in compile(source, file, "exec").co_consts if isinstance(c, CodeType))
    return code


def effect(algorithms: tuple[str, ...]) -> str:
    """The worst that the loops, as they now stand, do on small hypergraphs."""

    def stop(*_: object) -> NoReturn:
        raise TimeoutError

    signal.signal(signal.SIGVTALRM, stop)
    found = "right answers"
    for seed, algorithm in ((seed, each) for seed in range(12) for each in algorithms):
        draw = random.Random(seed)
        h = Hypergraph([draw.sample(range(7), draw.randint(1, 3)) for _ in range(5)], range(7))
        options = _OPTIONS[seed % len(_OPTIONS)] if TABLE[algorithm].choice == "sample" else {}
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.3)
        try:
            plan, answer = make_plan(h, algorithm, **options), frozenset[int]()
            for step in plan.steps(ArraySets(indexed(h).incidence), SeededChoices(seed)):
                answer = frozenset(step.after.blue.indices.tolist())
            if not is_maximal_independent(h.vertices, h.edges, answer):
                return "a wrong answer"
        except (TimeoutError, BudgetError):
            return "no answer"
        except Exception:
            found = "no answer"
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    return found
