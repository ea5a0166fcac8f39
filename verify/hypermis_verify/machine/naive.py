"""The obvious way to write each primitive: right on a stronger machine, and refused on EREW."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from hypermis.pram import Cells, ConflictError, Machine, elementwise, gather, scan, scatter
from hypermis.pram.machine import MODES, Mode


def broadcast(source: Cells) -> Cells:
    copies = source.machine.allocate(3)
    with source.machine.step(3) as cpu:
        cpu.write(copies, cpu.id, cpu.read(source, 0))
    return copies


def reduce_or(flags: Cells) -> Cells:
    result = flags.machine.allocate(1)
    with flags.machine.step(flags.size) as cpu:
        cpu.write(result, 0, 1, when=cpu.read(flags, cpu.id))
    return result


def scan_in_place(values: Cells) -> Cells:
    return segmented_scan_in_place(values, values.machine.allocate(values.size))


def segmented_scan_in_place(values: Cells, heads: Cells) -> Cells:
    """Hillis and Steele's: each cell is read by a neighbour while its own processor writes it."""
    for exponent in range((values.size - 1).bit_length()):
        with values.machine.step(values.size - 2**exponent) as cpu:
            left, right = cpu.id, cpu.id + 2**exponent
            is_open = cpu.read(heads, right) == 0
            cpu.write(values, right, cpu.read(values, left) + cpu.read(values, right), when=is_open)
            cpu.write(heads, right, cpu.read(heads, left), when=is_open)
    return values


def compact_unmasked(values: Cells, keep: Cells) -> Cells:
    """Also writes the dropped values, to the cell of the kept value before them, which wins."""
    places = elementwise(lambda count: count - 1, scan(keep))
    return scatter(values, places, places.peek(places.size - 1) + 1)


def sort_by_counting(keys: Cells) -> Cells:
    ranks = keys.machine.allocate(keys.size)
    for rival in range(keys.size):
        with keys.machine.step(keys.size) as cpu:
            is_smaller = cpu.read(keys, rival) < cpu.read(keys, cpu.id)
            cpu.write(ranks, cpu.id, cpu.read(ranks, cpu.id) + is_smaller)
    return scatter(keys, ranks, keys.size)


def unmark_both_ends(marks: Cells) -> Cells:
    """Each end of one edge reads the other's mark and clears its own."""
    with marks.machine.step(2) as cpu:
        cpu.write(marks, cpu.id, 0, when=cpu.read(marks, 1 - cpu.id))
    return marks


@dataclass(frozen=True)
class Naive:
    name: str
    program: Callable[..., Cells]
    arguments: tuple[list[int], ...]
    result: list[int]
    weakest_mode: Mode


PROGRAMS = (
    Naive("broadcast", broadcast, ([7],), [7, 7, 7], "crew"),
    Naive("reduction", reduce_or, ([1, 0, 1],), [1], "crcw"),
    Naive("scan", scan_in_place, ([1, 2, 3, 4],), [1, 3, 6, 10], "crew"),
    Naive("segmented scan", segmented_scan_in_place, ([1, 2, 3], [1, 0, 1]), [1, 3, 3], "crew"),
    Naive("compaction", compact_unmasked, ([5, 6, 7], [1, 0, 1]), [5, 7], "crcw"),
    Naive("sorting", sort_by_counting, ([3, 1, 2],), [1, 2, 3], "crew"),
    Naive("vertices to edges", gather, ([1, 0, 0], [0, 1, 0, 2]), [1, 0, 1, 0], "crew"),
    Naive(
        "edges to vertices",
        lambda flags, members: scatter(flags, members, 3),
        ([1, 1, 1, 1], [0, 1, 0, 2]),
        [1, 1, 1],
        "crcw",
    ),
    Naive("both ends of an edge", unmark_both_ends, ([1, 1],), [0, 0], "crew"),
)


def faults() -> Iterator[str]:
    for naive in PROGRAMS:
        for mode in MODES:
            allowed = MODES.index(mode) >= MODES.index(naive.weakest_mode)
            expected, got = naive.result if allowed else "a refusal", _result(naive, Machine(mode))
            if got != expected:
                yield f"the naive {naive.name} on {mode.upper()} gives {got}, not {expected}"


def _result(naive: Naive, machine: Machine) -> object:
    try:
        return naive.program(*map(machine.load, naive.arguments)).unload().tolist()
    except ConflictError:
        return "a refusal"
