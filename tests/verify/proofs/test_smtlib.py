"""The exported steps are those of today's code, and a second solver agrees with them."""

import re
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
def test_the_files_are_in_step_with_the_code():
    """Whatever this process has proved before, the text is the same."""
    written = {file.name: file.read_text("utf-8") for file in FOLDER.glob("*.smt2")}
    stale = {name for name, _ in written.items() ^ smtlib.scripts().items()}
    assert not stale, "run `make specs`"


@pytest.mark.slow
def test_cvc5_was_given_these_very_steps_and_proves_a_sample_again():
    """`make specs` puts every step to cvc5. Here it has more time, as the machine may be slower."""
    listed = (FOLDER / second_solver.LIST).read_text("utf-8")
    excused = set(re.findall(r"^- (\S+ step \d+):", listed, re.MULTILINE))
    steps = list(second_solver.steps(FOLDER))
    assert second_solver.digest(steps) in listed, "run `make specs`"
    assert f"{len(steps) - len(excused):,} of the {len(steps):,} steps" in listed
    sample = [step for step in steps[::5] if step.name not in excused]
    assert not [step.name for step in sample if step.answer(cpu_seconds=30) != "unsat"]


def test_a_step_that_cvc5_refutes_is_not_listed_as_undecided(tmp_path):
    false = smtlib.step(Obligation((), Key(x > y), "numbers"))
    (tmp_path / "wrong.smt2").write_text(f"; numbers: x is larger\n{false}\n")
    with pytest.raises(ValueError, match="cvc5 refutes wrong step 1"):
        second_solver.write_list(tmp_path)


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
        return second_solver.ExportedStep("", f"{about}: ", text).answer() == "unsat"

    assert is_proved(true)
    assert not is_proved(false)
