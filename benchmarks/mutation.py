"""Mutation testing of the rounds and the loops: does every small edit make a proof fail?

    python -m benchmarks.mutation [rounds | loops] [--sample N] [--seed S]

General tools mostly make such code crash. These edits keep it well typed: each swaps a set, an
operator or an operation for another of its kind, or leaves one out. Those of the loops, from
`loop_mutants`, act only on over a million vertices.
"""

import argparse
import ast
import inspect
import random
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import CodeType
from typing import Any

from benchmarks import loop_mutants
from hypermis.algorithms import bl, greedy, kuw, permutation, sbl, state
from hypermis_verify.proofs.prover import prove
from hypermis_verify.rounds import BL, GREEDY, KUW, PERMUTATION, SBL, Algorithm
from hypermis_verify.statements.rounds import about_one_run
from hypermis_verify.suite.check import Status
from hypermis_verify.suite.sections import catalogue

Function = Callable[..., Any]
Choose = Callable[[list[Any]], list[Any]]

USERS: dict[Function, tuple[Algorithm, ...]] = {
    bl.bl_round: (BL,),
    sbl.sample_of: (SBL,),
    sbl.sbl_round: (SBL,),
    kuw.kuw_round: (KUW,),
    permutation.permutation_round: (PERMUTATION,),
    greedy.greedy_round: (GREEDY,),
    state.start: (BL,),
    state.uncoloured: (BL, SBL),
    state.accept: (BL, SBL),
    state.reject: (GREEDY, BL),
    state.reject_singletons: (KUW, BL),
    state.drop_nested_edges: (BL,),
    state.clean_up: (BL,),
}
_SWAPS = {
    "blue": ["red"],
    "red": ["blue"],
    "vertices": ["no_vertices"],
    "no_vertices": ["vertices"],
    "edges_inside": ["edges_meeting"],
    "edges_meeting": ["edges_inside"],
    "singletons": ["minimal_edges"],
    "minimal_edges": ["singletons"],
}
_OPERATORS = (ast.BitOr, ast.BitAnd, ast.Sub)
# For a call whose result is of the same kind as an argument, that argument.
_PASSES_ON = {
    "accept": 0,
    "reject": 1,
    "reject_singletons": 1,
    "drop_nested_edges": 1,
    "clean_up": 1,
    "edges_inside": 0,
    "edges_meeting": 0,
    "singletons": 0,
    "minimal_edges": 0,
    "before": 0,
    "first": 0,
}
_GIVES_VERTICES = ("uncoloured", "vertices_of", "last_vertices", "before", "first")


def _replacements(node: ast.AST) -> Iterator[ast.expr]:
    def parse(text: str) -> ast.expr:
        return ast.parse(text, mode="eval").body

    if isinstance(node, ast.BinOp):
        yield from (node.left, node.right)
        others = (operator() for operator in _OPERATORS if not isinstance(node.op, operator))
        yield from (ast.BinOp(node.left, operator, node.right) for operator in others)
        if isinstance(node.op, ast.Sub):
            yield ast.BinOp(node.right, node.op, node.left)
    elif isinstance(node, ast.Attribute):
        yield from (ast.Attribute(node.value, name) for name in _SWAPS.get(node.attr, []))
        if node.attr in ("live", "edges"):
            yield ast.BinOp(node, ast.Sub(), node)
        if node.attr == "live":
            yield parse("h.edges")
    elif isinstance(node, ast.Call):
        name = ast.unparse(node.func).removeprefix("h.")
        if name in _PASSES_ON:
            yield node.args[_PASSES_ON[name]]
        if name in _GIVES_VERTICES:
            yield from (parse("h.vertices"), parse("h.no_vertices"))


def mutants(function: Function) -> Iterator[tuple[str, CodeType]]:
    """Each edit in words, with the edited code."""
    source = inspect.getsource(function)
    (definition,) = ast.parse(source).body
    assert isinstance(definition, ast.FunctionDef)
    has_h = "h" in inspect.signature(function).parameters
    for node in (node for statement in definition.body for node in ast.walk(statement)):
        for new in map(ast.unparse, _replacements(node)):
            if has_h or "h." not in new:
                module = compile(_spliced(source, node, f"({new})"), "<mutant>", "exec")
                (code,) = (c for c in module.co_consts if isinstance(c, CodeType))
                yield f"{ast.unparse(node)}  ->  {new}", code


def _spliced(source: str, node: Any, text: str) -> str:
    lines = source.encode().splitlines(keepends=True)
    head = b"".join(lines[: node.lineno - 1]) + lines[node.lineno - 1][: node.col_offset]
    tail = lines[node.end_lineno - 1][node.end_col_offset :] + b"".join(lines[node.end_lineno :])
    return head.decode() + text + tail.decode()


@contextmanager
def _edited(function: Function, code: CodeType) -> Iterator[None]:
    original, function.__code__ = function.__code__, code
    try:
        yield
    finally:
        function.__code__ = original


def fate(function: Function, code: CodeType) -> Status:
    """FAILED if a proof is refuted, PROVED if all still hold, and otherwise UNDECIDED."""
    worst = Status.PROVED
    with _edited(function, code):
        for theorem in (each for user in USERS[function] for each in about_one_run(user)):
            status = prove(theorem.state()).status
            if status is Status.FAILED:
                return status
            worst = worst if status is Status.PROVED else status
    return worst


def rounds(choose: Choose) -> None:
    fates: Counter[Status] = Counter()
    for function, edit, code in choose([(f, *each) for f in USERS for each in mutants(f)]):
        status = fate(function, code)
        fates[status] += 1
        if status is not Status.FAILED:
            print(f"{status:9}  {function.__name__}: {edit}", flush=True)
    print(
        f"{fates.total()} mutants of the rounds:",
        ", ".join(f"{n} {status}" for status, n in fates.items()),
    )


def loop_fate(users: tuple[str, ...]) -> str:
    """The kind of check that fails, if one does."""
    for name in ("correct", "rule.steps", "terminates", "expected-rounds"):
        for id in filter(catalogue().__contains__, (f"{user}.{name}" for user in users)):
            if (status := catalogue()[id][1].run(False).status) is not Status.PROVED:
                return f"{name} {status}"
    return "proved"


def loops(choose: Choose) -> None:
    """An edit that gives a wrong answer must never be proved. The others may be."""
    fates: Counter[tuple[str, str]] = Counter()
    edits = [(f, *each) for f in loop_mutants.USERS for each in loop_mutants.mutants(f)]
    for function, edit, on_large, on_all in choose(edits):
        users = loop_mutants.USERS[function]
        with _edited(function, on_all):
            effect = loop_mutants.effect(users)
        with _edited(function, on_large):
            outcome = loop_fate(users)
        fates[effect, outcome] += 1
        if not outcome.endswith("failed"):
            print(f"{outcome}, with {effect}  {function.__name__}: {edit}", flush=True)
    print(f"{fates.total()} mutants of the loops:")
    for (effect, outcome), number in sorted(fates.items()):
        print(f"{number:5}  with {effect}: {outcome}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Mutation testing of the rounds and the loops.")
    parser.add_argument("part", nargs="?", choices=["rounds", "loops"], help="by default, both")
    parser.add_argument("--sample", type=int, help="try only this many edits of each part")
    parser.add_argument("--seed", type=int, default=0, help="which sample")
    asked = parser.parse_args()

    def choose(edits: list[Any]) -> list[Any]:
        return random.Random(asked.seed).sample(edits, len(edits))[: asked.sample]

    for part in (rounds, loops):
        if asked.part in (None, part.__name__):
            start = time.process_time()
            part(choose)
            print(f"{time.process_time() - start:.0f} CPU-seconds")


if __name__ == "__main__":
    main()
