"""A mutation fuzzer for the readers of hypergraph files.

    PYTHONPATH=tests python -m support.fuzz_formats SECONDS [SEED]

On every input: nothing but InputError is raised; the fast and plain paths give the same edges,
lines, notes and messages; the block size changes no result; a file with a header is accepted
exactly when the literal reader below accepts it, with the same edges; and what was read survives
being written and read again.
"""

import bz2
import gzip
import itertools
import lzma
import random
import re
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from unittest import mock

from hypermis import Hypergraph, InputError, LimitError, read, write
from hypermis.formats import open_stream
from hypermis.formats.text import source

SEEDS = [
    ("hs", "c note\np hs 12 4\n1 2 3 \n\n3 12\nc more\n4\n10 11 5 5\n"),
    ("htd", "p htd 5 3\n1 1 2 3\n3 3 4\n2 5\n"),
    ("gr", "p ds 4 3\n1 2\n2 3\n4 4\n"),
    ("dimacs", "c graph\np edge 4 3\nn 1 7\ne 1 2\ne 2 1\ne 3 4\n"),
    ("dimacs", "p col 11 3\ne 1 2\ne 2 10\ne 3 11\n"),
    ("hmetis", "% note\n3 5\n1 2 3\n3 4\n5\n"),
    ("hmetis", "2 3 11\n9 1 2\n8 2 3\n1\n1\n2\n"),
    ("metis", "5 3\n2 3\n1 3\n1 2\n\n\n"),
    ("metis", "3 2 11\n7 2 5\n% note\n7 1 5 3 6\n7 2 6\n"),
    ("edgelist", "1 2 3\n3 4\n\n100000000000 7\t8\n0 5\n"),
    ("edgelist", "2 4\n1 2\n3 4\n"),
    ("edgelist", "# note\nann bob\nbob 'cy' # note\n\"d e\" ann 7\n"),
    ("edgelist", "1;2;\n3; 4;5\n;;\n6\n"),
    ("edgelist", "from\tto\nann\tb-1\n\nb-1\t7\t\n"),
    ("csv", 'source,target\n1,2\n"2",3,\n4, 5\n'),
    ("edgelist", "ann bob\n% note\nbob a-long-name 7\n\nZo\xeb C#\n007 ann\nann\n"),
    ("csv", 'ann,"bob"\nbob, New York,\n"ann","7"\n-7,7\nbob\n'),
    ("csv", ",source,target,weight\n0,a,b,0.5\n1,b,c,2\n"),
    ("edgelist", "1 2 {}\n2 3 {'weight': 2}\n"),
    (
        "mtx",
        "%%MatrixMarket matrix coordinate real symmetric\n%\n3 3 3\n2 1 0.5\n3 1 0\n3 3 -1e2\n",
    ),
    ("mtx", "%MatrixMarket matrix coordinate pattern symmetric\n12 12 2\n2 1\n12 3\n"),
    ("mtx-rows", "%%MatrixMarket matrix array integer general\n2 2\n1\n0\n3\n4\n"),
    ("nm", "12 3\n1 2 3\n\n3 11\n4\n"),
    ("orlib", "2 4\n1 1 1\n1 2\n1 2\n3 2\n3 4\n"),
    ("orlib-unicost", "2 4\n2\n1 2\n3 2\n3 4\n"),
    ("setcover", "3 3\n1 0 1\n2.5 2\n1 -1\n"),
    ("nm-labels", "3 2\n10 a\na 30\n"),
    ("edgelist", "# Nodes: 4 Edges: 2\n0 1\n1 2\n"),
    ("orlib-rail", "2 3\n1 2 1 2\n1 1 2\n2 0\n"),
    ("adjacency", "AdjacencyGraph\n3\n4\n0\n1\n3\n1\n0\n2\n1\n"),
    ("adjacency", "WeightedAdjacencyHypergraph 2 3 2 3\n0 1\n0 0 1\n7 7 7\n0 2\n0 1 1\n7 7 -7\n"),
    ("hyperbench", "% note\nE1 (a, b:1,\n 7), E2(a),\nE3().\n"),
    ("adjlist", "1: 2 3\n2: 1\n4:\n"),
    ("pairs", "1,2,0.5\n2,3,1,x\n3,ann,2\n"),
    ("incidence", "edge node\n1 1\n1 ann\n2 1 0.5\n"),
    ("hif", '{"nodes": [{"node": "a"}], "incidences": [{"edge": 0, "node": 1, "weight": 2}]}'),
    ("sets", '{"sets": [[1, 2], ["a", 2], []]}'),
]
PIECES = [
    *(bytes([byte]) for byte in b'0123456789   \n\n\n\t\r,;|#%"cepn-+.[]{}:\\\0\x0c\xe9'),
    b"1 " * 20,
    b"2," * 20,
    *(b"9" * digits for digits in (8, 9, 16, 17, 18, 19, 20, 5000)),
    *(text.encode() for text in ("\ufeff", "\xa0", "٣", "²", "é", "\u2028", "p hs 2 1\n", "null")),
]
SUFFIXES = {"hmetis": ".hgr", "metis": ".graph"}
WORDS = {"hs": "hs", "htd": "htd", "gr": "ds|td|tw", "dimacs": "edges?|col"}


def mutated(data, rng):
    for _ in range(rng.choice([1, 1, 1, 2, 3, 6])):
        at = rng.randrange(len(data) + 1)
        lines = data.splitlines(keepends=True) or [b""]
        line = rng.randrange(len(lines))
        data = rng.choice(
            [
                data[:at] + rng.choice(PIECES) + data[at:],
                data[:at] + rng.choice(PIECES) + data[at:],
                data[:at] + rng.choice(PIECES) + data[at + 1 :],
                data[:at] + data[at + 1 :],
                data[:at],
                b"".join([*lines[:line], *lines[line + 1 :]]),
                b"".join([*lines[:line], rng.choice(lines), *lines[line:]]),
            ]
        )
    return data


def outcome(path, format, fast, block_size):
    """Everything a consumer of the stream can see, or the error."""
    try:
        with (
            mock.patch.object(source, "BLOCK_SIZE", block_size),
            open_stream(path, format, fast=fast) as stream,
        ):
            edges = [
                (stream.vertices.labels_at(block.row(i)), block.line(i))
                for block in stream
                for i in range(len(block))
            ]
            return stream.format, stream.n, stream.m, stream.dimension, edges, sorted(stream.notes)
    except InputError as error:
        return error


def as_sets(result):
    return None if isinstance(result, InputError) else [set(edge) for edge, _ in result[4]]


def literal_reading(format, text):
    """(n, edges) by the definition of a format with a header; ValueError if it is malformed."""
    comment = "c" if format in WORDS else "%"
    lines = [line.strip(" \t") for line in re.split("\r\n|\r|\n", text.lstrip("\ufeff"))]
    if re.search("[\r\n]\\Z", text):
        lines.pop()
    kept = (line for line in lines if not line.startswith(comment))
    header, *body = itertools.dropwhile(lambda line: not line, kept)
    _expect("\0" not in text and not re.search("[\udc80-\udcff]", header + "".join(body)))
    reader = _literal_pace if format in WORDS else _literal_metis
    n, edges = reader(format, header, body)
    _expect(all(1 <= v <= n for edge in edges for v in edge))
    return n, edges


def _literal_pace(format, header, body):
    found = re.fullmatch(f"p[ \t]+(?:{WORDS[format]})([ \t].*)", header)
    _expect(found)
    n, m = _numbers(found[1], 190)
    body = [line for line in body if line]
    if format == "dimacs":
        body = [line for line in body if not re.match("[ndvx][ \t]", line)]
        _expect(all(re.match("e[ \t]", line) for line in body))
        body = [line[1:] for line in body]
    rows = [_numbers(line) for line in body]
    _expect(len(rows) == m)
    if format == "htd":
        _expect(sorted(row.pop(0) for row in rows) == list(range(1, m + 1)))
    _expect(format in ("hs", "htd") or all(len(row) == 2 for row in rows))
    return n, rows


def _literal_metis(format, header, body):
    first, second, *rest = _numbers(header, 190)
    fmt, weights = [*rest, 0, 0][:2]
    if format == "metis" and fmt:  # Any real number is a weight, and none of them a vertex.
        body = [" ".join(map(_zero_if_real, re.split("[ \t]", line))) for line in body]
    rows = [_numbers(line) for line in body]
    if format == "hmetis":
        _expect(len(rest) < 2 and fmt in (0, 1, 10, 11))
        end = first + second * (fmt >= 10)
        _expect(len(rows) >= end and all(rows[:end]) and not any(rows[end:]))
        _expect(all(len(row) == 1 for row in rows[first:end]))
        return second, [row[fmt % 10 :] for row in rows[:first]]
    _expect(len(rest) < 3 and re.fullmatch("[01]{3}", f"{fmt:03}"))
    _expect(fmt % 100 >= 10 or not weights)
    skip, step = fmt // 100 + (fmt % 100 >= 10) * (weights or 1), 1 + fmt % 10
    _expect(len(rows) >= first and not any(rows[first:]))
    _expect(all(len(row) >= skip and (len(row) - skip) % step == 0 for row in rows[:first]))
    arcs = [(u, v) for u, row in enumerate(rows[:first], 1) for v in row[skip::step]]
    _expect(len(arcs) == len(set(arcs)) == 2 * second)
    _expect(all(u != v and (v, u) in arcs for u, v in arcs))
    return first, [[u, v] for u, v in arcs if u < v]


def _numbers(line, most_digits=18):
    fields = re.findall("[^ \t]+", line)
    _expect(all(re.fullmatch(f"[0-9]{{1,{most_digits}}}", field) for field in fields))
    return [int(field) for field in fields]


def _zero_if_real(field):
    is_real = re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?", field)
    return "0" if is_real and not re.fullmatch("[0-9]{1,18}", field) else field


def _expect(holds):
    if not holds:
        raise ValueError("malformed")


def check_text(folder, format, data, rng):
    path = folder / f"case{SUFFIXES.get(format, '.txt')}"
    path.write_bytes(data)
    named = rng.choice([format, None])
    size = rng.choice([1, 3, 8, 20])
    fast, plain = (outcome(path, named, flag, size) for flag in (True, False))
    whole = outcome(path, named, True, 1 << 18)
    with mock.patch.object(source, "LONG_LINE", 0):
        assert as_sets(outcome(path, named, True, size)) == as_sets(whole)
    assert repr(fast) == repr(plain)
    if isinstance(whole, InputError):
        assert isinstance(fast, InputError)
    else:
        assert fast == whole
    if named in (*WORDS, *SUFFIXES) and not isinstance(whole, LimitError):
        try:
            expected = literal_reading(named, data.decode(errors="surrogateescape"))
        except ValueError:
            assert isinstance(whole, InputError)
        else:
            assert not isinstance(whole, InputError)
            assert (whole[1], [edge for edge, _ in whole[4]]) == expected
    if isinstance(whole, InputError):
        return "refused"
    if whole[1] < 1000:
        check_round_trip(path, named, whole)
    return "accepted"


def check_round_trip(path, named, streamed):
    h = read(path, named)
    assert h == Hypergraph([edge for edge, _ in streamed[4]], h.vertices)
    assert (h.n, h.dimension) == (streamed[1], streamed[3])
    try:
        write(h, path, streamed[0])
    except InputError:
        return
    assert read(path, streamed[0]) == h


def check_archive(folder, format, data, rng):
    """A damaged archive is refused, unless the damage missed the content."""
    path = folder / "case"
    path.write_bytes(data)
    clean = outcome(path, format, True, 1 << 18)
    pack, suffix = rng.choice(
        [
            (lambda data: gzip.compress(data, mtime=0), ".gz"),
            (lambda data: bz2.compress(data, 1), ".bz2"),
            (lambda data: lzma.compress(data, preset=0), ".xz"),
        ]
    )
    path = path.with_suffix(suffix)
    whole = pack(data)
    at = rng.randrange(len(whole) + 1)
    rest = rng.choice([b"", whole[at:], whole[at + 1 :]])
    path.write_bytes(whole[:at] + rng.randbytes(rng.randrange(2)) + rest)
    result = outcome(path, format, True, rng.choice([5, 1 << 18]))
    assert isinstance(result, InputError) or result == clean
    return "archives"


def fuzz(folder, seed, cases):
    """Run a case for each item of `cases`, and count what became of them."""
    rng = random.Random(seed)
    tally = Counter()
    for _ in cases:
        format, text = rng.choice(SEEDS)
        is_archive = rng.random() < 0.1
        data = text.encode() if is_archive else mutated(text.encode(), rng)
        try:
            tally[(check_archive if is_archive else check_text)(folder, format, data, rng)] += 1
        except Exception as error:
            error.add_note(f"seed {seed}, case {tally.total()}, {format}: {data[:400]!r}")
            raise
    return tally


if __name__ == "__main__":
    deadline = time.monotonic() + float(sys.argv[1])
    with tempfile.TemporaryDirectory() as scratch:
        running = iter(lambda: time.monotonic() < deadline, False)
        print(dict(fuzz(Path(scratch), int(sys.argv[2]) if sys.argv[2:] else 0, running)))
