"""How many jobs to run at once."""

import os


def default_jobs() -> int:
    """A container may see far more cores than it gets, hence the cap."""
    affinity = getattr(os, "sched_getaffinity", None)
    return min(len(affinity(0)) if affinity else os.cpu_count() or 1, 8)
