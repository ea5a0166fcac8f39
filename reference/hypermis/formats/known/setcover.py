"""Set cover with a set on each line. Sets are vertices and items are edges, both from 0."""

from collections.abc import Iterator

from hypermis.formats.format import Format
from hypermis.formats.header import Body, Header
from hypermis.formats.stream import Consecutive
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Block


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
        items = self.positions(rows.without_first(1), "item", self.m - 1, 0)
        self.refuse_surplus(surplus, f"{self.n} sets")
        self.rows_read += len(rows)
        return items

    def finish(self) -> None:
        self.require(self.rows_read, self.n, "sets")

    def edges(self, blocks: Iterator[Block], fast: bool) -> Iterator[Rows]:
        yield self.transposed(super().edges(blocks, fast))


FORMATS = (Format("setcover", SetCover.read, lookalike=SetCover.after),)
