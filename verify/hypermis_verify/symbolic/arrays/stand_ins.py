"""What proved code meets in place of iterators, and of the functions that it calls."""

import inspect
from collections.abc import Callable, Iterator
from typing import Any

from hypermis_verify.symbolic.arrays.contracts import Array, equal
from hypermis_verify.symbolic.arrays.paths import Path
from hypermis_verify.symbolic.arrays.scalars import Immutable, Once, Symbolic
from hypermis_verify.symbolic.branching import UnseenError


class AnyTurn(Once):
    """What a `for` goes through. `turns` plays any one turn, or the end of the loop.

    One turn can stand for all only if nothing but the loop's invariant links it to earlier turns.
    So every array made before the loop becomes read-only, and every iterator unusable.
    `on_entry` requires the invariant.
    """

    def __init__(
        self, path: Path, turns: Iterator[Any], on_entry: Callable[[], None] | None = None
    ) -> None:
        super().__init__(path, turns)
        self.on_entry = on_entry

    def __iter__(self) -> Iterator[Any]:
        turns: Iterator[Any] = self.take()
        if self.on_entry is not None:
            self.on_entry()
        for array in self.path.arrays:
            array.writable = False
        for iterator in self.path.iterators:
            iterator.values = []
        return turns


class Contract:
    """Stands for one call of `real`, which gives `result` if its arguments are the `expected`."""

    def __init__(self, path: Path, real: Any, result: Any, /, **expected: Any) -> None:
        self.path, self.real, self.result, self.expected = path, real, result, expected
        self.was_called = False

    def call(self, *arguments: Any, **keywords: Any) -> Any:
        if self.was_called:
            raise UnseenError(f"it calls `{self.real.__name__}` twice")
        self.was_called = True
        bound = inspect.signature(self.real).bind(*arguments, **keywords)
        names = bound.arguments.keys() | self.expected.keys()
        bound.apply_defaults()
        for name in sorted(names):
            goals = same(bound.arguments[name], self.expected[name])
            self.path.require(f"`{self.real.__name__}` is given the right `{name}`", *goals)
        return self.result


def same(given: Any, wanted: Any) -> list[Any]:
    """Goals which say that `given` is `wanted`, and that no unproved code may have changed it."""
    if isinstance(wanted, Array) and isinstance(given, Array):
        return equal(given, wanted)
    if isinstance(wanted, dict) and given.keys() == wanted.keys():
        return [goal for key in wanted for goal in same(given[key], wanted[key])]
    if isinstance(wanted, tuple) and type(given) is tuple:
        return [goal for pair in zip(given, wanted, strict=True) for goal in same(*pair)]
    parts = vars(given).values() if isinstance(given, Symbolic) else ()
    forgotten = [each for each in (given, *parts) if "forgotten" in getattr(each, "__dict__", ())]
    return [given is wanted, not forgotten]


def unproved(result: Any) -> Any:
    """Stands for code that may do anything to its arguments. Nothing may be known of `result`."""

    def call(*arguments: Any, **keywords: Any) -> Any:
        _forget((*arguments, *keywords.values()))
        return result

    return call


def anything(path: Path) -> Symbolic | None:
    """Any value. The path splits on whether it is None, since `is None` cannot be overridden."""
    return None if path.either() else Symbolic()


def _forget(value: object) -> None:
    """Make any later use of a mutable value fail the proof."""
    if isinstance(value, tuple | list):
        for part in value:
            _forget(part)
    elif isinstance(value, Symbolic) and not isinstance(value, Immutable):
        parts = vars(value).get("same_memory") or list(vars(value).values())
        vars(value).clear()
        vars(value)["forgotten"] = True
        _forget([part for part in parts if isinstance(part, Symbolic)])
    elif not isinstance(value, Immutable | int | str | None):
        raise UnseenError(f"it hands a {type(value).__name__} to code that is not proved")
