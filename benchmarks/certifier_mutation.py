"""Mutation testing of the certifier: does `certifier.code` fail for every edit that does harm?

    python -m benchmarks.certifier_mutation

Each edit is made to act only on arrays of over a million entries, where no test goes. The same edit
acting on every input is run against the definition on small hypergraphs, to see what it does.
"""

import ast
import inspect
import random
import textwrap
from collections import Counter
from collections.abc import Iterator
from itertools import product
from types import CodeType
from unittest import mock

import numpy as np

from benchmarks.loop_mutants import Function, _compiled, _with
from benchmarks.mutation import _edited
from hypermis import Hypergraph, InvariantError
from hypermis.definitions import is_independent, subsets
from hypermis.hypergraph import criterion, indexed
from hypermis_verify.certifier import core
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.proofs.certifier.checks import prove_cases

# Each function, with an array whose length makes an input large, and the cases that run it.
SUBJECTS: dict[Function, tuple[str, tuple[str, ...]]] = {
    criterion.lone_outsiders: ("members", ("lone_outsiders",)),
    criterion.outranked: ("members", ("outranked",)),
    criterion.Scan.__init__: ("given", ("Scan",)),
    criterion.Scan.feed: ("members", ("feed",)),
    criterion.Scan.feed_in_blocks: ("members", ("feed_in_blocks",)),
    criterion.Scan.contained_edge: ("self.outside", ("verdict",)),
    criterion.Scan.first_unblocked: ("self.outside", ("verdict",)),
    criterion.require_mis: ("chosen", ("require_mis",)),
    core.Scan.verdict: ("self.outside", ("verdict",)),
    core.Watch.over: ("self.scan.outside", ("Watch",)),
    core.certify: ("indexed(h).incidence.members", ("certify",)),
}
_NAMES = {"NONE": "SEVERAL", "SEVERAL": "NONE", "rank": "None", "hitting_set": "False"}
_ATTRIBUTES = {"outside": "unblocked", "unblocked": "outside"}
_OPERATORS: dict[type, list[type]] = {
    ast.Eq: [ast.NotEq, ast.LtE],
    ast.NotEq: [ast.Eq, ast.Lt],
    ast.Gt: [ast.Lt, ast.GtE],
    ast.GtE: [ast.Gt],
    ast.NotIn: [ast.In],
    ast.Is: [ast.IsNot],
    ast.IsNot: [ast.Is],
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.BitAnd: [ast.BitOr],
}


def _expressions(node: ast.AST) -> Iterator[str]:
    text = ast.unparse(node)
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load) and node.id in _NAMES:
        yield _NAMES[node.id]
    elif isinstance(node, ast.Attribute) and node.attr in _ATTRIBUTES:
        yield f"self.{_ATTRIBUTES[node.attr]}"
    elif isinstance(node, ast.Constant) and isinstance(node.value, int):
        yield str(not node.value if isinstance(node.value, bool) else 1 - node.value)
    elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Invert):
        yield ast.unparse(node.operand)
    elif isinstance(node, ast.Compare | ast.BinOp):
        operator = node.ops[0] if isinstance(node, ast.Compare) else node.op
        for other in _OPERATORS.get(type(operator), []):
            yield ast.unparse(_with(node, operator, other()))
    elif isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
        if node.func.attr in ("copy", "compress"):
            yield ast.unparse(node.func.value)
        if node.func.attr in ("arange", "take", "diff"):
            yield from (f"{text}.astype(np.int16)", f"{text}[:65536]")


def mutants(function: Function) -> Iterator[tuple[str, CodeType, CodeType]]:
    """Each edit in words, with the code in which it acts on large inputs, and on all."""
    (definition,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    is_large = ast.parse(f"len({SUBJECTS[function][0]}) > 1_000_000", mode="eval").body
    for node in ast.walk(definition):
        if not isinstance(node, ast.stmt) or node is definition:
            continue
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            continue
        head = getattr(node, "test", None) or getattr(node, "iter", None) or node
        parts = [] if isinstance(node, ast.Raise) else ast.walk(head)
        edits = [
            _with(node, part, ast.parse(new, mode="eval").body)
            for part in parts
            for new in _expressions(part)
        ]
        for new in [ast.Pass(), *edits]:
            before, after = (ast.unparse(each).partition("\n")[0] for each in (node, new))
            large, always = (
                _compiled(_with(definition, node, ast.If(test, [new], [node])))
                for test in (is_large, ast.Constant(True))
            )
            yield f"{before}  ->  {after}", large, always


def effect() -> str:
    """The worst that the certifier, as it now stands, does on small hypergraphs."""
    for seed, entries in product(range(12), (0, 6, 99)):
        draw = random.Random(seed)
        h = Hypergraph([draw.sample(range(4), draw.randint(1, 3)) for _ in range(4)], range(4))
        with mock.patch.object(criterion, "_BLOCK_ENTRIES", entries):
            try:
                if not all(_is_right(h, chosen) for chosen in subsets(h.vertices)):
                    return "a wrong result"
            except Exception:
                return "a crash"
    return "no effect on small inputs"


def _is_right(h: Hypergraph, chosen: frozenset[int]) -> bool:
    def passes(rank: np.ndarray | None) -> bool:
        try:
            criterion.require_mis(indexed(h), np.array([v in chosen for v in h.vertices]), rank)
        except InvariantError:
            return False
        return True

    first: frozenset[int] = frozenset()
    for v in h.vertices:
        first |= {v} if is_independent(h.edges, first | {v}) else set()
    edge = next((edge for edge in h.edges if edge <= chosen), None)
    addable = [v for v in h.vertices if v not in chosen and is_independent(h.edges, chosen | {v})]
    right = Verdict(edge is None, edge is None and not addable, edge, next(iter(addable), None))
    dual = core.certify(h, set(h.vertices) - chosen, hitting_set=True)
    watch = core.Watch(h.vertices, np.array([v in chosen for v in h.vertices]), hitting_set=False)
    blocks = [indexed(h).incidence.select(np.array([e])) for e in range(h.m)]
    if list(watch.over(blocks)) != blocks or watch.verdict != right:
        return False
    if watch.contained_at != (edge and (blocks[h.edges.index(edge)], 0)):
        return False
    verdicts = core.certify(h, chosen), dual, dual.hitting_set, passes(None), passes(np.arange(h.n))
    return verdicts == (right, right, True, right.valid, chosen == first)


def main() -> None:
    fates: Counter[tuple[str, str]] = Counter()
    for function, (_, cases) in SUBJECTS.items():
        for edit, on_large, on_all in mutants(function):
            with _edited(function, on_all):
                harm = effect()
            with _edited(function, on_large):
                status = prove_cases(cases).status
            fates[harm, status] += 1
            if status != "failed" or harm.startswith("no"):
                print(f"{status}, with {harm}  {function.__name__}: {edit}", flush=True)
    print(f"{fates.total()} mutants of the certifier:")
    for (harm, status), number in sorted(fates.items()):
        print(f"{number:5}  with {harm}: {status}")


if __name__ == "__main__":
    main()
