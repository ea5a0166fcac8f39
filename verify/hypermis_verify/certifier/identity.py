"""What binds a certificate to its instance: n, the number of distinct edges, and a fingerprint."""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from numbers import Integral
from typing import Any

from hypermis.errors import InputError
from hypermis.formats.text.ordered import OrderedLabels
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label
from hypermis.traces.identity import as_digits, edge_total, vertex_words


class Identity:
    """Takes each edge once, as `DistinctEdges` gives them."""

    def __init__(self, labels: Sequence[Label], batches: Iterable[Incidence]) -> None:
        _require_json_labels(labels)
        words = vertex_words(labels)
        self._n, self._m, self._total = len(labels), 0, int(words.sum())
        self._loops = self._total_of_loops = 0
        for edges in batches:
            loops = edges.select((edges.sizes == 1).nonzero()[0])
            self._m += edges.m
            self._total += edge_total(words, edges)
            self._loops += loops.m
            self._total_of_loops += edge_total(words, loops)

    def as_json(self, *, loops: bool = True) -> dict[str, Any]:
        m = self._m - (0 if loops else self._loops)
        total = self._total - (0 if loops else self._total_of_loops)
        return {"n": self._n, "m": m, "fingerprint": as_digits(total)}

    def mismatch(self, claimed: Mapping[str, Any]) -> str | None:
        if claimed == self.as_json():
            return None
        if claimed == self.as_json(loops=False):
            return (
                "it is for this instance without its edges of one vertex; "
                "if those are not meant to count, give --ignore-loops"
            )
        return (
            f"it is for another instance ({_show(claimed)}; this one has {_show(self.as_json())})"
        )


def _require_json_labels(labels: Sequence[Label]) -> None:
    if isinstance(labels, range | array | OrderedLabels) or set(map(type, labels)) <= {int, str}:
        return
    for label in labels:
        if isinstance(label, bool) or not isinstance(label, int | str | Integral):
            cause = f"a certificate names vertices by integers or strings, and {label!r} is neither"
            raise InputError(cause)


def _show(identity: Mapping[str, Any]) -> str:
    return "n={n}, m={m}, fingerprint {fingerprint}".format_map(identity)
