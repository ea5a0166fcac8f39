"""The loops of the algorithms, run with every number and every random choice unknown.

`execution` follows the source from `Plan.steps` down, one `path` at a time, with the `meaning` in
which sets are terms. Each path leaves claims for z3, and `steps` holds its steps to their rounds.
"""
