"""The SplitMix64 sequence, used for random words and for hashing edges."""

import numpy as np
from numpy.typing import NDArray

_GAMMA = 0x9E3779B97F4A7C15


def splitmix64(seed: int, positions: NDArray[np.int64]) -> NDArray[np.uint64]:
    """The outputs at `positions` (from 0) of the generator that starts in state `seed`."""
    z = positions.astype(np.uint64)
    z *= _GAMMA
    z += (seed + _GAMMA) % 2**64
    z ^= z >> 30
    z *= 0xBF58476D1CE4E5B9
    z ^= z >> 27
    z *= 0x94D049BB133111EB
    z ^= z >> 31
    return z
