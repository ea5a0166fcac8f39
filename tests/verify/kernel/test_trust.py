"""What the manual says is trusted is all that is, and only the kernel makes facts."""

import ast
import re

from hypermis_verify.export import trusted

FILES = {file for group in trusted.files().values() for file in group}
# The code under proof, the running of checks, and helpers that only return facts or examples.
NOT_TRUSTED = (
    *("certifier.", "times.bounds", "suite.runner", "suite.sections", "suite.trust"),
    "oracle.judge",
)


def imports(file):
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("hypermis_verify."):
            module = trusted.PACKAGE.joinpath(*node.module.split(".")[1:])
            inner = [module / f"{each.name}.py" for each in node.names]
            yield from [path for path in inner if path.exists()] or [module.with_suffix(".py")]


def name(file):
    return ".".join(file.relative_to(trusted.PACKAGE).with_suffix("").parts)


def test_the_manual_lists_the_trusted_files_with_their_lines(root):
    page = (root / "docs/verifying.md").read_text("utf-8")
    assert trusted.table() in page, "run `make specs`"


def test_the_list_has_the_kernel_the_meanings_and_the_statements():
    for folder in "kernel", "symbolic", "statements":
        assert set((trusted.PACKAGE / folder).rglob("*.py")) <= {*FILES, *trusted.for_the_paper()}


def test_a_trusted_file_relies_on_no_other_part_of_the_prover():
    outside = {name(other) for file in FILES for other in imports(file) if other not in FILES}
    assert {each for each in outside if not each.startswith(NOT_TRUSTED)} == set()


def test_one_file_asks_z3_for_proofs():
    """The others that make a solver only look for examples, or list a hypergraph's sets."""
    solver = re.compile(r"z3\.(\w*Solver\w*|Tactic|prove|solve)\(")
    asking = {name(file) for file in FILES if solver.search(file.read_text("utf-8"))}
    assert asking == {"kernel.solver"}


def test_the_specification_names_each_rule(root):
    sources = "".join(file.read_text("utf-8") for file in (trusted.PACKAGE / "kernel").glob("*.py"))
    rules = re.findall(r'(?:conclude|_from_premises)\(\s*f?"([a-z3]+)', sources)
    page = (root / "specs/kernel.md").read_text("utf-8")
    assert set(re.findall(r"^- \*\*([a-z3]+)\.\*\*", page, re.MULTILINE)) == set(rules)
