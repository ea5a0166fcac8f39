"""Set cover with a set on each line. Sets are vertices and items are edges, both from 0."""

from collections.abc import Iterator

from hypermis.formats.format import Format
from hypermis.formats.header import Body, Header
from hypermis.formats.stream import Consecutive
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import offsets_of


class SetCover(Body):
    """`items sets`, then on each line the cost of a set and its items."""

    repeats_matter = True
    has_real_weights = True

    def read_header(self, header: Header) -> tuple[int, int]:
        expected = "`ITEMS SETS` of set cover"
        if len(header.fields()) != 2:
            raise header.refused(expected)
        items, sets = header.numbers(header.fields(), expected)
        return sets, items

    def vertices(self) -> Consecutive:
        return Consecutive(self.n, 0)

    def take(self, rows: Rows) -> Rows:
        rows, surplus = rows.without_blanks().split(self.n - self.rows_read)
        self.add_weights(rows.values[rows.offsets[:-1]])
        items = self.positions(self._without_marks(rows.without_first(1)), "item", self.m - 1, 0)
        self.refuse_surplus(surplus, f"{self.n} sets")
        self.rows_read += len(rows)
        return items

    def _without_marks(self, items: Rows) -> Rows:
        """A published instance writes a set without items as a lone -1."""
        if items.values.min(initial=0) >= 0:
            return items
        is_mark = (items.values < 0) & (items.sizes == 1).repeat(items.sizes)
        if self.odd_numbers:
            is_mark[is_mark] = [self.odd_numbers[-1 - v] == "-1" for v in items.values[is_mark]]
        return Rows(items.values[~is_mark], offsets_of(~is_mark)[items.offsets], items.lines)

    def finish(self) -> None:
        self.require(self.rows_read, self.n, "sets")

    def edges(self, blocks: Iterator[Block], fast: bool) -> Iterator[Rows]:
        yield self.transposed(super().edges(blocks, fast))


FORMATS = (Format("setcover", SetCover.read, lookalike=SetCover.after),)
