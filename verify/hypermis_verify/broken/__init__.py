"""Wrong rounds, which the proofs must refute. They show that the proofs can fail."""
