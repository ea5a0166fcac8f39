"""Read a trace line by line, and refuse one that is malformed or for another instance."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from hypermis.algorithms.table import TABLE
from hypermis.errors import InputError
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.text.source import Source
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Ints
from hypermis.running.plan import ALGORITHMS, Plan, check_request, make_plan
from hypermis.support.json_fields import BOOLEAN, FINITE_NUMBER, INTEGER, STRING
from hypermis.traces.identity import FORMAT, VERSION, fingerprint
from hypermis.traces.lines import Line, read_lines

_HEADER_KEYS = ("format", "version", "algorithm", "n", "m")
_SBL_KEYS = ("p", "d", "on_fail", "always_samples")
_ROUND_KINDS = [name for name in TABLE if TABLE[name].choice != "sample"]
_KINDS = (*_ROUND_KINDS, "stage", "sample", "fail", "result")
_ON_FAIL: tuple[Literal["redraw", "restart"], ...] = ("redraw", "restart")
_NOTHING: Ints = np.arange(0)


@dataclass(frozen=True, eq=False)
class TraceEntry:
    """One line after the header, with positions for vertices.

    A "sample" holds the "stage" lines before it. The set of a "result" is its `blue`. If the file
    has no result, the last entry is of the kind "end".
    """

    line: int
    kind: str
    blue: Ints
    red: Ints
    p: float | None = None
    marked: Ints | None = None
    order: Ints | None = None
    stages: tuple["TraceEntry", ...] = ()


def read_trace(
    h: Hypergraph, source: Source, edges_as_written: int | None
) -> tuple[Plan, Iterator[TraceEntry]]:
    """The plan that the header asks for, and the other lines, which are read as they are needed."""
    check_request(h, "greedy")  # Checked first, so that an error in `h` is not blamed on the trace.
    lines = read_lines(source, Lookup(indexed(h).labels))
    header = next(lines)
    _check_format(header)
    algorithm = header.one_of("algorithm", ALGORITHMS)
    definition = TABLE[algorithm]
    required = _SBL_KEYS if definition.choice == "sample" else ("order",) * definition.keeps_order
    optional = (k for k in ("fixed_p", "order") if k in definition.options and k not in required)
    header.has_keys((*_HEADER_KEYS, *required), optional=("fingerprint", "seed", *optional))
    _check_instance(header, h, edges_as_written)
    return _plan(header, h, algorithm), _entries(header, lines)


def _check_format(header: Line) -> None:
    if header.fields.get("format") != FORMAT:
        raise header.error(f'a trace starts with a header that has "format": "{FORMAT}"')
    version = header.get("version", INTEGER)
    if version != VERSION:
        advice = "; upgrade hypermis" if version > VERSION else ""
        raise header.error(f"the trace has version {version}, and only {VERSION} is known{advice}")


def _check_instance(header: Line, h: Hypergraph, edges_as_written: int | None) -> None:
    n, m, own = header.get("n", INTEGER), header.get("m", INTEGER), fingerprint(h)
    other = "the trace is for another instance"
    if n != h.n or m not in (h.m, edges_as_written):
        raise header.error(f"{other}: it has n = {n}, m = {m}, and this one n = {h.n}, m = {h.m}")
    if (claimed := header.get("fingerprint", STRING, own)) != own:
        raise header.error(f"{other}: its fingerprint is {claimed[:20]!r}, and this one's {own!r}")


def _plan(header: Line, h: Hypergraph, algorithm: str) -> Plan:
    header.get("seed", INTEGER, 0)
    fixed_p = header.get("fixed_p", BOOLEAN, False)
    order = indexed(h).labels_at(header.vertices("order")) if "order" in header.fields else None
    try:
        if TABLE[algorithm].choice != "sample":
            return make_plan(h, algorithm, fixed_p=fixed_p, order=order)
        plan = make_plan(
            h,
            algorithm,
            p=header.get("p", FINITE_NUMBER),
            d=header.get("d", FINITE_NUMBER),
            on_fail=header.one_of("on_fail", _ON_FAIL),
            max_failures=sys.maxsize,  # The traced program may allow itself any number of FAILs.
        )
    except InputError as error:
        raise header.error(error.cause) from None
    always = header.get("always_samples", BOOLEAN)
    return replace(plan, sampling=plan.sampling and replace(plan.sampling, always_samples=always))


def _entries(header: Line, lines: Iterator[Line]) -> Iterator[TraceEntry]:
    stages: list[TraceEntry] = []
    line = header
    for line in lines:
        entry = _entry(line, has_order="order" in header.fields)
        if entry.kind == "stage":
            stages.append(entry)
            continue
        if stages and entry.kind != "sample":
            raise line.error('"stage" lines must be followed by their "sample" line')
        yield replace(entry, stages=tuple(stages)) if stages else entry
        stages = []
        if entry.kind == "result":
            for surplus in lines:
                raise surplus.error("the trace goes on after its result")
            return
    yield TraceEntry(line.number, "end", _NOTHING, _NOTHING)


def _entry(line: Line, *, has_order: bool) -> TraceEntry:
    kind = line.one_of("kind", _KINDS)
    if kind == "result":
        line.has_keys(("kind", "independent_set"))
        return TraceEntry(line.number, kind, line.vertices("independent_set"), _NOTHING)
    marks = kind not in TABLE or TABLE[kind].choice == "marking"
    kept = not marks and (TABLE[kind].keeps_order or (has_order and "order" in TABLE[kind].options))
    orders = not marks and not kept
    line.has_keys(("kind", *("p", "marked") * marks, *("order",) * orders, "blue", "red"))
    return TraceEntry(
        line.number,
        kind,
        p=float(line.get("p", FINITE_NUMBER)) if marks else None,
        marked=line.vertices("marked") if marks else None,
        order=line.vertices("order") if orders else None,
        blue=line.vertices("blue"),
        red=line.vertices("red"),
    )
