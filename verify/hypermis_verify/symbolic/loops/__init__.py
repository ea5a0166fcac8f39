"""Proofs of whole algorithms, by symbolic execution of the loops that run.

`interpreter` follows the source from `Plan.steps` down, one `path` at a time, with the invariant
rule of `heads` at each loop. That leaves `claims` for z3, and `theorems` makes checks of them.
"""
