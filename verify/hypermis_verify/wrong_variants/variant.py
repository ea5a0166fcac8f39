"""A wrong variant puts other functions in place of real ones, and a named proof must then break."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from hypermis_verify.proofs.prover import prove
from hypermis_verify.proofs.small_models import counterexample
from hypermis_verify.rounds import ALGORITHMS, Algorithm
from hypermis_verify.statements.rounds import about_one_run
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.suite.sections import catalogue
from hypermis_verify.symbolic.branching import unseen
from hypermis_verify.symbolic.interpreter import REPLACED, Function
from hypermis_verify.wrong_variants.bad_runs import shown_on_a_run

_METHOD = "the real proof, with the mistake put in: it must break at a named step"


@dataclass(frozen=True)
class WrongVariant:
    """With the functions `instead` of the real ones, the check `proof` must break at `step`.

    There must be a counterexample too, unless the theorem `may_hold` in spite of the mistake. The
    proof of a round is a single obligation, so a wrong round names no step. In its place, it must
    go wrong in a real run.
    """

    id: str
    mistake: str
    proof: str
    instead: Mapping[Function, Function]
    step: str = ""
    may_hold: bool = False

    @property
    def algorithm(self) -> Algorithm:
        """The algorithm that `proof` is about, with its wrong round."""
        (real,) = (each for each in ALGORITHMS if self.proof.startswith(f"{each.id}."))
        own_round = self.instead.get(real.round, real.round)
        own_sample = self.instead.get(real.sample_of, real.sample_of)
        return replace(real, round=own_round, sample_of=own_sample)

    def as_check(self) -> Check:
        verb = "Not proved" if self.may_hold else "Refuted"
        return Check(self.id, f"{verb}: {self.mistake}.", _METHOD, self.run)

    def run(self, deep: bool = False) -> Outcome:
        outcome = self.attempt()
        if outcome.status is Status.PROVED:
            return Outcome(Status.FAILED, "", f"{self.proof} is still proved.")
        if self.step not in outcome.detail or unseen("") in outcome.detail:
            detail = f"{self.proof} does not break where it should. {outcome.detail}"
            return Outcome(Status.UNDECIDED, "", detail)
        if outcome.status is not Status.FAILED and not self.may_hold:
            detail = f"{self.proof} breaks, but no counterexample is found. {outcome.detail}"
            return Outcome(Status.UNDECIDED, "", detail)
        if not self.step:
            return shown_on_a_run(self.algorithm, f"z3 refutes {self.proof}.")
        detail = f"{self.proof}: {outcome.detail}"
        return Outcome(Status.CHECKED, "its proof breaks", detail, outcome.example)

    def attempt(self) -> Outcome:
        """What the real proof says of the wrong code."""
        if not self.step:
            (theorem,) = (o for o in about_one_run(self.algorithm) if o.id == self.proof)
            # Looking for a counterexample first spares z3 the search for a proof.
            statement = theorem.state()
            found = counterexample(statement.about.theory, statement.conclusion)
            return Outcome(Status.FAILED, "", found.caption) if found else prove(statement)
        _, check = catalogue()[self.proof]
        earlier = REPLACED.set(self.instead)
        try:
            return check.run(False)
        finally:
            REPLACED.reset(earlier)
