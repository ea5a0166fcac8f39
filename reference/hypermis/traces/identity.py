"""How a trace names its own format, its vertices and its instance."""

import hashlib
from collections.abc import Sequence
from numbers import Integral

import numpy as np
from numpy.typing import NDArray

from hypermis.errors import InputError
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label
from hypermis.support.mixing import splitmix64

FORMAT = "hypermis-trace"
VERSION = 1


def fingerprint(h: Hypergraph) -> str:
    """Sixteen hex digits that depend on the vertices and edges, but not on their order."""
    words = vertex_words(indexed(h).labels)
    return as_digits(int(words.sum()) + edge_total(words, indexed(h).incidence))


def vertex_words(labels: Sequence[Label]) -> NDArray[np.uint64]:
    if isinstance(labels, range) and abs(labels.start) + abs(labels.stop) < 2**63:
        return splitmix64(0, np.arange(labels.start, labels.stop, labels.step))
    return splitmix64(0, np.fromiter(map(_key, labels), np.uint64, len(labels)).view(np.int64))


def edge_total(words: NDArray[np.uint64], edges: Incidence) -> int:
    """What these edges, distinct and without repeated vertices, add to the fingerprint."""
    return int(splitmix64(0, edges.reduce(np.add, words.take(edges.members)).view(np.int64)).sum())


def as_digits(total: int) -> str:
    return f"{total % 2**64:016x}"


def _key(label: Label) -> int:
    if isinstance(label, str):
        return int.from_bytes(hashlib.sha256(label.encode(errors="surrogatepass")).digest()[:8])
    if isinstance(label, int | Integral):
        return int(label) % 2**64
    raise InputError(f"a trace names vertices by integers or strings, and {label!r} is neither")
