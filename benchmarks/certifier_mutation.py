"""Mutation testing of the certifier: does `certifier.code` fail for every edit that does harm?

    python -m benchmarks.certifier_mutation [SAMPLE]

An edit to a function that reads arrays acts only on over a million entries, where no test goes. The
other functions only pass values on, and their edits act always. Each edit is also run on small
hypergraphs against the definition, to see what it does. SAMPLE draws so many, by a fixed seed.
"""

import ast
import inspect
import random
import sys
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import cycle
from types import CodeType
from typing import Any
from unittest import mock

import numpy as np

from benchmarks.loop_mutants import Function, _compiled, _with
from benchmarks.mutation import _edited
from hypermis import Hypergraph, InvariantError, enumerate_mis, solve
from hypermis.definitions import is_independent, maximal_independent_sets, subsets
from hypermis.exact import enumeration
from hypermis.formats import EdgeStream
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.stream import Consecutive
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph import criterion, indexed
from hypermis_verify import check_certificate, check_enumeration, make_certificate
from hypermis_verify.certifier import checking, core, witnesses
from hypermis_verify.certifier.claims import claims_of
from hypermis_verify.certifier.streaming import certify_stream
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.proofs.certifier.checks import prove_cases

# Each function, with an array whose length makes an input large, and the case that runs it.
SUBJECTS: dict[Function, tuple[str | None, str]] = {
    criterion.lone_outsiders: ("members", "lone_outsiders"),
    criterion.outranked: ("members", "outranked"),
    criterion.Scan.__init__: ("given", "Scan"),
    criterion.Scan.feed: ("members", "feed"),
    criterion.Scan.feed_in_blocks: ("members", "feed_in_blocks"),
    criterion.Scan.contained_edge: ("self.outside", "verdict_after"),
    criterion.Scan.first_unblocked: ("self.outside", "verdict_after"),
    criterion.checked_set: ("h.members", "checked_set"),
    core.verdict_after: ("scan.outside", "verdict_after"),
    core.verdict_of: ("given", "verdict_of"),
    core.verdict_on_blocks: ("given", "verdict_on_blocks"),
    witnesses.matching_edges: ("lone", "matching_edges"),
    witnesses.Witnesses.__init__: ("outside", "Witnesses"),
    witnesses.Witnesses.see: ("self.outside", "Witnesses"),
    core.certify: (None, "certify"),
    certify_stream: (None, "certify_stream"),
    checking._check_claims: (None, "_check_claims"),
    checking.check_stream: (None, "check_stream"),
    check_certificate: (None, "check_certificate"),
    check_enumeration: (None, "check_enumeration"),
    solve: (None, "solve"),
    enumerate_mis: (None, "enumerate_mis"),
    enumeration._checked_sets: (None, "_checked_sets"),
}
_NAMES = {"NONE": "SEVERAL", "SEVERAL": "NONE", "rank": "None", "hitting_set": "False"}
_NAMES |= {"feasible_only": "True", "in_order": "False", "blocks": "()"}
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
    array = SUBJECTS[function][0]
    is_large = ast.parse(f"len({array}) > 1_000_000" if array else "True", mode="eval").body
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
    for seed, entries in zip(range(12), cycle((0, 6, 99))):
        draw = random.Random(seed)
        h = Hypergraph([draw.sample(range(4), draw.randint(1, 3)) for _ in range(4)], range(4))
        with mock.patch.object(criterion, "_BLOCK_ENTRIES", entries):
            try:
                sets_are_right = all(_is_right(h, chosen) for chosen in subsets(h.vertices))
                if not (sets_are_right and _answers_are_right(h)):
                    return "a wrong result"
            except Exception:
                return "a crash"
    return "no effect on small inputs"


def _stream(h: Hypergraph) -> EdgeStream:
    """One edge in each block."""
    blocks = (Rows.of([row]) for row in indexed(h).incidence.rows())
    return EdgeStream("h", "edgelist", Consecutive(h.n, 0), blocks, [])


def _first(h: Hypergraph, order: Iterable[int]) -> frozenset[int]:
    first: frozenset[int] = frozenset()
    for v in order:
        first |= {v} if is_independent(h.edges, first | {v}) else set()
    return first


def _is_right(h: Hypergraph, chosen: frozenset[int]) -> bool:
    """Every way of judging one set agrees with the definition."""
    mask, others = np.array([v in chosen for v in h.vertices]), set(h.vertices) - chosen

    def checked(rank: np.ndarray | None) -> frozenset[Any] | None:
        try:
            return criterion.checked_set(indexed(h), mask, rank=rank)
        except InvariantError:
            return None

    edge = next((edge for edge in h.edges if edge <= chosen), None)
    addable = [v for v in h.vertices if v not in chosen and is_independent(h.edges, chosen | {v})]
    right = Verdict(edge is None, edge is None and not addable, edge, next(iter(addable), None))
    dual = core.certify(h, others, hitting_set=True)
    file = SolutionFile("s", " ".join(map(str, others)))
    streamed = certify_stream(_stream(h), file, solution_format="list", hitting_set=True).verdict
    is_first = chosen == _first(h, h.vertices)
    return (
        (core.certify(h, chosen), dual, streamed, dual.hitting_set) == (right, right, right, True)
        and core.certify(h, chosen, feasible_only=True) == right.feasibility(len(chosen))
        and checked(None) == (chosen if right else None)
        and checked(np.arange(h.n)) == (chosen if is_first else None)
        and core.verdict_of(h, mask, in_order=True).valid == is_first
    )


def _answers_are_right(h: Hypergraph) -> bool:
    """So do the solver, the enumerator, and the checks of lists and of certificates."""
    answers = set(maximal_independent_sets(h.vertices, h.edges))
    duals = {frozenset(h.vertices) - each for each in answers}
    backwards = h.vertices[::-1]
    good = make_certificate(h, solve(h).independent_set)
    *others, last = good["blocking_edges"]
    bad = [
        good | {"independent_set": [*good["independent_set"], 9]},
        good | {"instance": good["instance"] | {"m": 9}},
        good | {"blocking_edges": []},
        good | {"blocking_edges": [*others, last, last]},
        *(
            good | {"blocking_edges": [*others, last | {"edge": sorted(edge)}]}
            for edge in subsets(h.vertices)
            if edge not in h.edges
        ),
        good | {"independent_set": list(h.vertices), "blocking_edges": []},
    ]
    return (
        (set(enumerate_mis(h)), set(enumerate_mis(h, hitting_set=True))) == (answers, duals)
        and solve(h, "greedy", order=backwards).independent_set == _first(h, backwards)
        and check_enumeration(h, duals, hitting_set=True).valid
        and not check_enumeration(h, [*answers, h.vertices])
        and "hitting" in str(check_certificate(h, good, hitting_set=True))
        and checking.check_stream(_stream(h), claims_of(good), hitting_set=False).valid
        and not any(check_certificate(h, each) for each in bad)
    )


def main() -> None:
    edits = [(function, *mutant) for function in SUBJECTS for mutant in mutants(function)]
    if sys.argv[1:]:
        edits = random.Random(0).sample(edits, int(sys.argv[1]))
    fates: Counter[tuple[str, str]] = Counter()
    for function, edit, on_large, on_all in edits:
        with _edited(function, on_all):
            harm = effect()
        with _edited(function, on_large):
            status = prove_cases([SUBJECTS[function][1]]).status
        fates[harm, status] += 1
        print(f"{status}, with {harm}  {function.__name__}: {edit}", flush=True)
    print(f"{fates.total()} mutants of the certifier:")
    for (harm, status), number in sorted(fates.items()):
        print(f"{number:5}  with {harm}: {status}")


if __name__ == "__main__":
    main()
