"""Draw samples from a program for `hypermis distribution`, one run for each seed."""

import math
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from itertools import count, islice
from shlex import join
from threading import Event
from typing import Any

from hypermis import BudgetError, Hypergraph, HypermisError, InputError
from hypermis.formats.solutions import loads_solution
from hypermis_verify.cores import default_jobs
from hypermis_verify.oracle.running.process import describe_status, run_process, waits

SEED = "{seed}"
_MOST_OUTPUT = 1 << 20
_RUNS_A_JOB = 32


class CandidateError(HypermisError):
    """The candidate crashed, or printed something that is no set of vertices."""


def sample_command(
    h: Hypergraph,
    command: Sequence[str],
    stdin: bytes,
    seeds: Iterable[int],
    *,
    timeout: float,
    jobs: int | None,
    on_progress: Callable[[int], None],
) -> Generator[frozenset[Any], None, None]:
    """What `command` prints with each seed in place of `SEED`, in the order of the seeds."""
    stop = Event()

    def sample(seed: int) -> frozenset[Any]:
        words = [word.replace(SEED, str(seed)) for word in command]
        run = run_process(words, stdin, timeout=timeout, max_output=_MOST_OUTPUT, stop=stop)
        who = f"`{join(words)}`"
        if run.ending == "timeout":
            raise BudgetError(f"{who} did not end within {timeout:g} s; --timeout allows more")
        if run.ending == "flood":
            raise CandidateError(f"{who} printed more than {_MOST_OUTPUT:,} bytes")
        if run.status:
            last_words = run.stderr.decode(errors="replace").strip()[-300:]
            said = f", after {last_words!r}" if last_words else ""
            raise CandidateError(f"{who} {describe_status(run.status)}{said}")
        try:
            return loads_solution(h, run.stdout.decode("utf-8-sig", errors="replace"))
        except InputError as error:
            raise CandidateError(f"{who} printed no set of vertices: {error.cause}") from None

    waiting, done = iter(seeds), count(1)
    jobs = jobs or default_jobs()
    pool = ThreadPoolExecutor(jobs)
    try:
        while batch := list(islice(waiting, jobs * _RUNS_A_JOB)):
            for future in [pool.submit(sample, seed) for seed in batch]:
                # One endless wait would miss a signal that goes to another thread.
                for seconds in waits(math.inf, stop):
                    if wait([future], seconds).done:
                        break
                on_progress(next(done))
                yield future.result()
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)
