"""The written contract says what the code does."""

import ast
import inspect
import re

from hypermis.algorithms import bl, greedy, kuw, permutation, sbl, state
from hypermis.running.invariants import CLAUSES
from hypermis.sets.interface import Sets
from hypermis_verify.report.picture import picture


def shape(definition):
    """Parameters and statements, without annotations or a docstring."""
    body = definition.body[1:] if ast.get_docstring(definition) else definition.body
    return [argument.arg for argument in definition.args.args], list(map(ast.unparse, body))


def test_the_listings_are_the_round_functions(root):
    text = (root / "specs/algorithms.md").read_text("utf-8")
    blocks = re.findall(r"```python\n(.*?)```", text, re.DOTALL)
    listed = {each.name: shape(each) for block in blocks for each in ast.parse(block).body}
    functions = [
        *(state.accept, state.reject, state.reject_singletons, state.drop_nested_edges),
        *(state.clean_up, bl.bl_round, sbl.sample_of, sbl.sbl_round, kuw.kuw_round),
        *(permutation.permutation_round, greedy.greedy_round),
    ]
    assert listed == {f.__name__: shape(ast.parse(inspect.getsource(f)).body[0]) for f in functions}


def test_the_invariant_and_operations_are_those_of_the_code(root):
    text = (root / "specs/definitions.md").read_text("utf-8")
    clauses = re.findall(r"^\d\. (.*)\.$", text, re.MULTILINE)
    assert [clause.lower() for clause in clauses] == [clause.lower() for clause in CLAUSES.values()]
    assert dict(re.findall(r"^\| `(\w+)\((.*?)\)`", text, re.MULTILINE)) == {
        name: ", ".join(list(inspect.signature(getattr(Sets, name)).parameters)[1:])
        for name in Sets.__abstractmethods__
    }


def test_the_picture_is_what_the_product_draws(root):
    drawn = picture()
    assert (root / "docs/verdicts.svg").read_text("utf-8") == drawn
    assert re.findall(r">(\w*VALID)<", drawn) == ["VALID", "INVALID", "INVALID"]
