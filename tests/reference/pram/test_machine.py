import copy
import operator
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import InputError
from hypermis.pram import (
    ConflictError,
    Cost,
    Machine,
    MachineError,
    elementwise,
    maximum,
    minimum,
    tabulate,
    where,
)

WORDS = st.integers(-(2**63), 2**63 - 1) | st.integers(-5, 5)
ARITHMETIC = ["add", "sub", "mul", "floordiv", "mod", "and_", "or_", "xor"]
COMPARISONS = ["lt", "le", "gt", "ge", "eq", "ne"]


def run(program, mode="erew", processors=3):
    machine = Machine(mode)
    x = machine.load([10, 20, 30], "x")
    with machine.step(processors) as cpu:
        program(cpu, x)
    return x.unload().tolist()


@pytest.mark.parametrize(
    ("program", "message"),
    [
        (
            lambda cpu, x: cpu.read(x, 1),
            "step 1: processor 0 reads x[1] while processor 1 reads it",
        ),
        (
            lambda cpu, x: cpu.write(x, 2, 0, when=cpu.id > 0),
            "step 1: processor 1 writes x[2] while processor 2 writes it",
        ),
        (
            lambda cpu, x: cpu.write(x, cpu.id, cpu.read(x, 2 - cpu.id)),
            "step 1: processor 0 writes x[0] while processor 2 reads it",
        ),
    ],
)
def test_a_conflict_names_its_step_cell_and_processors(program, message):
    with pytest.raises(ConflictError) as caught:
        run(program)
    assert str(caught.value) == str(pickle.loads(pickle.dumps(caught.value))) == message


def test_a_refused_step_writes_nothing_and_the_machine_goes_on():
    machine = Machine()
    x, y = machine.load([1, 2], "x"), machine.allocate(2)
    x.peek()
    with pytest.raises(ConflictError) as caught, machine.step(2) as cpu:  # noqa: PT012
        cpu.write(y, cpu.id, 5)
        cpu.read(x, 0)
    assert (caught.value.step, caught.value.cell, caught.value.processors) == (2, "x[0]", (0, 1))
    assert y.peek() == 0


@pytest.mark.parametrize("mode", ["erew", "crew", "crcw"])
@pytest.mark.parametrize(
    ("address", "message"),
    [
        (lambda i: i + 1, r"processor 2 uses x\[3\], outside its 3 cells"),
        (lambda i: i + -1, r"processor 0 uses x\[-1\]"),
        (lambda i: 1 - i, r"processor 2 uses x\[-1\]"),
        (lambda i: i << 1, r"processor 2 uses x\[4\]"),
    ],
)
def test_addresses_outside_the_array_are_refused(mode, address, message):
    with pytest.raises(MachineError, match=message):
        run(lambda cpu, x: cpu.read(x, address(cpu.id)), mode)
    with pytest.raises(MachineError, match=message):
        run(lambda cpu, x: cpu.write(x, address(cpu.id), 0), mode)


def test_an_idle_processor_touches_nothing_and_reads_zero():
    def program(cpu, x):
        cpu.write(x, cpu.id, cpu.read(x, cpu.id * 100, when=cpu.id == 0) + 1)

    assert run(program) == [11, 1, 1]


def test_reads_see_the_memory_from_before_the_step():
    def swap(cpu, x):
        cpu.write(x, cpu.id, cpu.read(x, cpu.id + 1))
        cpu.write(x, cpu.id + 1, cpu.read(x, cpu.id))

    assert run(swap, processors=1) == [20, 10, 30]


def test_on_crcw_the_lowest_processor_wins_with_its_last_write():
    def program(cpu, x):
        cpu.write(x, 0, cpu.id + 1)
        cpu.write(x, 0, cpu.id + 4, when=cpu.id > 0)
        cpu.write(x, 1, 7, when=cpu.id > 0)
        cpu.write(x, 1, cpu.id + 7, when=cpu.id > 0)

    assert run(program, "crcw") == [1, 8, 30]


@pytest.mark.parametrize(
    "cheat",
    [
        bool,
        int,
        list,
        sum,
        max,
        np.asarray,
        np.cumsum,
        lambda word: np.roll(word, 1),
        lambda word: word[::-1],
        lambda word: [1, 2, 3][word],
        lambda word: 0 < word < 5,
        lambda word: word + np.arange(3),
        lambda word: np.arange(3) + word,
        lambda word: word + 0.5,
        lambda word: word + 2**64,
        lambda word: where(word, [1, 2, 3], 0),
    ],
)
def test_a_word_allows_only_what_each_processor_can_do_alone(cheat):
    with pytest.raises(MachineError, match="step 1"):
        run(lambda cpu, x: cheat(cpu.read(x, cpu.id)))


@pytest.mark.parametrize(
    ("program", "cause"),
    [
        (lambda cpu, x: [cpu.read(x, cpu.id) for _ in range(9)], "at most 8 reads and writes"),
        (lambda cpu, x: sum([cpu.id] * 33), "at most 32 operations"),
        (lambda cpu, x: sum([1] * 33, cpu.id), "at most 32 operations"),
        (lambda cpu, x: cpu.write(x, cpu.id, np.arange(3)), "one 64-bit whole number"),
        (lambda cpu, x: cpu.read(Machine().allocate(3), cpu.id), "this machine's cells"),
        (lambda cpu, x: x.peek(), "not inside another"),
        (lambda cpu, x: copy.copy(x), "copied by a step"),
    ],
)
def test_a_step_is_bounded(program, cause):
    with pytest.raises(MachineError, match=cause):
        run(program)


def test_nothing_outlives_its_step():
    machine = Machine()
    x = machine.allocate(2)
    with machine.step(2) as old:
        word = old.read(x, old.id)
    with pytest.raises(MachineError, match="after its step"):
        word + 1
    with pytest.raises(MachineError, match="inside the `with`"):
        old.read(x, old.id)
    with pytest.raises(MachineError, match="runs once"), old:
        pass
    with pytest.raises(MachineError, match="another step"), machine.step(2) as cpu:
        cpu.write(x, cpu.id, word)


@pytest.mark.parametrize(
    "misuse",
    [
        lambda machine: machine.load([0.5]),
        lambda machine: machine.load([2**63]),
        lambda machine: machine.load([2**70]),
        lambda machine: machine.load([[1]]),
        lambda machine: machine.load([[1], [1, 2]]),
        lambda machine: machine.allocate(-1),
        lambda machine: machine.allocate(2**31),
        lambda machine: machine.step(1.5),
        lambda machine: elementwise(operator.add, machine.allocate(1), machine.allocate(2)),
    ],
)
def test_bad_sizes_and_words_are_refused(misuse):
    with pytest.raises(MachineError):
        misuse(Machine())


def test_an_unknown_mode_is_refused():
    with pytest.raises(InputError, match="erew, crew, crcw"):
        Machine("qrqw")


def wrapped(number):
    return (number + 2**63) % 2**64 - 2**63


@given(WORDS, WORDS)
def test_arithmetic_is_pythons_wrapped_to_64_bits(a, b):
    machine = Machine()
    x, y = machine.load([a]), machine.load([b])
    for name in ARITHMETIC + COMPARISONS:
        function = getattr(operator, name)
        expected = 0 if name in ("floordiv", "mod") and not b else wrapped(function(a, b))
        assert elementwise(function, x, y).peek() == expected
        assert elementwise(lambda word, f=function: f(word, b), x).peek() == expected
        assert elementwise(lambda word, f=function: f(a, word), y).peek() == expected
    assert elementwise(minimum, x, y).peek() == min(a, b)
    assert elementwise(maximum, x, y).peek() == max(a, b)
    assert elementwise(operator.neg, x).peek() == wrapped(-a)


@given(WORDS, WORDS, WORDS)
def test_evenly_spaced_words_have_the_same_arithmetic(a, b, c):
    cells = tabulate(Machine(), 4, lambda i: (i * a + b) * c)
    assert cells.unload().tolist() == [wrapped((i * a + b) * c) for i in range(4)]


def test_costs_are_counted_by_phase_and_memory_is_the_peak_of_live_cells():
    machine = Machine()
    x = machine.load(range(8))
    with machine.phase("outer"):
        y = elementwise(lambda word: word + 1, x)
        del x
        with machine.phase("inner"):
            tabulate(machine, 3, lambda i: i)
            tabulate(machine, 2, lambda i: i)
            tabulate(machine, 0, lambda i: i)
        assert y.peek(7) == 8
    assert machine.phases["outer"] == Cost(time=2, work=9, processors=8, memory=16)
    assert machine.phases["inner"] == Cost(time=2, work=5, processors=3, memory=11)
    assert machine.cost == Cost(time=4, work=14, processors=8, memory=16)
    assert (machine.loaded, machine.unloaded, machine.control_words) == (8, 0, 1)
    assert machine.zeroed == 8 + 3 + 2


@given(st.lists(st.integers(1, 50)), st.integers(1, 60))
def test_brents_bound_covers_the_schedule(widths, processors):
    total = sum((Cost(1, width, width) for width in widths), Cost())
    assert sum(-(-width // processors) for width in widths) <= total.brent(processors)
    assert total.brent(1) == total.work
