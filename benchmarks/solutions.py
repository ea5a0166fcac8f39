"""The CPU time to read one set from a solution file, in each of the usual ways to write it.

python -m benchmarks.solutions [VERTICES]
"""

import sys
import time

import numpy as np

from hypermis.formats.solutions.readings import text_readings

_REPEATS = 5


def texts(n: int) -> dict[str, str]:
    chosen = np.sort(np.random.default_rng(0).permutation(n)[: n // 2] + 1).tolist()
    words = list(map(str, chosen))
    return {
        "one line": " ".join(words),
        "a line each": "\n".join(words),
        "commas": ",".join(words),
        "a Python list": str(chosen),
        "PACE": "\n".join([str(len(words)), *words]),
        "after a comment": "\n".join(["c found by greedy", *words]),
    }


def seconds(text: str, n: int) -> float:
    start = time.process_time()
    text_readings(
        text, range(1, n + 1), name="solution", format=None, hitting_set=False, pace_instance=True
    )
    return time.process_time() - start


def main(n: int) -> None:
    cases = texts(n)
    # The layouts take turns, so that a busy moment cannot spoil every repeat of one.
    rounds = [[seconds(text, n) for text in cases.values()] for _ in range(_REPEATS)]
    best = list(map(min, zip(*rounds, strict=True)))
    print("| layout | CPU seconds | ratio |\n|---|--:|--:|")
    for layout, taken in zip(cases, best, strict=True):
        print(f"| {layout} | {taken:.3f} | {taken / best[0]:.1f} |")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1_000_000)
