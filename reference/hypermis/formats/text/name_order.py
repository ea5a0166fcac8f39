"""Sort names by their bytes, with no Python object for each."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.names import Names, rough_order
from hypermis.hypergraph.incidence import Ints

_AT_A_TIME = 1 << 15
_SAMPLES_PER_BUCKET = 32


def sort_by_name(positions: Ints, names_at: Callable[[Ints], Names]) -> None:
    """Sort in place by the bytes of the names, as Python would. The names must be distinct.

    A table of all names would take too much memory. So a sample of them divides the names into
    buckets, and each bucket is sorted on its own.
    """
    if len(positions) < 2:
        return
    batches = np.array_split(positions, 1 + len(positions) // _AT_A_TIME)
    width = _key_width(names_at(positions[:: len(batches)]).lengths)

    def keys(names: Names) -> NDArray[np.void]:
        """NumPy compares these byte by byte, several times as fast as it does strings."""
        return names.padded(width).view(f"V{8 * width}").ravel()

    sample = np.sort(keys(names_at(positions[:: _AT_A_TIME // _SAMPLES_PER_BUCKET])))
    bounds = sample[_SAMPLES_PER_BUCKET::_SAMPLES_PER_BUCKET]
    number = np.min_scalar_type(len(bounds))
    buckets = np.concatenate(
        [bounds.searchsorted(keys(names_at(batch))).astype(number) for batch in batches]
    )
    positions[:] = positions[buckets.argsort(kind="stable")]
    for i, bucket in enumerate(np.split(positions, np.bincount(buckets).cumsum()[:-1])):
        # A key between two bounds starts as both of them do.
        is_between = 0 < i < len(bounds)
        shared = _shared_length(bounds[i - 1], bounds[i]) if is_between else 0
        names = names_at(bucket)
        order = _ascending(keys(names), shared)
        bucket[:] = bucket[order]
        # Names that fill their key may have been cut off. They get wider keys.
        fills_key = np.flatnonzero(names.lengths[order] >= 8 * width)
        long_names = bucket[fills_key]
        del names  # It is a copy, which need not stay in memory during the call below.
        sort_by_name(long_names, names_at)
        bucket[fills_key] = long_names


def _key_width(lengths: Ints) -> int:
    """Enough words for the longest name, but no more than about twice the median needs."""
    ascending = np.sort(lengths)
    return 1 + min(int(ascending[-1]), 8 + 2 * int(ascending[len(ascending) // 2])) // 8


def _shared_length(key: np.void, other: np.void) -> int:
    """The index of the first byte in which two keys differ, or 0 if there is none."""
    return int((np.frombuffer(key, np.uint8) != np.frombuffer(other, np.uint8)).argmax())


def _ascending(keys: NDArray[np.void], shared: int) -> Ints:
    """The order of keys that all start with the same `shared` bytes.

    Numbers sort far more quickly. So the keys are first sorted by their next few bytes, read as
    one number. Only those that tie are then compared whole.
    """
    start = min(shared, keys.itemsize - 8)
    letters = keys.view(np.uint8).reshape(len(keys), keys.itemsize)
    numbers = letters[:, start : start + 8].view(">u8")[:, 0].astype(np.uint64)
    order, opens_run = rough_order(numbers)
    ties = np.flatnonzero(~(opens_run & np.append(opens_run[1:], True)))
    order[ties] = order[ties][keys.take(order[ties]).argsort()]
    return order
