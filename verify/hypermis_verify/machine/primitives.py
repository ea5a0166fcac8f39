"""Compare the primitives with sequential definitions, and with their stated step bounds."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, product
from typing import Any

from hypermis import pram
from hypermis.pram import Cells, Groups, Machine, Word

_HALF = 16


def faults(largest: int, largest_in_full: int) -> Iterator[str]:
    """One input of each size up to `largest`, and every 0/1 pattern up to `largest_in_full`."""
    for n in range(largest + 1):
        yield from _oblivious(n)
        yield from _patterned([(i * i + n) % 5 for i in range(n)])
    for n in range(largest_in_full + 1):
        for pattern in product((0, 1), repeat=n):
            yield from _patterned(pattern)


def _oblivious(n: int) -> Iterator[str]:
    L = _log(n)
    yield from _held("broadcast", lambda x: pram.broadcast(x, n), [[7]], [7] * n, L + 1)
    units = [_interval(i, i + 1) for i in range(n)]
    yield from _held("reduce", lambda x: pram.reduce(x, _join), [units], [_interval(0, n)], L + 2)
    prefixes = [_interval(0, i + 1) for i in range(n)]
    yield from _held("scan", lambda x: pram.scan(x, _join), [units], prefixes, 2 * L + 1)


def _patterned(keys: Sequence[int]) -> Iterator[str]:
    """`keys` serve as the heads of segments, as flags, as keys to sort and as groups."""
    n, L = len(keys), _log(len(keys))
    places = range(n)
    units = [_interval(i, i + 1) for i in places]
    starts = accumulate((i if keys[i] else 0 for i in places), max)
    yield from _held(
        "segmented_scan",
        lambda values, heads: pram.segmented_scan(values, heads, _join),
        [units, keys],
        [_interval(start, i + 1) for i, start in enumerate(starts)],
        2 * L + 1,
    )
    kept = [i for i in places if keys[i]]
    yield from _held("compact", pram.compact, [places, keys], kept, 2 * L + 4)
    order = sorted(places, key=keys.__getitem__)
    yield from _held("sort", lambda x: pram.sort(x)[1], [keys], order, L * (L + 1) // 2 + 2)

    count = max(keys, default=0) + 2
    machine = Machine()
    groups = Groups.by_key(machine.load(keys), count)
    steps = 2 * _log(max(map(keys.count, range(count)))) + 3
    values = range(10, 10 + count)
    yield from _held("spread", groups.spread, [values], [values[k] for k in keys], steps, machine)
    sums = [sum(units[i] for i in places if keys[i] == group) for group in range(count)]
    yield from _held("collect", groups.collect, [units], sums, steps, machine)


def _held(
    name: str,
    program: Callable[..., Cells],
    arguments: list[Any],
    expected: list[int],
    most_steps: int,
    machine: Machine | None = None,
) -> Iterator[str]:
    machine = machine or Machine()
    before = machine.cost.time
    got = program(*map(machine.load, arguments)).unload().tolist()
    steps = machine.cost.time - before
    if got != expected:
        yield f"{name} of {arguments} gives {got}, not {expected}"
    if steps > most_steps:
        yield f"{name} of {arguments} takes {steps} steps, past its bound of {most_steps}"


def _interval(start: int, end: int) -> int:
    return start << _HALF | end


def _join(left: Word, right: Word) -> Word:
    """Join two adjacent intervals, each packed into a word; anything else gives -1.

    So a scan with this operation passes only if it combines the right values in the right order.
    """
    end, start = left % (1 << _HALF), right >> _HALF
    return pram.where((end == start) & (left >= 0), left - end + right % (1 << _HALF), -1)


def _log(n: int) -> int:
    return max(n - 1, 0).bit_length()
