"""One turn of a loop, run on unknown sets and real numbers, for the running times."""
