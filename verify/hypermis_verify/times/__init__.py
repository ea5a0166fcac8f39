"""The formulas of the proved running times. Their proofs are in `proofs.times`."""
