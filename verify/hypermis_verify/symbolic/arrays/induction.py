"""The loops over blocks of edges, by induction: any one turn keeps the scan's invariant."""

from collections.abc import Iterator
from typing import Any

from z3 import And, If

from hypermis_verify.symbolic.arrays.inputs import Inputs
from hypermis_verify.symbolic.arrays.paths import Term
from hypermis_verify.symbolic.arrays.scalars import Number, Symbolic, number
from hypermis_verify.symbolic.branching import NoReturnError, UnseenError


class Once(Symbolic):
    """For one `for`. A second would find a generator empty, where a real range starts again."""

    def __init__(self, turns: Iterator[Any]) -> None:
        self._turns = [turns]

    def __iter__(self) -> Iterator[Any]:
        return self._turns.pop() if self._turns else self._refuse()


def over_range(
    world: Inputs, scan: Any, start: object, stop: object, step: object
) -> Iterator[Number]:
    """Before the turn at x, the first min(x, m) edges have been fed."""
    path, m, x = world.path, world.whole.m, world.path.constant("turn")

    def require_turn(at: Term) -> None:
        path.require("the loop feeds each edge once", world.seen == If(at < m, at, m))
        world.require_invariant(scan)

    path.require("the loop goes forwards", number(step) > 0)
    require_turn(number(start))
    path.assume("any turn", x >= number(start))
    goes_on = path.branch(x < number(stop))
    path.require("the loop ends with the edges", x < m if goes_on else x >= m)
    _any_turn(world, scan, x if goes_on else m)
    if goes_on:
        yield Number(path, x)
        require_turn(x + number(step))
        raise NoReturnError


def over_stream(world: Inputs, watch: Any, passed_on: list[Any]) -> Iterator[Symbolic]:
    """The edges in blocks of any sizes. What the loop yields is gathered in `passed_on`."""
    path, scan = world.path, watch.scan

    def require_turn(fed: Term, blocks: list[Any], contained_at: object) -> None:
        expected = {"labels": world.labels, "scan": scan, "contained_at": contained_at}
        if _identities(vars(watch)) != _identities(expected):
            raise UnseenError("a watch keeps other state than its invariant describes")
        path.require("the loop feeds each edge once", world.seen == fed)
        path.require("each block is passed on", [*map(id, passed_on)] == [*map(id, blocks)])
        world.require_invariant(scan)

    require_turn(0, [], None)
    if not world.either("goes_on"):
        _any_turn(world, scan, world.whole.m)
        watch.contained_at = None if scan.contained is None else Symbolic()
        return
    fed, block = world.any_block()
    _any_turn(world, scan, fed)
    at: Any = None if scan.contained is None else Symbolic()
    watch.contained_at = at
    yield (edges := Symbolic(offsets=block.offsets, members=block.members))
    if at is None and scan.contained is not None:
        named, index = at = watch.contained_at or (None, 0)
        is_first = And(named is edges, fed + number(index) == world.first)
        path.require("the first contained edge is located", is_first)
    require_turn(fed + block.m, [edges], at)
    raise NoReturnError


def _any_turn(world: Inputs, scan: Any, seen: Term) -> None:
    for array in world.path.arrays:
        array.frozen()
    world.advance(scan, seen)


def _identities(values: dict[str, Any]) -> dict[str, int]:
    return {name: id(value) for name, value in values.items()}
