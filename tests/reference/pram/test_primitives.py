from itertools import accumulate

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import pram
from hypermis.pram import Groups, Machine
from hypermis.pram.primitives import number_distinct

MODES = st.sampled_from(["erew", "crew", "crcw"])
KEYS = st.lists(st.integers(-(2**63), 2**63 - 1) | st.integers(0, 3), max_size=70)


def listed(cells):
    return cells.unload().tolist()


@given(KEYS)
def test_sorting_is_stable_over_the_whole_word(keys):
    cells = Machine().load(keys)
    ordered, origins = pram.sort(cells)
    assert listed(ordered) == sorted(keys)
    assert listed(origins) == sorted(range(len(keys)), key=keys.__getitem__)
    assert listed(cells) == keys


@given(KEYS)
def test_distinct_keys_are_numbered_in_order(keys):
    numbers, count = number_distinct(Machine().load(keys))
    distinct = sorted(set(keys))
    assert (listed(numbers), count) == ([distinct.index(key) for key in keys], len(distinct))


@given(KEYS)
def test_scan_and_reduce_take_any_associative_operation(keys):
    cells = Machine().load(keys)
    assert listed(pram.scan(cells, pram.minimum)) == list(accumulate(keys, min))
    assert pram.reduce(cells, pram.maximum).peek() == max(keys, default=0)


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 1)), max_size=60), MODES)
def test_groups_in_every_mode(items, mode):
    machine = Machine(mode)
    keys, flags = [key for key, _ in items], [flag for _, flag in items]
    groups = Groups.by_key(machine.load(keys), 10)
    members = [[flag for key, flag in items if key == group] for group in range(10)]
    assert listed(groups.sizes) == [len(group) for group in members]
    assert listed(groups.keys()) == keys
    assert listed(groups.ranks()) == [keys[:i].count(key) for i, key in enumerate(keys)]
    assert listed(groups.any(machine.load(flags))) == [any(group) for group in members]
    least = groups.collect(machine.load(flags), pram.minimum, empty=7)
    assert listed(least) == [min(group, default=7) for group in members]


@pytest.mark.parametrize("keys", [[0, 3], [-1, 0]])
def test_a_key_outside_the_groups_is_refused(keys):
    with pytest.raises(pram.MachineError, match="outside its 3 cells"):
        Groups.by_key(Machine().load(keys), 3)


def test_a_negative_size_is_refused():
    with pytest.raises(pram.MachineError, match="negative"):
        Groups(Machine().load([3, -1]))


@pytest.mark.parametrize(
    "program",
    [
        lambda x: pram.broadcast(x, x.size),
        pram.reduce,
        pram.scan,
        lambda x: pram.segmented_scan(x, x),
        lambda x: pram.compact(x, x),
    ],
)
def test_all_but_sorting_do_linear_work(program):
    machine = Machine()
    program(machine.load(range(5000)))
    assert 5000 <= machine.cost.work <= 5 * 5000 + 1


def test_concurrent_reads_make_a_broadcast_one_step():
    machines = Machine("erew"), Machine("crew")
    for machine in machines:
        assert listed(pram.broadcast(machine.load([4]), 1024)) == [4] * 1024
    assert [machine.cost.time for machine in machines] == [11, 1]
