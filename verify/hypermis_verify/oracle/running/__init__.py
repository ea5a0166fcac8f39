"""Running a solver: a program or a function, here or on a cluster, within time limits."""
