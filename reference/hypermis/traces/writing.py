"""Write the trace of a run."""

import json
import os
from collections.abc import Iterator
from typing import Any

from hypermis.algorithms.table import TABLE
from hypermis.formats.text import archives
from hypermis.hypergraph import indexed
from hypermis.running.records import Round
from hypermis.running.solver import Run
from hypermis.support.output import atomic_output
from hypermis.traces.identity import FORMAT, VERSION, fingerprint

Line = dict[str, Any]


def write_trace(run: Run, path: str | os.PathLike[str]) -> None:
    """Write the trace of `run` to `path`, a round at a time and atomically.

    A name that ends in .gz, .bz2 or .xz is compressed.
    """
    # `default` turns NumPy's integers into Python's.
    encode = json.JSONEncoder(separators=(",", ":"), default=int).encode
    chunks = (f"{encode(line)}\n".encode() for line in _lines(run))
    compression = archives.suffixes(os.fspath(path))[1]
    with atomic_output(path) as stream:
        stream.writelines(archives.packed(chunks, compression) if compression else chunks)


def _lines(run: Run) -> Iterator[Line]:
    header = _header(run)
    yield header
    for record in run.records():
        for stage in record.stages:
            yield _round(stage, header) | {"kind": "stage"}
        yield _round(record, header)
    answer = [v for v in run._hypergraph.vertices if v in run.independent_set]
    yield {"kind": "result", "independent_set": answer}


def _header(run: Run) -> Line:
    h, plan = run._hypergraph, run._plan
    header: Line = {"format": FORMAT, "version": VERSION, "algorithm": run.algorithm}
    header |= {"n": h.n, "m": h.m, "fingerprint": fingerprint(h), "seed": run.seed}
    if plan.sampling is not None:
        header["p"] = plan.sampling.p
        header["d"] = float(plan.sampling.d)
        header["on_fail"] = "restart" if plan.sampling.restarts else "redraw"
        header["always_samples"] = plan.sampling.always_samples
    if plan.fixed_p:
        header["fixed_p"] = True
    if plan.ranks is not None:
        header["order"] = indexed(h).labels_at(plan.ranks.argsort())
    elif TABLE[run.algorithm].keeps_order:
        header["order"] = h.vertices
    return header


def _round(record: Round, header: Line) -> Line:
    line: Line = {"kind": record.kind}
    if record.marked is not None:
        line |= {"p": record.p, "marked": record.marked}
    elif "order" not in header:  # A kept order is written once, so such a trace is linear in n.
        line["order"] = record.order
    return line | {"blue": record.blue, "red": record.red}
