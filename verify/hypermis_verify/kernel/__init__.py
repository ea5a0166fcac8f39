"""What decides whether a claim is proved: formulas, queries, the solver and the rules."""
