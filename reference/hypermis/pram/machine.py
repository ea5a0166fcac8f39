"""A PRAM whose processors all take each step together. Every read and write is checked."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Literal, NoReturn, Self, final, get_args

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph.incidence import Ints
from hypermis.pram.accesses import (
    Access,
    as_index,
    by_priority,
    first_outside,
    shared_cell,
    users_of,
)
from hypermis.pram.faults import ConflictError, MachineError
from hypermis.pram.meter import Cost, Meter
from hypermis.pram.words import Operand, Registers, Values, Word, as_array

Mode = Literal["erew", "crew", "crcw"]
MODES: tuple[Mode, ...] = get_args(Mode)

MAX_ACCESSES = 8
_MAX_LENGTH = 2**31 - 1  # so that a pair of addresses fits in one word


@final
class Machine:
    """Shared memory and processors. The Python program that uses them is called the *host*.

    The host issues each step to all processors at once.

    `loaded` and `unloaded` count the words that entered and left for free, `zeroed` the cells that
    were cleared for free, and `control_words` those that the host paid a step to see.
    """

    def __init__(self, mode: Mode = "erew") -> None:
        if mode not in MODES:
            raise InputError(f"unknown mode {mode!r}; choose from {', '.join(MODES)}")
        self.mode = mode
        self.loaded = self.unloaded = self.zeroed = self.control_words = 0
        self._meter = Meter()
        self._in_step = False

    def allocate(self, size: int, name: str = "cells") -> "Cells":
        """An array of zeros. It is live until the program drops its last reference to it."""
        self.zeroed += _length(size, "cells")
        return Cells(self, np.zeros(size, dtype=np.int64), name)

    def load(self, words: Sequence[int] | Ints, name: str = "cells") -> "Cells":
        """Put input or random numbers into new cells, at no cost."""
        try:
            given = np.asarray(words) if len(words) else np.zeros(0, dtype=np.int64)
            (size,), loaded = given.shape, given.astype(np.int64, casting="safe")
        except (TypeError, ValueError):
            raise MachineError("load takes a flat sequence of signed 64-bit numbers") from None
        self.loaded += _length(size, "cells")
        return Cells(self, loaded, name)

    def step(self, processors: int) -> "Processors":
        """`with machine.step(n) as cpu:` runs its block as one step of processors 0..n-1."""
        return Processors(self, _length(processors, "processors"))

    @contextmanager
    def phase(self, name: str) -> Iterator[None]:
        """Charge the block to `name`, apart from any phase inside it."""
        outer, self._meter.phase = self._meter.phase, name
        try:
            yield
        finally:
            self._meter.phase = outer

    @property
    def phases(self) -> dict[str, Cost]:
        return self._meter.by_phase()

    @property
    def cost(self) -> Cost:
        return sum(self.phases.values(), Cost())


def _length(count: int, unit: str) -> int:
    if not isinstance(count, (int, np.integer)) or not 0 <= count <= _MAX_LENGTH:
        raise MachineError(f"the number of {unit} must be from 0 to 2^31 - 1, not {count!r}")
    return int(count)


@final
class Cells:
    """An array in a machine's shared memory, made by `Machine.allocate` or `Machine.load`."""

    __slots__ = ("_words", "machine", "name", "size")

    def __init__(self, machine: Machine, words: Ints, name: str) -> None:
        self.machine, self._words, self.name, self.size = machine, words, name, len(words)
        machine._meter.claim(self.size)

    def __del__(self) -> None:
        self.machine._meter.release(self.size)

    def __reduce__(self) -> NoReturn:
        raise MachineError("cells are copied by a step, not by the host")

    def __repr__(self) -> str:
        return f"<Cells {self.name!r} size={self.size}>"

    def peek(self, address: int = 0) -> int:
        """Let the host read one cell, which costs a step."""
        with self.machine.step(1) as cpu:
            word = cpu.read(self, address)
        self.machine.control_words += 1
        return int(word._values[0])

    def unload(self) -> Ints:
        """Copy the cells out as output, at no cost."""
        self.machine.unloaded += self.size
        return self._words.copy()


@final
class Processors:
    """The processors of one step. Reads see the memory as it was, and writes land at the end."""

    __slots__ = ("_accesses", "_all", "_machine", "_made", "_registers")

    def __init__(self, machine: Machine, count: int) -> None:
        self._machine = machine
        self._all = range(count)
        self._registers = Registers(machine._meter.time + 1)
        self._accesses: dict[Cells, list[Access]] = {}
        self._made = MAX_ACCESSES  # none is allowed outside `with`

    def __enter__(self) -> Self:
        if self._machine._in_step or not self._registers.is_open:
            self._registers.refuse("a step runs once, and not inside another")
        self._machine._in_step = True
        self._made = 0
        return self

    def __exit__(self, error_type: type[BaseException] | None, *_: object) -> None:
        accesses, self._accesses = self._accesses, {}
        self._machine._in_step = self._registers.is_open = False
        self._made = MAX_ACCESSES
        if error_type is None and self._all:
            for cells, made in accesses.items():
                self._check_exclusive(cells, made)
            for cells, made in accesses.items():
                self._commit(cells, made)
            self._machine._meter.charge(len(self._all))

    @property
    def id(self) -> Word:
        """Each processor's own number."""
        return Word(self._all, self._registers)

    def read(self, cells: Cells, address: Operand, when: Word | None = None) -> Word:
        """`cells[address]`. A processor whose `when` is 0 touches nothing and gets 0."""
        processors, addresses = self._locate(cells, address, when)
        self._accesses.setdefault(cells, []).append(Access(processors, addresses, None))
        found = cells._words[as_index(addresses)]
        if when is None:
            return Word(found.copy(), self._registers)
        words = np.zeros(len(self._all), dtype=np.int64)
        words[processors] = found
        return Word(words, self._registers)

    def write(
        self, cells: Cells, address: Operand, value: Operand, when: Word | None = None
    ) -> None:
        """Set `cells[address]`, except in a processor whose `when` is 0."""
        processors, addresses = self._locate(cells, address, when)
        words = self._registers.open(value)
        written = words if isinstance(words, int) else as_array(words)[as_index(processors)]
        self._accesses.setdefault(cells, []).append(Access(processors, addresses, written))

    def _locate(self, cells: Cells, address: Operand, when: Word | None) -> tuple[Values, Values]:
        """The processors that take part in an access, and their addresses."""
        self._made += 1
        if self._made > MAX_ACCESSES:
            self._registers.refuse(
                f"a processor may make at most {MAX_ACCESSES} reads and writes, inside the `with`"
            )
        if not isinstance(cells, Cells) or cells.machine is not self._machine:
            self._registers.refuse("only this machine's cells can be read and written")
        processors: Values = self._all
        addresses = self._spread(address)
        if when is not None:
            processors = as_array(self._spread(when)).nonzero()[0]
            addresses = as_array(addresses)[processors]
        stray = first_outside(addresses, cells.size) if self._all else None
        if stray is not None:
            self._registers.refuse(
                f"processor {processors[stray]} uses {cells.name}[{addresses[stray]}], "
                f"outside its {cells.size} cells"
            )
        return processors, addresses

    def _spread(self, operand: Operand) -> Values:
        words = self._registers.open(operand)
        return np.full(len(self._all), words) if isinstance(words, int) else words

    def _check_exclusive(self, cells: Cells, accesses: list[Access]) -> None:
        if self._machine.mode == "crcw":
            return
        if self._machine.mode == "crew":
            accesses = [access for access in accesses if access.written is not None]
        cell = shared_cell(accesses, cells.size)
        if cell is not None:
            (one, does), (other, also_does) = users_of(cell, accesses)[:2]
            name = f"{cells.name}[{cell}]"
            raise ConflictError(self._registers.step, name, (one, other), (does, also_does))

    def _commit(self, cells: Cells, accesses: list[Access]) -> None:
        writes = [access for access in accesses if access.written is not None]
        if writes and self._machine.mode == "crcw":
            writes = [by_priority(writes)]
        for _, addresses, written in writes:
            assert written is not None
            cells._words[as_index(addresses)] = written
