"""What the statuses mean, and what the suite takes on trust."""

from hypermis_verify.suite.check import Status

MEANINGS = {
    Status.PROVED: "holds for every size, or for all past the stated threshold",
    Status.CHECKED: "holds on the stated finite range",
    Status.TESTED: "holds on the samples drawn",
    Status.ERRATUM: "false as printed in the paper, with the counterexample reproduced",
    Status.CITED: "not checked here",
    Status.FAILED: "does not hold",
    Status.UNDECIDED: "neither shown nor refuted, which is no pass",
}
NO_PASS = (Status.FAILED, Status.UNDECIDED)

TRUSTED = (
    "Each set operation meets its logical contract at every size. This is checked on small "
    "hypergraphs and tested on larger ones.",
    "The loops only repeat the proved rounds and stop when all is coloured. They are tested, and "
    "each run checks the invariant after every round.",
    "The certifier's code computes the proved criterion, and the readers read files rightly. The "
    "first is checked on small hypergraphs, and both are tested.",
    "The proofs give correctness, not speed. The paper's running times rest on the cited "
    "concentration bounds and on Kelsen's analysis, and PRAM costs are measurements.",
    "Python, NumPy, z3 and Arb are right, and the formulas say what their statements say.",
)
