"""The algorithms: for each, one round as a pure function and the loop that repeats it."""
