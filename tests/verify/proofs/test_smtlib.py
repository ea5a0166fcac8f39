"""The exported proofs are those of today's code, and a second solver agrees with them."""

from pathlib import Path

import cvc5
import pytest
from hypermis_verify.proofs.obligations import obligations_of

from hypermis_verify.proofs import smtlib
from hypermis_verify.wrong_variants.rounds import WRONG_ROUNDS

FOLDER = Path(__file__).parents[3] / "specs/smtlib"
FINITE_MODELS = {"finite-model-find": "true", "tlimit-per": "30000"}
STRATEGIES = [{"enum-inst": "true", "rlimit-per": "100000"}, FINITE_MODELS]


def cvc5_answers(script, **options):
    solver = cvc5.Solver(cvc5.TermManager())
    for name, value in {"incremental": "true", **options}.items():
        solver.setOption(name, value)
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, script, "script")
    output = ""
    while not (command := parser.nextCommand()).isNull():
        output += command.invoke(solver, parser.getSymbolManager())
    return output.split()


def test_the_files_are_in_step_with_the_code(root):
    written = {file.name: file.read_text("utf-8") for file in (root / "specs/smtlib").iterdir()}
    assert written == smtlib.scripts(), "run `make specs`, and delete the files of old obligations"


@pytest.mark.parametrize("id", sorted(f.stem for f in FOLDER.iterdir() if ".code." not in f.name))
def test_cvc5_proves_it_too(id):
    script = (FOLDER / f"{id}.smt2").read_text("utf-8")
    declarations, *steps = script.split("(push 1)")
    assert len(steps) == script.count("(check-sat)") > 0
    for step in steps:
        query = f"{declarations}(push 1){step}"
        assert any(cvc5_answers(query, **strategy) == ["unsat"] for strategy in STRATEGIES)


@pytest.mark.parametrize("variant", WRONG_ROUNDS, ids=lambda variant: variant.id)
def test_cvc5_refutes_a_wrong_round(variant):
    (broken,) = (o for o in obligations_of(variant.algorithm) if o.id == variant.proof)
    assert "sat" in cvc5_answers(smtlib._script(broken), **FINITE_MODELS)


@pytest.mark.parametrize("name", sorted(f.name for f in FOLDER.glob("*.code.*")))
def test_cvc5_proves_the_certifier_s_code(name):
    script = (FOLDER / name).read_text("utf-8")
    assert cvc5_answers(script, **{"enum-inst": "true", "tlimit-per": "60000"}) == [
        "unsat"
    ] * script.count("(check-sat)")
    assert "(check-sat)" in script
