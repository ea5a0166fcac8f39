"""Wrong versions of the code and of the bounds, which show that the proofs can fail.

`variant` is the mechanism. `rounds` and `times` list the mistakes.
"""
