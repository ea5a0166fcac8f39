"""Move values between a group and its items without concurrent access.

The items are sorted by group once. After that, segmented scans do the work.
"""

import operator
from typing import final

from hypermis.pram.faults import MachineError
from hypermis.pram.machine import Cells
from hypermis.pram.primitives import (
    Combine,
    elementwise,
    gather,
    last_word,
    reduce,
    require_size,
    scan,
    scan_short_segments,
    scatter,
    sort,
    tabulate,
)
from hypermis.pram.words import HIGHEST, maximum, where


@final
class Groups:
    """Items, each in one group. A group may be empty.

    `Groups(sizes)` makes consecutive groups of those sizes. With s the size of the largest,
    `spread` and `collect` take 2⌈log₂ s⌉ + 3 steps and linear work.
    """

    def __init__(self, sizes: Cells) -> None:
        self.machine = sizes.machine
        self.sizes = sizes
        ends = scan(sizes)
        self.starts = elementwise(operator.sub, ends, sizes)
        self.items = last_word(ends)
        self.largest = reduce(
            elementwise(lambda k: where(k < 0, HIGHEST, k), sizes), maximum
        ).peek()
        if self.largest == HIGHEST:
            raise MachineError("the size of a group cannot be negative")
        self._heads = self._at_starts(sizes)
        self._lined_up: Cells | None = None  # the items group by group, if that is not their order
        self._keys: Cells | None = None  # each item's group, kept where concurrent reads can use it
        if self.machine.mode != "erew":
            self._keys = self.keys()

    @staticmethod
    def by_key(keys: Cells, count: int) -> "Groups":
        """`count` groups, with item i in group `keys[i]`. This is the one sort."""
        machine = keys.machine
        ordered, origins = sort(keys)
        sizes = machine.allocate(count, "groups")
        # A group's size is where its run of keys ends, less where it starts.
        shadow = elementwise(lambda key: key, ordered)
        with machine.step(keys.size) as cpu:
            key, is_last = cpu.read(ordered, cpu.id), cpu.id == keys.size - 1
            following = cpu.read(shadow, cpu.id + 1, when=is_last == 0)
            cpu.write(sizes, key, cpu.id + 1, when=is_last | (key != following))
        with machine.step(max(keys.size - 1, 0)) as cpu:
            key = cpu.read(ordered, cpu.id + 1)
            starts = key != cpu.read(shadow, cpu.id)
            cpu.write(sizes, key, cpu.read(sizes, key, when=starts) - cpu.id - 1, when=starts)
        groups = Groups(sizes)
        groups._lined_up = origins
        groups._keys = None if machine.mode == "erew" else keys
        return groups

    def spread(self, values: Cells) -> Cells:
        """Each item gets its group's value. With concurrent reads that is one step."""
        require_size(self.sizes.size, values)
        if self._keys is not None:
            return gather(values, self._keys)
        return self._to_items(self._scan(self._at_starts(values), operator.add))

    def collect(self, values: Cells, combine: Combine = operator.add, empty: int = 0) -> Cells:
        """Each group gets its items' values combined, or `empty` if it has none."""
        require_size(self.items, values)
        lined_up = values if self._lined_up is None else gather(values, self._lined_up)
        sums = self._scan(lined_up, combine)
        totals = self.machine.allocate(self.sizes.size)
        with self.machine.step(totals.size) as cpu:
            size = cpu.read(self.sizes, cpu.id)
            total = cpu.read(sums, cpu.read(self.starts, cpu.id) + size - 1, when=size)
            cpu.write(totals, cpu.id, where(size, total, empty))
        return totals

    def any(self, flags: Cells) -> Cells:
        """1 for each group that has a 1 among its items. With concurrent writes, one step."""
        if self._keys is None or self.machine.mode != "crcw":
            return self.collect(flags, operator.or_)
        require_size(self.items, flags)
        found = self.machine.allocate(self.sizes.size)
        with self.machine.step(self.items) as cpu:
            cpu.write(found, cpu.read(self._keys, cpu.id), 1, when=cpu.read(flags, cpu.id))
        return found

    def keys(self) -> Cells:
        """Each item's group."""
        return self.spread(tabulate(self.machine, self.sizes.size, lambda group: group))

    def ranks(self) -> Cells:
        """Each item's place within its group, from 0."""
        later = elementwise(lambda head: head == 0, self._heads)
        return self._to_items(self._scan(later, operator.add))

    def _at_starts(self, values: Cells) -> Cells:
        line = self.machine.allocate(self.items)
        with self.machine.step(values.size) as cpu:
            start, value = cpu.read(self.starts, cpu.id), cpu.read(values, cpu.id)
            cpu.write(line, start, value, when=cpu.read(self.sizes, cpu.id))
        return line

    def _scan(self, line: Cells, combine: Combine) -> Cells:
        return scan_short_segments(line, self._heads, combine, self.largest)

    def _to_items(self, line: Cells) -> Cells:
        return line if self._lined_up is None else scatter(line, self._lined_up, self.items)
