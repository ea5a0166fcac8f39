"""The proof scripts: of the rounds, the loops, the certifier and the running times."""
