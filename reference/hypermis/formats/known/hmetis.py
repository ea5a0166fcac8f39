"""hMETIS hypergraphs."""

from collections.abc import Iterator

from hypermis.formats.format import EDGE_WEIGHTS_IGNORED, Format, Names
from hypermis.formats.header import Body, Header
from hypermis.formats.text.lines import lines_of
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Incidence


class HMetis(Body):
    """`m n [fmt]`, an edge on each of m lines, and perhaps a weight on each of n more."""

    comment = "%"

    def read_header(self, header: Header) -> tuple[int, int]:
        expected = "`EDGES VERTICES [0|1|10|11]` of hMETIS"
        numbers = header.numbers(header.fields(), expected)
        if len(numbers) < 2 or numbers[2:] not in ([], [0], [1], [10], [11]):
            raise header.refused(expected)
        m, n, fmt = [*numbers, 0][:3]
        self._edge_weights = fmt % 10
        self._vertex_weights = n if fmt >= 10 else 0
        if self._edge_weights:
            self.notes.append(EDGE_WEIGHTS_IGNORED)
        return n, m

    def take(self, rows: Rows) -> Rows:
        expected, surplus = rows.split(self.m + self._vertex_weights - self.rows_read)
        listed, weights = expected.split(self.m - self.rows_read)
        self.refuse(listed, listed.sizes == 0, "a blank line, but hMETIS allows no empty edge")
        is_chosen = self.columns is not None
        ids = self.chosen_columns(listed) if is_chosen else listed.without_first(self._edge_weights)
        edges = self.positions(ids)
        self.refuse(weights, weights.sizes != 1, "expected one number, the weight of a vertex")
        if len(weights):
            self.add_weights(weights.values)
        self.refuse_surplus(surplus, f"{self.m} edges (hMETIS counts edges first)")
        self.rows_read += len(expected)
        return edges

    def finish(self) -> None:
        self.require(self.rows_read, self.m, "edges (hMETIS counts edges first)")
        self.require(self.rows_read - self.m, self._vertex_weights, "vertex weights")


def _write(edges: Incidence, names: Names) -> Iterator[str]:
    yield f"{edges.m} {edges.n}\n"
    yield from lines_of(edges, names)


FORMATS = (
    Format(
        "hmetis",
        HMetis.read,
        _write,
        extensions=(".hgr", ".hmetis"),
        lookalike=HMetis.after,
        has_columns=True,
    ),
)
