"""Check that the machine refuses exactly the steps that each mode forbids."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product

from hypermis.pram import ConflictError, Machine
from hypermis.pram.machine import MODES, Mode

# One read or write, with each processor's address; None is an idle processor.
Instruction = tuple[bool, Sequence[int | None]]


def faults(processors: int) -> Iterator[str]:
    """Try every step of two instructions on two cells, and evenly spaced addresses as well."""
    listed = product((None, 0, 1), repeat=processors)
    spaced = (range(a, a + b * processors, b) for a in range(4) for b in range(1, 4))
    for patterns in (listed, spaced):
        for step in product(product((False, True), patterns), repeat=2):
            for mode in MODES:
                if _is_refused(step, mode) != _conflicts(step, mode):
                    yield f"{mode.upper()} misjudges the step (is a write, addresses) {step}"


def _conflicts(step: Sequence[Instruction], mode: Mode) -> bool:
    uses = [
        (processor, cell)
        for is_write, addresses in step
        for processor, cell in enumerate(addresses)
        if cell is not None and (mode == "erew" or (mode == "crew" and is_write))
    ]
    return any(p != q and a == b for (p, a), (q, b) in combinations(uses, 2))


def _is_refused(step: Sequence[Instruction], mode: Mode) -> bool:
    machine, processors = Machine(mode), len(step[0][1])
    cells = machine.allocate(4 + 3 * processors)
    try:
        with machine.step(processors) as cpu:
            for is_write, addresses in step:
                if isinstance(addresses, range):
                    address, when = cpu.id * addresses.step + addresses.start, None
                else:
                    table = machine.load([-1 if cell is None else cell for cell in addresses])
                    address = cpu.read(table, cpu.id)
                    when = address >= 0
                if is_write:
                    cpu.write(cells, address, 1, when)
                else:
                    cpu.read(cells, address, when)
    except ConflictError:
        return True
    return False
