"""What a processor computes with: signed 64-bit words that wrap around.

A `Word` stands for one word in each processor, and offers only operations that every processor
does alone. So data cannot pass between processors, or to the host, except through memory.
"""

from collections.abc import Callable
from typing import Any, NoReturn, final

import numpy as np

from hypermis.hypergraph.incidence import Ints
from hypermis.pram.faults import MachineError

LOWEST, HIGHEST = -(2**63), 2**63 - 1
MAX_OPERATIONS = 32

# One value for each processor. Evenly spaced ones stay a range, which is quick to check.
Values = Ints | range


def as_array(values: Values) -> Ints:
    if isinstance(values, range):
        return np.arange(len(values)) * values.step + values.start
    return values


@final
class Registers:
    """The local state of one step's processors. It is bounded, and it ends with the step."""

    __slots__ = ("is_open", "operations", "step")

    def __init__(self, step: int) -> None:
        self.step = step
        self.operations = 0
        self.is_open = True

    def refuse(self, cause: str) -> NoReturn:
        raise MachineError(f"step {self.step}: {cause}")

    def charge(self) -> None:
        self.operations += 1
        if not self.is_open:
            self.refuse("a word was used after its step; keep it in a cell")
        if self.operations > MAX_OPERATIONS:
            self.refuse(f"a processor may do at most {MAX_OPERATIONS} operations in a step")

    def open(self, operand: "Operand") -> Values | int:
        """The contents of a word of this step, or a constant."""
        if isinstance(operand, Word):
            if operand._registers is not self:
                self.refuse("a word of another step was used; keep it in a cell")
            return operand._values
        if not isinstance(operand, (int, np.integer)) or not LOWEST <= operand <= HIGHEST:
            self.refuse(f"a constant must be one 64-bit whole number, not {operand!r:.40}")
        return int(operand)

    def compute(self, function: Callable[..., Any], *operands: "Operand") -> "Word":
        self.charge()
        opened = map(self.open, operands)
        result = function(*[as_array(x) if isinstance(x, range) else x for x in opened])
        return Word(result.astype(np.int64, copy=False), self)


def _operator(function: Callable[..., Any]) -> Callable[["Word", "Operand"], "Word"]:
    return lambda word, other: word._registers.compute(function, word, other)


def _reflected(function: Callable[..., Any]) -> Callable[["Word", "Operand"], "Word"]:
    return lambda word, other: word._registers.compute(function, other, word)


def _dividing(function: np.ufunc) -> Callable[[Any, Any], Any]:
    """Division by zero gives zero, since idle processors compute along with the rest."""
    return np.errstate(divide="ignore", over="ignore")(function)


@final
class Word:
    """Supports + - * // % << >> & | ^, and comparisons, which give 0 or 1."""

    __slots__ = ("_registers", "_values")
    __array_ufunc__ = None

    def __init__(self, values: Values, registers: Registers) -> None:
        self._values = values
        self._registers = registers

    def __add__(self, other: "Operand") -> "Word":
        if isinstance(self._values, range) and type(other) is int:
            return self._spaced(self._values.start + other, self._values.step, np.add, other)
        return self._registers.compute(np.add, self, other)

    def __mul__(self, other: "Operand") -> "Word":
        if isinstance(self._values, range) and type(other) is int:
            start, stride = self._values.start * other, self._values.step * other
            return self._spaced(start, stride, np.multiply, other)
        return self._registers.compute(np.multiply, self, other)

    def __neg__(self) -> "Word":
        return 0 - self

    __radd__, __rmul__ = __add__, __mul__
    __sub__, __rsub__ = _operator(np.subtract), _reflected(np.subtract)
    __floordiv__ = _operator(_dividing(np.floor_divide))
    __rfloordiv__ = _reflected(_dividing(np.floor_divide))
    __mod__, __rmod__ = _operator(_dividing(np.mod)), _reflected(_dividing(np.mod))
    __lshift__, __rlshift__ = _operator(np.left_shift), _reflected(np.left_shift)
    __rshift__, __rrshift__ = _operator(np.right_shift), _reflected(np.right_shift)
    __and__ = __rand__ = _operator(np.bitwise_and)
    __or__ = __ror__ = _operator(np.bitwise_or)
    __xor__ = __rxor__ = _operator(np.bitwise_xor)
    __lt__, __le__ = _operator(np.less), _operator(np.less_equal)
    __gt__, __ge__ = _operator(np.greater), _operator(np.greater_equal)
    __eq__ = _operator(np.equal)  # type: ignore[assignment]
    __ne__ = _operator(np.not_equal)  # type: ignore[assignment]

    def _hidden(self, *_: object, **__: object) -> NoReturn:
        self._registers.refuse(
            "the host cannot look into a word: choose with where() or when=, combine conditions "
            "with & and |, and move data through cells"
        )

    __bool__ = __index__ = __iter__ = __getitem__ = __array__ = _hidden

    def _spaced(self, start: int, stride: int, function: np.ufunc, other: int) -> "Word":
        """`function(self, other)`, as a range if it ascends and is far from wrapping around."""
        if not (0 < stride < 2**31 and -(2**31) < start < 2**31):
            return self._registers.compute(function, self, other)
        self._registers.charge()
        return Word(range(start, start + stride * len(self._values), stride), self._registers)


Operand = Word | int


def where(condition: Word, chosen: Operand, otherwise: Operand) -> Word:
    """`chosen` in the processors whose `condition` is not 0, and `otherwise` in the rest."""
    return condition._registers.compute(np.where, condition, chosen, otherwise)


def minimum(word: Word, other: Operand) -> Word:
    return word._registers.compute(np.minimum, word, other)


def maximum(word: Word, other: Operand) -> Word:
    return word._registers.compute(np.maximum, word, other)
