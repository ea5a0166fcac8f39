"""The rules that a trace can break, by name. specs/traces.md has the same table."""

RULES = {
    "algorithm": "every round is one of the algorithm that the header names",
    "finish": "rounds go on until every vertex has a colour, and then they stop",
    "result": "the last line is the result, which is the set of blue vertices",
    "marking": "only uncoloured vertices are marked, and at p = 1 all of them are",
    "order": "an order lists exactly the uncoloured vertices",
    "probability": (
        "BL marks with p = 1/(2^(d+1)·Δ), where d and Δ are those of the distinct residuals at "
        "that stage (at the first stage, with fixed_p), and with p = 1 if d < 2"
    ),
    "unmark": "BL unmarks all vertices of all fully marked residuals, at once",
    "accept-marked": "BL accepts exactly the vertices that are still marked after unmarking",
    "accept-prefix": "KUW accepts the longest prefix of its order that completes no edge",
    "accept-not-last": (
        "the permutation algorithm accepts exactly the vertices that are last in no residual"
    ),
    "greedy": "greedy takes the next vertex, and rejects it exactly if it would complete an edge",
    "reject": (
        "a vertex is rejected exactly if it is the whole residual of a live edge, and all its "
        "edges are then deleted; KUW does this before it accepts, the others after"
    ),
    "nested-edges": "the clean-up deletes every edge whose residual contains that of another",
    "no-early-clean-up": (
        "the first round sees every edge, since the clean-up comes after a round; so does the "
        "first stage on a sample, since SBL does not clean up between samples"
    ),
    "small-dimension": (
        "SBL runs BL on the whole input exactly if the dimension is at most d and always_samples "
        "is false"
    ),
    "sampling": "SBL samples with the header's p while at least 1/p² vertices are uncoloured",
    "fail": (
        "a sample is a FAIL exactly if a residual of more than d vertices lies inside it, and a "
        "FAIL colours nothing"
    ),
    "adopt": "SBL accepts BL's answer on the sample, and rejects the rest of the sample",
}
