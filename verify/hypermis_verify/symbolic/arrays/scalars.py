"""Unknown numbers and truth values. Whatever is not defined for them fails the proof."""

import operator
from collections.abc import Callable
from typing import Any, NoReturn

import z3

from hypermis_verify.symbolic.arrays.paths import Path, Term
from hypermis_verify.symbolic.branching import UnseenError


class Symbolic:
    """An unknown value. It refuses Python's default operations, which would pick one answer."""

    def __init__(self, **attributes: object) -> None:
        vars(self).update(attributes)

    def __getattr__(self, name: str) -> Any:
        if "forgotten" in vars(self):
            raise UnseenError("it uses a value that other code may have changed")
        raise UnseenError(f"`.{name}` has no contract")

    def _refuse(self, *_: object) -> NoReturn:
        raise UnseenError(f"it tests, compares or goes through a symbolic {type(self).__name__}")

    __bool__: Any = _refuse
    __eq__: Any = _refuse
    __ne__: Any = _refuse
    __hash__: Any = _refuse
    __iter__: Any = _refuse
    __contains__: Any = _refuse


class Immutable(Symbolic):
    """A value that no code can change, so it is safe to hand to code that is not proved."""


class Once(Symbolic):
    """Stands for an iterator. A second use would find a real one empty, so it fails the proof."""

    def __init__(self, path: Path, value: Any) -> None:
        self.path, self.values = path, [value]
        path.iterators.append(self)

    def take(self) -> Any:
        if not self.values:
            raise UnseenError(
                "it uses an iterator twice, or in a loop that began after it was made"
            )
        return self.values.pop()


def _arithmetic(operation: Callable[[Term, Term], Term]) -> Any:
    return lambda self, other: self.combine(operation, other)


class Arithmetic(Symbolic):
    """What numbers share with arrays of them."""

    __eq__, __ne__ = _arithmetic(operator.eq), _arithmetic(operator.ne)
    __lt__, __le__ = _arithmetic(operator.lt), _arithmetic(operator.le)
    __gt__, __ge__ = _arithmetic(operator.gt), _arithmetic(operator.ge)
    __add__, __radd__ = _arithmetic(operator.add), _arithmetic(operator.add)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(lambda a, b: b - a)


class Truth(Immutable):
    def __init__(self, path: Path, term: Term) -> None:
        self.path, self.term = path, term

    @staticmethod
    def unknown(path: Path, name: str) -> "Truth":
        return Truth(path, path.constant(name, truth=True))

    def __bool__(self) -> bool:
        # Asking again must not open a path on which the two answers contradict each other.
        for answer, said in (True, self.term), (False, z3.Not(self.term)):
            if any(map(said.eq, self.path.known())):
                return answer
        return self.path.branch(self.term)


class Integer(Arithmetic, Immutable):
    """Python's integer or NumPy's. They agree, because every result is shown to fit in 64 bits."""

    def __init__(self, path: Path, term: Term) -> None:
        self.path, self.term = path, term

    def combine(self, operation: Callable[[Term, Term], Term], other: object) -> Any:
        if isinstance(other, Arithmetic) and not isinstance(other, Integer):
            return NotImplemented
        term = operation(self.term, number(other))
        if z3.is_bool(term):
            return Truth(self.path, term)
        self.path.require("a sum fits in 64 bits", fits(term))
        return Integer(self.path, term)

    def __bool__(self) -> bool:
        return self.path.branch(self.term != 0)

    def __floordiv__(self, other: object) -> "Integer":
        return _quotient(self.path, self.term, number(other))

    def __rfloordiv__(self, other: object) -> "Integer":
        return _quotient(self.path, number(other), self.term)


def _quotient(path: Path, dividend: Term, divisor: Term) -> Integer:
    path.require("a division is of a natural number by a positive one", dividend >= 0, divisor > 0)
    quotient = path.constant("quotient")
    path.assume("contract of //", z3.And(quotient >= 0, quotient <= dividend))
    return Integer(path, quotient)


def fits(term: Term) -> Term:
    return z3.And(term >= -(2**63), term < 2**63)


def number(value: object) -> Term:
    if isinstance(value, Integer):
        return value.term
    if type(value) is int and -(2**63) <= value < 2**63:
        return z3.IntVal(value)
    raise UnseenError(f"a {type(value).__name__} stands where a 64-bit integer must")


def truth(value: object) -> Term:
    if isinstance(value, Truth):
        return value.term
    if type(value) is bool:
        return z3.BoolVal(value)
    raise UnseenError(f"a {type(value).__name__} stands where a truth value must")
