"""From the options of `solve` to a checked run and its records."""
