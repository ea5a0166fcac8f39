"""The exported steps are those of today's code, and a second solver agrees with them."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
import z3

from hypermis_verify.export import second_solver, smtlib
from hypermis_verify.kernel.formulas import Predicate, as_term
from hypermis_verify.kernel.solver import Obligation
from hypermis_verify.kernel.terms import BOOL, VERTEX, VERTEX_SET, Key

FOLDER = Path(__file__).parents[3] / "specs/smtlib"
A, B = z3.Consts("A B", VERTEX_SET)
x, y = z3.Reals("x y′")
marked = as_term(Predicate(z3.Function("marked", VERTEX, BOOL)))


@pytest.mark.slow
def test_the_files_are_in_step_with_the_code(tmp_path):
    """In a new process, as the order of the steps depends on what was proved before."""
    subprocess.run([sys.executable, "-m", smtlib.__name__, str(tmp_path)], check=True)
    written, fresh = (
        {(step.name.split()[0], step.text) for step in second_solver.steps(folder)}
        for folder in (FOLDER, tmp_path)
    )
    assert not {name for name, _ in written ^ fresh}, "run `make specs`"


@pytest.mark.slow
def test_cvc5_proves_each_step_but_those_listed():
    listed = (FOLDER / second_solver.LIST).read_text("utf-8")
    excused = set(re.findall(r"^- (\S+ step \d+):", listed, re.MULTILINE))
    steps = list(second_solver.steps(FOLDER))
    assert f"{len(steps) - len(excused):,} of the {len(steps):,} steps" in listed
    left = [step.name for step in steps if step.name not in excused and not step.is_proved()]
    assert not left


@pytest.mark.parametrize(
    ("about", "true", "false"),
    [
        ("numbers", x * x + y * y >= 2 * x * y - 0.5, x * x + y * y >= 2 * x * y + 0.5),
        ("sets", z3.IsSubset(A, z3.SetUnion(A, B)), z3.IsSubset(z3.SetUnion(A, B), A)),
        ("sets", z3.IsSubset(z3.SetIntersect(A, marked), marked), z3.IsSubset(A, marked)),
        ("sets", z3.IsSubset(z3.SetDifference(A, B), A), z3.IsSubset(z3.SetDifference(A, B), B)),
    ],
)
def test_cvc5_proves_a_true_step_and_no_false_one(about, true, false):
    def is_proved(goal):
        text = smtlib.step(Obligation((), Key(goal), about))
        return second_solver.ExportedStep("", f"{about}: ", text).is_proved()

    assert is_proved(true)
    assert not is_proved(false)
