"""The classic EREW programs. L is ⌈log₂ n⌉ for n cells; none changes its arguments."""

import operator
from collections.abc import Callable, Iterator

from hypermis.pram.faults import MachineError
from hypermis.pram.machine import Cells, Machine
from hypermis.pram.words import Operand, Word, where

Combine = Callable[[Word, Word], Word]  # must be associative


def tabulate(machine: Machine, size: int, function: Callable[[Word], Operand]) -> Cells:
    """Cell i gets `function(i)`. One step."""
    result = machine.allocate(size)
    with machine.step(size) as cpu:
        cpu.write(result, cpu.id, function(cpu.id))
    return result


def elementwise(function: Callable[..., Operand], first: Cells, *others: Cells) -> Cells:
    """Cell i gets `function` of cell i of each array. One step."""
    require_size(first.size, *others)
    result = first.machine.allocate(first.size)
    with first.machine.step(first.size) as cpu:
        i = cpu.id
        cpu.write(result, i, function(*[cpu.read(cells, i) for cells in (first, *others)]))
    return result


def gather(values: Cells, addresses: Cells) -> Cells:
    """Cell i gets `values[addresses[i]]`. One step; on EREW the addresses must differ."""
    result = values.machine.allocate(addresses.size)
    with values.machine.step(addresses.size) as cpu:
        cpu.write(result, cpu.id, cpu.read(values, cpu.read(addresses, cpu.id)))
    return result


def scatter(values: Cells, addresses: Cells, size: int) -> Cells:
    """Of `size` zeros, cell `addresses[i]` gets `values[i]`. One step; only CRCW allows repeats."""
    require_size(values.size, addresses)
    result = values.machine.allocate(size)
    with values.machine.step(values.size) as cpu:
        cpu.write(result, cpu.read(addresses, cpu.id), cpu.read(values, cpu.id))
    return result


def broadcast(source: Cells, size: int) -> Cells:
    """`size` copies of `source[0]`, by doubling. L + 1 steps, or one with concurrent reads."""
    machine = source.machine
    copies = machine.allocate(size)
    made = min(size, 1) if machine.mode == "erew" else size
    with machine.step(made) as cpu:
        cpu.write(copies, cpu.id, cpu.read(source, 0))
    while made < size:
        with machine.step(min(made, size - made)) as cpu:
            cpu.write(copies, cpu.id + made, cpu.read(copies, cpu.id))
        made *= 2
    return copies


def reduce(values: Cells, combine: Combine = operator.add) -> Cells:
    """One cell with all the values combined, or 0 if there are none. L + 2 steps."""
    partial = _copy(values)
    for half in _powers_below(values.size):
        with values.machine.step((values.size + half - 1) // (2 * half)) as cpu:
            left = cpu.id * (2 * half)
            both = combine(cpu.read(partial, left), cpu.read(partial, left + half))
            cpu.write(partial, left, both)
    total = values.machine.allocate(1)
    with values.machine.step(min(values.size, 1)) as cpu:
        cpu.write(total, cpu.id, cpu.read(partial, cpu.id))
    return total


def scan(values: Cells, combine: Combine = operator.add) -> Cells:
    """Cell i gets values 0..i combined (Brent and Kung). 2L + 1 steps."""
    sums = _copy(values)
    for count, first, half in _sweeps(values.size, values.size):
        with values.machine.step(count) as cpu:
            left = cpu.id * (2 * half) + first
            right = left + half
            cpu.write(sums, right, combine(cpu.read(sums, left), cpu.read(sums, right)))
    return sums


def segmented_scan(values: Cells, heads: Cells, combine: Combine = operator.add) -> Cells:
    """A scan that starts afresh at each cell whose head is not 0. 2L + 1 steps."""
    return scan_short_segments(values, heads, combine, longest=values.size)


def scan_short_segments(values: Cells, heads: Cells, combine: Combine, longest: int) -> Cells:
    """A segmented scan in 2⌈log₂ longest⌉ + 1 steps, given that no segment is longer."""
    require_size(values.size, heads)
    machine = values.machine
    sums, closed = machine.allocate(values.size), machine.allocate(values.size)
    with machine.step(values.size) as cpu:
        cpu.write(sums, cpu.id, cpu.read(values, cpu.id))
        cpu.write(closed, cpu.id, cpu.read(heads, cpu.id))
    for count, first, half in _sweeps(values.size, longest):
        with machine.step(count) as cpu:
            left = cpu.id * (2 * half) + first
            right = left + half
            own, has_head = cpu.read(sums, right), cpu.read(closed, right)
            cpu.write(sums, right, where(has_head, own, combine(cpu.read(sums, left), own)))
            cpu.write(closed, right, has_head | cpu.read(closed, left))
    return sums


def _sweeps(size: int, longest: int) -> Iterator[tuple[int, int, int]]:
    """A scan's steps: `count` cells from `first`, 2·`half` apart, each feed the cell `half` on.

    The way up totals ever larger blocks, and stops once each block must hold a segment's head.
    The way down carries the finished totals into the blocks that follow.
    """
    halves = list(_powers_below(longest))
    for half in halves:
        if size >= 2 * half:
            yield size // (2 * half), half - 1, half
    for half in reversed(halves):
        if size >= 3 * half:
            yield (size - half) // (2 * half), 2 * half - 1, half


def compact(values: Cells, keep: Cells) -> Cells:
    """The values whose `keep` is not 0, in order. 2L + 4 steps."""
    require_size(values.size, keep)
    places = scan(elementwise(lambda flag: flag != 0, keep))
    kept = values.machine.allocate(last_word(places))
    with values.machine.step(values.size) as cpu:
        i = cpu.id
        cpu.write(kept, cpu.read(places, i) - 1, cpu.read(values, i), when=cpu.read(keep, i))
    return kept


def sort(keys: Cells) -> tuple[Cells, Cells]:
    """The keys ascending, and where each came from; stable. Bitonic: L(L + 1)/2 + 2 steps."""
    ordered, origins = _copy(keys), tabulate(keys.machine, keys.size, lambda i: i)
    for run in _powers_below(keys.size):
        _compare_exchange(ordered, origins, run, partner_bits=2 * run - 1)
        for half in reversed(list(_powers_below(run))):
            _compare_exchange(ordered, origins, half, partner_bits=half)
    return ordered, origins


def _compare_exchange(keys: Cells, origins: Cells, half: int, partner_bits: int) -> None:
    """One layer. All comparators point the same way, so those past the end can be left out."""
    size = keys.size
    with keys.machine.step(size // (2 * half) * half + max(0, size % (2 * half) - half)) as cpu:
        high = cpu.id + (cpu.id & -half) + half
        low = high ^ partner_bits
        a, b = cpu.read(keys, low), cpu.read(keys, high)
        from_a, from_b = cpu.read(origins, low), cpu.read(origins, high)
        swap = (a > b) | (a == b) & (from_a > from_b)
        cpu.write(keys, low, b, when=swap)
        cpu.write(keys, high, a, when=swap)
        cpu.write(origins, low, from_b, when=swap)
        cpu.write(origins, high, from_a, when=swap)


def number_distinct(keys: Cells) -> tuple[Cells, int]:
    """For each key, how many distinct keys are smaller; and how many there are in all."""
    ordered, origins = sort(keys)
    rises = elementwise(operator.ne, ordered, _previous(ordered))
    numbers = scan(rises)
    return scatter(numbers, origins, keys.size), last_word(numbers) + (keys.size > 0)


def _previous(values: Cells) -> Cells:
    """Cell i gets `values[i - 1]`, and the first cell keeps its own value."""
    shifted = _copy(values)
    with values.machine.step(max(values.size - 1, 0)) as cpu:
        cpu.write(shifted, cpu.id + 1, cpu.read(values, cpu.id))
    return shifted


def last_word(values: Cells) -> int:
    return values.peek(values.size - 1) if values.size else 0


def require_size(size: int, *arrays: Cells) -> None:
    for cells in arrays:
        if cells.size != size:
            raise MachineError(f"expected an array of {size} cells, and got one of {cells.size}")


def _copy(values: Cells) -> Cells:
    return elementwise(lambda value: value, values)


def _powers_below(bound: int) -> Iterator[int]:
    return (1 << exponent for exponent in range(max(bound - 1, 0).bit_length()))
