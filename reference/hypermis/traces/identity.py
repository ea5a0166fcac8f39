"""How a trace names its own format, its vertices and its instance."""

import hashlib
from numbers import Integral

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.labels import Label
from hypermis.support.mixing import splitmix64

FORMAT = "hypermis-trace"
VERSION = 1


def fingerprint(h: Hypergraph) -> str:
    """Sixteen hex digits that depend on the vertices and edges, but not on their order."""
    keys = np.fromiter(map(_key, indexed(h).labels), dtype=np.uint64, count=h.n)
    vertices = splitmix64(0, keys.view(np.int64))
    sums = indexed(h).incidence.reduce(np.add, vertices[indexed(h).incidence.members])
    edges = splitmix64(0, sums.view(np.int64))
    return f"{(int(vertices.sum()) + int(edges.sum())) % 2**64:016x}"


def _key(label: Label) -> int:
    if isinstance(label, str):
        return int.from_bytes(hashlib.sha256(label.encode(errors="surrogatepass")).digest()[:8])
    if isinstance(label, int | Integral):
        return int(label) % 2**64
    raise InputError(f"a trace names vertices by integers or strings, and {label!r} is neither")
