"""The SplitMix64 sequence, used for random words and for hashing edges."""

import numpy as np
from numpy.typing import NDArray


def splitmix64(seed: int, positions: NDArray[np.int64]) -> NDArray[np.uint64]:
    """The outputs at `positions` (from 0) of the generator that starts in state `seed`."""
    z = (positions.astype(np.uint64) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    z += np.uint64(seed)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    words: NDArray[np.uint64] = z ^ (z >> np.uint64(31))
    return words
