"""Running times: termination, expected rounds, and the lemmas about one stage of BL.

Read `rules` first, beside specs/running-times.md, and then the proofs: `termination`, `kuw`, `sbl`
and `lemmas`. They argue about the `turns` of the real loops, and `argument` gives the steps to z3.
"""
