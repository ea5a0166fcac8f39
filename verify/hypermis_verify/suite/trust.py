"""What the statuses mean, and what the suite takes on trust."""

from hypermis_verify.suite.check import Status

MEANINGS = {
    Status.PROVED: "holds for every size within the stated range, given the entries that it names",
    Status.CHECKED: "holds on the stated finite range",
    Status.TESTED: "holds on the samples drawn",
    Status.ERRATUM: "false as printed in the paper, with the counterexample reproduced",
    Status.CITED: "not checked here",
    Status.FAILED: "does not hold, or its proof no longer goes through",
    Status.UNDECIDED: "neither shown nor refuted, which is no pass",
}
NO_PASS = (Status.FAILED, Status.UNDECIDED)

TRUSTED = (
    "Reading a file, building a Hypergraph, mapping labels to arrays and reporting the verdict "
    "change nothing on the way. They are tested, past 2^16.",
    "The set operations and the code that drives the loops are tested past 2^16. Rounds, traces "
    "and replay rely on them. Answers do not: each is checked.",
    "Running times take random words and orders as ideal and floats as real. The cost of one stage "
    "on a PRAM is measured.",
    "Python, NumPy, z3, Arb, the kernel, the meaning of the code and the statements are right. The "
    "proofs guard against mistakes, not a hostile maintainer.",
)
