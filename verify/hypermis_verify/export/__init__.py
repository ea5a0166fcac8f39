"""The steps that z3 proves, written out for other solvers. Nothing here is trusted."""
