"""Hold each contract to the NumPy that is installed, by running one expression on both."""

import random
from collections.abc import Callable, Collection, Iterator
from inspect import signature
from typing import Any

import numpy as np
import z3

from hypermis_verify.proofs.certifier.examples import SHORT, on_short_arrays
from hypermis_verify.symbolic.arrays.contracts import Array, NumPy
from hypermis_verify.symbolic.arrays.paths import Path
from hypermis_verify.symbolic.arrays.scalars import Integer


def _assigned(target: Any, indices: Any, values: Any) -> Any:
    target = target.copy()
    target[indices] = values
    return target


# The parameters a, b, c are arrays of integers, p and q are masks, and i and j are numbers.
PRIMITIVES: dict[str, Callable[..., Any]] = {
    "arithmetic": lambda np, a, b, i: (a - b) + (i - a) + i,
    "comparison": lambda np, a, b, i: ((a < b) | (a == i)) & (a != b) | (a >= i) & (b > a),
    "logic": lambda np, p, q: ~p & q | p & ~q,
    "numbers": lambda np, i, j: (1 + i) // j - (3 - i) + 3 // j,
    "any": lambda np, p: p.any(),
    "argmax": lambda np, p: p.argmax(),
    "nonzero": lambda np, p: p.nonzero()[0],
    "nonzero of a slice": lambda np, p, i: p[i:].nonzero()[0],
    "take": lambda np, a, b: a.take(b),
    "compress": lambda np, a, p: a.compress(p),
    "a[b]": lambda np, a, b: a[b],
    "a[p]": lambda np, a, p: a[p],
    "a[i]": lambda np, a, i: a[i] - a[-1],
    "a[i:j]": lambda np, a, i, j: a[i:j],
    "a[1:][:-1]": lambda np, a: a[1:][:-1],
    "a[b] = c": lambda np, a, b, c: _assigned(a, b, c),
    "p[b] = False": lambda np, p, b: _assigned(p, b, False),
    "arange": lambda np, i: np.arange(i),
    "full": lambda np, i, j: np.full(i, j),
    "fromiter": lambda np, p, i: np.fromiter(p.tolist(), np.bool_, i),
    "diff": lambda np, a: np.diff(a),
    "repeat": lambda np, a, b: a.repeat(np.diff(b)),
}


class _Recording(Path):
    """Proves nothing. `unmet` says that some requirement does not hold."""

    unmet: Any = z3.BoolVal(False)

    def require(self, name: str, *goals: Any, without: Collection[str] = ()) -> None:
        # A requirement may rest on the facts before it, but never on the contract that it guards.
        self.unmet = z3.Or(self.unmet, z3.And(z3.Not(z3.And(*goals)), *self.known()))


def disagreement(name: str, samples: int) -> str | None:
    """On `samples` inputs that meet the requirements, NumPy must give what the contract allows."""
    path, expression = _Recording([]), PRIMITIVES[name]
    unknowns = {each: _unknown(path, each) for each in list(signature(expression).parameters)[1:]}
    result = expression(NumPy(path), **unknowns)
    allows = on_short_arrays(path, path.known())
    refuses = on_short_arrays(path, [path.unmet])
    rng, tried = random.Random(name), 0
    for _ in range(200 * samples):
        values = {each: _drawn(rng, each) for each in unknowns}
        pins = [pin for each in unknowns for pin in _pins(unknowns[each], values[each])]
        if _holds(refuses, pins):
            continue
        try:
            value = np.asarray(expression(np, **values))
        except (IndexError, ValueError, ZeroDivisionError) as error:
            return f"{name} raises {error!r} on {values}, which its contract lets in"
        is_mask = result.is_mask if isinstance(result, Array) else z3.is_bool(result.term)
        if value.dtype != (np.bool_ if is_mask else np.int64):
            return f"{name} gives {value.dtype} on {values}"
        if not _holds(allows, [*pins, *_pins(result, value)]):
            return f"{name} gives {value} on {values}, which its contract rules out"
        if (tried := tried + 1) == samples:
            return None
    return f"hardly any input meets the requirements of {name}"


def _unknown(path: Path, name: str) -> Any:
    if name in "ij":
        return Integer(path, path.constant(name))
    return Array.unknown(path, name, mask=name in "pq")


def _drawn(rng: random.Random, name: str) -> Any:
    numbers = (-1, 0, 0, 0, 1, 1, 1, 2, 2, 3, SHORT)
    if name in "ij":
        return rng.choice(numbers)
    values = np.array(rng.choices(numbers, k=rng.choice((0, 1, 2, 2, 3, 3, 3, SHORT))), np.int64)
    return values > 0 if name in "pq" else np.sort(values) if rng.random() < 0.5 else values


def _pins(unknown: Any, value: Any) -> Iterator[Any]:
    if isinstance(unknown, Array):
        yield unknown.length == len(value)
        yield from (unknown.at(z3.IntVal(i)) == entry for i, entry in enumerate(value.tolist()))
    else:
        yield unknown.term == np.asarray(value).item()


def _holds(solver: z3.Solver, pins: list[Any]) -> bool:
    return bool(solver.check(*pins) == z3.sat)
