"""The reads and writes that one step makes to one array, and whether they are exclusive."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hypermis.hypergraph.incidence import Ints
from hypermis.pram.words import Values, as_array


class Access(NamedTuple):
    """Processor `processors[k]` uses cell `addresses[k]`; a read has no `written`."""

    processors: Values
    addresses: Values
    written: Ints | int | None


def as_index(addresses: Values) -> Ints | slice:
    if isinstance(addresses, range):
        return slice(addresses.start, addresses.stop, addresses.step)
    return addresses


def first_outside(addresses: Values, size: int) -> int | None:
    """The place in `addresses` of the first that is negative or not below `size`."""
    if not len(addresses):
        return None
    if isinstance(addresses, range):
        if addresses[0] >= 0 and addresses[-1] < size:
            return None
    elif addresses.view(np.uint64).max() < size:
        return None
    return int((as_array(addresses).view(np.uint64) >= size).argmax())


def shared_cell(accesses: Sequence[Access], size: int) -> int | None:
    """The lowest cell that two different processors use."""
    if _are_disjoint_ranges(accesses):
        return None
    # Each processor writes its number into the cells that it uses. If two share a cell, one of them
    # then finds another number there.
    signatures = np.empty(size, dtype=np.int64)
    signed = [(as_array(access.addresses), as_array(access.processors)) for access in accesses]
    for addresses, processors in signed:
        signatures[addresses] = processors
    lost = [addresses[signatures[addresses] != processors] for addresses, processors in signed]
    return min((int(cells.min()) for cells in lost if len(cells)), default=None)


def _are_disjoint_ranges(accesses: Sequence[Access]) -> bool:
    """A quick proof that no cell is shared, for addresses that are ranges with one stride.

    It applies if any two ranges have the same start, or starts that differ modulo the stride.
    """
    starts: dict[int, int] = {}
    stride = None
    for _, addresses, _ in accesses:
        if not isinstance(addresses, range) or stride not in (None, addresses.step):
            return False
        stride = addresses.step
        if starts.setdefault(addresses.start % stride, addresses.start) != addresses.start:
            return False
    return True


def users_of(cell: int, accesses: Sequence[Access]) -> list[tuple[int, str]]:
    """The processors that use `cell`, ascending; one that both reads and writes it "writes"."""
    actions: dict[int, str] = {}
    for processors, addresses, written in accesses:
        for processor in as_array(processors)[as_array(addresses) == cell].tolist():
            if written is not None or processor not in actions:
                actions[processor] = "reads" if written is None else "writes"
    return sorted(actions.items())


def by_priority(writes: Sequence[Access]) -> Access:
    """The writes that take effect on a CRCW machine.

    In each cell the lowest processor wins, with the last value that it wrote there.
    """
    latest_first = writes[::-1]
    processors = np.concatenate([as_array(write.processors) for write in latest_first])
    addresses = np.concatenate([as_array(write.addresses) for write in latest_first])
    written = np.concatenate([np.full(len(w.addresses), w.written) for w in latest_first])
    ranked = processors.argsort(kind="stable")
    winners = ranked[np.unique(addresses[ranked], return_index=True)[1]]
    return Access(processors[winners], addresses[winners], written[winners])
