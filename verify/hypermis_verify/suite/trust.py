"""What the statuses mean, and what the suite takes on trust."""

from hypermis_verify.suite.check import Status

MEANINGS = {
    Status.PROVED: "holds for every size within the stated range, given the entries that it names",
    Status.CHECKED: "holds on the stated finite range",
    Status.TESTED: "holds on the samples drawn",
    Status.ERRATUM: "false as printed in the paper, with the counterexample reproduced",
    Status.CITED: "not checked here",
    Status.FAILED: "does not hold, or the code has left its proof",
    Status.UNDECIDED: "neither shown nor refuted, which is no pass",
}
NO_PASS = (Status.FAILED, Status.UNDECIDED)

TRUSTED = (
    "The readers, the loop that streams a file to the certifier, and the code between labels and "
    "arrays change nothing on the way. They are tested.",
    "The set operations meet their contracts (tested past 2^16). Rounds, traces and replay rely "
    "on that. Answers do not: solve ends with the certifier.",
    "Running times take random words as ideal and floats as real, and use ten textbook rules. "
    "The paper's own bounds rest on cited results.",
    "Python, NumPy, z3, Arb and the symbolic execution are right, and the formulas say what their "
    "statements say.",
)
