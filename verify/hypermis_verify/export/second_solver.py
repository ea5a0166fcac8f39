"""Put each exported step to cvc5, and list those that it cannot prove again.

python -m hypermis_verify.export.second_solver FOLDER
"""

import multiprocessing
import re
import signal
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

import cvc5  # type: ignore[import-untyped]

from hypermis.support.output import write_text
from hypermis_verify.export.smtlib import PREAMBLE

LIST = "README.md"

_CPU_SECONDS = 4
_ANSWERS: dict[int | None, str] = {0: "unsat", 10: "sat", 11: "unknown"}  # by exit code
_STRATEGIES = {
    "sets": (
        {"enum-inst": "true", "rlimit-per": "100000"},
        {"finite-model-find": "true", "rlimit-per": "300000"},
    ),
    "numbers": (
        {"nl-ext-tplanes": "true", "rlimit-per": "50000"},
        {"nl-cov": "true", "nl-ext": "light", "rlimit-per": "200000"},
    ),
}
_PAGE = """# The steps that z3 proves

Each file holds the steps of one check, in SMT-LIB, exactly as the kernel put them to z3. Every
`check-sat` must answer `unsat`. A name that starts with `?` stands for a term whose insides z3 was
not shown. The head of a file names the kernel's rules that the check uses as well. No solver proves
those: [kernel.md](../kernel.md) lists them. `make specs` writes this folder.

The steps have the SHA-256 digest `{digest}`.
cvc5 {version} proves {proved:,} of the {all:,} steps again. Within a few seconds it
does not decide these, so they rest on z3 alone:

"""


@dataclass(frozen=True)
class ExportedStep:
    name: str
    says: str
    text: str

    def answer(self, cpu_seconds: float = _CPU_SECONDS) -> str:
        """One of `_ANSWERS`."""
        first, second = _STRATEGIES[self.says.partition(":")[0]]
        if (answer := self._answer(first)) != "unknown":
            return answer
        context = multiprocessing.get_context("fork")
        child = context.Process(target=self._try, args=(second, cpu_seconds))
        child.start()
        child.join()
        return _ANSWERS.get(child.exitcode, "unknown")

    def _try(self, options: dict[str, str], cpu_seconds: float) -> None:
        """cvc5 does not count its work on polynomials, so the system must stop it."""
        signal.setitimer(signal.ITIMER_VIRTUAL, cpu_seconds if "nl-cov" in options else 0)
        answer = self._answer(options)
        sys.exit(next(code for code, each in _ANSWERS.items() if each == answer))

    def _answer(self, options: dict[str, str]) -> str:
        solver = cvc5.Solver(cvc5.TermManager())
        for name, value in options.items():
            solver.setOption(name, value)
        parser = cvc5.InputParser(solver)
        alone = self.text.removeprefix("(push 1)").removesuffix("(pop 1)")
        parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, PREAMBLE + alone, "step")
        output = ""
        while not (command := parser.nextCommand()).isNull():
            output += command.invoke(solver, parser.getSymbolManager())
        if "(error" in output:
            raise ValueError(f"cvc5 cannot read {self.name}: {output}")
        return output.split()[0]


def steps(folder: Path) -> Iterator[ExportedStep]:
    for file in sorted(folder.glob("*.smt2")):
        found = re.findall(
            r"^; ([^\n]*)\n(\(push 1\).*?\(pop 1\))", file.read_text("utf-8"), re.M | re.S
        )
        for number, (says, text) in enumerate(found, 1):
            yield ExportedStep(f"{file.stem} step {number}", says, text)


def digest(every: Iterable[ExportedStep]) -> str:
    """It ties the list to the steps that cvc5 was given."""
    return sha256("".join(step.name + step.text for step in every).encode()).hexdigest()


def write_list(folder: Path) -> None:
    every, left = list(steps(folder)), []
    for step in every:
        if (answer := step.answer()) == "sat":
            raise ValueError(f"cvc5 refutes {step.name}, which z3 proves")
        if answer != "unsat":
            left.append(f"- {step.name}: {step.says}\n")
    counts = {"proved": len(every) - len(left), "all": len(every)}
    page = _PAGE.format(version=cvc5.__version__, digest=digest(every), **counts)
    write_text(folder / LIST, page + "".join(left))


if __name__ == "__main__":
    write_list(Path(sys.argv[1]))
