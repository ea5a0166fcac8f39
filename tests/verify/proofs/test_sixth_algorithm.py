"""An algorithm needs its module, a line in the reference's table and its rule: nothing else."""

import json
import os
import subprocess
import sys

import pytest

from support.edits import copy_of_the_project

MODULE = '''
from hypermis.algorithms.greedy import greedy_round
from hypermis.algorithms.state import start
from hypermis.algorithms.steps import repeat_with_orders


def shuffle_round(h, state, order):
    return greedy_round(h, state, order)


def shuffle(h, choices, settings):
    """Greedy, with a fresh order each round."""
    return repeat_with_orders(
        "shuffle", shuffle_round, h, start(h), lambda: h.ordered_by(choices.order(h.positions))
    )
'''
DEFINITION = """
from hypermis.algorithms.shuffle import shuffle, shuffle_round
TABLE["shuffle"] = Definition("shuffled greedy", "order", shuffle_round, shuffle)
"""
RULE = 'RULES["shuffle"] = RULES["greedy"]\n'
COMMANDS = [
    "solve path.hgr -a shuffle --trace path.jsonl -o path.sol",
    "certify path.hgr path.sol",
    "replay path.hgr path.jsonl",
    "cost path.hgr -a shuffle",
    "distribution path.hgr -a shuffle",
    "verify --only shuffle --only pram.runs.shuffle --jobs 1 --json",
]
PROGRAM = """
import sys
from hypermis_verify.cli.main import run
for command in sys.argv[1:]:
    assert run(command.split()) == 0, command
"""


@pytest.mark.slow
def test_a_sixth_algorithm_gets_every_command_and_proof(tmp_path):
    copy = copy_of_the_project(tmp_path)

    def add(file, text):
        with (tmp_path / file).open("a", encoding="utf-8") as stream:
            stream.write(text)

    def run(*commands):
        return subprocess.run(
            [sys.executable, "-c", PROGRAM, *commands],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": copy},
            capture_output=True,
            text=True,
        )

    add("hypermis/algorithms/shuffle.py", MODULE)
    add("hypermis/algorithms/table.py", DEFINITION)
    without_rule = run("verify --only shuffle.rule --jobs 1 --json")
    assert json.loads(without_rule.stdout)["checks"][0]["status"] == "failed"

    add("hypermis_verify/statements/rules.py", RULE)
    (tmp_path / "path.hgr").write_text("p hs 4 3\n1 2\n2 3\n3 4\n", "utf-8")
    done = run(*COMMANDS)
    assert done.returncode == 0, done.stderr
    assert "AGREES: the reference's shuffle" in done.stdout
    statuses = {c["id"]: c["status"] for c in json.loads(done.stdout.splitlines()[-1])["checks"]}
    assert statuses["shuffle.correct"] == statuses["shuffle.progress"] == "proved"
    assert statuses["shuffle.outcomes.arrays"] == statuses["pram.runs.shuffle"] == "checked"
